package oneroster

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/audit"
	"steward/platform/base/secret"
	"steward/platform/files"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

type line = map[string]string

// exporter gathers what the caller may export of each entity, cut to what they read.
type exporter struct {
	call  *module.Context
	org   string
	files map[string][]line
	// sourced gives the sourcedId of each record that is in the export.
	sourced map[string]string
	users   map[string]line
	names   map[string]string
	// current is the current year, if that is in the export.
	current school.Year
}

// validID is the standard's form of a sourcedId, less what a spreadsheet would take for a formula.
// It leaves room for the endings of the ids that are made from it.
var validID = regexp.MustCompile(`^[0-9A-Za-z._/][0-9A-Za-z._/@-]{0,239}$`)

// idOr returns an id of another system's if the standard allows it.
func idOr(id, fallback string) string {
	if validID.MatchString(id) {
		return id
	}
	return fallback
}

var exporting = students.Students.To(records.ExportAction)

func export(c *module.Context) (files.Attachment, error) {
	if err := exporting.CheckUnion(c.Access); err != nil {
		return files.Attachment{}, err
	}
	e := &exporter{call: c, org: c.Tenant.ID, files: map[string][]line{}, sourced: map[string]string{}, users: map[string]line{}, names: map[string]string{}}
	e.add("orgs", line{"sourcedId": e.org, "name": c.Tenant.NameEn, "type": "school", "identifier": c.Tenant.Code})
	for _, step := range []func() error{e.loadNames, e.addYears, e.addClasses, e.addPeople, e.addAgents, e.addEnrolments} {
		if err := step(); err != nil {
			return files.Attachment{}, err
		}
	}
	c.AuditLater(audit.Event{Name: "access.exported", Entity: students.Students.Key, Details: map[string]any{"file": "roster", "format": "oneroster", "rows": len(e.users)}})
	return files.Attachment{Name: "roster-" + string(c.Today()) + ".zip", ContentType: "application/zip", Write: e.write}, nil
}

func (e *exporter) add(file string, l line) { e.files[file] = append(e.files[file], l) }

func (e *exporter) loadNames() error {
	for _, entity := range []*records.Entity{school.Grades, school.Rooms} {
		found, err := entity.ListNames(e.call)
		if err != nil {
			return err
		}
		for _, record := range found {
			e.names[record.ID()] = record.Text(nameField)
		}
	}
	return nil
}

// each visits the records that the caller may export and that have a name, with their aliases.
func (e *exporter) each(k kind, entity *records.Entity, paths []string, visit func(records.Draft, imports.Alias) error) error {
	aliases, err := aliasesOf(e.call, k)
	if err != nil {
		return err
	}
	// A person's sourcedId is often their number or their email, so it goes only to those who read these.
	isHidden := slices.Contains(kindsOfPeople, k) && slices.ContainsFunc(paths, func(path string) bool {
		return e.call.Access.To(entity.Entity).Through(0).Read&entity.ScopeBit(entity.Field(path).Scope()) == 0
	})
	byRecord := map[string]imports.Alias{}
	for _, alias := range aliases.All() {
		if known, exists := byRecord[alias.RecordID]; !isHidden && (!exists || known.IsEnded) {
			byRecord[alias.RecordID] = alias
		}
	}
	found, err := entity.ListExportable(e.call, append(entity.NamePaths(), paths...)...)
	for _, record := range found {
		alias := byRecord[record.ID()]
		alias.Name = idOr(alias.Name, record.ID())
		if err == nil && record[entity.NamePaths()[0]] != nil {
			err = visit(record, alias)
		}
	}
	return err
}

func (e *exporter) addYears() error {
	paths := []string{startsField, endsField, termsField, currentField}
	return e.each(aYear, school.AcademicYears, paths, func(record records.Draft, alias imports.Alias) error {
		year, err := school.YearOf(record.Values())
		e.sourced[year.ID] = alias.Name
		if year.IsCurrent {
			e.current = year
		}
		e.addSession(alias.Name, "schoolYear", "", year.EndsOn,
			school.Term{Name: year.Name, StartsOn: year.StartsOn, EndsOn: year.EndsOn})
		for i, term := range year.Terms {
			e.addSession(fmt.Sprintf("%s-term-%d", alias.Name, i+1), "term", alias.Name, year.EndsOn, term)
		}
		return err
	})
}

