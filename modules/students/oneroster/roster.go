package oneroster

import (
	"steward/platform/base/fold"
	"steward/platform/imports"
	"steward/platform/messages"
)

// Options is the query of a roster's import.
type Options struct {
	imports.Reading
	Mode string `json:"mode" validate:"omitempty,oneof=bulk delta" doc:"bulk ends what the files lack, and delta only what they mark; by default the files say which."`
}

// Roster is what a set of files says, whatever their format.
type Roster struct {
	imports.Report
	sessions   []*session
	classes    []*class
	people     []*person
	byID       map[string]*person
	enrolments []*enrolment
	kinships   []kinship
	// origins holds the organisations that the files speak for.
	origins map[string]bool
	// isComplete holds the kinds of which the files list all there is.
	isComplete map[kind]bool
	// hasAgents and hasRelationships say which ways of naming guardians the files have.
	hasAgents, hasRelationships bool
}

// kind is a sort of thing in a roster. It names its aliases, and so is part of the storage format.
type kind string

const (
	aStudent    kind = "students"
	aTeacher    kind = "teachers"
	aGuardian   kind = "referents"
	aClass      kind = "classes"
	aYear       kind = "academic_years"
	anEnrolment kind = "enrollments"
	aKinship    kind = "guardian_links"
)

var kindsOfPeople = []kind{aStudent, aTeacher, aGuardian}

type listed struct {
	at         imports.At
	id, origin string
	isDeleted  bool
}

// session is a year or a term. Its end belongs to it.
type session struct {
	listed
	title, parent, start, end string
	isYear                    bool
}

// noYear is the id of the session that an export gives the classes without a year. It is never imported.
const noYear = "steward-no-academic-year"

type class struct {
	listed
	title, code, subject, room, grade, course string
	// sessions lists its terms, and then its course's year.
	sessions []string
}

type person struct {
	listed
	// roles gives the periods of each role that the files speak of. One that has been taken away has none.
	roles map[kind][]span
	// isPartial says that only another file names them.
	isPartial                                                       bool
	otherRole                                                       string
	first, last, middle, number, email, phone, birth, gender, grade string
	agents                                                          []string
}

// grant adds a role without dates.
func (p *person) grant(k kind) { p.roles[k] = append(p.roles[k], span{}) }

// enrolment's end is the first day on which it no longer counts.
type enrolment struct {
	listed
	class, user, from, until string
	role                     kind
}

type kinship struct {
	at                              imports.At
	student, guardian, relationship string
}

// person returns the one with an id, as a partial one if the list of users lacks them.
func (r *Roster) person(id string, at imports.At) *person {
	if r.byID[id] == nil {
		r.byID[id] = &person{listed: listed{at: at, id: id}, roles: map[kind][]span{}, isPartial: true}
		r.people = append(r.people, r.byID[id])
	}
	return r.byID[id]
}

// addPerson returns nil for a second row with the same id and another name.
func (r *Roster) addPerson(row listed, first, last string) *person {
	p := r.person(row.id, row.at)
	if !p.isPartial && fold.Name(p.first+" "+p.last) != fold.Name(first+" "+last) {
		r.Fail(row.at, textTwoNames.With("row", p.at.Row, "file", p.at.File, "id", messages.Shorten(row.id, 60)))
		return nil
	}
	p.listed, p.isPartial, p.first, p.last = row, false, first, last
	return p
}

var rolesByName = map[string]kind{
	"student": aStudent, "parent": aGuardian, "guardian": aGuardian, "relative": aGuardian,
	"teacher": aTeacher, "professor": aTeacher, "lecturer": aTeacher, "instructor": aTeacher, "faculty": aTeacher, "substitute": aTeacher,
}
