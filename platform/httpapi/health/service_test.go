package health_test

import (
	"crypto/sha256"
	"encoding/base64"
	"regexp"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	. "steward/cmd/steward/apptest"
)

func TestTheOpenAPIDocumentIsValidAndHasEveryRoute(t *testing.T) {
	t.Parallel()
	server := Start(t)
	served := server.Anonymous().Get("/openapi.json").OK()
	document, err := openapi3.NewLoader().LoadFromData([]byte(served.Text))
	Must(t, err)
	Must(t, document.Validate(t.Context()))
	Equal(t, document.OpenAPI, "3.1.0")
	for _, route := range server.Router.Routes {
		operation := document.Paths.Value(regexp.MustCompile(`:(\w+)`).ReplaceAllString(route.Path, "{$1}")).GetOperation(route.Method)
		Equal(t, operation.Extensions["x-class"], any(string(route.Class)))
		Equal(t, operation.Summary != "", true)
	}
	Equal(t, served.String("paths./api/v1/students/admissions.post.x-permission"), "students.admit")
	Equal(t, served.String("paths./api/v1/students/{id}/referents.get.x-permission"), "students.contacts.read")

	// The harness checks each answer against this document, which must therefore be able to say no.
	student := document.Components.Schemas["Student"].Value
	record := M{"id": "01990000-0000-7000-8000-000000000000", "createdAt": "2026-01-01T00:00:00Z", "updatedAt": "2026-01-01T00:00:00Z"}
	Must(t, student.VisitJSON(record))
	record["scoring"] = M{"notes": 5, "customFields": M{}, "missingFields": []any{}}
	if student.VisitJSON(record) == nil {
		t.Error("a number passed as text")
	}
}

func TestTheDocsPageNeedsNoNetwork(t *testing.T) {
	t.Parallel()
	page := Start(t).Anonymous().Get("/docs").OK()
	Contains(t, page.Text, "/api/v1/students/admissions", "students.admit", "medicalProblems")
	Lacks(t, page.Text, "http://", "https://", "<script", "src=")
	_, style, _ := strings.Cut(page.Text, "<style>")
	style, _, _ = strings.Cut(style, "</style>")
	digest := sha256.Sum256([]byte(style))
	Contains(t, page.Header.Get("Content-Security-Policy"), "default-src 'none'", base64.StdEncoding.EncodeToString(digest[:]))
}
