package httpapi

import (
	"cmp"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"steward/platform/base/schema"
)

// OpenAPI is an OpenAPI 3.1 document.
type OpenAPI struct {
	Version    string                           `json:"openapi"`
	Info       map[string]string                `json:"info"`
	Paths      map[string]map[string]*Operation `json:"paths"`
	Components map[string]any                   `json:"components"`

	// Operations lists what Paths holds, as it was declared.
	Operations []*Operation     `json:"-"`
	Schemas    *schema.Registry `json:"-"`
}

// Operation describes one route.
type Operation struct {
	ID          string                `json:"operationId"`
	Summary     string                `json:"summary"`
	Tags        []string              `json:"tags"`
	Security    []map[string][]string `json:"security"`
	Parameters  []Parameter           `json:"parameters,omitempty"`
	RequestBody *Payload              `json:"requestBody,omitempty"`
	Responses   map[string]*Payload   `json:"responses"`
	Class       Class                 `json:"x-class"`
	Module      string                `json:"x-module,omitempty"`
	Permission  string                `json:"x-permission,omitempty"`
	Authority   Authority             `json:"x-authority,omitempty"`
	Roles       []string              `json:"x-roles,omitempty"`

	Route *Route `json:"-"`
}

// Parameter is one input outside the body.
type Parameter struct {
	Name        string         `json:"name"`
	In          string         `json:"in"`
	Description string         `json:"description,omitempty"`
	Required    bool           `json:"required,omitzero"`
	Style       string         `json:"style,omitempty"`
	Explode     bool           `json:"explode,omitzero"`
	Schema      *schema.Schema `json:"schema"`
}

// Payload is a request's or an answer's body.
type Payload struct {
	Description string                               `json:"description"`
	Content     map[string]map[string]*schema.Schema `json:"content,omitempty"`
}

// Schema returns the payload's JSON schema, or nil.
func (p *Payload) Schema() *schema.Schema {
	if p == nil {
		return nil
	}
	return cmp.Or(p.Content[jsonType]["schema"], p.Content["multipart/form-data"]["schema"])
}

func payload(description string, body *schema.Schema) *Payload {
	return typedPayload(description, jsonType, body)
}

func typedPayload(description, contentType string, body *schema.Schema) *Payload {
	media := map[string]*schema.Schema{}
	if body != nil {
		media["schema"] = body
	}
	return &Payload{description, map[string]map[string]*schema.Schema{contentType: media}}
}

var pathParameter = regexp.MustCompile(`:(\w+)`)

