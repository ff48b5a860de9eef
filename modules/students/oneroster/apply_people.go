package oneroster

import (
	"cmp"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/fault"
	"steward/platform/imports"
	"steward/platform/records"
)

// The fields of people that a roster has.
const (
	middleField    = "anagraphic.middleName"
	genderField    = "anagraphic.gender"
	homePhoneField = "contacts.homePhone"
	enteredField   = "enrollment.enrollmentDate"
	exitField      = "enrollment.exitDate"
	employeeField  = "employment.employeeNumber"
	leftField      = "employment.leftOn"
)

func (im *importer) importPeople() error {
	counts := map[kind]*RosterCounts{aStudent: &im.result.Students, aTeacher: &im.result.Teachers, aGuardian: &im.result.Referents}
	isListed := map[kind]map[string]bool{aStudent: {}, aTeacher: {}, aGuardian: {}}
	today := im.call.Today()
	for _, p := range im.people {
		im.progress()
		isTaken := false
		for _, k := range kindsOfPeople {
			holds, isStated := p.roleOn(today, k)
			// A delta may name someone without their roles, and then those that they have stay.
			if isKnown := im.shelves[k].standing(p.id) != ""; !isStated && isKnown && (p.isDeleted || p.isPartial || (len(p.roles) == 0 && p.otherRole == "") || !im.isComplete[k]) {
				holds, isStated = true, true
			}
			if !isStated || (p.isPartial && im.isComplete[k]) {
				continue
			}
			if isListed[k][p.id], isTaken = holds && !p.isDeleted, true; isListed[k][p.id] {
				if err := im.importPerson(k, p, counts[k]); err != nil {
					return err
				}
			}
		}
		switch {
		case isTaken || p.isDeleted:
		case p.isPartial:
			im.Warn(p.at, "The user %.60q is not in the list of users", p.id)
		default:
			im.Warn(p.at, "%s %s is no student, teacher or guardian (their role is %q), and was left out", p.first, p.last, cmp.Or(p.otherRole, "none"))
		}
	}
	return cmp.Or(
		im.endDropped(im.shelves[aStudent], aStudent, isListed[aStudent], counts[aStudent], im.withdraw),
		im.endDropped(im.shelves[aTeacher], aTeacher, isListed[aTeacher], counts[aTeacher], im.dismiss),
		im.endDropped(im.shelves[aGuardian], aGuardian, isListed[aGuardian], counts[aGuardian], nil))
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

func (im *importer) importPerson(k kind, p *person, counts *RosterCounts) (err error) {
	s := im.shelves[k]
	entry, id := &imports.Entry{Draft: p.draft(k)}, s.find(p.id)
	if id == "" && (p.first == "" || p.last == "") {
		im.Warn(p.at, "The user %.60q lacks a first or last name, and was left out", p.id)
		return nil
	}
	if id == "" {
		// Someone who was entered by hand, or has come back under another sourcedId.
		if id, err = s.Match(entry.Draft, func(id string) bool { return !s.claimed[id] }); fault.As(err) != nil {
			im.Warn(p.at, "Several records here could be %s %s, so another was added", p.first, p.last)
		}
	}
	if !s.CheckPerson(&im.Report, p.at, id, entry.Draft) {
		return nil
	}
	if k == aStudent {
		if err := im.completeStudent(p, id, entry); err != nil {
			return err
		}
	}
	if s.aliases.Get(p.id).IsEnded && k == aTeacher {
		entry.Draft[leftField] = nil
	}
	saved, err := im.save(s, p.at, id, entry)
	if saved.ID == "" || err != nil {
		return err
	}
	counts.add(saved.Outcome)
	return im.keep(s, p.listed, saved.ID, "")
}

func (im *importer) completeStudent(p *person, id string, entry *imports.Entry) error {
	s := im.shelves[aStudent]
	grade, err := im.named(im.grades, p.grade, s.Record(id).Text(students.GradeField), p.at)
	if grade != "" {
		entry.Draft[students.GradeField] = grade
	}
	switch status := s.Record(id).Text(students.StatusField); {
	case s.aliases.Get(p.id).IsEnded && status == "withdrawn":
		entry.Draft[students.StatusField], entry.Draft[exitField] = "enrolled", nil
	case students.HasLeft(status):
		im.Warn(p.at, "%s has left the school here, and stays so although the roster lists them", im.nameOf(aStudent, id))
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
	day := max(string(im.call.Today()), s.Record(id).Text(enteredField))
	_, err := im.save(s, imports.At{}, id, &imports.Entry{Draft: records.Draft{students.StatusField: "withdrawn", exitField: day}})
	return err
}

func (im *importer) dismiss(id string) error {
	s := im.shelves[aTeacher]
	if s.Record(id)[leftField] != nil {
		return nil
	}
	_, err := im.save(s, imports.At{}, id, &imports.Entry{Draft: records.Draft{leftField: string(im.call.Today())}})
	return err
}
