package oneroster

import (
	"cmp"
	"strings"

	"steward/platform/store"
)

// Version 1 of School Data Sync keys its rows by SIS ID, and its UK form by ID.
const (
	sisID     = "SISID ID"
	schoolID  = "SchoolSISID SchoolID SchoolDfENumber"
	sectionID = "SectionSISID SectionID"
)

// leastDaysInYear tells a term that is a whole school year.
const leastDaysInYear = 240

func (r *reader) readSchoolDataSync() {
	for _, school := range r.rows("school") {
		r.origins[school.text(sisID+" DfENumber")] = true
	}
	r.readSections()
	r.readPeople("student", aStudent, "StudentNumber")
	r.readPeople("teacher", aTeacher, "TeacherNumber")
	r.readContacts()
	for _, list := range []struct {
		file string
		role kind
	}{{"studentenrollment", aStudent}, {"teacherroster", aTeacher}} {
		for _, row := range r.rows(list.file, sectionID, sisID) {
			e := &enrolment{listed: row.listed(sisID, ""), class: row.text(sectionID), user: row.text(sisID), role: list.role}
			e.id = ""
			r.addEnrolment(e)
		}
	}
	for file, kind := range map[string]kind{"student": aStudent, "teacher": aTeacher, "section": aClass, "user": aGuardian} {
		r.isComplete[kind] = r.listsAll(file)
	}
	r.isComplete[anEnrolment] = r.listsAll("studentenrollment") && r.listsAll("teacherroster")
}

func (r *reader) readSections() {
	r.warnOfAbsent("section", "SectionName Name")
	isListed := map[string]bool{}
	for _, row := range r.rows("section", sisID) {
		term := &session{listed: listed{at: row.at("TermName"), id: cmp.Or(row.text("TermSISID TermID"), row.text("TermName"))}, title: row.text("TermName")}
		if term.id != "" && len(term.id) <= maxIDLength && !isListed[term.id] {
			term.start, term.end = row.date("TermStartDate"), row.date("TermEndDate")
			term.isYear = term.start != "" && term.end >= string(store.Date(term.start).After(leastDaysInYear))
			isListed[term.id], r.sessions = true, append(r.sessions, term)
		}
		r.classes = append(r.classes, &class{
			listed: row.listed(sisID, schoolID), title: row.text("SectionName Name"), code: row.text("SectionNumber"),
			subject: row.text("CourseSubject"), course: row.text("CourseSISID CourseID"), sessions: []string{term.id},
		})
	}
}

func (r *reader) readPeople(file string, role kind, numberHeading string) {
	r.warnOfAbsent(file, "FirstName", "LastName")
	for _, row := range r.rows(file, sisID) {
		if p := r.addPerson(row.listed(sisID, schoolID), row.text("FirstName"), row.text("LastName")); p != nil {
			p.grant(role)
			p.middle, p.number, p.email = row.text("MiddleName"), row.text(numberHeading), row.text("SecondaryEmail")
			p.birth, p.grade = row.date("birthDate"), row.text("Grade")
		}
	}
}

// readContacts reads the optional guardians, who go by their email.
func (r *reader) readContacts() {
	idOf := func(row row) string { return strings.ToLower(row.text("Email")) }
	for _, row := range r.rows("user", "Email") {
		if p := r.addPerson(listed{at: row.at("Email"), id: idOf(row)}, row.text("FirstName"), row.text("LastName")); p != nil {
			p.email, p.phone = row.text("Email"), row.text("Phone")
		}
	}
	for _, row := range r.rows("guardianrelationship", sisID, "Email") {
		r.addKinship(row.at("Email"), row.text(sisID), idOf(row), row.text("Role"))
	}
}
