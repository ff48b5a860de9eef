package main

import (
	"net/http"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	. "steward/cmd/steward/apptest"
	"steward/platform/identity"
)

func keyIDs(server *Server) []string {
	return server.Anonymous().Get("/.well-known/jwks.json").OK().Strings("keys.*.kid")
}

func readToken(t *testing.T, token string) (keyID string, claims identity.Claims) {
	t.Helper()
	parsed, _, err := jwt.NewParser().ParseUnverified(token, &claims)
	Must(t, err)
	keyID, _ = parsed.Header["kid"].(string)
	return keyID, claims
}

func supplierOf(issuer *Client) *Client {
	project := issuer.Create("projects", M{"details": M{"name": "Well"}})
	link := issuer.Post("projects/"+project+"/supplier-links", M{"supplier": "Otieno Hardware", "days": 180}).OK()
	return issuer.Server.Anonymous().As(link.String("token"))
}

// resigned returns a client's token as a node signs it that has not heard of a rotation.
func resigned(t *testing.T, client *Client, stale *Server) *Client {
	t.Helper()
	_, claims := readToken(t, client.Token)
	token, _, err := stale.Identity.Sign(client.UserID, claims)
	Must(t, err)
	return client.As(token)
}

func TestRotatingTheSigningKeyBreaksNothing(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	supplier, first := supplierOf(ngo.Owner), keyIDs(ngo.Server)[0]
	second, stale := ngo.SecondNode(), ngo.SecondNode()
	printed := run(t, ngo.Store, "signing-key rotate")

	fresh := ngo.Login(ngo.Owner.Email, ngo.ID)
	current, _ := readToken(t, fresh.Token)
	Contains(t, printed, current)
	fresh.On(second).Get("projects").OK()
	ngo.Owner.On(second).Get("projects").OK()
	Equal(t, keyIDs(second), []string{current, first})

	ngo.Advance(2 * time.Hour)
	Equal(t, keyIDs(second), []string{current})
	ngo.Owner.Get("projects").OK()
	resigned(t, ngo.Owner, stale).Get("projects").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	ngo.Advance(179 * 24 * time.Hour)
	supplier.On(second).Get("vendor/link").OK()
}

func TestALeakedSigningKeyStopsOnEveryNodeAtOnce(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	supplier, stale, vendorNode := supplierOf(ngo.Owner), ngo.SecondNode(), ngo.SecondNode()
	ngo.Owner.On(stale).Get("projects").OK()
	supplier.On(vendorNode).Get("vendor/link").OK()
	Contains(t, run(t, ngo.Store, "signing-key rotate --retire-old"), "old keys are gone")

	fresh := ngo.Login(ngo.Owner.Email, ngo.ID)
	for _, refusal := range []*Reply{
		ngo.Owner.On(stale).Get("projects"), supplier.On(vendorNode).Get("vendor/link"),
		resigned(t, fresh, stale).On(stale).Get("projects"), resigned(t, fresh, stale).On(stale).Get("auth/account"),
		ngo.Anonymous().Post("auth/refresh", M{"refreshToken": ngo.Owner.RefreshToken}),
	} {
		refusal.Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	}
	current, _ := readToken(t, fresh.Token)
	Equal(t, keyIDs(stale), []string{current})
	supplierOf(fresh).On(vendorNode).Get("vendor/link").OK()
}
