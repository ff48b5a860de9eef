// Package records turns a declaration into an entity: its place in the catalogue, and its
// scope-grouped create, read, patch, delete, list and history.
package records

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"steward/platform/access"
	"steward/platform/messages"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

// Scopes to which the records layer gives a meaning.
const (
	// SensitiveScope is audited whenever it is shown.
	SensitiveScope = "sensitive"
	// ConfigurationScope lets whoever may refer to a record name it.
	ConfigurationScope = "configuration"
	// OthersScope lets a tenant add custom fields to any scope of the entity.
	OthersScope = "others"
)

// Others is the scope that holds only custom fields.
type Others struct{}

// Entity is a kind of record. Its table has the name of its key.
type Entity struct {
	*access.Entity
	shape

	// CreateAction is the action that creating needs, or "" if the entity is read-only.
	CreateAction string
	Privacy      Privacy
	// HasOwnList says that its module declares the route that lists it.
	HasOwnList bool

	// referrers are the scopes whose writers may name records of this entity.
	referrers     []scopeOf
	links         []*link
	tables        []*Table
	before, after []Rule
	knownPeople   KnownPeople
	registry      *Registry
	// hintPaths are the fields that tell apart records of one name.
	hintPaths []string
}

type scopeOf struct {
	entity *Entity
	bit    access.Bits
}

// Names is what an entity is called.
type Names struct {
	Key, Module string
	// Label names many records, and Noun one, in lower case.
	Label, Noun string
}

// Option adds to a declaration.
type Option func(*Entity)

// Define declares an entity. Each field of T is a scope: a struct of fields, tagged with a label
// and what it is about. The entity can be created, deleted and exported unless options
// say otherwise. One option must say how personal it is: Person, Personal or Impersonal.
func Define[T any](names Names, options ...Option) *Entity {
	e := &Entity{shape: shape{fields: maps.Clone(envelope)}, CreateAction: "create", Entity: &access.Entity{
		Key: names.Key, Module: names.Module, Label: names.Label, Noun: names.Noun,
		Source: "{" + names.Key + "}", Reaches: []access.Reach{access.All},
	}}
	for _, scope := range reflect.VisibleFields(reflect.TypeFor[T]()) {
		if !scope.Anonymous {
			e.addScope(scope)
		}
	}
	e.findCurrencies()
	first := e.Scopes[0].Key
	for _, option := range append([]Option{Action("create", "Create", Writes(first)), Action("delete", "Delete", Writes(first))}, options...) {
		option(e)
	}
	if e.CreateAction != "" {
		Action(ExportAction, "Export")(e)
	}
	return e
}

func (e *Entity) addScope(declared reflect.StructField) {
	scope := access.Scope{Key: keyOf(declared.Name), Label: declared.Tag.Get("label"), Description: declared.Tag.Get("about")}
	if declared.Type == reflect.TypeFor[Others]() {
		scope.Label, scope.Description = "Other details", "Custom fields that belong to no other section."
	}
	e.Scopes = append(e.Scopes, scope)
	group := fieldsOf(declared.Type)
	for _, field := range group {
		field.scope, field.scopeBit = scope.Key, e.ScopeBit(scope.Key)
		if field.nameOf != "" {
			panic("records: " + field.Path() + " of " + e.Key + " can only be a field of a table")
		}
		if field.isInternal {
			field.keepInternal()
		}
		for _, other := range e.fields {
			if other.column == field.column {
				panic(fmt.Sprintf("records: %s and %s of %s share a column", other.Path(), field.Path(), e.Key))
			}
		}
	}
	e.addGroup(group)
}

// Requirement is a scope level that an action cannot do without.
type Requirement func(*access.Entity) access.Rights

// Writes needs write on each of the scopes.
func Writes(scopes ...string) Requirement {
	return func(entity *access.Entity) (rights access.Rights) {
		for _, scope := range scopes {
			bit := entity.ScopeBit(scope)
			if bit == 0 {
				panic("records: " + entity.Key + " has no scope " + scope)
			}
			rights = rights.Plus(access.Rights{Read: bit, Write: bit})
		}
		return rights
	}
}

// Reads needs read on a scope.
func Reads(scope string) Requirement {
	return func(entity *access.Entity) access.Rights { return access.Rights{Read: Writes(scope)(entity).Read} }
}

// Action declares an action, or what a standard one needs.
func Action(key, label string, needs ...Requirement) Option {
	return func(e *Entity) {
		action := access.Action{Key: key, Label: label}
		for _, need := range needs {
			action.Needs = action.Needs.Plus(need(e.Entity))
		}
		if i := slices.IndexFunc(e.Actions, func(a access.Action) bool { return a.Key == key }); i >= 0 {
			e.Actions[i] = action
		} else {
			e.Actions = append(e.Actions, action)
		}
	}
}

// CreatedBy gives the action that creates a record another name.
func CreatedBy(key, label string) Option {
	return func(e *Entity) { e.CreateAction, e.Actions[0].Key, e.Actions[0].Label = key, key, label }
}

// Reaches declares the reaches besides all.
func Reaches(reaches ...access.Reach) Option {
	return func(e *Entity) { e.Reaches = append(e.Reaches, reaches...) }
}

// Policies says that PostgreSQL checks the entity's reaches a second time. changes names, by
// action, a scope that the action changes without needing write on it.
func Policies(changes map[string]string) Option {
	return func(e *Entity) {
		e.HasPolicies = true
		for i, action := range e.Actions {
			e.Actions[i].Changes = e.ScopeBit(changes[action.Key])
		}
	}
}

// SortedBy gives the order of a list that asks for none, for those who read its fields.
func SortedBy(sort string) Option { return func(e *Entity) { e.sort = sort } }

// NamedBy says how the name, or the key by which it is sorted, is made of the name's fields.
func NamedBy(join NameJoin) Option { return func(e *Entity) { e.joinName = join } }

// NameJoin makes a name of its parts, given the column of each.
type NameJoin func(part func(field.Any) sqlpart.Part, asKey bool) sqlpart.Part

// OwnList leaves the route that lists the entity to its module, for parameters that only it takes.
func OwnList(e *Entity) { e.HasOwnList = true }

// View makes a read-only entity of a subquery that has the columns of a record's table.
func View(subquery string) Option {
	return func(e *Entity) { e.Source, e.Actions, e.CreateAction = "("+subquery+")", nil, "" }
}

// Tables returns the entity's child tables.
func (e *Entity) Tables() []*Table { return e.tables }

// Field returns the field at scope.field.
func (e *Entity) Field(path string) *Field { return e.fields[path] }

// Fields returns the fields of the scope at an index of Scopes.
func (e *Entity) Fields(scope int) []*Field { return e.groups[scope] }

// TopLevelFields returns the fields of the top-level tables that the scope at an index of Scopes governs.
func (e *Entity) TopLevelFields(scope int) (fields []*Field) {
	for _, table := range e.tables {
		if table.IsTopLevel && table.Scope == e.Scopes[scope].Key {
			fields = append(fields, table.groups[0]...)
		}
	}
	return fields
}

// ANoun is the noun with its article.
func (e *Entity) ANoun() string { return messages.WithArticle(e.Noun) }
