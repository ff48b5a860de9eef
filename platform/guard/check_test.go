package guard_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/guard"
)

var (
	student = students.Students.Entity
	silent  = guard.Handle(func(*guard.Call, guard.None) (guard.None, error) { return guard.None{}, nil })
)

type leaky struct {
	Sensitive string `json:"sensitive"`
}

func TestTheServerRefusesAnUnsafeRouteTable(t *testing.T) {
	t.Parallel()
	server := Start(t)
	leaking := guard.Handle(func(*guard.Call, guard.None) (leaky, error) { return leaky{}, nil })
	read := guard.Read(student, "contacts")
	for complaint, declare := range map[string]func(*guard.Router){
		"not 0":                 func(r *guard.Router) { r.GET("x", "", silent) },
		"not 2":                 func(r *guard.Router) { r.GET("x", "", silent, read, guard.Action(student, "create")) },
		"not in the catalogue":  func(r *guard.Router) { r.GET("x", "", silent, guard.Read(&access.Entity{Key: "students"}, "")) },
		`no scope "secrets"`:    func(r *guard.Router) { r.GET("x", "", silent, guard.Read(student, "secrets")) },
		`no action "update"`:    func(r *guard.Router) { r.GET("x", "", silent, guard.Action(student, "update")) },
		`no action ""`:          func(r *guard.Router) { r.GET("x", "", silent, guard.Action(student, "")) },
		"role list is empty":    func(r *guard.Router) { r.GET("x", "", silent, read, guard.Roles()) },
		"is no preset":          func(r *guard.Router) { r.GET("x", "", silent, read, guard.Roles("wizard")) },
		`the scope "sensitive"`: func(r *guard.Router) { r.GET("x", "", leaking, read, guard.Aggregate) },
		"is not cut":            func(r *guard.Router) { r.GET("x", "", leaking, read) },
		"how it is replayed":    func(r *guard.Router) { r.POST("x", "", silent, read) },
		"declared twice":        func(r *guard.Router) { r.GET("x", "", silent, read); r.GET("x", "", silent, read) },
	} {
		var router guard.Router
		declare(&router)
		if _, err := router.Handler(server.Env, nil, guard.Edge{}); err == nil {
			t.Errorf("a route table was accepted although: %s", complaint)
		} else {
			Contains(t, err.Error(), complaint, "/api/v1/x")
		}
	}
}

// callRoute serves one extra route beside a running server, and calls it as the client.
func callRoute(t *testing.T, client *Client, endpoint guard.Endpoint, options ...guard.Option) *httptest.ResponseRecorder {
	t.Helper()
	var router guard.Router
	router.GET("x", "", endpoint, options...)
	handler, err := router.Handler(client.Server.Env, nil, guard.Edge{})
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
		Contains(t, callRoute(t, client, silent, guard.Read(student, "contacts"), guard.Roles("staff", "principal")).Body.String(), want)
	}
}

func TestAPanicIsMaskedAndLogged(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	answer := callRoute(t, school.Owner, guard.Handle(func(*guard.Call, guard.None) (guard.None, error) { panic("inner detail") }), guard.Members)
	Equal(t, answer.Code, http.StatusInternalServerError)
	Lacks(t, answer.Body.String(), "inner detail")
	Contains(t, school.Logged(), "inner detail", answer.Header().Get("X-Request-Id"))
}
