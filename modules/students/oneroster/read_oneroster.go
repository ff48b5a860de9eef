package oneroster

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/store"
)

// readOneRoster reads OneRoster 1.0 to 1.2, and School Data Sync 2, which has the same files under other headings.
func (r *reader) readOneRoster() {
	for _, org := range r.rows("orgs", "sourcedId") {
		r.origins[org.text("sourcedId")] = true
	}
	r.readSessions()
	r.readClasses()
	r.readUsers()
	r.readRoles()
	for _, row := range r.rows("demographics", "userSourcedId sourcedId") {
		if listed := row.listed("userSourcedId sourcedId", ""); !listed.isDeleted {
			p := r.person(listed.id, listed.at)
			p.birth, p.gender = row.date("birthDate"), row.text("sex gender")
		}
	}
	r.readRelationships()
	r.readEnrolments()
	users := r.listsAll("users")
	r.isComplete = map[kind]bool{aStudent: users, aTeacher: users, aGuardian: users, aClass: r.listsAll("classes"), anEnrolment: r.listsAll("enrollments")}
}

// listsAll tells a bulk file from a delta. In doubt it ends nothing.
func (r *reader) listsAll(name string) bool {
	f := r.files[name]
	if f == nil || len(f.Body) == 0 || r.mode != "" {
		return f != nil && len(f.Body) > 0 && r.mode == "bulk"
	}
	declared := ""
	for _, property := range r.rows("manifest") {
		if tabular.Key(property.At(0).Text) == "file"+name {
			declared = strings.ToLower(property.At(1).Text)
		}
	}
	// Only a delta marks deletions, or has a status and a date in every row.
	isMarked, isAllDated := false, true
	for _, body := range f.Body {
		row := row{r, f, body}
		isMarked = isMarked || tabular.Key(row.text("status")) == "tobedeleted"
		isAllDated = isAllDated && row.text("status") != "" && row.text("dateLastModified") != ""
	}
	if isDelta := isMarked || isAllDated; isDelta != (declared == "delta") && (declared == "bulk" || declared == "delta") {
		r.Warn(imports.At{File: f.name}, textManifest.With("mode", declared))
	}
	return !isMarked && !isAllDated && declared != "delta"
}

func (r *reader) readSessions() {
	for _, row := range r.rows("academicsessions", "sourcedId") {
		s := &session{listed: row.listed("sourcedId", ""), title: row.text("title"), parent: row.text("parentSourcedId"), start: row.date("startDate"), end: row.date("endDate")}
		if s.id == noYear {
			continue
		}
		// School Data Sync has no column status, and its end is the last day.
		if s.end != "" && row.file.column("status") >= 0 {
			s.end = string(store.Date(s.end).After(-1))
		}
		s.isYear, r.sessions = tabular.Key(row.text("type")) == "schoolyear", append(r.sessions, s)
	}
}

func (r *reader) readClasses() {
	courses := map[string]row{}
	for _, course := range r.rows("courses", "sourcedId") {
		courses[course.text("sourcedId")] = course
	}
	r.warnOfAbsent("classes", "title")
	for _, row := range r.rows("classes", "sourcedId") {
		c := &class{
			listed: row.listed("sourcedId", "schoolSourcedId orgSourcedId"), title: row.text("title"), code: row.text("classCode code"), subject: row.text("subjects"),
			room: row.text("location"), course: row.text("courseSourcedId"), sessions: row.list("termSourcedIds termSourcedId sessionSourcedIds"),
		}
		grades := row.list("grades grade")
		if course, isKnown := courses[c.course]; isKnown {
			c.subject, c.sessions = cmp.Or(c.subject, course.text("subjects")), append(c.sessions, course.list("schoolYearSourcedId schoolYearId")...)
			if len(grades) == 0 {
				grades = course.list("grades grade")
			}
		} else if c.course != "" && len(courses) > 0 {
			r.Warn(row.at("courseSourcedId"), textUnlistedCourse.With("id", messages.Shorten(c.course, 60)))
		}
		r.classes = append(r.classes, c)
		if len(grades) == 1 {
			c.grade = grades[0]
		}
	}
}

// addRole notes a role, with no period if it has been taken away.
func (p *person) addRole(name string, periods ...span) {
	if role, isKnown := rolesByName[tabular.Key(name)]; isKnown {
		p.roles[role] = append(p.roles[role], periods...)
	} else if len(periods) > 0 && name != "" {
		p.otherRole = name
	}
}

