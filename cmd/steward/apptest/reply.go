package apptest

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// Reply is an answer of the server.
type Reply struct {
	Status int
	Header http.Header
	Text   string

	t       T
	request string
	value   any
}

// OK wants a status of 2xx.
func (r *Reply) OK() *Reply {
	r.t.Helper()
	if r.Status/100 != 2 {
		r.t.Fatalf("%s: got %d %.600s", r.request, r.Status, r.Text)
	}
	return r
}

// Is wants one status.
func (r *Reply) Is(status int) *Reply {
	r.t.Helper()
	if r.Status != status {
		r.t.Fatalf("%s: want %d, got %d %.600s", r.request, status, r.Status, r.Text)
	}
	return r
}

// Refused wants an error with a status and code.
func (r *Reply) Refused(status int, code string) *Reply {
	r.t.Helper()
	if r.Status != status || r.At("code") != code {
		r.t.Errorf("%s: want %d %s, got %d %.600s", r.request, status, code, r.Status, r.Text)
	}
	return r
}

// Invalid wants a 400 that names exactly these fields.
func (r *Reply) Invalid(fields ...string) *Reply {
	r.t.Helper()
	named := r.Refused(http.StatusBadRequest, "VALIDATION_FAILED").Strings("errors.*.field")
	if r.Status == http.StatusBadRequest && !slices.Equal(slices.Sorted(slices.Values(named)), slices.Sorted(slices.Values(fields))) {
		r.t.Errorf("%s: want problems with %q, got %.600s", r.request, fields, r.Text)
	}
	return r
}

// At returns the value at a path such as data.0.id, or nil. A * maps the rest of the path over a
// list. A key that has dots of its own is found too.
func (r *Reply) At(path string) any { return walk(r.value, path) }

func walk(value any, path string) any {
	if path == "" {
		return value
	}
	step, rest, _ := strings.Cut(path, ".")
	switch value := value.(type) {
	case M:
		for key, inner := range value {
			if after, ok := strings.CutPrefix(path+".", key+"."); ok {
				return walk(inner, strings.TrimSuffix(after, "."))
			}
		}
	case []any:
		if index, err := strconv.Atoi(step); err == nil && index < len(value) {
			return walk(value[index], rest)
		}
		if step == "*" {
			mapped := make([]any, len(value))
			for i, item := range value {
				mapped[i] = walk(item, rest)
			}
			return mapped
		}
	}
	return nil
}

// String returns the text at a path.
func (r *Reply) String(path string) string { r.t.Helper(); return valueAt[string](r, path) }

// Int returns the number at a path.
func (r *Reply) Int(path string) int { r.t.Helper(); return int(valueAt[float64](r, path)) }

// Bool returns the boolean at a path.
func (r *Reply) Bool(path string) bool { r.t.Helper(); return valueAt[bool](r, path) }

func valueAt[V any](r *Reply, path string) V {
	r.t.Helper()
	value, ok := r.At(path).(V)
	if !ok {
		r.t.Fatalf("%s: no %T at %s in %.600s", r.request, value, path, r.Text)
	}
	return value
}

// Strings returns the items of the list at a path, printed.
func (r *Reply) Strings(path string) []string {
	items, _ := r.At(path).([]any)
	printed := make([]string, len(items))
	for i, item := range items {
		printed[i] = fmt.Sprint(item)
	}
	return printed
}

// Keys returns the keys of the object at a path, in order.
func (r *Reply) Keys(path string) []string {
	object, _ := r.At(path).(M)
	return slices.Sorted(maps.Keys(object))
}

// Groups returns the scopes that the record at a path shows, in order.
func (r *Reply) Groups(path string) []string {
	return slices.DeleteFunc(r.Keys(path), func(key string) bool { return key == "id" || key == "createdAt" || key == "updatedAt" })
}
