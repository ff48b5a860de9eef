package oneroster

import (
	"cmp"
	"slices"
	"strings"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
)

// The paths of the fields of people that a roster has.
var (
	middleField    = students.Student.Anagraphic.MiddleName.Path()
	genderField    = students.Student.Anagraphic.Gender.Path()
	homePhoneField = students.Student.Contacts.HomePhone.Path()
	enteredField   = students.Student.Enrollment.EnrollmentDate.Path()
	exitField      = students.Student.Enrollment.ExitDate.Path()
	employeeField  = school.Employee.Employment.EmployeeNumber.Path()
	leftField      = school.Employee.Employment.LeftOn.Path()
)

func (im *importer) importPeople() error {
	counts := map[kind]*RosterCounts{aStudent: &im.result.Students, aTeacher: &im.result.Teachers, aGuardian: &im.result.Referents}
	isListed := map[kind]map[string]bool{aStudent: {}, aTeacher: {}, aGuardian: {}}
	im.collectClassGrades()
	for _, p := range im.people {
		im.progress()
		isTaken := false
		for _, k := range kindsOfPeople {
			role, isStated := im.roleOf(p, k)
			if !isStated {
				continue
			}
			isTaken, isListed[k][p.id] = true, role.isHeld && !role.isOver
			if err := im.importRole(k, p, role, counts[k]); err != nil {
				return err
			}
		}
		switch {
		case isTaken || p.isDeleted:
		case p.isPartial:
			im.Warn(p.at, textUnlistedUser.With("id", messages.Shorten(p.id, 60)))
		default:
			if p.otherRole == "" {
				im.Warn(p.at, textRoleless.With("first", p.first, "last", p.last))
			} else {
				im.Warn(p.at, textUnusedRole.With("first", p.first, "last", p.last, "role", p.otherRole))
			}
		}
	}
	return cmp.Or(
		im.endDropped(im.shelves[aStudent], aStudent, isListed[aStudent], counts[aStudent], im.withdraw),
		im.endDropped(im.shelves[aTeacher], aTeacher, isListed[aTeacher], counts[aTeacher], im.dismiss),
		im.endDropped(im.shelves[aGuardian], aGuardian, isListed[aGuardian], counts[aGuardian], nil))
}

// importRole takes in someone whose role is over only if they are new, so that endDropped can record their leaving.
func (im *importer) importRole(k kind, p *person, role role, counts *RosterCounts) error {
	if !role.isHeld {
		return nil
	}
	if !role.isOver {
		return im.importPerson(k, p, role.span, counts)
	}
	s := im.shelves[k]
	if !s.aliases.Get(p.id).IsEnded {
		im.Warn(p.at, textRoleEnded.With("name", cmp.Or(strings.TrimSpace(p.first+" "+p.last), p.id), "date", role.Until))
	}
	if id := s.find(p.id); id != "" {
		im.tenures[id] = role.span
		s.CheckPerson(&im.Report, p.at, id, p.draft(k))
		return nil
	}
	if k == aGuardian {
		return nil
	}
	return im.importPerson(k, p, role.span, counts)
}

// collectClassGrades runs once the classes are saved.
func (im *importer) collectClassGrades() {
	classes := im.shelves[aClass]
	im.classGrades = map[string][]string{}
	for _, e := range im.enrolments {
		grade := classes.Record(classes.standing(e.class)).Text(gradeField)
		isOver := e.isDeleted || span{e.from, e.until}.isOver(im.call.Today())
		if grade != "" && !isOver && !slices.Contains(im.classGrades[e.user], grade) {
			im.classGrades[e.user] = append(im.classGrades[e.user], grade)
		}
	}
}

func (p *person) draft(k kind) records.Draft {
	cells := map[string]string{
		school.FirstNameField: p.first, school.LastNameField: p.last, middleField: p.middle, school.EmailField: p.email, school.BirthField: p.birth,
	}
	if p.gender != "unspecified" {
		cells[genderField] = imports.Gender(p.gender)
	}
	switch k {
	case aStudent:
		cells[students.NumberField], cells[homePhoneField] = p.number, p.phone
	case aTeacher:
		cells[employeeField], cells[school.PhoneField] = p.number, p.phone
	default:
		cells[school.PhoneField] = p.phone
	}
	return given(cells)
}

