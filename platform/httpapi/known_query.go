package httpapi

import (
	"maps"
	"net/url"
	"reflect"
	"slices"

	"steward/platform/base/schema"
	"steward/platform/base/strict"
)

// WithQuery documents parameters that the handler reads with DecodeKnownQuery.
func (e Endpoint) WithQuery(query schema.Source) Endpoint {
	e.query = query
	return e
}

// DecodeKnownQuery reads the parameters that a struct names, on a route that ignores any other.
func (c *Call) DecodeKnownQuery(into any) error {
	if c.Request().URL.RawQuery == "" {
		return nil
	}
	return strict.DecodeQuery(c.knownQuery(namesOf(reflect.TypeOf(into).Elem())).Encode(), into)
}

func (c *Call) knownQuery(names []string) url.Values {
	query := c.Request().URL.Query()
	maps.DeleteFunc(query, func(name string, _ []string) bool { return !slices.Contains(names, name) })
	return query
}

func namesOf(input reflect.Type) (names []string) {
	for _, field := range reflect.VisibleFields(input) {
		if name := strict.NameOf(field); name != "" {
			names = append(names, name)
		}
	}
	return names
}