func (e *exporter) addSession(id, kind, parent string, yearEnd store.Date, period school.Term) {
	e.add("academicSessions", line{
		"sourcedId": id, "title": period.Name, "type": kind, "parentSourcedId": parent, "schoolYear": string(yearEnd[:4]),
		"startDate": string(period.StartsOn), "endDate": string(period.EndsOn.After(1)),
	})
}

// sessionOf gives a class without a year a stand-in, since the standard wants a term for every class.
func (e *exporter) sessionOf(class records.Draft) string {
	if year := e.sourced[class.Text(yearField)]; year != "" {
		return year
	}
	if e.sourced[noYear] == "" {
		calendarYear := e.call.Today()[:4]
		start, end := cmp.Or(e.current.StartsOn, calendarYear+"-01-01"), cmp.Or(e.current.EndsOn, calendarYear+"-12-31")
		e.addSession(noYear, "term", e.sourced[e.current.ID], end,
			school.Term{Name: "All year", StartsOn: start, EndsOn: end})
		e.sourced[noYear] = noYear
	}
	return noYear
}

// gradeCode writes the levels that have one as the standard's code, such as 05.
func (e *exporter) gradeCode(gradeID string) string {
	if level, err := strconv.Atoi(imports.LevelKey(e.names[gradeID])); err == nil && level <= 13 {
		return fmt.Sprintf("%02d", level)
	}
	return strings.ReplaceAll(e.names[gradeID], ",", " ") // A comma would make it a list.
}

func (e *exporter) addClasses() error {
	hasCourse := map[string]bool{}
	return e.each(aClass, school.Classes, []string{codeField, subjectField, yearField, gradeField, roomField}, func(class records.Draft, alias imports.Alias) error {
		if alias.IsEnded {
			return nil
		}
		course, year := idOr(alias.Detail, alias.Name+"-course"), e.sessionOf(class)
		e.sourced[class.ID()] = alias.Name
		e.add("classes", line{
			"sourcedId": alias.Name, "title": class.Text(nameField), "grades": e.gradeCode(class.Text(gradeField)), "courseSourcedId": course, "classCode": class.Text(codeField),
			"classType": "scheduled", "location": e.names[class.Text(roomField)], "schoolSourcedId": e.org, "termSourcedIds": year, "subjects": class.Text(subjectField),
		})
		if !hasCourse[course] {
			hasCourse[course] = true
			e.add("courses", line{"sourcedId": course, "title": cmp.Or(class.Text(subjectField), class.Text(nameField)), "orgSourcedId": e.org})
		}
		return nil
	})
}

