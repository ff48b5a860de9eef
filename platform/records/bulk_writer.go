package records

import (
	"maps"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// ImportKeys is the table that remembers what other systems call a record. Its rows go with the record.
const ImportKeys = "import_keys"

// BulkWriter writes many records of an entity, each with the checks, rules and audit entry of a
// request. It does not depend on the route, so one request can have several.
type BulkWriter struct {
	*Entity
	// Action is what creating needs. Changing needs write alone, unless ChangeNeedsAction.
	Action            string
	ChangeNeedsAction bool

	call     *module.Context
	fields   *shape
	granted  *access.EntityAccess
	unique   map[*Field]map[string]bool
	nameable map[recordKey]bool
}

// BulkWriter starts writing. An empty action stands for the entity's own that creates.
func (e *Entity) BulkWriter(c *module.Context, action string) (*BulkWriter, error) {
	fields, err := e.shapeFor(c)
	in := &BulkWriter{
		Entity: e, Action: action, call: c, fields: fields, granted: c.Access.To(e.Entity),
		unique: map[*Field]map[string]bool{}, nameable: map[recordKey]bool{},
	}
	if action == "" {
		in.Action = e.CreateAction
	}
	return in, err
}

// KnownFields returns the built-in fields, and the custom ones of the scopes that the caller reads.
func (in *BulkWriter) KnownFields() []*Field {
	return in.fields.fieldsWhere(func(f *Field) bool {
		return !f.repeatsAName() && (f.custom == nil || in.granted.Union.Read&f.scopeBit != 0)
	})
}

// Field is the field at a path, which may be a custom one.
func (in *BulkWriter) Field(path string) *Field { return in.fields.public(path) }

// MayCreate reports whether the caller holds the action on some record.
func (in *BulkWriter) MayCreate() bool { return in.granted.Union.Actions&in.ActionBit(in.Action) != 0 }

// RightsOn is what the caller may do with a record that exists.
func (in *BulkWriter) RightsOn(id string) (access.Rights, error) {
	if in.granted.Narrow == 0 {
		return in.granted.On(0), nil
	}
	rights, _, err := in.call.RightsOn(in.call.Tx, in.Entity.Entity, id)
	return rights, err
}

func (in *BulkWriter) read(draft Draft, problems *fault.Problems) edits {
	given := make(edits, len(draft)+2)
	for _, path := range slices.Sorted(maps.Keys(draft)) {
		field := in.fields.public(path)
		if field == nil || field.IsReadOnly {
			panic("records: " + path + " cannot be written")
		}
		raw, isRaw := draft[path].(jsontext.Value)
		if !isRaw {
			raw, _ = json.Marshal(draft[path], jsontext.AllowInvalidUTF8(true)) // It is text, a number or a boolean.
		}
		given[field] = field.read(raw, problems)
	}
	return given
}

// forbid names the fields that lie outside some scopes.
func forbid(fields []*Field, allowed access.Bits) error {
	refusal := *fault.ForbiddenFields
	for _, field := range fields {
		if allowed&field.scopeBit == 0 {
			refusal.Fields = append(refusal.Fields, fault.Problem(field.Path(), textUnwritableSection))
		}
	}
	if len(refusal.Fields) == 0 {
		return nil
	}
	return &refusal
}

func (in *BulkWriter) named(draft Draft) []*Field {
	return in.fields.fieldsWhere(func(f *Field) bool { _, isGiven := draft[f.Path()]; return isGiven })
}

func (in *BulkWriter) refuseAction() error {
	return fault.ActionNotPermitted.Saying(textMayNotWrite.With("noun", in.Noun))
}

// Create makes a record. After a refusal the transaction is fit only to find more refusals and roll back.
func (in *BulkWriter) Create(draft Draft) (id string, err error) {
	if !in.MayCreate() {
		return "", in.refuseAction()
	}
	named := in.named(draft)
	if err := forbid(named, in.granted.Union.Write); err != nil {
		return "", err
	}
	var problems fault.Problems
	given := in.read(draft, &problems)
	in.prepareNew(in.call, in.fields, given, nil, &problems)
	if err := in.check(given, problems); err != nil {
		return "", err
	}
	if id, err = in.insert(in.call, in.fields, given, in.Action); err != nil {
		return "", err
	}
	in.claim(given, nil)
	return id, in.staysInReach(id, named, true)
}

// Update merges a draft into a visible record, and returns the paths that changed. A value that
// is stored already needs only read. same says whether a stored value, as it is shown, is the draft's.
func (in *BulkWriter) Update(id string, draft Draft, same func(path string, shown any) bool) (changed []string, err error) {
	stored, err := in.fetch(in.call, id, true)
	if err != nil {
		return nil, err
	}
	rights, before := stored.rights(), stored.asValues()
	if !rights.Visible() {
		return nil, fault.NotFound
	}
	if err := forbid(in.named(draft), rights.Read); err != nil {
		return nil, err
	}
	draft = maps.Clone(draft)
	maps.DeleteFunc(draft, func(path string, _ any) bool { return same != nil && same(path, in.Field(path).shownIn(before)) })
	var problems fault.Problems
	given := in.read(draft, &problems)
	if in.fields.settle(given, before, &problems); len(given) == 0 {
		return nil, problems.Err()
	}
	named := in.fields.fieldsWhere(func(f *Field) bool { _, changes := given[f]; _, isGiven := draft[f.Path()]; return changes && isGiven })
	if err := forbid(named, rights.Write); err != nil {
		return nil, err
	}
	if in.ChangeNeedsAction && rights.Actions&in.ActionBit(in.Action) == 0 {
		return nil, in.refuseAction()
	}
	if err := in.check(given, problems); err != nil {
		return nil, err
	}
	if err := in.save(in.call, "", stored, given); err != nil {
		return nil, err
	}
	in.claim(given, before)
	return paths(named), in.staysInReach(id, named, in.ChangeNeedsAction)
}

// Act is Entity.Act for any record on which the caller has an action.
func (in *BulkWriter) Act(id, action, step string, decide func(Values) (Values, error)) error {
	stored, err := in.fetch(in.call, id, true)
	if err != nil {
		return err
	}
	if stored.rights().Actions&in.ActionBit(action) == 0 {
		return fault.ActionNotPermitted.Saying(textMayNotAct.With("action", action, "noun", in.Noun))
	}
	values, err := decide(stored.asValues())
	if err != nil {
		return err
	}
	return in.save(in.call, step, stored, stored.editsOf(values))
}

func (in *BulkWriter) staysInReach(id string, written []*Field, needsAction bool) error {
	rights, err := in.RightsOn(id)
	if err == nil && (!rights.Visible() || forbid(written, rights.Write) != nil || (needsAction && rights.Actions&in.ActionBit(in.Action) == 0)) {
		return errOutOfReach.Saying(textOutOfReach.With("noun", in.Noun))
	}
	return err
}

// check is checkAgainstStore, asking each question once.
func (in *BulkWriter) check(given edits, problems fault.Problems) (err error) {
	for _, field := range in.fields.fieldsWhere(func(f *Field) bool { return f.target != nil || f.isUnique }) {
		text, isText := given[field].(string)
		switch {
		case !isText:
		case field.isUnique:
			var taken map[string]bool
			if taken, err = in.valuesOf(field); taken[text] {
				problems.Add(field.Path(), textBelongsToAnother.With("noun", in.Noun))
			}
		case !in.nameable[recordKey{field.target.Key, text}]:
			err = field.target.CheckReference(in.call, field.Path(), store.ID(text), &problems)
			in.nameable[recordKey{field.target.Key, text}] = len(problems) == 0
		}
		if err != nil {
			return err
		}
	}
	return problems.Err()
}

func (in *BulkWriter) valuesOf(field *Field) (map[string]bool, error) {
	if in.unique[field] != nil {
		return in.unique[field], nil
	}
	values, err := store.Column[string](in.call.Tx, sqlpart.New("SELECT "+field.column+" FROM "+in.Source+" r WHERE "+field.column+" IS NOT NULL"))
	in.unique[field] = make(map[string]bool, len(values))
	for _, value := range values {
		in.unique[field][value] = true
	}
	return in.unique[field], err
}

func (in *BulkWriter) claim(given edits, before Values) {
	for field, taken := range in.unique {
		if value, isGiven := given[field].(string); isGiven {
			delete(taken, before.Text(field.valueKey()))
			taken[value] = true
		}
	}
}
