package httpapi_test

import (
	"crypto/ed25519"
	"encoding/base64"
	"errors"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
	"steward/platform/store"
)

var parameter = regexp.MustCompile(`:\w+`)

func anyPath(route *httpapi.Route) string {
	return parameter.ReplaceAllString(route.Path, store.NewID())
}

func TestOnlyOurOwnLiveTokensPass(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	var encodedSeed string
	Must(t, Raw(t, school.Store).QueryRowContext(t.Context(), "SELECT seed FROM signing_keys").Scan(&encodedSeed))
	seed, err := base64.RawURLEncoding.DecodeString(encodedSeed)
	Must(t, err)
	ours, theirs := ed25519.NewKeyFromSeed(seed), ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	sign := func(method jwt.SigningMethod, key any, claim string, value any) string {
		claims := jwt.MapClaims{}
		_, _, err := jwt.NewParser().ParseUnverified(school.Owner.Token, claims)
		Must(t, err)
		if claims[claim] = value; value == nil {
			delete(claims, claim)
		}
		token, err := jwt.NewWithClaims(method, claims).SignedString(key)
		Must(t, err)
		return token
	}
	school.Owner.As(sign(jwt.SigningMethodEdDSA, ours, "jti", "another")).Get("students").OK()
	for name, token := range map[string]string{
		"none": "", "junk": "junk", "a refresh token": school.Owner.RefreshToken,
		"another key":           sign(jwt.SigningMethodEdDSA, theirs, "jti", "x"),
		"no signature":          sign(jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, "jti", "x"),
		"the public key as MAC": sign(jwt.SigningMethodHS256, []byte(ours[ed25519.SeedSize:]), "jti", "x"),
		"another issuer":        sign(jwt.SigningMethodEdDSA, ours, "iss", "elsewhere"),
		"another audience":      sign(jwt.SigningMethodEdDSA, ours, "aud", "steward:view-as"),
		"no expiry":             sign(jwt.SigningMethodEdDSA, ours, "exp", nil),
		"an unknown session":    sign(jwt.SigningMethodEdDSA, ours, "sid", store.NewID()),
		"another's session":     sign(jwt.SigningMethodEdDSA, ours, "sub", school.Join("admin").UserID),
		"an old token version":  sign(jwt.SigningMethodEdDSA, ours, "ver", 0),
	} {
		t.Run(name, func(t *testing.T) {
			for _, org := range []string{school.ID, "", "not-a-uuid"} {
				school.Owner.For(t).As(token).At(org).Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
			}
		})
	}
	cached := school.Owner.As(school.Owner.Token)
	cached.Get("students").OK()
	school.Advance(15 * time.Minute)
	cached.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
}

func TestTheTenantIsNeverGuessed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	owner.At("").Get("students").Refused(http.StatusBadRequest, "ORG_REQUIRED")
	owner.At("").Get("/auth/me/access").Refused(http.StatusBadRequest, "ORG_REQUIRED")
	for _, org := range []string{school.Code, "{" + school.ID + "}", strings.ReplaceAll(school.ID, "-", "")} {
		owner.At(org).Get("students").Refused(http.StatusBadRequest, "ORG_INVALID")
	}
	owner.With("x-org", school.ID).Get("students").Refused(http.StatusBadRequest, "ORG_INVALID")
	owner.At(strings.ToUpper(school.ID)).Get("students").OK()
	unknown := owner.At(store.NewID()).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	foreign := owner.At(school.AddTenant("school").ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Equal(t, unknown.String("message"), foreign.String("message"))
}

func TestEveryRouteRefusesThoseWithoutAccess(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	nobody, outsider := school.JoinWith(M{"modules": []string{"students", "projects", "donations", "crm"}}), school.AddTenant("complete").Owner.At(school.ID)
	noModules := school.JoinWith(M{"roles": []string{"admin"}, "modules": []string{}})
	for _, route := range school.Router.Routes {
		call := func(client *Client) *Reply { return client.Call(route.Method, anyPath(route), "{not json") }
		if route.Class != httpapi.PublicClass {
			call(school.Anonymous().At(school.ID)).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		}
		if route.Class == httpapi.TenantClass || route.Class == httpapi.MixedClass {
			call(outsider).Refused(http.StatusForbidden, "NOT_A_MEMBER")
		}
		switch {
		case route.Class == httpapi.VendorClass:
			call(school.Owner).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		case route.Class == httpapi.PlatformClass:
			call(school.Owner).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		case route.Level != "":
			call(nobody).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		case route.Action != "":
			call(nobody).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		case route.Authority == httpapi.AManager || route.Authority == httpapi.AnOwner:
			call(noModules).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		}
		if route.Class == httpapi.TenantClass && route.Entity != nil && route.Module() != "admin" {
			call(noModules).Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
		}
	}
}

