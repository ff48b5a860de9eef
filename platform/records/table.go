package records

import (
	"reflect"
	"slices"

	"steward/platform/access"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Child declares flat rows that belong to a record, and that one of its scopes governs.
type Child struct {
	Parent *Entity
	Scope  string
	// Key puts the rows at <parent>/:id/<key>, or with IsTopLevel at <key>.
	Key        string
	IsTopLevel bool
	// Table is where the rows are stored.
	Table       string
	Label, Noun string
	// Privacy, if set, replaces what follows from the parent's.
	Privacy Privacy
	// Sort is the order of a list that asks for none.
	Sort string
	// Source, if set, is the query that yields the rows with their derived fields, given the stored
	// ones. It may leave rows out; the parent's reach is added to it.
	Source func(c *module.Context, stored sqlpart.Part) sqlpart.Part
	// ShownSource, if set, replaces Source in a list or single read, where working out a derived
	// field takes queries of its own. Only the rows, named r, that meet the condition will be shown.
	ShownSource func(c *module.Context, stored, among sqlpart.Part) (sqlpart.Part, error)
	// Trusted, if set, is the part of the caller's access that shows the rows' history.
	Trusted func(*module.Context) *access.EntityAccess
	// CanCreate and CanChange add the standard routes that write.
	CanCreate, CanChange bool
	// Rule runs before every write.
	Rule Rule
	// Exports adds a route for those who have the parent's action export.
	Exports bool
	// Void holds for the rows, named entry, that a rule deletes with their parent, and so do not keep it.
	Void *sqlpart.Part
	// IsDeletedByRule says that the parent's rule deletes all the rows with it.
	IsDeletedByRule bool
	// IsSummary marks rows that are worked out from the Rows of other tables. They need not refer
	// to the parent, they have no routes of their own, and their column id only breaks ties.
	IsSummary bool
}

// Table is a declared Child.
type Table struct {
	Child
	shape
	scopeBit access.Bits
	parent   *Field
	// shown is the fields of an answer, and loaded those that code gets.
	shown, loaded []*Field
	holdsFiles    bool
	// schemaName tells apart tables that share a noun and not their fields.
	schemaName string
}

// DefineTable declares a table whose fields are those of T. Its first field refers to the parent.
func DefineTable[T any](child Child) *Table {
	return defineTable(child, fieldsOf(reflect.TypeFor[T]()))
}

func defineTable(child Child, fields []*Field) *Table {
	t := &Table{Child: child, shape: shape{fields: map[string]*Field{}}, scopeBit: child.Parent.ScopeBit(child.Scope)}
	t.addGroup(fields)
	t.findCurrencies()
	t.shown = t.groups[0]
	if store.Text(fields[0].Ref) == t.Parent.Key {
		t.parent = fields[0]
		t.parent.IsRequired, t.parent.IsReadOnly = true, !t.IsTopLevel
	}
	if t.scopeBit == 0 || t.Scope == SensitiveScope || (t.parent == nil && !t.IsSummary) {
		panic("records: the table of " + t.Label + " needs a scope whose reads are not audited, and its parent as first field")
	}
	if !t.IsSummary {
		t.shown = slices.Concat([]*Field{envelope["id"], envelope["createdAt"], envelope["updatedAt"]}, t.groups[0])
		t.loaded = append(slices.DeleteFunc(slices.Concat(t.shown, t.hidden), func(f *Field) bool { return f.nameOf != "" }), &Field{Key: versionKey.Path(), column: "version"})
	}
	for _, field := range t.shown {
		t.fields[field.Key] = field
	}
	for _, field := range fields {
		// The options of a table's own choices are their own keys.
		field.isFolded = field.isFolded && field.Kind != Choice
		if field.isInternal {
			t.hideFromFamilies(field)
		}
		if id := t.fields[field.nameOf]; id != nil {
			if field.lookUp = nameLookUp(id); id.Ref == nil && !id.isMember {
				t.hideFromFamilies(id, field)
			}
		}
	}
	return t
}

// hideFromFamilies makes fields null under a personal profile. That includes who did something,
// since it may have been the other parent. What code loads keeps the values.
func (t *Table) hideFromFamilies(fields ...*Field) {
	t.shown = slices.Clone(t.shown)
	for _, field := range fields {
		masked := *field
		masked.IsRequired = false
		masked.lookUp = func(s *scopedView, folded bool) sqlpart.Part {
			if !s.caller.Access.Profile.IsEmployee() {
				return sqlpart.New("CAST(NULL AS TEXT)")
			}
			return s.unmasked(field, folded)
		}
		t.shown[slices.Index(t.shown, field)], t.fields[field.Key] = &masked, &masked
	}
}

// nameLookUp takes an id that refers to no entity for a user's.
func nameLookUp(id *Field) func(*scopedView, bool) sqlpart.Part {
	return func(s *scopedView, folded bool) sqlpart.Part {
		column := s.alias + "." + id.column
		if id.isMember {
			column = "(SELECT user_id FROM {members} m WHERE m.id = " + column + ")"
		}
		switch {
		case id.Ref != nil:
			return id.target.lookUpName(s.caller, column, folded)
		case folded:
			return UserNameKey(column)
		}
		return UserName(column)
	}
}

// Fields returns the fields as they were declared, without the hidden ones.
func (t *Table) Fields() []*Field { return t.groups[0] }

// Path is where the rows are listed.
func (t *Table) Path() string {
	if t.IsTopLevel {
		return t.Key
	}
	return t.Parent.Key + "/:id/" + t.Key
}

// Readers is what reading rows needs.
func (t *Table) Readers() access.Need { return t.Parent.ToRead(t.Scope) }

// Writers is what changing rows needs.
func (t *Table) Writers() access.Need { return t.Parent.ToWrite(t.Scope) }

// ANoun is the noun with its article.
func (t *Table) ANoun() string { return messages.WithArticle(t.Noun) }
