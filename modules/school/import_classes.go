package school

import (
	"slices"
	"strings"
	"unicode"

	"steward/platform/imports"
	"steward/platform/records"
	"steward/platform/store"
)

// The paths of the fields of a class that imports go by.
var (
	ClassNameField    = Class.Configuration.Name.Path()
	ClassYearField    = Class.Configuration.AcademicYearID.Path()
	ClassGradeField   = Class.Configuration.GradeID.Path()
	ClassSubjectField = Class.Configuration.Subject.Path()
)

// ClassesExtra is the column that names the classes of a student.
var ClassesExtra = imports.Extra{
	Key: "classes", Label: "Classes",
	Synonyms: "class, class name, homeroom, section, form, form group, tutor group, " +
		"reg group, registration group, klasse, klassen, classe, الفصل, الفصول, الشعبة",
}

// ClassFinder finds the classes that a cell names. Each year has its own 2A.
type ClassFinder struct {
	*imports.Directory
	job     *imports.Job
	years   map[string]Year
	current string
}

// ClassHints is what is known of the person whose classes are named. Any of it may be empty.
type ClassHints struct {
	// NamedYear is on the row, and binds. UsualYear is on the record.
	NamedYear, UsualYear, Grade string
}

// NewClassFinder lists the classes and years that the caller reads.
func NewClassFinder(j *imports.Job) (*ClassFinder, error) {
	classes, err := j.Directory(Classes)
	if err != nil {
		return nil, err
	}
	f := &ClassFinder{Directory: classes, job: j, years: map[string]Year{}}
	years, err := Years(j.Call)
	for _, year := range years {
		f.years[year.ID] = year
		if year.IsCurrent {
			f.current = year.ID
		}
	}
	return f, err
}

// Classes returns the classes in a cell. For one that is missing it records an error, or adds it.
func (f *ClassFinder) Classes(cell string, hints ClassHints, at imports.At) (found []records.Draft, _ error) {
	names := []string{cell}
	if !f.Has(cell) {
		names = strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(";,|\n،؛", r) })
	}
	for _, name := range names {
		name = strings.TrimSpace(name)
		if name == "" {
			continue
		}
		id, err := f.resolve(name, hints, at)
		if err != nil {
			return nil, err
		}
		if id != "" && !slices.ContainsFunc(found, func(class records.Draft) bool { return class.ID() == id }) {
			found = append(found, f.Record(id))
		}
	}
	return found, nil
}

func (f *ClassFinder) resolve(name string, hints ClassHints, at imports.At) (string, error) {
	if id, isID := store.ParseID(name); isID && f.Record(id) == nil {
		f.job.Fail(at, textNotAClassID.With("value", id))
		return "", nil
	} else if isID {
		return id, nil
	}
	year, lookup := f.yearFor(hints), imports.Lookup{Name: name, Context: records.Draft{}}
	for path, id := range map[string]string{ClassYearField: year, ClassGradeField: hints.Grade} {
		if id != "" {
			lookup.Context[path] = id
		}
	}
	for _, isInYear := range f.yearsToTry(year, hints) {
		lookup.Found = f.FindAmong(name, lookup.Context, func(class records.Draft) bool {
			return isInYear(class.Text(ClassYearField)) && !isOtherSection(name, class, hints.Grade)
		})
		if len(lookup.Found) > 0 {
			break
		}
	}
	if len(f.Find(name, nil)) > 0 {
		lookup.Within = f.years[year].Name
	}
	return f.job.Pick(f.Directory, lookup, at)
}

// yearFor is the year in which a class is looked for first, and added.
func (f *ClassFinder) yearFor(hints ClassHints) string {
	switch {
	case hints.NamedYear != "":
		return hints.NamedYear
	case hints.UsualYear != "" && (f.current == "" || f.years[hints.UsualYear].StartsOn >= f.years[f.current].StartsOn):
		return hints.UsualYear
	}
	return f.current
}

// yearsToTry falls back on a class without a year, and for a row that names none on a year that is not over.
func (f *ClassFinder) yearsToTry(first string, hints ClassHints) []func(yearID string) bool {
	tests := []func(string) bool{func(id string) bool { return id == first }, func(id string) bool { return id == "" }}
	if hints.NamedYear != "" {
		return tests
	}
	isNotPast := func(id string) bool {
		return f.years[id].EndsOn >= f.job.Call.Today() && f.years[id].StartsOn >= f.years[f.current].StartsOn
	}
	return append(tests,
		func(id string) bool { return id == f.current }, isNotPast, func(string) bool { return first == "" })
}

// isOtherSection holds where a class is called by one letter, as each grade has its A, and is another grade's.
func isOtherSection(name string, class records.Draft, grade string) bool {
	letters, classGrade := []rune(name), class.Text(ClassGradeField)
	return len(letters) == 1 && unicode.IsLetter(letters[0]) && grade != "" && classGrade != "" && classGrade != grade
}
