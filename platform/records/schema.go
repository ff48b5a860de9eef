package records

import (
	"slices"

	"steward/platform/guard"
	"steward/platform/schema"
)

func (e *Entity) recordSchema(r *schema.Registry) *schema.Schema {
	return r.Name(e.typeName(), func() *schema.Schema {
		record := schema.Object()
		record.Description = "A group is present if it is readable on this record."
		for _, key := range []string{"id", "createdAt", "updatedAt"} {
			record.Add(key, r.Of(envelope[key].goType, schema.Output), true)
		}
		return e.addGroups(r, record, schema.Output)
	})
}

func (e *Entity) createSchema(r *schema.Registry) *schema.Schema {
	return r.Name(e.typeName()+"Input", func() *schema.Schema { return e.addGroups(r, schema.Object(), schema.Input) })
}

func (e *Entity) patchSchema(r *schema.Registry) *schema.Schema {
	return r.Name(e.typeName()+"Patch", func() *schema.Schema { return e.addGroups(r, schema.Object(), schema.Patch) })
}

func (e *Entity) listSchema(r *schema.Registry) *schema.Schema {
	return schema.Object().Add("data", schema.ArrayOf(e.recordSchema(r)), true).Add("meta", schema.For[guard.PageMeta](schema.Output)(r), true)
}

func (e *Entity) addGroups(r *schema.Registry, record *schema.Schema, use schema.Use) *schema.Schema {
	for i, scope := range e.Scopes {
		group := schema.Object()
		group.Title, group.Description = scope.Label, scope.Description
		for _, field := range e.groups[i] {
			if use == schema.Output || !field.IsReadOnly {
				group.Add(field.Key, field.schema(r, use), use == schema.Output || (use == schema.Input && field.mustBeGiven()))
			}
		}
		group.Add("customFields", schema.For[map[string]any](use)(r), use == schema.Output)
		group.Add("missingFields", schema.For[[]string](use)(r), use == schema.Output)
		record.Add(scope.Key, group, use == schema.Input && slices.ContainsFunc(e.groups[i], (*Field).mustBeGiven))
	}
	return record
}

func (f *Field) mustBeGiven() bool { return f.IsRequired && f.Default == nil }

func (f *Field) schema(r *schema.Registry, use schema.Use) *schema.Schema {
	value := r.Of(f.goType, use)
	value.Title = f.Label
	value.Constrain(f.rules)
	if f.IsRequired || (f.Kind == List && use == schema.Output) {
		return value
	}
	return value.OrNull()
}
