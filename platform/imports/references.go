package imports

import (
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

const (
	configuredName = records.ConfigurationScope + ".name"
	configuredCode = records.ConfigurationScope + ".code"
)

// Directory finds the records of an entity such as grades by what people call them.
type Directory struct {
	*records.BulkWriter
	byID map[string]records.Draft
	// byName has one index for each of the spellings.
	byName [len(spellings)]map[string][]records.Draft
}

var levelWords = regexp.MustCompile(`^(grade|year|class)?0*|(st|nd|rd|th)?(grade)?$`)

// spellings go from strict to loose, so "5" finds "Grade 5" only if nothing is called "5".
var spellings = [...]func(string) string{fold.Key, tabular.Key, LevelKey}

// LevelKey is the same for "Grade 5", "05" and "5th grade".
func LevelKey(name string) string {
	if key := levelWords.ReplaceAllString(tabular.Key(name), ""); key != "" && key[0] <= '9' {
		return key
	}
	return tabular.Key(name)
}

// NewDirectory lists the records that the caller may name.
func NewDirectory(c *module.Context, entity *records.Entity) (d *Directory, err error) {
	d = &Directory{byID: map[string]records.Draft{}}
	if d.BulkWriter, err = entity.BulkWriter(c, ""); err != nil {
		return nil, err
	}
	var paths []string
	for _, field := range entity.Fields(0) {
		if !field.IsName {
			paths = append(paths, field.Path())
		}
	}
	for i := range d.byName {
		d.byName[i] = map[string][]records.Draft{}
	}
	found, err := entity.ListNames(c, paths...)
	for _, record := range found {
		d.add(record)
	}
	return d, err
}

func (d *Directory) add(record records.Draft) {
	d.byID[record.ID()] = record
	for i, spell := range spellings {
		for _, key := range slices.Compact([]string{spell(record.Text(configuredName)), spell(record.Text(configuredCode))}) {
			if key != "" {
				d.byName[i][key] = append(d.byName[i][key], record)
			}
		}
	}
}

// Record returns a record by its id, or nil.
func (d *Directory) Record(id string) records.Draft { return d.byID[id] }

// All returns the records, in no order.
func (d *Directory) All() iter.Seq[records.Draft] { return maps.Values(d.byID) }

// Has reports whether a record has just this name or code, apart from case and accents.
func (d *Directory) Has(name string) bool { return len(d.byName[0][spellings[0](name)]) > 0 }

// Find returns the records with a name or code. Of several, it keeps those that refer to the
// same records as the context does, such as the same department.
func (d *Directory) Find(name string, context records.Draft) []records.Draft {
	return d.FindAmong(name, context, func(records.Draft) bool { return true })
}

// FindAmong is Find among the records that pass a test.
func (d *Directory) FindAmong(name string, context records.Draft, fits func(records.Draft) bool) []records.Draft {
	var found []records.Draft
	for i := 0; i < len(spellings) && len(found) == 0; i++ {
		for _, record := range d.byName[i][spellings[i](name)] {
			if fits(record) {
				found = append(found, record)
			}
		}
	}
	for _, field := range d.Fields(0) {
		for path, id := range context {
			if len(found) > 1 && field.Kind == records.Reference && strings.HasSuffix(path, "."+field.Key) {
				agreeing := slices.DeleteFunc(slices.Clone(found), func(record records.Draft) bool { return record[field.Path()] != id })
				if len(agreeing) > 0 {
					found = agreeing
				}
			}
		}
	}
	return found
}

// Add creates a record with a name.
func (d *Directory) Add(name string, more records.Draft) (id string, err error) {
	draft := more.With(records.Draft{configuredName: name})
	if id, err = d.Create(draft); err == nil {
		d.add(draft.With(records.Draft{"id": id}))
	}
	return id, err
}

// Directory returns the job's directory of an entity.
func (j *Job) Directory(entity *records.Entity) (_ *Directory, err error) {
	if j.directories[entity] == nil {
		j.directories[entity], err = NewDirectory(j.Call, entity)
	}
	return j.directories[entity], err
}

// Resolve returns the id of the record that a cell names, or records an error and returns "".
func (j *Job) Resolve(entity *records.Entity, name string, context records.Draft, at At) (string, error) {
	if id, ok := store.ParseID(name); ok {
		return id, nil
	}
	if entity.Field(configuredName) == nil {
		j.Fail(at, textNotExportedID.With("value", messages.Shorten(name, 60), "noun", entity.Noun))
		return "", nil
	}
	directory, err := j.Directory(entity)
	if err != nil {
		return "", err
	}
	return j.Pick(directory, Lookup{Name: name, Context: context, Found: directory.Find(name, context)}, at)
}

// Lookup is a name in a cell, with the records that it can mean.
type Lookup struct {
	Name    string
	Context records.Draft
	Found   []records.Draft
	// Within names where it was looked for, such as an academic year.
	Within string
}

// Pick returns the id of the one record that was found or is added, or records an error and returns "".
func (j *Job) Pick(directory *Directory, l Lookup, at At) (string, error) {
	switch {
	case len(l.Found) == 1:
		return l.Found[0].ID(), nil
	case len(l.Found) > 1:
		j.Fail(at, textNameOfSeveral.With("name", messages.Shorten(l.Name, 60), "count", len(l.Found),
			"kind", directory.Label))
	case !directory.MayCreate() || !directory.needsOnlyAName():
		j.Fail(at, textHaveItAdded.With("missing", l.missingFrom(directory)))
	case j.Options.CreateMissing:
		return j.createMissing(directory, l.Name, l.Context, at)
	default:
		j.Ask(at, "createMissing", textMayBeAdded.With("missing", l.missingFrom(directory)))
	}
	return "", nil
}

func (l Lookup) missingFrom(directory *Directory) messages.Text {
	name := messages.Shorten(l.Name, 60)
	if l.Within == "" {
		return textUnknownName.With("noun", directory.Noun, "name", name)
	}
	return textUnknownNameWithin.With("noun", directory.Noun, "name", name, "within", messages.Shorten(l.Within, 60))
}

// needsOnlyAName is false for an academic year, whose dates no row gives.
func (d *Directory) needsOnlyAName() bool {
	return !slices.ContainsFunc(d.Fields(0), func(field *records.Field) bool {
		return field.IsRequired && field.Kind == records.Date
	})
}

// createMissing gives a new record the context's references, so that a class gets its year and grade.
func (j *Job) createMissing(directory *Directory, name string, context records.Draft, at At) (string, error) {
	more := records.Draft{}
	for _, field := range directory.Fields(0) {
		for path, id := range context {
			if field.Kind == records.Reference && strings.HasSuffix(path, "."+field.Key) {
				more[field.Path()] = id
			}
		}
	}
	if j.importer.Complete != nil {
		j.importer.Complete(&j.Report, at, directory, name, more)
	}
	id, err := directory.Add(name, more)
	if refusal := fault.As(err); refusal != nil {
		j.Fail(at, textCannotAdd.With("noun", directory.Noun, "name", messages.Shorten(name, 60),
			"reason", refusal.Sentence()))
		id, err = "", nil
	} else {
		j.Warn(at, textNewName.With("noun", directory.Noun, "name", messages.Shorten(name, 60)))
	}
	return id, err
}
