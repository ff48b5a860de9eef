package apptest

import (
	"crypto/rand"
	"maps"
	"net/http"
	"strings"
	"testing"

	"steward/seed"
)

// Tenant is a seeded tenant with its owner signed in.
type Tenant struct {
	*Server
	ID, Code string
	Owner    *Client
}

// NewTenant starts a server with one tenant of the package complete.
func NewTenant(t testing.TB) *Tenant {
	t.Helper()
	return Start(t).AddTenant("complete")
}

// Unique returns a name that no other has.
func Unique(prefix string) string { return prefix + "-" + strings.ToLower(rand.Text()[:10]) }

// AddTenant seeds another tenant, in UTC.
func (s *Server) AddTenant(packageKey string) *Tenant {
	s.t.Helper()
	request := seed.TenantRequest{
		Code: Unique("tenant"), Name: "Hill School", Package: packageKey, Timezone: "UTC",
		OwnerEmail: Unique("owner") + "@example.org", OwnerPassword: new(Password),
	}
	seeded, err := seed.Tenant(s.t.Context(), s.Env, request)
	Must(s.t, err)
	owner := s.Login(request.OwnerEmail, seeded.TenantID)
	owner.MemberID = *seeded.MemberID
	return &Tenant{s, seeded.TenantID, request.Code, owner}
}

// Operator signs in a new platform admin, who names no tenant.
func (s *Server) Operator() *Client {
	s.t.Helper()
	email := Unique("operator") + "@example.org"
	_, err := seed.Operator(s.t.Context(), s.Env, email, Password)
	Must(s.t, err)
	return s.Login(email, "")
}

// Invite has the client invite a new email, or the one in the offer.
func (c *Client) Invite(offer M) *Reply {
	c.T.Helper()
	body := M{"email": Unique("user") + "@example.org"}
	maps.Copy(body, offer)
	return c.Post("admin/invites", body)
}

// Accept accepts an invite as a new user.
func (s *Server) Accept(token string) *Reply {
	s.t.Helper()
	return s.Anonymous().Post("invites/accept", M{"token": token, "firstName": "Test", "lastName": "Account", "password": Password})
}

// Join signs in a new member with these roles.
func (t *Tenant) Join(roles ...string) *Client {
	t.t.Helper()
	return t.JoinWith(M{"roles": append([]string{}, roles...)})
}

// JoinWith signs in a new member whom the owner has invited with an offer.
func (t *Tenant) JoinWith(offer M) *Client {
	t.t.Helper()
	invite := t.Owner.Invite(offer).Is(http.StatusCreated)
	joined := t.Accept(invite.String("token")).OK()
	member := t.Login(invite.String("email"), t.ID)
	member.MemberID = joined.String("memberId")
	return member
}

// JoinAs signs in a new member who is linked to a record.
func (t *Tenant) JoinAs(entity, recordID string, roles ...string) *Client {
	t.t.Helper()
	member := t.JoinWith(M{"roles": roles, "records": []M{{"entity": entity, "id": recordID}}})
	member.RecordID = recordID
	return member
}

// Person creates a student, referent, teacher or staff member named Alex, with further groups if given.
func (t *Tenant) Person(entity, lastName string, groups ...M) string {
	t.t.Helper()
	body := M{"anagraphic": M{"firstName": "Alex", "lastName": lastName}}
	for _, more := range groups {
		maps.Copy(body, more)
	}
	return t.Owner.Create(entity, body)
}

// Named creates a record that needs only a name, such as a class.
func (t *Tenant) Named(entity, name string) string {
	t.t.Helper()
	return t.Owner.Create(entity, M{"configuration": M{"name": name}})
}

// Teacher signs in a member who teaches a new class, 5B, of these students. The role is teacher unless others are given.
func (t *Tenant) Teacher(students []string, roles ...string) *Client {
	t.t.Helper()
	if len(roles) == 0 {
		roles = []string{"teacher"}
	}
	teacher := t.JoinAs("teachers", t.Person("teachers", "Teacher"), roles...)
	teacher.ClassID = t.Named("classes", "5B")
	t.Owner.Put("classes/"+teacher.ClassID+"/teachers/"+teacher.RecordID, nil).OK()
	for _, student := range students {
		t.Owner.Put("classes/"+teacher.ClassID+"/students/"+student, nil).OK()
	}
	return teacher
}

// Guardian signs in a parent of these children, linked on the given terms.
func (t *Tenant) Guardian(children []string, terms M) *Client {
	t.t.Helper()
	guardian := t.JoinAs("referents", t.Person("referents", "Guardian"), "referent")
	for _, child := range children {
		t.Owner.Put("students/"+child+"/referents/"+guardian.RecordID, merged(terms)).OK()
	}
	return guardian
}

func merged(object M) M {
	copied := M{}
	maps.Copy(copied, object)
	return copied
}

// Role creates a custom role of these grants, and returns its key and path.
func (t *Tenant) Role(grants ...M) (key, path string) {
	t.t.Helper()
	role := t.Owner.Post("admin/roles", M{"label": Unique("role"), "grants": append([]M{}, grants...)}).Is(http.StatusCreated)
	return role.String("key"), "admin/roles/" + role.String("id")
}

// Grant writes a grant from items such as "anagraphic:READ" and "create".
func Grant(entity, reach string, items ...string) M {
	scopes, actions := M{}, []string{}
	for _, item := range items {
		if scope, level, isScope := strings.Cut(item, ":"); isScope {
			scopes[scope] = level
		} else {
			actions = append(actions, item)
		}
	}
	return M{"entity": entity, "reach": reach, "scopes": scopes, "actions": actions}
}
