package imports

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tabular"
)

const (
	configuredName = records.ConfigurationScope + ".name"
	configuredCode = records.ConfigurationScope + ".code"
)

// Directory finds the records of an entity such as grades by what people call them.
type Directory struct {
	*records.Intake
	byID map[string]records.Values
	// byName has one index for each of the spellings.
	byName [len(spellings)]map[string][]records.Values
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
func NewDirectory(c *guard.Call, entity *records.Entity) (d *Directory, err error) {
	d = &Directory{byID: map[string]records.Values{}}
	if d.Intake, err = entity.Intake(c, ""); err != nil {
		return nil, err
	}
	var paths []string
	for _, field := range entity.Fields(0) {
		if !field.IsName {
			paths = append(paths, field.Path())
		}
	}
	for i := range d.byName {
		d.byName[i] = map[string][]records.Values{}
	}
	found, err := entity.SurveyNames(c, paths...)
	for _, record := range found {
		d.add(record)
	}
	return d, err
}

func (d *Directory) add(record records.Values) {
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
func (d *Directory) Record(id string) records.Values { return d.byID[id] }

// Find returns the records with a name or code. Of several, it keeps those that refer to the
// same records as the context does, such as the same department.
func (d *Directory) Find(name string, context records.Draft) (found []records.Values) {
	for i := 0; i < len(spellings) && len(found) == 0; i++ {
		found = d.byName[i][spellings[i](name)]
	}
	for _, field := range d.Fields(0) {
		for path, id := range context {
			if len(found) > 1 && field.Kind == records.Reference && strings.HasSuffix(path, "."+field.Key) {
				agreeing := slices.DeleteFunc(slices.Clone(found), func(record records.Values) bool { return record[field.Path()] != id })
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
	draft := records.Draft(records.Values(more).With(records.Values{configuredName: name}))
	if id, err = d.Create(draft); err == nil {
		d.add(records.Values(draft).With(records.Values{"id": id}))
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
		j.Fail(at, "%.60q must be the id of the %s, as an export gives it", name, entity.Noun)
		return "", nil
	}
	directory, err := j.Directory(entity)
	if err != nil {
		return "", err
	}
	switch found := directory.Find(name, context); {
	case len(found) == 1:
		return found[0].ID(), nil
	case len(found) > 1:
		j.Fail(at, "%.60q is the name of %d %s; rename one, or give the id", name, len(found), strings.ToLower(entity.Label))
	case j.Options.CreateMissing:
		return j.createMissing(directory, name, context, at)
	case directory.MayCreate():
		j.Ask(at, "createMissing", "There is no %s %.60q; correct the name, add it first, or let createMissing add it", entity.Noun, name)
	default:
		j.Fail(at, "There is no %s %.60q; correct the name, or have it added first", entity.Noun, name)
	}
	return "", nil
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
	id, err := directory.Add(name, more)
	if refusal := fault.As(err); refusal != nil {
		j.Fail(at, "There is no %s %.60q, and it cannot be added here: %s", directory.Noun, name, refusal.Message)
		id, err = "", nil
	} else {
		j.Warn(at, "The %s %.60q is new", directory.Noun, name)
	}
	return id, err
}
