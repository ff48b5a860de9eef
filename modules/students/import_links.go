package students

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"steward/modules/school"
	"steward/platform/fault"
	"steward/platform/imports"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/strict"
)

// rowLinks follows a student's row to their guardians and classes. It ends nothing, and reopens no guardian link.
type rowLinks struct {
	*imports.Job
	students  *records.Intake
	guardians *imports.Register
	// described holds what earlier rows have said of each guardian.
	described map[string]records.Draft
	links     map[string][]GuardianLink
	// imported remembers the links that sheets have named, so that one which the school has removed stays away.
	imported *imports.Aliases
	places   map[string][]ClassPlace
	// hasLeft and currentYear are loaded with places.
	hasLeft      map[string]bool
	currentYear  string
	linkChanges  []records.LinkChange[GuardianLink]
	placeChanges []records.LinkChange[ClassPlace]
}

func followRows(j *imports.Job) (imports.Follower, error) {
	students, err := Students.Intake(j.Call, "")
	return &rowLinks{Job: j, students: students, described: map[string]records.Draft{}}, err
}

func (*rowLinks) Before(*imports.Line) error { return nil }

func (r *rowLinks) After(line *imports.Line) error {
	var onRow []string
	for i, entry := range line.Parts {
		if entry.IsEmpty() {
			continue
		}
		id, err := r.saveGuardian(line, entry, guardianParts[i], onRow)
		if err == nil {
			onRow, err = append(onRow, id), r.link(line, id, entry, i)
		}
		if err := r.Blame(line.Row, entry, err); err != nil {
			return err
		}
	}
	if names := line.Own.Extras[classesColumn]; names != "" {
		return r.place(line, names)
	}
	return nil
}

func (r *rowLinks) Finish() error {
	if err := Guardianships.Apply(r.Call, r.linkChanges); err != nil {
		return err
	}
	return Places.Apply(r.Call, r.placeChanges)
}

func (r *rowLinks) loadGuardians() (err error) {
	if r.guardians, err = imports.NewRegister(r.Call, GuardianSubject, ""); err != nil {
		return err
	}
	if r.imported, err = imports.LoadAliases(r.Call, "rows.guardian_links"); err != nil {
		return err
	}
	links, err := Guardianships.Survey(r.Call)
	r.links = map[string][]GuardianLink{}
	for _, link := range links {
		r.links[link.StudentID] = append(r.links[link.StudentID], link)
	}
	return err
}

// matchGuardian goes by a name alone only among the student's own guardians, which makes no new
// link, and only if no email or phone says that they are two people.
func (r *rowLinks) matchGuardian(line *imports.Line, entry *imports.Entry, onRow []string) (string, error) {
	if entry.ID != "" && r.guardians.Record(entry.ID) == nil {
		return "", fault.Invalid("id", "must be the id of a guardian")
	} else if entry.ID != "" {
		return entry.ID, nil
	}
	if id, err := r.guardians.Match(entry.Draft, nil); id != "" || err != nil {
		return id, err
	}
	at, hasNamesake := r.At(line.Row, entry, ""), false
	for _, link := range r.links[line.ID()] {
		id := link.ReferentID
		if slices.Contains(onRow, id) || !slices.Contains(r.guardians.Namesakes(entry.Draft), id) {
			continue
		}
		if slices.ContainsFunc(guardianKeys, func(key imports.Key) bool { return r.guardians.Contradicts(id, entry.Draft, key.Path) }) {
			hasNamesake = true
			continue
		}
		if r.guardians.HasKey(entry.Draft) {
			r.Warn(at, "This email or phone goes to the student's guardian of the same name; check that they are one person")
		}
		return id, nil
	}
	if hasNamesake {
		r.Warn(at, "The student has a guardian of this name with another email or phone, so this row adds a second; if they are one person, correct that record first")
	}
	return "", nil
}

func (r *rowLinks) saveGuardian(line *imports.Line, entry *imports.Entry, part imports.Part, onRow []string) (string, error) {
	if r.guardians == nil {
		if err := r.loadGuardians(); err != nil {
			return "", err
		}
	}
	id, err := r.matchGuardian(line, entry, onRow)
	if err != nil {
		return "", err
	}
	if id == "" && !r.guardians.HasKey(entry.Draft) {
		r.WarnOnce(r.At(line.Row, entry, ""), "Some guardians have no email or phone, so siblings get a record each; a name alone is no match")
	}
	earlier := r.described[id]
	for _, path := range r.guardians.Disagreements(earlier, entry.Draft) {
		r.Warn(r.At(line.Row, entry, path), "An earlier row gives this guardian another value here, and that one was kept")
	}
	maps.DeleteFunc(entry.Draft, func(path string, _ any) bool { return earlier[path] != nil })
	saved, err := r.guardians.Save(id, entry)
	if err != nil {
		return "", err
	}
	if r.described[saved.ID] = records.Draft(records.Values(earlier).With(records.Values(entry.Draft))); saved.Outcome == imports.Updated {
		line.Changed(part.Key)
	}
	return saved.ID, nil
}

