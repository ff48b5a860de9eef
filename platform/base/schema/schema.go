// Package schema describes JSON for the OpenAPI document, mostly by reading Go types.
package schema

import (
	"slices"
	"strings"
)

// Schema is the part of JSON Schema that the API needs.
type Schema struct {
	Ref         string   `json:"$ref,omitempty"`
	Type        any      `json:"type,omitempty"`
	Title       string   `json:"title,omitempty"`
	Description string   `json:"description,omitempty"`
	Format      string   `json:"format,omitempty"`
	Enum        []any    `json:"enum,omitempty"`
	MaxLength   *int     `json:"maxLength,omitempty"`
	MaxItems    *int     `json:"maxItems,omitempty"`
	Minimum     *int     `json:"minimum,omitempty"`
	Maximum     *int     `json:"maximum,omitempty"`
	Items       *Schema  `json:"items,omitempty"`
	Required    []string `json:"required,omitempty"`

	Properties map[string]*Schema `json:"properties,omitempty"`
	// AdditionalProperties is false or a *Schema.
	AdditionalProperties any       `json:"additionalProperties,omitzero"`
	AnyOf                []*Schema `json:"anyOf,omitempty"`

	// Order lists Properties as they were declared.
	Order []string `json:"-"`
}

// Source builds a schema, and may put named parts of it in the registry.
type Source func(*Registry) *Schema

// Object returns an object that allows only the properties added to it.
func Object() *Schema {
	return &Schema{Type: "object", Properties: map[string]*Schema{}, AdditionalProperties: false}
}

// ArrayOf returns a list.
func ArrayOf(items *Schema) *Schema { return &Schema{Type: "array", Items: items} }

// Add puts a property into an object.
func (s *Schema) Add(name string, property *Schema, required bool) *Schema {
	s.Properties[name], s.Order = property, append(s.Order, name)
	if required {
		s.Required = append(s.Required, name)
	}
	return s
}

// OrNull returns a schema that also allows null.
func (s *Schema) OrNull() *Schema {
	kind, simple := s.Type.(string)
	if !simple {
		return &Schema{AnyOf: []*Schema{s, {Type: "null"}}}
	}
	nullable := *s
	nullable.Type = []string{kind, "null"}
	if s.Enum != nil {
		nullable.Enum = append(slices.Clone(s.Enum), nil)
	}
	return &nullable
}

// Limit restricts a string to some values.
func (s *Schema) Limit(values []string) {
	for _, value := range values {
		s.Enum = append(s.Enum, value)
	}
}

const refPrefix = "#/components/schemas/"

// Registry holds the named schemas of one document.
type Registry struct {
	Named map[string]*Schema
	// owners says which Go type has taken a name.
	owners map[string]string
}

// NewRegistry returns an empty registry.
func NewRegistry() *Registry {
	return &Registry{Named: map[string]*Schema{}, owners: map[string]string{}}
}

// Name builds a schema once, and returns a reference to it.
func (r *Registry) Name(name string, build func() *Schema) *Schema {
	if r.Named[name] == nil {
		r.Named[name] = build()
	}
	return &Schema{Ref: refPrefix + name}
}

// Resolve follows a reference.
func (r *Registry) Resolve(s *Schema) *Schema {
	if s.Ref == "" {
		return s
	}
	return r.Named[strings.TrimPrefix(s.Ref, refPrefix)]
}
