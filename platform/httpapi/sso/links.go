package sso

import (
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/tenancy"
)

// link ties a person to a member, who is doing it themselves.
func link(tx *store.Tx, own *identity.Account, memberID string, who person) error {
	earlier, err := identity.LinkOf(tx, own.ID)
	if err != nil {
		return err
	}
	if err := identity.Link(tx, own, who.ExternalID); err != nil || earlier != nil {
		return err
	}
	changes := audit.Diff(nil, auditedLink{who.Issuer, who.Subject, store.Optional(who.label)})
	return audit.Append(tx, linkEvent("sso.linked", audit.Actor{UserID: own.ID}, memberID, own.ID, changes))
}

func unlink(tx *store.Tx, actor audit.Actor, member *tenancy.Member) error {
	found, err := identity.LinkOf(tx, member.UserID)
	if found == nil || err != nil {
		return fault.OrElse(err, fault.NotFound)
	}
	if err := tenancy.Unlink(tx, actor, member.UserID); err != nil {
		return err
	}
	changes := audit.Diff(auditedLink{found.Issuer, found.Subject, found.Label}, nil)
	return audit.Append(tx, linkEvent("sso.unlinked", actor, member.ID, member.UserID, changes))
}

type auditedLink struct {
	Issuer  string  `json:"issuer"`
	Subject string  `json:"subject"`
	Label   *string `json:"label"`
}

func linkEvent(name string, actor audit.Actor, memberID, userID string, changes audit.Changes) audit.Event {
	return audit.Event{Actor: actor, Name: name, Entity: tenancy.MemberEntity, RecordID: memberID, Changes: changes, Details: map[string]any{"userId": userID}}
}

type ssoLink struct {
	Label    *string       `json:"label" doc:"What the provider calls the identity, usually an email. It decides nothing."`
	LinkedAt store.Instant `json:"linkedAt"`
}

type ssoStanding struct {
	Kind *providerKind `json:"kind" doc:"Null without a provider that works."`
	Link *ssoLink      `json:"link"`
}

func standingOf(tx *store.Tx, env *httpapi.Env, userID string) (standing ssoStanding, err error) {
	found, err := loadProvider(tx)
	if err != nil {
		return standing, err
	}
	if found.isUsable(env) {
		standing.Kind = &found.Registration.Kind
	}
	linked, err := identity.LinkOf(tx, userID)
	if linked != nil {
		standing.Link = &ssoLink{linked.Label, linked.CreatedAt}
	}
	return standing, err
}

type ownSsoLink struct {
	TenantID string  `json:"tenantId" format:"uuid"`
	NameEn   string  `json:"nameEn"`
	NameAr   *string `json:"nameAr"`
	ssoStanding
}

func listOwnLinks(c *httpapi.Call, paging lists.Paging) (list lists.List[ownSsoLink], err error) {
	memberships, err := c.Env.Tenancy.Memberships(c.Request().Context(), c.Account.ID, c.Session)
	if err != nil {
		return list, err
	}
	var links []ownSsoLink
	for _, membership := range memberships {
		err := c.Env.DB.Read(c.Request().Context(), membership.TenantID, func(tx *store.Tx) error {
			standing, err := standingOf(tx, c.Env, c.Account.ID)
			if standing.Link != nil || (standing.Kind != nil && membership.IsActive) {
				links = append(links, ownSsoLink{membership.TenantID, membership.NameEn, membership.NameAr, standing})
			}
			return err
		})
		if err != nil {
			return list, err
		}
	}
	return lists.PageOf(links, paging), nil
}

func removeOwnLink(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	return httpapi.None{}, c.Env.DB.Write(c.Request().Context(), c.ID("tenantId"), func(tx *store.Tx) error {
		member, err := tenancy.FindMemberByEmail(tx, c.Account.Email)
		if member == nil || err != nil {
			return fault.OrElse(err, fault.NotFound)
		}
		return unlink(tx, audit.Actor{UserID: c.Account.ID}, member)
	})
}

// managedMember returns the member that the path names, if the caller may manage them.
func managedMember(c *httpapi.Call) (*tenancy.Member, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	// An edit that changes nothing is the delegation check alone.
	var member *tenancy.Member
	_, err = admin.ChangeMember(c.ID("id"), "", func(draft *tenancy.Draft) { member = draft.Member })
	return member, err
}

func readMemberLink(c *httpapi.Call, _ httpapi.None) (ssoStanding, error) {
	member, err := managedMember(c)
	if err != nil {
		return ssoStanding{}, err
	}
	return standingOf(c.Tx, c.Env, member.UserID)
}

func removeMemberLink(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	member, err := managedMember(c)
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, unlink(c.Tx, c.Actor, member)
}
