package account_test

import (
	"crypto/ed25519"
	"encoding/base64"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	. "steward/cmd/steward/apptest"
)

func unauthenticated(reply *Reply) { reply.Refused(http.StatusUnauthorized, "UNAUTHENTICATED") }

func refresh(server *Server, token string) *Reply {
	return server.Anonymous().Post("auth/refresh", M{"refreshToken": token})
}

func TestSigningIn(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	login := func(email, password string) *Reply {
		return school.Anonymous().Post("auth/login", M{"email": email, "password": password})
	}
	wrong, unknown := login(school.Owner.Email, "wrong password"), login("nobody@example.org", Password)
	unauthenticated(wrong)
	Equal(t, unknown.At("message"), wrong.At("message"))
	school.Anonymous().Post("auth/login", M{}).Invalid("email", "password")
	school.Anonymous().Post("auth/login", M{"email": "a@example.org", "password": "x", "profile": "king"}).Invalid("profile")

	session := login(" "+strings.ToUpper(school.Owner.Email), Password).OK()
	Equal(t, session.At("memberships"), any([]any{M{
		"tenantId": school.ID, "code": school.Code, "nameEn": "Hill School", "nameAr": nil, "profiles": []any{"staff"}, "isActive": true,
	}}))
	Contains(t, session.Header.Get("Set-Cookie"), session.String("refreshToken"), "HttpOnly", "Secure", "SameSite=Strict", "Path=/api/v1/auth")
}

func TestOtherBackendsVerifyTokensByTheJWKS(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	node := school.SecondNode()
	keys := node.Anonymous().Get("/.well-known/jwks.json").OK()
	SameSet(t, keys.Keys("keys.0"), "kty", "crv", "use", "alg", "kid", "x")
	public, err := base64.RawURLEncoding.DecodeString(keys.String("keys.0.x"))
	Must(t, err)
	claims := jwt.MapClaims{}
	token, err := jwt.ParseWithClaims(school.Owner.Token, claims, func(*jwt.Token) (any, error) { return ed25519.PublicKey(public), nil },
		jwt.WithAudience("steward:api"), jwt.WithIssuer("steward"), jwt.WithSubject(school.Owner.UserID))
	Must(t, err)
	Equal(t, token.Header["kid"], keys.At("keys.0.kid"))
	SameSet(t, slices.Collect(maps.Keys(claims)), "iss", "sub", "aud", "exp", "iat", "jti", "sid", "ver")
	school.Owner.On(node).Get("students").OK()
}

func TestARefreshTokenRotatesAndALateReplayEndsTheSession(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	first := school.Login(school.Owner.Email, school.ID)
	second := refresh(school.Server, first.RefreshToken).OK()
	otherTab := refresh(school.Server, first.RefreshToken).OK()
	school.Advance(11 * time.Second)
	third := refresh(school.Server, second.String("refreshToken")).OK()
	school.Advance(11 * time.Second)
	first.As(third.String("accessToken")).Get("students").OK()

	// The second token of the grace did not start a branch of its own.
	unauthenticated(refresh(school.Server, otherTab.String("refreshToken")))
	unauthenticated(refresh(school.Server, third.String("refreshToken")))
	unauthenticated(first.As(third.String("accessToken")).Get("students"))
	school.Owner.Get("students").OK()

	unauthenticated(refresh(school.Server, ""))
	school.Advance(30 * 24 * time.Hour)
	unauthenticated(refresh(school.Server, school.Owner.RefreshToken))
}

func TestConcurrentRefreshesAllSucceed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	nodes := []*Server{school.Server, school.SecondNode()}
	var running sync.WaitGroup
	for i := range 6 {
		running.Go(func() { Equal(t, refresh(nodes[i%2], school.Owner.RefreshToken).Status, http.StatusOK) })
	}
	running.Wait()
}

func TestTheCookieWorksOnlyFromOurOwnPages(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	browser := school.Anonymous().With("Cookie", "steward_refresh="+school.Owner.RefreshToken)
	for _, foreign := range []*Client{browser.With("Sec-Fetch-Site", "same-site"), browser.With("Origin", "https://other.example")} {
		foreign.Post("auth/refresh", nil).Refused(http.StatusForbidden, "CROSS_SITE")
		foreign.Post("auth/login", M{"email": school.Owner.Email, "password": Password}).Refused(http.StatusForbidden, "CROSS_SITE")
	}
	browser.With("Sec-Fetch-Site", "same-origin").Post("auth/refresh", nil).OK()
	unauthenticated(browser.At(school.ID).Get("students"))
}