func (e *exporter) addPeople() error {
	shared := []string{middleField, school.EmailField, school.BirthField, genderField}
	for _, people := range []struct {
		kind
		entity *records.Entity
		role   string
		paths  []string
	}{
		{aStudent, students.Students, "student", []string{
			homePhoneField, students.NumberField, students.StatusField, students.GradeField, enteredField,
		}},
		{aTeacher, school.Teachers, "teacher", []string{school.PhoneField, employeeField, leftField}},
		{aGuardian, students.Referents, "guardian", []string{school.PhoneField}},
	} {
		err := e.each(people.kind, people.entity, append(people.paths, shared...), func(p records.Draft, alias imports.Alias) error {
			status, left := p.Text(students.StatusField), p.Text(leftField)
			if (status == "" || status == "enrolled") && (left == "" || left > string(e.call.Today())) {
				e.addPerson(p, alias.Name, people.role)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *exporter) addPerson(p records.Draft, id, role string) {
	// Two rosters can give one id to a student and a teacher. Only one person in two roles keeps it twice.
	name := p.Text(school.FirstNameField) + " " + p.Text(school.LastNameField)
	if user := e.users[id]; user != nil && user["givenName"]+" "+user["familyName"] != name {
		id = p.ID()
	}
	e.sourced[p.ID()] = id
	e.add("roles", line{
		"sourcedId": id + "-" + role, "userSourcedId": id, "role": role, "orgSourcedId": e.org,
		"beginDate": p.Text(enteredField),
		"roleType":  map[bool]string{true: "primary", false: "secondary"}[e.users[id] == nil],
	})
	if e.users[id] != nil {
		return
	}
	e.users[id] = line{
		"sourcedId": id, "enabledUser": "true", "username": cmp.Or(p.Text(school.EmailField), id), "primaryOrgSourcedId": e.org,
		"givenName": p.Text(school.FirstNameField), "familyName": p.Text(school.LastNameField), "middleName": p.Text(middleField),
		"identifier": p.Text(students.NumberField) + p.Text(employeeField), "email": p.Text(school.EmailField),
		"phone": p.Text(homePhoneField) + p.Text(school.PhoneField), "grades": e.gradeCode(p.Text(students.GradeField)),
	}
	e.add("users", e.users[id])
	facts := line{"sourcedId": id, "birthDate": p.Text(school.BirthField)}
	if slices.Contains([]string{"female", "male", "other"}, p.Text(genderField)) {
		facts["sex"] = p.Text(genderField)
	}
	if facts["birthDate"]+facts["sex"] != "" {
		e.add("demographics", facts)
	}
}

func (e *exporter) addAgents() error {
	links, err := students.Guardianships.ListReadable(e.call)
	for _, link := range links {
		student, guardian := e.sourced[link.StudentID], e.sourced[link.ReferentID]
		if student != "" && guardian != "" && isOpen(link.Period, e.call.Today()) && store.Text(link.ValidFrom) <= e.call.Today() {
			for _, ends := range [][2]string{{student, guardian}, {guardian, student}} {
				e.users[ends[0]]["agentSourcedIds"] = strings.TrimPrefix(e.users[ends[0]]["agentSourcedIds"]+","+ends[1], ",")
			}
		}
	}
	return err
}

func (e *exporter) addEnrolments() error {
	aliases, err := aliasesOf(e.call, anEnrolment)
	if err != nil {
		return err
	}
	places, err := students.Places.ListReadable(e.call)
	if err != nil {
		return err
	}
	posts, err := school.Posts.ListReadable(e.call)
	held, imported, bySeat := spans{}, spans{}, map[seat][]imports.Alias{}
	for at, place := range latest(places, aStudent, placeParts) {
		held[at] = spanOf(place.Period)
	}
	for at, post := range latest(posts, aTeacher, postParts) {
		held[at] = spanOf(post.Period)
	}
	for _, alias := range aliases.All() {
		if at, period := enrolledAs(alias); !alias.IsEnded {
			bySeat[at] = append(bySeat[at], alias)
			imported.add(at, period)
		}
	}
	for _, at := range inOrder(held) {
		// The enrolments that were imported go out as they came, while they still add up to the place.
		if len(bySeat[at]) > 0 && imported[at] == held[at] {
			for _, alias := range bySeat[at] {
				_, period := enrolledAs(alias)
				e.addEnrolment(alias.Name, at, period)
			}
		} else {
			e.addEnrolment(append(bySeat[at], imports.Alias{Name: secret.Digest(at.classID, at.personID)[:32]})[0].Name, at, held[at])
		}
	}
	return err
}

func (e *exporter) addEnrolment(id string, at seat, period span) {
	if class, user := e.sourced[at.classID], e.sourced[at.personID]; class != "" && user != "" {
		e.add("enrollments", line{
			"sourcedId":      idOr(id, secret.Digest(at.classID, at.personID, id)[:32]),
			"classSourcedId": class, "schoolSourcedId": e.org, "userSourcedId": user,
			"role": strings.TrimSuffix(string(at.role), "s"), "beginDate": period.From, "endDate": period.Until,
		})
	}
}