func (im *importer) importPerson(k kind, p *person, tenure span, counts *RosterCounts) (err error) {
	s := im.shelves[k]
	entry, id := &imports.Entry{Draft: p.draft(k)}, s.find(p.id)
	if id == "" && (p.first == "" || p.last == "") {
		im.Warn(p.at, textNamelessUser.With("id", messages.Shorten(p.id, 60)))
		return nil
	}
	if id == "" {
		id = im.matchPerson(s, p, entry.Draft)
	}
	if !s.CheckPerson(&im.Report, p.at, id, entry.Draft) {
		return nil
	}
	if k == aStudent {
		if err := im.completeStudent(p, id, entry); err != nil {
			return err
		}
		tenure = im.dateEnrolment(p, id, tenure, entry.Draft)
	}
	if s.aliases.Get(p.id).IsEnded && k == aTeacher {
		entry.Draft[leftField] = nil
	}
	saved, err := im.save(s, p.at, id, entry)
	if saved.ID == "" || err != nil {
		return err
	}
	counts.add(saved.Outcome)
	im.tenures[saved.ID] = tenure
	return im.keep(s, p.listed, saved.ID, tenure.encode())
}

// matchPerson finds someone who was entered by hand, or came from a spreadsheet.
func (im *importer) matchPerson(s *shelf, p *person, draft records.Draft) string {
	isFree := func(id string) bool { return !s.claimed[id] }
	id, err := s.Match(draft, isFree)
	if fault.As(err) != nil {
		im.Warn(p.at, textSeveralPeople.With("first", p.first, "last", p.last))
	} else if id == "" && slices.ContainsFunc(s.Lookalikes(draft), isFree) {
		s.WarnOfNamesake(&im.Report, p.at, draft)
	}
	return id
}

// dateEnrolment starts a new or returning student with their role, and returns the period that bounds their places.
// Many systems begin each role anew every year, so a later start moves only an enrolment that has not begun.
func (im *importer) dateEnrolment(p *person, id string, tenure span, draft records.Draft) span {
	s, today := im.shelves[aStudent], string(im.call.Today())
	stored, former := s.Record(id), im.formerTenures[id]
	switch {
	case id == "":
	case draft[students.StatusField] != nil:
		// Without a later start, the roster takes the departure back.
		if tenure.From < stored.Text(exitField) {
			return tenure
		}
	case former.From <= today && s.aliases.Get(p.id).RecordID == id && tenure.From > former.From:
		return span{former.From, tenure.Until}
	case former.From == "" || former.From != stored.Text(enteredField):
		return tenure
	}
	if tenure.From != "" {
		draft[enteredField] = tenure.From
	}
	return tenure
}

func (im *importer) completeStudent(p *person, id string, entry *imports.Entry) error {
	s := im.shelves[aStudent]
	grade, err := im.named(im.grades, p.grade, s.Record(id).Text(students.GradeField), p.at)
	ofClasses := im.classGrades[p.id]
	if p.grade == "" && s.Record(id)[students.GradeField] == nil && len(ofClasses) == 1 && !im.isOwn() {
		grade = ofClasses[0]
	}
	if grade != "" {
		entry.Draft[students.GradeField] = grade
	}
	switch status := s.Record(id).Text(students.StatusField); {
	case s.aliases.Get(p.id).IsEnded && status == "withdrawn":
		entry.Draft[students.StatusField], entry.Draft[exitField] = "enrolled", nil
	case students.HasLeft(status):
		im.Warn(p.at, textLeftHere.With("name", im.nameOf(aStudent, id)))
	}
	for _, year := range im.years {
		if im.shelves[aYear].Record(year)[currentField] == true {
			entry.Defaults = records.Draft{students.YearField: year}
		}
	}
	return err
}

func (im *importer) withdraw(id string) error {
	s := im.shelves[aStudent]
	if students.HasLeft(s.Record(id).Text(students.StatusField)) {
		return nil
	}
	day := max(im.leavingDay(id), s.Record(id).Text(enteredField))
	_, err := im.save(s, imports.At{}, id, &imports.Entry{Draft: records.Draft{students.StatusField: "withdrawn", exitField: day}})
	return err
}

func (im *importer) dismiss(id string) error {
	s := im.shelves[aTeacher]
	if s.Record(id)[leftField] != nil {
		return nil
	}
	_, err := im.save(s, imports.At{}, id, &imports.Entry{Draft: records.Draft{leftField: im.leavingDay(id)}})
	return err
}

// leavingDay is the end of a person's role if that has come, and else today.
func (im *importer) leavingDay(id string) string {
	if tenure := im.tenures[id]; tenure.isOver(im.call.Today()) {
		return tenure.Until
	}
	return string(im.call.Today())
}