func (r *rowLinks) link(line *imports.Line, guardianID string, entry *imports.Entry, number int) error {
	part, held := guardianParts[number], r.links[line.ID()]
	relationship := entry.Extras[relationshipColumn]
	if part.Key == "mother" || part.Key == "father" {
		relationship = cmp.Or(relationship, part.Key)
	}
	var problems fault.Problems
	if !strict.Check(relationshipColumn, relationship, "max=200", &problems) {
		return problems.Err()
	}
	change := records.LinkChange[GuardianLink]{After: &GuardianLink{StudentID: line.ID(), ReferentID: guardianID, Priority: new(int64(len(held) + 1))}}
	at := slices.IndexFunc(held, func(link GuardianLink) bool { return link.ReferentID == guardianID })
	alias := imports.Alias{Name: line.ID() + "|" + guardianID, RecordID: line.ID()}
	if at < 0 && r.imported.Get(alias.Name) == alias {
		r.Warn(r.At(line.Row, entry, ""), "This guardian's link to the student has been removed, and stays so")
		return nil
	}
	if err := r.imported.Set(alias); err != nil {
		return err
	}
	if at >= 0 {
		if until := store.Text(held[at].ValidUntil); until != "" && until <= r.Call.Today() {
			r.Warn(r.At(line.Row, entry, ""), "This guardian's link to the student has been ended, and stays so")
		}
		if relationship == "" || strings.EqualFold(relationship, store.Text(held[at].Relationship)) {
			return nil
		}
		change.Before, change.After = new(held[at]), new(held[at])
		held = slices.Delete(held, at, at+1)
	}
	if rights, err := r.students.RightsOn(line.ID()); !Guardianships.Allows(rights) {
		return fault.OrElse(err, fault.New(fault.ActionNotPermitted.Status, fault.ActionNotPermitted.Code, "You may not link guardians to this student"))
	}
	change.After.Relationship = store.Optional(relationship)
	r.links[line.ID()], r.linkChanges = append(held, *change.After), append(r.linkChanges, change)
	line.Changed(part.Key)
	return nil
}

func (r *rowLinks) loadPlaces() error {
	r.places, r.hasLeft = map[string][]ClassPlace{}, map[string]bool{}
	places, err := Places.Survey(r.Call)
	if err != nil {
		return err
	}
	for _, place := range places {
		r.places[place.StudentID] = append(r.places[place.StudentID], place)
	}
	standing, err := Students.Survey(r.Call, StatusField)
	if err != nil {
		return err
	}
	for _, student := range standing {
		r.hasLeft[student.ID()] = HasLeft(student.Text(StatusField))
	}
	years, err := school.Years(r.Call)
	for _, year := range years {
		if year.IsCurrent {
			r.currentYear = year.ID
		}
	}
	return err
}

// HasLeft reports whether a status is that of a former student.
func HasLeft(status string) bool { return status == "withdrawn" || status == "graduated" }

func (r *rowLinks) place(line *imports.Line, cell string) error {
	if r.places == nil {
		if err := r.loadPlaces(); err != nil {
			return err
		}
	}
	at, status := r.At(line.Row, line.Own, classesColumn), line.Own.Text(StatusField)
	if HasLeft(status) || (status == "" && r.hasLeft[line.ID()]) {
		r.Warn(at, "The student has left, and so was put in no class")
		return nil
	}
	classes, err := r.Directory(school.Classes)
	if err != nil {
		return err
	}
	context, names := records.Draft{}, []string{cell}
	for path, id := range map[string]string{GradeField: line.Own.Text(GradeField), YearField: cmp.Or(line.Own.Text(YearField), r.currentYear)} {
		if id != "" {
			context[path] = id
		}
	}
	if len(classes.Find(cell, nil)) == 0 {
		names = strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(";,|\n", r) })
	}
	for _, name := range names {
		id, err := r.Resolve(school.Classes, strings.TrimSpace(name), context, at)
		if id != "" && classes.Record(id) == nil {
			r.Fail(at, "%q must be the id of a class", id)
		} else if id != "" {
			err = r.join(line, id, at)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *rowLinks) join(line *imports.Line, classID string, at imports.At) error {
	place := ClassPlace{ClassID: classID, StudentID: line.ID()}
	if line.Outcome != imports.Created {
		place.ValidFrom = new(r.Call.Today())
	}
	for _, held := range r.places[line.ID()] {
		if held.ClassID != classID {
			continue
		}
		if until := store.Text(held.ValidUntil); until == "" || until > r.Call.Today() {
			return nil
		}
		place.Sequence = max(place.Sequence, held.Sequence+1)
	}
	rights, err := r.students.RightsOn(line.ID())
	if !Places.Allows(rights) {
		r.Fail(at, "You may not put this student in a class")
		return err
	}
	r.places[line.ID()], r.placeChanges = append(r.places[line.ID()], place), append(r.placeChanges, records.LinkChange[ClassPlace]{After: &place})
	line.Changed(classesColumn)
	return nil
}