func (r *reader) readUsers() {
	const agents = "agentSourcedIds agents"
	r.warnOfAbsent("users", "givenName", "familyName")
	for _, row := range r.rows("users", "sourcedId") {
		p := r.addPerson(row.listed("sourcedId", "orgSourcedIds primaryOrgSourcedId orgSourcedId"), row.text("givenName"), row.text("familyName"))
		if p == nil {
			continue
		}
		p.middle, p.number, p.email, p.phone = row.text("middleName"), row.text("identifier userNumber"), row.text("email"), cmp.Or(row.text("phone"), row.text("sms"))
		p.grade, p.agents, r.hasAgents = first(row.list("grades grade")), append(p.agents, row.list(agents)...), row.file.column(agents) >= 0
		p.addRole(row.text("role"), span{})
	}
}

func (r *reader) readRoles() {
	r.warnOfAbsent("roles", "role")
	for _, row := range r.rows("roles", "userSourcedId") {
		listed := row.listed("userSourcedId", "orgSourcedId")
		p, name := r.person(listed.id, listed.at), row.text("role")
		period := span{row.date("beginDate roleStartDate"), row.date("endDate roleEndDate")}
		switch {
		case listed.isDeleted:
			p.addRole(name)
		case period.Until != "" && period.Until < period.From:
			r.Fail(row.at("endDate roleEndDate"), textRoleBackwards)
		default:
			p.addRole(name, period)
		}
		p.origin, p.grade = cmp.Or(p.origin, listed.origin), cmp.Or(p.grade, row.text("grade"))
	}
}

func (r *reader) readRelationships() {
	for _, row := range r.rows("relationships", "userSourcedId", "relationshipUserSourcedId") {
		r.addKinship(row.at("relationshipUserSourcedId"), row.text("userSourcedId"), row.text("relationshipUserSourcedId"), row.text("relationshipRole"))
	}
}

func (r *reader) addKinship(at imports.At, student, guardian, role string) {
	r.hasRelationships = true
	if role == "" {
		r.Warn(at, textBlankRole)
		return
	}
	if key := tabular.Key(role); rolesByName[key] != aGuardian && !slices.Contains([]string{"mother", "father"}, key) {
		r.Warn(at, textNoKin.With("role", messages.Shorten(role, 60)))
		return
	}
	// A role that the files have ended stays so, whatever relationship is left over.
	p := r.person(guardian, at)
	if _, isStated := p.roles[aGuardian]; !isStated && len(p.roles[aStudent]) == 0 {
		p.grant(aGuardian)
	}
	r.kinships = append(r.kinships, kinship{at, student, guardian, strings.ToLower(role)})
}

func (r *reader) readEnrolments() {
	// A delta may give a deleted enrolment its id alone.
	rows := r.rows("enrollments")
	needsBoth := slices.ContainsFunc(rows, func(row row) bool { return !row.isDeleted() })
	if needsBoth && !r.hasColumns(r.files["enrollments"], "classSourcedId", "userSourcedId") {
		return
	}
	for _, row := range rows {
		e := &enrolment{
			listed: row.listed("sourcedId", "schoolSourcedId"), class: row.text("classSourcedId"), user: row.text("userSourcedId"),
			from: row.date("beginDate"), until: row.date("endDate"), role: rolesByName[tabular.Key(row.text("role"))],
		}
		if e.role == "" && row.text("role") != "" && !e.isDeleted {
			r.Warn(row.at("role"), textOtherRole.With("role", messages.Shorten(row.text("role"), 60)))
			continue
		}
		if empty := row.firstEmpty("classSourcedId", "userSourcedId"); empty != "" && !e.isDeleted {
			r.Fail(row.at(empty), textEmptyEnrolment)
			continue
		}
		// Without a file of roles, what someone is enrolled as is all that is known of them.
		if p := r.byID[e.user]; p != nil && !p.isPartial && len(p.roles) == 0 && p.otherRole == "" && e.role != "" && !r.has("roles") {
			p.grant(e.role)
		}
		r.addEnrolment(e)
	}
}

func (r *reader) addEnrolment(e *enrolment) {
	e.id = cmp.Or(e.id, e.class+"|"+e.user)
	switch {
	case len(e.id) > 2*maxIDLength:
		r.Fail(e.at, textLongID)
	case e.from != "" && e.until != "" && e.until <= e.from:
		r.Warn(e.at, textEnrolmentBackwards)
	default:
		r.enrolments = append(r.enrolments, e)
	}
}
