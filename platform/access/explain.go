package access

import (
	"fmt"
	"slices"
	"time"
)

// Question asks whether a member holds a permission, on one record or on any.
type Question struct {
	Permission Permission
	// OnRecord says that Cover holds the reaches that cover the record in question.
	OnRecord bool
	Cover    Bits
	// Via names, by reach, the record through which the reach covers it, such as a class.
	Via map[string]string
	// Now carries the time zone in which dates are told.
	Now time.Time
}

// Explanation is a decision with its reasons.
type Explanation struct {
	Allowed bool     `json:"allowed"`
	Reasons []Reason `json:"reasons"`
}

// Reason is one fact behind a decision.
type Reason struct {
	Code    string            `json:"code"`
	Message string            `json:"message"`
	Role    string            `json:"role,omitempty" doc:"The key of the role that the member holds."`
	Details map[string]string `json:"details,omitempty" doc:"The variable parts of the message, for wording it in another language. A %s in because stands for via."`
}

// Refusal is an explanation with one reason against.
func Refusal(code, why string) Explanation {
	return Explanation{Reasons: []Reason{{Code: code, Message: "Refused: " + why}}}
}

// Explain answers a question. The decision is the one that On makes for a request.
func (a *Access) Explain(q Question) Explanation {
	entity := q.Permission.Entity
	rights := a.To(entity).Union
	if q.OnRecord {
		rights = a.To(entity).On(q.Cover)
	}
	switch {
	case !a.HasModule(entity.Module):
		return a.explainModule(entity.Module, q.Now)
	case a.Subject.IsPlatformAdmin:
		return Explanation{true, []Reason{{Code: "PLATFORM_ADMIN", Message: "Allowed: this member is a platform admin"}}}
	}
	supporting, against := a.weighSources(q)
	revoked := a.explainRevocations(q)
	switch {
	case rights.Includes(q.Permission.Bit) && rights.Visible():
		return Explanation{true, supporting}
	case len(revoked) > 0:
		return Explanation{false, revoked}
	case len(supporting) > 0:
		return explainNeeds(q.Permission, rights, q.OnRecord, supporting)
	case len(against) > 0:
		return Explanation{false, against}
	}
	return Refusal("NO_GRANT", "no role or override of this member gives "+q.Permission.Name)
}

func (a *Access) explainModule(key string, now time.Time) Explanation {
	feature := a.Subject.RoleSet.Catalog.Module(key).Feature
	details := map[string]string{"module": feature}
	var refusal Explanation
	switch {
	case slices.Contains(a.Entitlements, key):
		refusal = Refusal("MODULE_NOT_GIVEN", "this member has not been given the "+feature+" module")
	case slices.Contains(a.Subject.Subscribed, key):
		refusal = Refusal("SUBSCRIPTION_ENDED", "the subscription ended on "+tellDay(a.Subject.SubscriptionEnds, now))
		details["at"] = a.Subject.SubscriptionEnds.Format(time.RFC3339)
	default:
		refusal = Refusal("MODULE_NOT_ENTITLED", "this organisation does not have the "+feature+" module")
	}
	refusal.Reasons[0].Details = details
	return refusal
}

func (a *Access) weighSources(q Question) (supporting, against []Reason) {
	for _, source := range a.Subject.Sources(a.Profile, q.Now) {
		if source.Entity != q.Permission.Entity || !source.Rights.Includes(q.Permission.Bit) {
			continue
		}
		list := &against
		reason, supports := weigh(source, q, a.Profile)
		if supports {
			list = &supporting
		}
		if !slices.ContainsFunc(*list, func(r Reason) bool { return r.Message == reason.Message }) {
			*list = append(*list, reason)
		}
	}
	return supporting, against
}

