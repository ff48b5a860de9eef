package apptest

import (
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/getkin/kin-openapi/routers/gorillamux"
	"github.com/go-json-experiment/json"

	"steward/cmd/steward/app"
)

var describedRoutes = sync.OnceValues(func() (routers.Router, error) {
	declared, err := app.Declare()
	if err != nil {
		return nil, err
	}
	encoded, err := json.Marshal(declared.Router.Describe())
	if err != nil {
		return nil, err
	}
	document, err := openapi3.NewLoader().LoadFromData(encoded)
	if err != nil {
		return nil, err
	}
	return gorillamux.NewRouter(document)
})

func checkAgainstOpenAPI(t T, request *http.Request, reply *Reply) {
	t.Helper()
	router, err := describedRoutes()
	Must(t, err)
	route, parameters, err := router.FindRoute(request)
	if err != nil {
		return // No route, so nothing describes the answer.
	}
	if reply.Status < http.StatusBadRequest && route.Operation.Responses.Status(reply.Status) == nil {
		t.Errorf("%s: the status %d is not in the OpenAPI document", reply.request, reply.Status)
	}
	err = openapi3filter.ValidateResponse(request.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: &openapi3filter.RequestValidationInput{Request: request, PathParams: parameters, Route: route},
		Status:                 reply.Status, Header: reply.Header, Body: io.NopCloser(strings.NewReader(reply.Text)),
	})
	if err != nil {
		t.Errorf("%s: the answer does not match the OpenAPI document: %.1000v", reply.request, err)
	}
}
