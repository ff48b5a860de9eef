package students

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

// rowPlaces puts the student of a row into its classes. It ends no place, and undoes no move.
type rowPlaces struct {
	*imports.Job
	students *records.BulkWriter
	classes  *school.ClassFinder
	// standing holds each student's enrolment, as the rows so far have left it.
	standing map[string]records.Draft
	// held has the stored places of each student, and those in added.
	held, added map[string][]ClassPlace
	// imported remembers the places that sheets have named, so that one which the school has removed stays away.
	imported *imports.Aliases
	// These are the plan for the row at hand.
	isReturning bool
	joining     []records.Draft
	period      records.Period
	changes     []records.LinkChange[ClassPlace]
}

var (
	datedFields     = []string{StatusField, enteredField, exitField}
	placementFields = []string{GradeField, YearField, departmentField}
)

// HasLeft reports whether a status is that of a former student.
func HasLeft(status string) bool { return status == "withdrawn" || status == "graduated" }

func (r *rowPlaces) load() (err error) {
	if r.classes, err = school.NewClassFinder(r.Job); err != nil {
		return err
	}
	if r.imported, err = imports.LoadAliases(r.Call, "rows.class_places"); err != nil {
		return err
	}
	r.held, r.added, r.standing = map[string][]ClassPlace{}, map[string][]ClassPlace{}, map[string]records.Draft{}
	places, err := Places.ListReadable(r.Call)
	if err != nil {
		return err
	}
	for _, place := range places {
		r.held[place.StudentID] = append(r.held[place.StudentID], place)
	}
	standing, err := Students.ListReadable(r.Call, slices.Concat(datedFields, placementFields)...)
	for _, student := range standing {
		r.standing[student.ID()] = student
	}
	return err
}

// plan finds the classes to join before the student is saved, whose grade and year may follow from them.
func (r *rowPlaces) plan(line *imports.Line) error {
	r.joining = nil
	own, cell := line.Own, line.Own.Extras[school.ClassesExtra.Key]
	if cell == "" && (line.ID() == "" || own.Draft[StatusField] == nil) {
		return nil
	}
	if r.classes == nil {
		if err := r.load(); err != nil {
			return err
		}
	}
	stored, at := r.standing[line.ID()], r.At(line.Row, own, school.ClassesExtra.Key)
	r.isReturning = HasLeft(stored.Text(StatusField)) && own.Text(StatusField) == "enrolled"
	if r.isReturning {
		r.readmit(line, stored)
	}
	if cell == "" || !r.planPeriod(line, stored, at) {
		return nil
	}
	classes, err := r.classes.Classes(cell, school.ClassHints{
		NamedYear: own.Text(YearField), UsualYear: stored.Text(YearField),
		Grade: cmp.Or(own.Text(GradeField), stored.Text(GradeField)),
	}, at)
	var left []records.Draft
	for _, class := range classes {
		if !r.isReturning && r.hasLeftClass(line.ID(), class.ID()) {
			left = append(left, class)
			r.Warn(at, textLeftClass.With("class", messages.Shorten(class.Text(school.ClassNameField), 60)))
		} else {
			r.joining = append(r.joining, class)
		}
	}
	if len(left) > 0 && len(r.joining) == 0 {
		r.keepPlacement(line, stored)
	}
	r.followClasses(line, stored, at)
	return err
}

// readmit begins a new enrolment unless the row dates it, so that the days away are on no register.
func (r *rowPlaces) readmit(line *imports.Line, stored records.Draft) {
	draft, left := line.Own.Draft, stored.Text(exitField)
	r.Warn(r.At(line.Row, line.Own, StatusField), textReturns)
	if today := string(r.Call.Today()); left != "" && left < today && draft[enteredField] == nil {
		draft[enteredField] = today
	}
	if line.Own.Text(exitField) <= left {
		draft[exitField] = nil
	}
}

// planPeriod lets places begin with the enrolment, and for a student who was here already not before today.
func (r *rowPlaces) planPeriod(line *imports.Line, stored records.Draft, at imports.At) bool {
	own, today := line.Own, r.Call.Today()
	status := cmp.Or(own.Text(StatusField), stored.Text(StatusField))
	from, until := store.Date(cmp.Or(own.Text(enteredField), stored.Text(enteredField))), store.Date(own.Text(exitField))
	beginsHere := status != stored.Text(StatusField) && own.Text(enteredField) != ""
	if line.ID() != "" && !r.HasCreated(line.ID()) && !beginsHere {
		from = max(from, today)
	}
	r.period = records.Period{ValidFrom: store.Optional(from), ValidUntil: store.Optional(until)}
	switch {
	case status == "applicant":
		r.Warn(at, textApplicant)
	case HasLeft(status) || (until != "" && until <= max(from, today)):
		r.Warn(at, textStudentLeft)
	default:
		return true
	}
	return false
}