func weigh(source Source, q Question, profile Profile) (reason Reason, supports bool) {
	reach := source.ReachOf()
	reason.Details = map[string]string{"reach": reach.Key, "reachLabel": reach.Label}
	name, belongsTo := "override", StaffProfile
	if source.Held != nil {
		name, belongsTo = "role "+source.Held.Label, source.Held.Profile
		reason.Role, reason.Details["role"] = source.Held.Key, source.Held.Label
	}
	if source.Role != source.Held {
		name += " (which inherits " + source.Role.Label + ")"
		reason.Details["inherited"] = source.Role.Label
	}
	say := func(code, format string, args ...any) {
		reason.Code, reason.Message = code, fmt.Sprintf(format, args...)
	}
	switch {
	case source.Status == Ended:
		say("GRANT_ENDED", "Refused: the %s ended on %s", name, tellDay(source.Period.Until, q.Now))
		reason.Details["at"] = source.Period.Until.Format(time.RFC3339)
	case source.Status == NotStarted:
		say("GRANT_NOT_STARTED", "Refused: the %s starts on %s", name, tellDay(source.Period.From, q.Now))
		reason.Details["at"] = source.Period.From.Format(time.RFC3339)
	case source.Status == OtherProfile:
		say("OTHER_PROFILE", "Refused: the %s counts when signed in as %s, not as %s", name, belongsTo, profile)
		reason.Details["profile"] = string(belongsTo)
	case q.OnRecord && source.Reach != 0 && !q.Cover.Has(source.Reach):
		say("OUT_OF_REACH", "Refused by %s: %s", name, reach.BecauseNot)
		reason.Details["because"] = reach.BecauseNot
	default:
		code, because := "ALLOWED_BY_ROLE", tellCover(source, q, reason.Details)
		if source.Held == nil {
			code = "ALLOWED_BY_OVERRIDE"
		}
		say(code, "Allowed by %s: %s", name, because)
		return reason, true
	}
	return reason, false
}

func tellCover(source Source, q Question, details map[string]string) string {
	reach := source.ReachOf()
	switch via := q.Via[reach.Key]; {
	case source.Bypassed:
		details["because"] = "this member may bypass the data scope"
	case !q.OnRecord && source.Reach != 0:
		details["because"], details["via"] = "it applies to “%s”", reach.Label
	case via != "":
		details["because"], details["via"] = reach.BecauseVia, via
	default:
		details["because"] = reach.Because
	}
	if via, ok := details["via"]; ok {
		return fmt.Sprintf(details["because"], via)
	}
	return details["because"]
}

func (a *Access) explainRevocations(q Question) []Reason {
	var reasons []Reason
	for _, revocation := range a.Subject.Revocations(q.Now) {
		if revocation.Entity != q.Permission.Entity || !revocation.Takes().Includes(q.Permission.Bit) {
			continue
		}
		reason := Reason{
			Code: "REVOKED", Message: "Refused: " + revocation.Name + " is revoked from this member",
			Details: map[string]string{"permission": revocation.Name},
		}
		if until := revocation.Period.Until; !until.IsZero() {
			reason.Message += " until " + tellDay(until, q.Now)
			reason.Details["at"] = until.Format(time.RFC3339)
		}
		reasons = append(reasons, reason)
	}
	return reasons
}

// explainNeeds covers an action that is granted but may have no effect.
func explainNeeds(permission Permission, rights Rights, onRecord bool, supporting []Reason) Explanation {
	var reasons []Reason
	for i, action := range permission.Entity.Actions {
		if permission.Bit.Actions.Has(i) {
			for _, missing := range permission.Entity.Permissions(action.Needs.Minus(rights)) {
				reasons = append(reasons, Reason{
					Code: "ACTION_NEEDS_SCOPE", Message: "Refused: this action also needs " + missing.Name,
					Details: map[string]string{"permission": missing.Name},
				})
			}
		}
	}
	switch {
	case len(reasons) > 0:
		return Explanation{false, reasons}
	case onRecord:
		return Refusal("NOT_VISIBLE", "this member can read no part of the record")
	}
	return Explanation{true, supporting}
}

func tellDay(moment, now time.Time) string {
	moment = moment.In(now.Location())
	if moment.Year() == now.Year() {
		return moment.Format("2 January")
	}
	return moment.Format("2 January 2006")
}