func TestOnlyTheseRoutesArePublic(t *testing.T) {
	t.Parallel()
	var public []string
	for _, route := range Start(t).Router.Routes {
		if route.Class == httpapi.PublicClass {
			public = append(public, route.Path)
		}
	}
	SameSet(t, public, "/api/v1/mail/status", "/api/v1/texts", "/healthz", "/readyz", "/openapi.json", "/docs",
		"/.well-known/jwks.json",
		"/api/v1/auth/login", "/api/v1/auth/refresh", "/api/v1/invites/inspect", "/api/v1/invites/accept",
		"/api/v1/auth/password/forgot", "/api/v1/auth/password/reset",
		"/api/v1/auth/sso/provider", "/api/v1/auth/sso/start", "/api/v1/auth/sso/finish")
}

func TestWithoutTheDatabaseAWarmCacheSaysNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	paths := []string{"students", "permissions", "/auth/me/access", "auth/account", "/readyz"}
	for _, path := range paths {
		school.Owner.Get(path).OK()
	}
	unavailable := func() {
		for _, path := range paths {
			Lacks(t, school.Owner.Get(path).Refused(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE").Text, "disk on fire")
		}
		school.Owner.Post("rooms", M{}).Refused(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE")
		school.Owner.Get("/healthz").OK()
	}
	school.Observe(func(string) error { return errors.New("disk on fire") }, unavailable)
	school.Owner.Get("students").OK()
	Must(t, school.DB.Close())
	unavailable()
}

func TestSessionAndAccessTakeOneQuery(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	teacher := school.Teacher([]string{student})
	teacher.Get("students").OK()
	count := func(path string) int { return len(school.Statements(func() { teacher.Get(path).OK() })) }
	Equal(t, count("permissions"), 1)
	Equal(t, count("students/"+student), 2)
	Equal(t, count("students"), 3)
	for range 30 {
		school.Owner.Put("classes/"+teacher.ClassID+"/students/"+school.Person("students", "More"), nil).OK()
	}
	Equal(t, count("students?limit=200&q=more&sort=enrollment.status"), 3)
}

func TestTheLogHasRequestIDsAndNoPersonalData(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Zabaglione", M{"sensitive": M{"medicalProblems": "asthma"}})
	secretary := school.Join("secretary")
	secretary.Get("students?q=Zabaglione").OK()
	secretary.Get("no/such/Zabaglione").Refused(http.StatusNotFound, "NOT_FOUND")
	secretary.Patch("students/"+student, M{"contacts": M{"email": "Zabaglione"}}).Invalid("contacts.email")
	refusal := secretary.Patch("students/"+student, M{"sensitive": M{"medicalProblems": "asthma"}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, refusal.String("message"), "Insufficient write permissions")
	Equal(t, refusal.String("requestId"), refusal.Header.Get("X-Request-Id"))
	school.Owner.Get("/healthz").OK() // The line of a request is written just after its answer.
	Contains(t, school.Logged(), refusal.String("requestId"), "keys: sensitive")
	Lacks(t, school.Logged(), "Zabaglione", "asthma", secretary.Email, secretary.Token, secretary.RefreshToken, Password)
}

func TestUnknownPathsAndMethodsGetAnErrorBody(t *testing.T) {
	t.Parallel()
	anonymous := Start(t).Anonymous()
	anonymous.Get("nothing").Refused(http.StatusNotFound, "NOT_FOUND")
	anonymous.Put("students", nil).Refused(http.StatusMethodNotAllowed, "METHOD_NOT_ALLOWED")
}
