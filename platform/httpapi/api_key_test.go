package httpapi_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
)

func TestAKeyOpensOnlyTheRoutesOfRecords(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	whole, _ := school.Owner.Key()
	narrow, _ := school.Owner.Key("users.profile.read")
	dead, id := school.Owner.Key()
	school.Owner.Delete("api-keys/" + id).OK()
	var openWithoutEntity, closedWithEntity []string
	document := school.Router.Describe()
	for _, operation := range document.Operations {
		route := operation.Route
		name := route.Method + " " + strings.TrimPrefix(route.Path, "/api/v1/")
		call := func(client *Client) *Reply { return client.Call(route.Method, anyPath(route), "{not json") }
		switch route.Class {
		case httpapi.PublicClass:
			continue
		case httpapi.VendorClass:
			call(whole).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
			continue
		}
		call(dead).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		if !route.OpensToKeys() {
			call(whole).Refused(http.StatusForbidden, "API_KEY_NOT_ALLOWED")
			if route.Entity != nil {
				closedWithEntity = append(closedWithEntity, name)
			}
			continue
		}
		if status := call(whole).Status; status == http.StatusUnauthorized || status == http.StatusForbidden || status >= http.StatusInternalServerError {
			t.Errorf("%s answers the owner's key with %d", name, status)
		}
		if route.Entity == nil {
			openWithoutEntity = append(openWithoutEntity, name)
		} else if route.Entity.Key != "users" {
			call(narrow).Is(http.StatusForbidden)
		}
		for status, answer := range operation.Responses {
			if body := answer.Schema(); body != nil && strings.Contains(strings.ToLower(strings.Join(document.Schemas.Resolve(body).Order, " ")), "token") && name != "GET /auth/me/access" {
				t.Errorf("%s is open to keys, and its answer %s seems to hold a credential", name, status)
			}
		}
	}
	SameSet(t, openWithoutEntity, "GET /auth/me/access", "GET catalog", "GET custom-fields", "GET custom-fields/:id", "GET imports", "GET imports/progress/:id",
		"GET jobs", "GET jobs/:id")
	SameSet(t, closedWithEntity, "GET admin/audit", "GET admin/audit/actors", "GET admin/audit/verify", "GET admin/alerts", "POST projects/:id/supplier-links",
		"POST admin/audit/verifications")
}

func TestAKeyAcceptsNoInvite(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	script, _ := school.Owner.Key()
	invite := school.AddTenant("school").Owner.Invite(M{"email": school.Owner.Email}).OK()
	script.Post("invites/accept", M{"token": invite.String("token")}).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	school.Owner.Post("invites/accept", M{"token": invite.String("token")}).OK()
}
