package records_test

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/seed"
)

// BenchmarkRequest times whole requests, from token to JSON, in a school of 5,000, without a network.
func BenchmarkRequest(b *testing.B) {
	server := Start(b, func(config *app.Config) { config.Log = slog.New(slog.DiscardHandler) })
	demo, err := seed.Demo(b.Context(), server.Env, 5000, Password)
	Must(b, err)
	handler, err := server.Handler()
	Must(b, err)
	admin, teacher := server.Login("admin@demo.example", demo.Tenants[0].ID), server.Login("teacher@demo.example", demo.Tenants[0].ID)
	const page = "students?limit=50&sort=anagraphic.lastName,anagraphic.firstName"
	for _, work := range []struct {
		name   string
		client *Client
		path   string
	}{
		{"teacher reads one", teacher, "students/" + teacher.IDs("students")[0]},
		{"teacher's page of 10", teacher, strings.Replace(page, "50", "10", 1)},
		{"teacher's page of 50", teacher, page},
		{"admin's page of 50", admin, page},
	} {
		b.Run(work.name, func(b *testing.B) {
			request := httptest.NewRequestWithContext(b.Context(), http.MethodGet, "/api/v1/"+work.path, nil)
			request.Header.Set("Authorization", "Bearer "+work.client.Token)
			request.Header.Set("x-org", work.client.Org)
			serve := func() {
				answer := httptest.NewRecorder()
				if handler.ServeHTTP(answer, request); answer.Code != http.StatusOK {
					b.Fatal(answer.Body)
				}
			}
			serve()
			queries := len(server.Statements(serve))
			b.ReportAllocs()
			for b.Loop() {
				serve()
			}
			b.ReportMetric(float64(queries), "queries/op")
		})
	}
}
