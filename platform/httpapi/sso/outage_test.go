package sso_test

import (
	"io"
	"net/http"
	"testing"

	"github.com/oauth2-proxy/mockoidc"

	. "steward/cmd/steward/apptest"
)

func TestAProviderThatIsDownIsNotTakenForARefusal(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member := school.Join("principal")
	for _, outage := range []struct {
		path   string
		status int
		body   string
	}{
		{mockoidc.JWKSEndpoint, http.StatusServiceUnavailable, ""},
		{mockoidc.JWKSEndpoint, http.StatusNotFound, ""},
		{mockoidc.JWKSEndpoint, http.StatusOK, "<html>Maintenance</html>"},
		{mockoidc.TokenEndpoint, http.StatusTooManyRequests, `{"error": "slow_down"}`},
		{mockoidc.TokenEndpoint, http.StatusBadRequest, `{"error": "temporarily_unavailable"}`},
	} {
		school.provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
			if r.URL.Path != outage.path {
				return false
			}
			w.Header().Set("Content-Type", "application/json")
			w.WriteHeader(outage.status)
			_, _ = io.WriteString(w, outage.body)
			return true
		})
		school.link(member, ada).Finish().Refused(http.StatusBadGateway, "SSO_UNREACHABLE")
	}
	school.provider.Intercept(nil)
	school.link(member, with(ada, M{"aud": "fetching keys"})).Finish().Refused(http.StatusForbidden, "SSO_REFUSED")
	Equal(t, school.link(member, ada).Finish().OK().String("outcome"), "linked")
}