func TestSigningOutEndsOneSessionOnEveryNode(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	leaving := school.Login(school.Owner.Email, school.ID)
	elsewhere := leaving.On(school.SecondNode())
	elsewhere.Get("students").OK()
	leaving.Post("auth/logout", M{"refreshToken": leaving.RefreshToken}).Invalid("refreshToken")
	Contains(t, leaving.Post("auth/logout", nil).Is(http.StatusOK).Header.Get("Set-Cookie"), "Max-Age=0")
	unauthenticated(elsewhere.Get("students"))
	unauthenticated(refresh(school.Server, leaving.RefreshToken))
	school.Owner.Get("students").OK()
}

func TestOnlyFailuresAreThrottled(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	colleague, nodes := school.Join(), []*Server{school.Server, school.SecondNode()}
	login := func(i int, email, password string) *Reply {
		return nodes[i%2].Anonymous().With("X-Forwarded-For", "192.0.2."+strconv.Itoa(i)).Post("auth/login", M{"email": email, "password": password})
	}
	for i := range 11 {
		login(i, colleague.Email, Password).OK()
	}
	for _, email := range []string{school.Owner.Email, "nobody@example.org"} {
		for i := range 10 {
			unauthenticated(login(i, email, "wrong password"))
		}
		wait, err := strconv.Atoi(login(0, email, Password).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS").Header.Get("Retry-After"))
		Must(t, err)
		Equal(t, wait > 0 && wait <= 900, true)
	}
	login(0, colleague.Email, Password).OK()
	school.Advance(15 * time.Minute)
	login(0, school.Owner.Email, Password).OK()
}

func TestProfilesDoNotBleed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Child")
	school.Person("students", "Other")
	head := school.Guardian([]string{child}, nil)
	school.Owner.Put(head.Path()+"/roles/principal", nil).OK()
	school.Owner.Patch(head.Path(), M{"tenantRole": "TENANT_SUPERADMIN"}).OK()
	Equal(t, len(head.IDs("students")), 2)
	head.Get("admin/members").OK()

	switched := head.Post("auth/switch-profile", M{"profile": "referent"}).OK()
	Equal(t, switched.Strings("memberships.0.profiles"), []string{"staff", "referent"})
	parent := head.As(refresh(school.Server, switched.String("refreshToken")).OK().String("accessToken"))
	Equal(t, parent.IDs("students"), []string{child})
	Equal(t, parent.Get("auth/me").Strings("user.roles"), []string{"referent"})
	Equal(t, parent.Get("/auth/me/access").String("tenantRole"), "USER")
	parent.Get("admin/members").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")

	head.Post("auth/switch-profile", M{}).Invalid("profile")
	school.Login(head.Email, school.ID, "teacher").Get("students").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestUsersChangeTheirNameAndLanguageButNotTheirEmail(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	owner.Patch("auth/account", M{"firstName": "Éloïse", "preferredLang": "ar", "displayNameAr": "إلويز"}).OK()
	Contains(t, owner.Get("/api/me/access-profile").Text, `"displayNameEn":"Éloïse"`, `"preferredLang":"ar"`, "إلويز")
	Equal(t, owner.IDs("users?q=eloise"), []string{owner.UserID})
	for field, value := range (M{"email": "a@example.org", "isPlatformAdmin": true, "preferredLang": "xx", "firstName": nil, "lastName": "A\nB"}) {
		owner.Patch("auth/account", M{field: value}).Invalid(field)
	}
}

func TestConcurrentGuessesAreThrottledToo(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	var judged atomic.Int64
	var running sync.WaitGroup
	for range 20 {
		running.Go(func() {
			if school.Anonymous().Post("auth/login", M{"email": school.Owner.Email, "password": "wrong password"}).Status == http.StatusUnauthorized {
				judged.Add(1)
			}
		})
	}
	running.Wait()
	Equal(t, judged.Load(), 10)
}
