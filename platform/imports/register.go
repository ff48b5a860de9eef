package imports

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/records"
)

// Outcome is what became of a row.
type Outcome string

// The outcomes.
const (
	Created   Outcome = "created"
	Updated   Outcome = "updated"
	Unchanged Outcome = "unchanged"
	Skipped   Outcome = "skipped"
)

// Enum lists the outcomes.
func (Outcome) Enum() []string { return strings.Fields("created updated unchanged skipped") }

// Register matches entries with the records of an entity that the caller sees, by the values that the caller reads.
type Register struct {
	*records.BulkWriter
	subject      Subject
	names, paths []string
	known        map[string]records.Draft
	index        map[indexKey][]string
}

// indexKey has the path "" for a name alone.
type indexKey struct{ path, name, value string }

// NewRegister lists the records, with further fields if Record is to give them.
func NewRegister(c *module.Context, subject Subject, action string, paths ...string) (r *Register, err error) {
	r = &Register{subject: subject, names: subject.Entity.NamePaths(), known: map[string]records.Draft{}, index: map[indexKey][]string{}}
	if r.BulkWriter, err = subject.Entity.BulkWriter(c, action); err != nil {
		return nil, err
	}
	r.paths = slices.Concat(r.names, paths)
	for _, key := range subject.Keys {
		r.paths = append(r.paths, key.Path)
	}
	found, err := subject.Entity.ListReadable(c, r.paths...)
	for _, record := range found {
		r.remember(record.ID(), record)
	}
	return r, err
}

// Record returns what the register holds of a record, or nil.
func (r *Register) Record(id string) records.Draft { return r.known[id] }

// Name is the name that some values give.
func (r *Register) Name(values map[string]any) string {
	var parts []string
	for _, path := range r.names {
		parts = append(parts, strings.Fields(records.Draft(values).Text(path))...)
	}
	return strings.Join(parts, " ")
}

// comparable is what a value is indexed by. Phones with one index value may still differ.
func (r *Register) comparable(path string, values records.Draft) string {
	switch text := values.Text(path); r.Field(path).Kind {
	case records.Email:
		return fold.Email(text)
	case records.Phone:
		return fold.PhoneEnding(text)
	default:
		return strings.TrimSpace(text)
	}
}

func (r *Register) keyOf(key Key, name string, values records.Draft) (indexKey, bool) {
	if !key.WithName {
		name = ""
	}
	value := r.comparable(key.Path, values)
	return indexKey{key.Path, name, value}, value != "" && (name != "" || !key.WithName)
}

func (r *Register) keysOf(record records.Draft) (keys []indexKey) {
	names := slices.Compact([]string{fold.Name(r.Name(record)), bareName(r.Name(record))})
	// A third part is an organisation's name, which stands without its contact person's.
	if len(r.names) > 2 && record[r.names[2]] != nil {
		names = slices.Compact(append(names, fold.Name(record.Text(r.names[2]))))
	}
	for i, name := range names {
		if name != "" {
			keys = append(keys, indexKey{name: name})
		}
		for _, key := range r.subject.Keys {
			if indexed, ok := r.keyOf(key, name, record); ok && (key.WithName || i == 0) {
				keys = append(keys, indexed)
			}
		}
	}
	return keys
}

func (r *Register) remember(id string, values map[string]any) {
	record := r.known[id]
	for _, key := range r.keysOf(record) {
		r.index[key] = slices.DeleteFunc(r.index[key], func(other string) bool { return other == id })
	}
	record = record.With(records.Draft{"id": id})
	for _, path := range r.paths {
		if value, isGiven := values[path]; isGiven {
			record[path] = value
		}
	}
	r.known[id] = record
	for _, key := range r.keysOf(record) {
		r.index[key] = append(r.index[key], id)
	}
}

// HasKey reports whether a draft has more than a name to be matched by.
func (r *Register) HasKey(draft records.Draft) bool {
	return slices.ContainsFunc(r.subject.Keys, func(key Key) bool { _, ok := r.keyOf(key, r.Name(draft), draft); return ok })
}

// Namesakes returns the ids of the records with a draft's name.
func (r *Register) Namesakes(draft records.Draft) []string {
	return r.index[indexKey{name: fold.Name(r.Name(draft))}]
}

// Match returns the id of the one record that a draft's keys name, or "". isFree, if given, rules records out.
func (r *Register) Match(draft records.Draft, isFree func(id string) bool) (string, error) {
	name := fold.Name(r.Name(draft))
	for i, key := range r.subject.Keys {
		indexed, ok := r.keyOf(key, name, draft)
		if !ok {
			continue
		}
		ids := slices.DeleteFunc(slices.Clone(r.index[indexed]), func(id string) bool {
			isOtherPhone := r.Field(key.Path).Kind == records.Phone && r.Contradicts(id, draft, key.Path)
			return isOtherPhone || (isFree != nil && !isFree(id)) || r.differs(id, draft, r.subject.Keys[:i])
		})
		if len(ids) == 1 {
			return ids[0], nil
		}
		if len(ids) > 1 {
			return "", fault.Invalid(key.Path, textSeveralFit.With("count", len(ids), "kind", r.Label))
		}
	}
	return "", nil
}

// differs holds for a record with another number or birth date, who is someone else. People do change their email and phone.
func (r *Register) differs(id string, draft records.Draft, keys []Key) bool {
	return slices.ContainsFunc(keys, func(key Key) bool {
		stored, given, kind := r.comparable(key.Path, r.known[id]), r.comparable(key.Path, draft), r.Field(key.Path).Kind
		return kind != records.Email && kind != records.Phone && stored != "" && given != "" && stored != given
	})
}

// Contradicts reports whether a record and a draft both have a value, and not the same.
func (r *Register) Contradicts(id string, draft records.Draft, path string) bool {
	stored, given := r.comparable(path, r.known[id]), r.comparable(path, draft)
	return stored != "" && given != "" && !r.Field(path).Same(r.known[id].Text(path), draft.Text(path))
}

// Saved is what a write did.
type Saved struct {
	ID      string
	Outcome Outcome
	Changes []string
}

// Save creates a record if id is "", and else merges the entry into it.
func (r *Register) Save(id string, e *Entry) (saved Saved, err error) {
	saved = Saved{ID: id, Outcome: Unchanged}
	if id == "" {
		draft := e.Draft
		if len(e.Defaults) > 0 {
			draft = maps.Clone(e.Defaults)
			maps.Copy(draft, e.Draft)
		}
		if saved.ID, err = r.Create(draft); err == nil {
			saved.Outcome = Created
			r.remember(saved.ID, draft)
		}
		return saved, err
	}
	draft := e.Draft
	if e.cells[nameKey] != "" && r.Name(draft) == r.Name(r.known[id]) {
		// Where a name in one cell is split is a guess, which must not replace a stored split.
		draft = maps.Clone(draft)
		maps.DeleteFunc(draft, func(path string, _ any) bool { return slices.Contains(r.names, path) })
	}
	if saved.Changes, err = r.Update(id, draft, e.repeats); err == nil && len(saved.Changes) > 0 {
		saved.Outcome = Updated
		r.remember(id, draft)
	}
	return saved, err
}

// Disagreements lists the paths to which two drafts give different values.
func (r *Register) Disagreements(earlier, later records.Draft) (paths []string) {
	for _, path := range slices.Sorted(maps.Keys(later)) {
		if earlier[path] != nil && !r.Field(path).Same(fmt.Sprint(earlier[path]), fmt.Sprint(later[path])) {
			paths = append(paths, path)
		}
	}
	return paths
}
