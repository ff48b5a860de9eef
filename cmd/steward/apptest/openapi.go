package apptest

import (
	"bytes"
	"fmt"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/go-json-experiment/json"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"steward/cmd/steward/app"
	"steward/platform/httpapi"
)

// description is the OpenAPI document, with each schema compiled once: doing so for each answer
// takes longer than the server does.
type description struct {
	operations []*httpapi.Operation
	steps      [][]string
	mutex      sync.Mutex
	compiler   *jsonschema.Compiler
	compiled   map[string]*jsonschema.Schema
}

const documentURL = "https://steward.example/openapi.json"

var describedRoutes = sync.OnceValues(func() (*description, error) {
	declared, err := app.Declare()
	if err != nil {
		return nil, err
	}
	document := declared.Router.Describe()
	encoded, err := json.Marshal(document)
	if err != nil {
		return nil, err
	}
	decoded, err := jsonschema.UnmarshalJSON(bytes.NewReader(encoded))
	if err != nil {
		return nil, err
	}
	d := &description{operations: document.Operations, compiler: jsonschema.NewCompiler(), compiled: map[string]*jsonschema.Schema{}}
	// A fixed step wins over a parameter, as in the server, and ~ sorts after every letter.
	rank := func(o *httpapi.Operation) string { return strings.ReplaceAll(o.Route.Path, ":", "~") }
	slices.SortStableFunc(d.operations, func(a, b *httpapi.Operation) int { return strings.Compare(rank(a), rank(b)) })
	for _, operation := range d.operations {
		d.steps = append(d.steps, strings.Split(operation.Route.Path, "/"))
	}
	d.compiler.AssertFormat()
	return d, d.compiler.AddResource(documentURL, decoded)
})

func (d *description) find(request *http.Request) *httpapi.Operation {
	steps := strings.Split(request.URL.EscapedPath(), "/")
	fits := func(declared, given string) bool {
		return declared == given || (strings.HasPrefix(declared, ":") && given != "")
	}
	for i, operation := range d.operations {
		if operation.Route.Method == request.Method && slices.EqualFunc(d.steps[i], steps, fits) {
			return operation
		}
	}
	return nil
}

func (d *description) schemaOf(operation *httpapi.Operation, status string) (compiled *jsonschema.Schema, err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	key := operation.ID + status
	if d.compiled[key] == nil {
		steps := strings.Split(operation.Route.Path, "/")
		for i, step := range steps {
			if name, isParameter := strings.CutPrefix(step, ":"); isParameter {
				steps[i] = "%7B" + name + "%7D"
			}
		}
		d.compiled[key], err = d.compiler.Compile(fmt.Sprintf("%s#/paths/%s/%s/responses/%s/content/application~1json/schema",
			documentURL, strings.Join(steps, "~1"), strings.ToLower(operation.Route.Method), status))
	}
	return d.compiled[key], err
}

func checkAgainstOpenAPI(t T, request *http.Request, reply *Reply) {
	t.Helper()
	checkTexts(t, reply)
	d, err := describedRoutes()
	Must(t, err)
	operation, status := d.find(request), strconv.Itoa(reply.Status)
	if operation == nil {
		return // No route, so nothing describes the answer.
	}
	if reply.Status >= http.StatusBadRequest {
		status = "default"
	}
	described := operation.Responses[status]
	contentType, _, _ := mime.ParseMediaType(reply.Header.Get("Content-Type"))
	switch {
	case described == nil:
		t.Errorf("%s: the status %d is not in the OpenAPI document", reply.request, reply.Status)
	case len(described.Content) == 0 || described.Content["*/*"] != nil:
	case described.Content[contentType] == nil:
		t.Errorf("%s: the type %q is not in the OpenAPI document", reply.request, contentType)
	case described.Schema() != nil:
		schema, err := d.schemaOf(operation, status)
		Must(t, err)
		if err := schema.Validate(reply.value); err != nil {
			t.Errorf("%s: the answer does not match the OpenAPI document: %.1000v", reply.request, err)
		}
	}
}