// Describe writes the route table as an OpenAPI document.
func (r *Router) Describe() *OpenAPI {
	registry := schema.NewRegistry()
	document := &OpenAPI{
		Version: "3.1.0", Info: map[string]string{"title": "Steward", "version": "1"},
		Paths: map[string]map[string]*Operation{}, Schemas: registry,
		Components: map[string]any{"schemas": registry.Named, "securitySchemes": map[string]map[string]string{
			"token":       {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"},
			"apiKey":      {"type": "http", "scheme": "bearer", "bearerFormat": "stw_..."},
			"vendorToken": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"},
			"internalKey": {"type": "apiKey", "in": "header", "name": "X-Internal-API-Key"},
		}},
	}
	refusal := schema.For[ErrorBody](schema.Output)(registry)
	for _, route := range r.Routes {
		path, operation := pathParameter.ReplaceAllString(route.Path, "{$1}"), route.describe(registry)
		operation.Responses["default"] = payload("A refusal", refusal)
		if document.Paths[path] == nil {
			document.Paths[path] = map[string]*Operation{}
		}
		document.Paths[path][strings.ToLower(route.Method)] = operation
		document.Operations = append(document.Operations, operation)
	}
	return document
}

func (r *Route) describe(registry *schema.Registry) *Operation {
	operation := &Operation{
		ID: r.operationID(), Summary: r.Summary, Tags: []string{r.Group}, Route: r, Parameters: r.parameters(),
		Class: r.Class, Module: r.Module(), Permission: r.Permission(), Authority: r.Authority, Roles: r.Roles,
	}
	switch r.Class {
	case PublicClass:
	case InternalClass:
		operation.Security = []map[string][]string{{"token": nil, "internalKey": nil}}
	case VendorClass:
		operation.Security = []map[string][]string{{"vendorToken": nil}}
	default:
		operation.Security = []map[string][]string{{"token": nil}}
	}
	if r.OpensToKeys() {
		operation.Security = append(operation.Security, map[string][]string{"apiKey": nil})
	}
	bytes := &schema.Schema{Type: "string", Format: "binary"}
	switch {
	case r.endpoint.parse != nil:
		operation.RequestBody = typedPayload("A file of at most 10 MiB", "multipart/form-data", schema.Object().Add("file", bytes, true))
	case r.endpoint.takesFile:
		operation.RequestBody = typedPayload("A file of at most 25 MiB", "multipart/form-data", r.endpoint.uploadSchema(bytes))
	case r.endpoint.Input != nil && r.hasBody():
		operation.RequestBody = payload("JSON of at most 1 MiB", r.endpoint.Input(registry))
	case r.endpoint.Input != nil:
		operation.Parameters = append(operation.Parameters, queryParameters(r.endpoint.Input)...)
	}
	if r.endpoint.query != nil {
		operation.Parameters = append(operation.Parameters, queryParameters(r.endpoint.query)...)
	}
	success := &Payload{Description: http.StatusText(r.Status)}
	if r.endpoint.givesFile {
		success = typedPayload("The file, as an attachment", "*/*", nil)
	} else if r.endpoint.Output != nil {
		success = payload(success.Description, r.endpoint.Output(registry))
	}
	operation.Responses = map[string]*Payload{strconv.Itoa(r.Status): success}
	return operation
}

func (r *Route) operationID() string {
	id := strings.ToLower(r.Method)
	path := strings.ReplaceAll(strings.TrimPrefix(r.Path, "/api/v1"), ":", "by-")
	for word := range strings.FieldsFuncSeq(path, func(r rune) bool { return strings.ContainsRune("/-.", r) }) {
		id += strings.ToUpper(word[:1]) + word[1:]
	}
	return id
}

func (r *Route) parameters() []Parameter {
	var parameters []Parameter
	text, uuid := &schema.Schema{Type: "string"}, &schema.Schema{Type: "string", Format: "uuid"}
	for _, match := range pathParameter.FindAllStringSubmatch(r.Path, -1) {
		parameter := Parameter{Name: match[1], In: "path", Required: true, Schema: text}
		if match[1] == "id" || strings.HasSuffix(match[1], "Id") {
			parameter.Schema = uuid
		}
		parameters = append(parameters, parameter)
	}
	if r.Class.inTenant() {
		parameters = append(parameters, Parameter{Name: "x-org", In: "header", Description: "The tenant.", Required: r.Class != MixedClass, Schema: uuid})
	}
	if r.replay != nil {
		parameters = append(parameters, Parameter{Name: idempotencyHeader, In: "header", Description: "A repeat with the same key and body takes effect once.", Schema: text})
	}
	if r.conditional {
		parameters = append(parameters, Parameter{Name: "If-Match", In: "header", Description: "The ETag that was read; a stale one is 412.", Schema: text})
	}
	return parameters
}

func queryParameters(source schema.Source) []Parameter {
	// The query's own schema is spread into parameters, so it stays out of the document.
	scratch := schema.NewRegistry()
	query := scratch.Resolve(source(scratch))
	var parameters []Parameter
	for _, name := range query.Order {
		value := *query.Properties[name]
		if kinds, nullable := value.Type.([]string); nullable {
			value.Type, value.Enum = kinds[0], slices.DeleteFunc(value.Enum, func(option any) bool { return option == nil })
		}
		parameter := Parameter{Name: name, In: "query", Description: value.Description, Required: slices.Contains(query.Required, name), Schema: &value}
		if value.Description = ""; value.Is("object") {
			parameter.Style, parameter.Explode, value.AdditionalProperties = "deepObject", true, true
		}
		parameters = append(parameters, parameter)
	}
	return parameters
}
