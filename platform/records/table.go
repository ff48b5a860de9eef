package records

import (
	"reflect"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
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
	// Sort is the order of a list that asks for none.
	Sort string
	// Source, if set, is the query that yields the rows with their derived fields. It may leave
	// rows out; the parent's reach is added to it.
	Source func(*httpapi.Call) sqlpart.Part
	// ShownSource, if set, replaces Source in a list or single read, where working out a derived
	// field takes queries of its own.
	ShownSource func(*httpapi.Call) (sqlpart.Part, error)
	// Trusted, if set, is the part of the caller's access that shows the rows' history.
	Trusted func(*httpapi.Call) *access.EntityAccess
	// CanCreate and CanChange add the standard routes that write, on which Rule runs.
	CanCreate, CanChange bool
	Rule                 Rule
	// Exports adds a route for those who have the parent's action export.
	Exports bool
	// Void holds for the rows, named entry, that a rule deletes with their parent, and so do not keep it.
	Void *sqlpart.Part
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
		t.loaded = append(slices.DeleteFunc(slices.Concat(t.shown, t.hidden), func(f *Field) bool { return f.nameOf != "" }), &Field{Key: versionKey, column: "version"})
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

// Path is where the rows are listed.
func (t *Table) Path() string {
	if t.IsTopLevel {
		return t.Key
	}
	return t.Parent.Key + "/:id/" + t.Key
}

func (t *Table) rowParameter() string {
	if t.IsTopLevel {
		return "id"
	}
	return "childId"
}

// Readers is what a route that reads rows needs.
func (t *Table) Readers() httpapi.Option { return httpapi.Read(t.Parent.Entity, t.Scope) }

// Writers is what a route that changes rows needs.
func (t *Table) Writers() httpapi.Option { return httpapi.Write(t.Parent.Entity, t.Scope) }

func (t *Table) mount(r *httpapi.Router) {
	if t.IsSummary {
		return
	}
	r.Group(t.Label)
	path, one, many := t.Path()+"/:"+t.rowParameter(), withArticle(t.Noun), strings.ToLower(t.Label)
	if !t.IsTopLevel {
		one, many = one+" of "+t.Parent.aNoun(), "the "+many+" of "+t.Parent.aNoun()
	}
	r.GET(t.Path(), "List "+many, httpapi.Handle(t.list).Described(nil, t.ListSchema), t.Readers())
	r.GET(path, "Read "+one, httpapi.Handle(t.get).Described(nil, t.RowSchema), t.Readers())
	if t.CanCreate {
		t.MountCreate(r, "Add "+one, httpapi.Handle(t.create).Described(t.bodySchema(schema.Input), nil))
	}
	if t.CanChange {
		r.PATCH(path, "Change "+one, httpapi.Handle(t.patch).Described(t.bodySchema(schema.Patch), t.RowSchema), t.Writers(), httpapi.Conditional)
		r.DELETE(path, "Delete "+one, httpapi.Handle(t.delete), t.Writers(), httpapi.Conditional)
	}
	if t.Exports {
		r.GET(t.Path()+"/export", "Export "+many, httpapi.Handle(t.export), httpapi.Action(t.Parent.Entity, ExportAction))
	}
	if t.holdsFiles {
		t.MountCreate(r, "Upload "+one, t.upload())
		r.GET(path+"/content", "Download "+one, httpapi.Handle(t.download), t.Readers())
	}
}

// MountCreate declares the POST that adds a row. Its handler ends with Add.
func (t *Table) MountCreate(r *httpapi.Router, summary string, create httpapi.Endpoint) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (Record, error) { return t.Show(c, c.ResultID) })
	r.Group(t.Label)
	r.POST(t.Path(), summary, create.Described(nil, t.RowSchema), t.Writers(), httpapi.Creates, httpapi.Replay(replay))
}

// MountAct declares a POST by which a row is changed under an action, or else under write. decide
// is given the row, and returns the fields to set. verb names the change in the history.
func (t *Table) MountAct(r *httpapi.Router, step, summary, verb string, needs httpapi.Option, decide func(*httpapi.Call, Values) (Values, error)) {
	act := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (Record, error) { return t.Act(c, verb, decide) })
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (Record, error) { return t.get(c, httpapi.None{}) })
	r.Group(t.Label)
	r.POST(t.Path()+"/:childId/"+step, summary, act.Described(nil, t.RowSchema), needs, httpapi.Replay(replay), httpapi.Conditional)
}

// MountAcross declares a list of the rows of every record within reach.
func (t *Table) MountAcross(r *httpapi.Router, path, summary string) {
	list := httpapi.Handle(func(c *httpapi.Call, query ListQuery) (Record, error) { return t.List(c, query, sqlpart.True) })
	r.Group(t.Label)
	r.GET(path, summary, list.Described(nil, t.ListSchema), t.Readers())
}
