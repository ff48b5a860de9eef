package httpapi

import (
	"net/http"
	"slices"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/store"
)

// Each request by someone who is not acting as a member is on the tenant's trail.
var requestEvents = map[string]string{audit.ViaPlatform: "platform.request", audit.ViaViewAs: "view_as.request"}

var shutOutCodes = []string{"USER_INACTIVE", "TENANT_INACTIVE", "MFA_REQUIRED"}

// record queues the audit entries that came with no change, and passes on the outcome.
func (c *Call) record(outcome error) error {
	if c.tenantID == "" {
		return outcome
	}
	refusal := fault.As(outcome)
	// A record out of reach is a 404, so those count as refusals too.
	if refusal != nil && (refusal.Status == http.StatusForbidden || (refusal.Status == http.StatusNotFound && c.route.Entity != nil)) {
		kind := audit.Refusal
		if slices.Contains(shutOutCodes, refusal.Code) {
			kind = audit.ShutOut
		}
		c.Env.Recorder.Failed(c.tenantID, kind, c.requestEvent(refusal))
		return outcome
	}
	var later []audit.Event
	if outcome == nil { // A failure has shown nothing.
		later = c.EventsForLater()
	}
	if c.Caller != nil && requestEvents[c.Actor.Via] != "" {
		later = append(later, c.requestEvent(refusal))
	}
	if len(later) > 0 {
		if err := c.Env.Recorder.Later(c.Request().Context(), c.tenantID, later...); err != nil {
			return unavailableUnlessRefused(err)
		}
	}
	return outcome
}

func (c *Call) requestEvent(refusal *fault.Error) audit.Event {
	event := audit.Event{Actor: audit.Actor{UserID: c.Claims.Subject}, Details: map[string]any{"route": c.route.Method + " " + c.route.Path}}
	if c.key != nil && c.key.use != nil {
		event.Actor = c.key.use.Actor
	}
	if c.Caller != nil {
		event.Actor, event.Name = c.Actor, requestEvents[c.Actor.Via]
	}
	if id, ok := store.ParseID(c.Param("id")); ok {
		event.RecordID = id
	}
	if c.route.Entity != nil {
		event.Entity = c.route.Entity.Key
	}
	if refusal != nil {
		event.Details["code"] = refusal.Code
	}
	return event
}
