package health

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
)

var (
	//go:embed docs.html
	docsTemplate string
	//go:embed docs.css
	style string

	styleDigest = sha256.Sum256([]byte(style))
	styleHash   = "sha256-" + base64.StdEncoding.EncodeToString(styleDigest[:])
)

type docsSection struct {
	Title, Anchor string
	Operations    []docsOperation
}

type docsOperation struct {
	*httpapi.Operation
	Body, Answer []docsField
}

// docsField is one line of a schema, with the lines inside it.
type docsField struct {
	Name, Type, Note string
	Required         bool
	Fields           []docsField
}

// renderDocs writes a page that needs neither scripts nor a network.
func renderDocs(description *httpapi.OpenAPI) ([]byte, error) {
	page, err := template.New("docs").Funcs(template.FuncMap{"typeOf": typeOf}).Parse(docsTemplate)
	if err != nil {
		return nil, err
	}
	var sections []docsSection
	for _, operation := range description.Operations {
		route := operation.Route
		i := slices.IndexFunc(sections, func(s docsSection) bool { return s.Title == route.Group })
		if i < 0 {
			i, sections = len(sections), append(sections, docsSection{Title: route.Group, Anchor: fold.Slug(route.Group)})
		}
		sections[i].Operations = append(sections[i].Operations, docsOperation{
			Operation: operation,
			Body:      fieldsOf(description.Schemas, operation.RequestBody.Schema(), true),
			Answer:    fieldsOf(description.Schemas, operation.Responses[strconv.Itoa(route.Status)].Schema(), false),
		})
	}
	var out bytes.Buffer
	err = page.Execute(&out, map[string]any{"Sections": sections, "Style": template.CSS(style)}) //nolint:gosec // The style is embedded.
	return out.Bytes(), err
}

func fieldsOf(registry *schema.Registry, s *schema.Schema, markRequired bool) (fields []docsField) {
	if s == nil {
		return nil
	}
	s = unwrap(registry, s)
	if values, isMap := s.AdditionalProperties.(*schema.Schema); isMap {
		return []docsField{{Name: "<key>", Type: typeOf(unwrap(registry, values)), Fields: fieldsOf(registry, values, markRequired)}}
	}
	if s.Items != nil {
		return fieldsOf(registry, s.Items, markRequired)
	}
	for _, name := range s.Order {
		property := s.Properties[name]
		fields = append(fields, docsField{
			Name: name, Type: typeOf(unwrap(registry, property)), Note: property.Description,
			Required: markRequired && slices.Contains(s.Required, name), Fields: fieldsOf(registry, property, markRequired),
		})
	}
	return fields
}

func unwrap(registry *schema.Registry, s *schema.Schema) *schema.Schema {
	if len(s.AnyOf) > 0 {
		s = s.AnyOf[0]
	}
	return registry.Resolve(s)
}

func typeOf(s *schema.Schema) string {
	var options []string
	for _, option := range s.Enum {
		if option != nil {
			options = append(options, fmt.Sprint(option))
		}
	}
	if len(options) == 0 {
		for _, kind := range []string{"string", "integer", "number", "boolean", "array", "object"} {
			if s.Is(kind) {
				options = append(options, kind)
			}
		}
	}
	if s.Format != "" {
		options = []string{s.Format}
	}
	if s.Is("null") {
		options = append(options, "null")
	}
	return strings.Join(options, " | ")
}
