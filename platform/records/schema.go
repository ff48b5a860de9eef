package records

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/base/schema"
	"steward/platform/store/lists"
)

// RecordSchema describes what Show answers.
func (e *Entity) RecordSchema(r *schema.Registry) *schema.Schema {
	return r.Name(typeName(e.Noun), func() *schema.Schema {
		record := schema.Object()
		record.Description = "A group is present if it is readable on this record."
		for _, key := range []string{"id", "createdAt", "updatedAt"} {
			record.Add(key, r.Of(envelope[key].goType, schema.Output), true)
		}
		return e.addGroups(r, record, schema.Output)
	})
}

// CreateSchema describes the body of a create.
func (e *Entity) CreateSchema(r *schema.Registry) *schema.Schema {
	return r.Name(typeName(e.Noun)+"Input", func() *schema.Schema { return e.addGroups(r, schema.Object(), schema.Input) })
}

// PatchSchema describes the body of an update.
func (e *Entity) PatchSchema(r *schema.Registry) *schema.Schema {
	return r.Name(typeName(e.Noun)+"Patch", func() *schema.Schema { return e.addGroups(r, schema.Object(), schema.Patch) })
}

// ListSchema describes what List answers.
func (e *Entity) ListSchema(r *schema.Registry) *schema.Schema {
	return pageSchema(r, e.RecordSchema(r))
}

func pageSchema(r *schema.Registry, item *schema.Schema) *schema.Schema {
	return schema.Object().Add("data", schema.ArrayOf(item), true).Add("meta", schema.For[lists.PageMeta](schema.Output)(r), true)
}

func (e *Entity) addGroups(r *schema.Registry, record *schema.Schema, use schema.Use) *schema.Schema {
	for i, scope := range e.Scopes {
		group := objectOf(r, e.groups[i], use)
		group.Title, group.Description = scope.Label, scope.Description
		group.Add("customFields", schema.For[map[string]any](use)(r), use == schema.Output)
		group.Add("missingFields", schema.For[[]string](use)(r), use == schema.Output)
		record.Add(scope.Key, group, use == schema.Input && slices.ContainsFunc(e.groups[i], (*Field).mustBeGiven))
	}
	return record
}

func objectOf(r *schema.Registry, fields []*Field, use schema.Use) *schema.Schema {
	object := schema.Object()
	for _, field := range fields {
		if use == schema.Output || !field.IsReadOnly {
			object.Add(field.Key, field.schema(r, use), use == schema.Output || (use == schema.Input && field.mustBeGiven()))
		}
	}
	return object
}

// RowSchema describes one row.
func (t *Table) RowSchema(r *schema.Registry) *schema.Schema {
	return r.Name(cmp.Or(t.schemaName, typeName(t.Noun)), func() *schema.Schema { return objectOf(r, t.shown, schema.Output) })
}

// ListSchema describes a page of rows.
func (t *Table) ListSchema(r *schema.Registry) *schema.Schema { return pageSchema(r, t.RowSchema(r)) }

// BodySchema describes the body of a create or an update.
func (t *Table) BodySchema(use schema.Use) schema.Source {
	return func(r *schema.Registry) *schema.Schema { return objectOf(r, t.groups[0], use) }
}

func typeName(noun string) (name string) {
	for word := range strings.FieldsSeq(noun) {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	return name
}

func (f *Field) mustBeGiven() bool { return f.IsRequired && f.Default == nil }

func (f *Field) schema(r *schema.Registry, use schema.Use) *schema.Schema {
	value := r.Of(f.goType, use)
	value.Title = f.Label
	if !f.IsReadOnly || f.Kind == Choice {
		value.Constrain(f.rules)
	}
	if f.IsRequired || (f.Kind == List && use == schema.Output) {
		return value
	}
	return value.OrNull()
}
