package httpapi_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/httpapi"
)

var (
	student = students.Students.Entity
	silent  = httpapi.Handle(func(*httpapi.Call, httpapi.None) (httpapi.None, error) { return httpapi.None{}, nil })
)

type leaky struct {
	Sensitive string `json:"sensitive"`
}

func TestTheServerRefusesAnUnsafeRouteTable(t *testing.T) {
	t.Parallel()
	server := Start(t)
	leaking := httpapi.Handle(func(*httpapi.Call, httpapi.None) (leaky, error) { return leaky{}, nil })
	read := httpapi.Needs(student.ToRead("contacts"))
	for complaint, declare := range map[string]func(*httpapi.Router){
		"not 0": func(r *httpapi.Router) { r.GET("x", "", silent) },
		"not 2": func(r *httpapi.Router) { r.GET("x", "", silent, read, httpapi.Needs(student.To("create"))) },
		"not in the catalogue": func(r *httpapi.Router) {
			r.GET("x", "", silent, httpapi.Needs((&access.Entity{Key: "students"}).ToRead("")))
		},
		`no scope "secrets"`:    func(r *httpapi.Router) { r.GET("x", "", silent, httpapi.Needs(student.ToRead("secrets"))) },
		`no action "update"`:    func(r *httpapi.Router) { r.GET("x", "", silent, httpapi.Needs(student.To("update"))) },
		`no action ""`:          func(r *httpapi.Router) { r.GET("x", "", silent, httpapi.Needs(student.To(""))) },
		"role list is empty":    func(r *httpapi.Router) { r.GET("x", "", silent, read, httpapi.Roles()) },
		"is no preset":          func(r *httpapi.Router) { r.GET("x", "", silent, read, httpapi.Roles("wizard")) },
		`the scope "sensitive"`: func(r *httpapi.Router) { r.GET("x", "", leaking, read, httpapi.Aggregate) },
		"is not cut":            func(r *httpapi.Router) { r.GET("x", "", leaking, read) },
		"how it is replayed":    func(r *httpapi.Router) { r.POST("x", "", silent, read) },
		"declared twice":        func(r *httpapi.Router) { r.GET("x", "", silent, read); r.GET("x", "", silent, read) },
	} {
		var router httpapi.Router
		declare(&router)
		if _, err := router.Handler(server.Env, nil, httpapi.Edge{}); err == nil {
			t.Errorf("a route table was accepted although: %s", complaint)
		} else {
			Contains(t, err.Error(), complaint, "/api/v1/x")
		}
	}
}

// callRoute serves one extra route beside a running server, and calls it as the client.
func callRoute(t *testing.T, client *Client, endpoint httpapi.Endpoint, options ...httpapi.Option) *httptest.ResponseRecorder {
	t.Helper()
	var router httpapi.Router
	router.GET("x", "", endpoint, options...)
	handler, err := router.Handler(client.Server.Env, nil, httpapi.Edge{})
	Must(t, err)
	request, answer := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/api/v1/x", strings.NewReader("")), httptest.NewRecorder()
	request.Header.Set("Authorization", "Bearer "+client.Token)
	request.Header.Set("x-org", client.Org)
	handler.ServeHTTP(answer, request)
	return answer
}

func TestARoleListComesOnTopOfTheScope(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	heir := school.Owner.Post("admin/roles", M{"label": "Deputy", "inherits": []string{"principal"}}).OK().String("key")
	for client, want := range map[*Client]string{
		school.Join("principal"): "{}", school.Join(heir): "{}", school.Operator().At(school.ID): "{}",
		school.Owner: "ACTION_NOT_PERMITTED", school.Join("staff"): "INSUFFICIENT_SCOPE",
	} {
		Contains(t, callRoute(t, client, silent, httpapi.Needs(student.ToRead("contacts")), httpapi.Roles("staff", "principal")).Body.String(), want)
	}
}

func TestAPanicIsMaskedAndLogged(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	answer := callRoute(t, school.Owner, httpapi.Handle(func(*httpapi.Call, httpapi.None) (httpapi.None, error) { panic("inner detail") }), httpapi.Members)
	Equal(t, answer.Code, http.StatusInternalServerError)
	Lacks(t, answer.Body.String(), "inner detail")
	Contains(t, school.Logged(), "inner detail", answer.Header().Get("X-Request-Id"))
}