func placeAlias(studentID, classID string) imports.Alias {
	return imports.Alias{Name: studentID + "|" + classID, RecordID: studentID}
}

func (r *rowPlaces) isOpen(place ClassPlace) bool {
	return place.ValidUntil == nil || *place.ValidUntil > r.Call.Today()
}

func (r *rowPlaces) hasLeftClass(studentID, classID string) bool {
	// Whoever does not read the enrolment learns nothing from the aliases either.
	alias := placeAlias(studentID, classID)
	wasIn := r.standing[studentID][StatusField] != nil && r.imported.Get(alias.Name) == alias
	for _, place := range r.held[studentID] {
		if place.ClassID == classID && r.isOpen(place) {
			return false
		}
		wasIn = wasIn || place.ClassID == classID
	}
	return wasIn
}

// keepPlacement is for a row that is older than a move or a rollover.
func (r *rowPlaces) keepPlacement(line *imports.Line, stored records.Draft) {
	for _, path := range placementFields {
		if given := line.Own.Draft[path]; given != nil && stored[path] != nil && given != stored[path] {
			r.Warn(r.At(line.Row, line.Own, path), textMovedOn)
			delete(line.Own.Draft, path)
		}
	}
}

// followClasses gives a student without a grade or a year that of their classes.
func (r *rowPlaces) followClasses(line *imports.Line, stored records.Draft, at imports.At) {
	for path, ofClass := range map[string]string{GradeField: school.ClassGradeField, YearField: school.ClassYearField} {
		var ids []string
		for _, class := range r.joining {
			if id := class.Text(ofClass); id != "" && !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
		own := cmp.Or(line.Own.Text(path), stored.Text(path))
		switch {
		case len(ids) == 0 || slices.Contains(ids, own):
		case own == "" && len(ids) == 1:
			line.Own.Draft[path] = ids[0]
		case path == GradeField && own == "":
			r.Warn(at, textMixedGrades)
		case path == GradeField:
			r.Warn(at, textOtherGrade)
		}
	}
}

// join makes the places that plan has found.
func (r *rowPlaces) join(line *imports.Line) error {
	if r.classes == nil {
		return nil
	}
	id, at := line.ID(), r.At(line.Row, line.Own, school.ClassesExtra.Key)
	r.standing[id] = r.standing[id].With(line.Own.Draft)
	// A new status or date has moved the student's places.
	if slices.ContainsFunc(line.Changes, func(path string) bool { return slices.Contains(datedFields, path) }) {
		stored, err := PlacesOf(r.Call, id)
		if err != nil {
			return err
		}
		r.held[id] = append(stored, r.added[id]...)
	}
	for _, class := range r.joining {
		if err := r.joinClass(line, class, at); err != nil {
			return err
		}
		if err := r.imported.Set(placeAlias(id, class.ID())); err != nil {
			return err
		}
	}
	return nil
}

func (r *rowPlaces) joinClass(line *imports.Line, class records.Draft, at imports.At) error {
	place := ClassPlace{ClassID: class.ID(), StudentID: line.ID(), Period: r.period}
	for _, held := range r.held[line.ID()] {
		if held.ClassID != place.ClassID {
			continue
		}
		if held.ValidUntil == nil || (r.isOpen(held) && !r.isReturning) {
			return nil
		}
		place.Sequence = max(place.Sequence, held.Sequence+1)
		place.ValidFrom = new(max(store.Text(place.ValidFrom), *held.ValidUntil))
	}
	if until := store.Text(place.ValidUntil); until != "" && until <= store.Text(place.ValidFrom) {
		return nil
	}
	if rights, err := r.students.RightsOn(line.ID()); !Places.Allows(rights) {
		r.Fail(at, textMayNotPlace)
		return err
	}
	r.warnOfParallelClasses(line, class, at)
	r.held[line.ID()], r.added[line.ID()] = append(r.held[line.ID()], place), append(r.added[line.ID()], place)
	r.changes = append(r.changes, records.LinkChange[ClassPlace]{After: &place})
	line.Changed(school.ClassesExtra.Key)
	return nil
}

// warnOfParallelClasses is for a row that gives 3B to a student of 3A, which moves nobody.
func (r *rowPlaces) warnOfParallelClasses(line *imports.Line, class records.Draft, at imports.At) {
	for _, held := range r.held[line.ID()] {
		other := r.classes.Record(held.ClassID)
		isOnRow := slices.ContainsFunc(r.joining, func(named records.Draft) bool { return named.ID() == held.ClassID })
		if other != nil && r.isOpen(held) && !isOnRow && other[school.ClassYearField] == class[school.ClassYearField] &&
			other[school.ClassSubjectField] == class[school.ClassSubjectField] {
			r.Warn(at, textSecondClass.With("class", messages.Shorten(other.Text(school.ClassNameField), 60)))
		}
	}
}
