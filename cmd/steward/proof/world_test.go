package proof

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/records"
)

// world is a school that is also an NGO, made through the API, with rows in every table that a module has.
type world struct {
	*Tenant
	dice
	// seat is the member who plays each subject in turn. They are tied to records of every kind.
	seat, colleague *Client
	supplierToken   string
}

const picture = "GIF89a\x01\x00\x01\x00"

func newWorld(t *testing.T, seed uint64) *world {
	t.Helper()
	server := Start(t, NewMailbox(t).Connect)
	server.Advance(time.Until(today))
	w := &world{Tenant: server.AddTenant("complete"), dice: newDice(seed, 0)}
	w.Owner.Patch("admin/tenant", M{"currency": "EUR", "allowSelfApproval": true}).OK()
	w.seat, w.colleague = w.Join("admin"), w.Join("admin")
	for range 2 {
		teacher := w.Join("teacher")
		w.BoundSession(teacher)
		teacher.Create("api-keys", M{"name": w.word()})
		w.seat.Create("api-keys", M{"name": w.word()})
		w.Owner.Invite(nil).OK()
		w.Role(Grant("rooms", "all", "configuration:READ"))
	}
	for _, entity := range w.Registry.Entities {
		for i := 0; i < len(entity.Scopes) && entity.ScopeBit(records.OthersScope) != 0; i++ {
			if scope := entity.Scopes[i].Key; scope == records.OthersScope || scope == records.SensitiveScope {
				w.Owner.Create("custom-fields", M{"entity": entity.Key, "scope": scope, "key": "own_" + scope, "label": "Own " + scope, "type": "TEXT"})
			}
		}
	}
	w.addSchool()
	w.addGiving(w.addProjects())
	w.addJobs()
	w.addNewcomers()
	return w
}

// addJobs gives the seat and another member a finished job and a waiting one.
func (w *world) addJobs() {
	auditor, _ := w.Role(Grant("audit", "all", "entries:READ"))
	w.Owner.Put(w.seat.Path()+"/roles/"+auditor, nil).OK()
	for _, runsThem := range []bool{true, false} {
		w.Owner.Create("admin/audit/verifications", nil)
		w.seat.Create("admin/audit/verifications", nil)
		if runsThem {
			Must(w.Owner.T, w.Jobs.RunQueued(context.Background()))
		}
	}
	w.Owner.Delete(w.seat.Path() + "/roles/" + auditor).OK()
}

// author is the seat now and then, so that it has work of its own.
func (w *world) author() *Client { return pick(w.dice, []*Client{w.Owner, w.colleague, w.seat}) }

func (w *world) tie(member *Client, kind, entity, id string) {
	w.Owner.Put(fmt.Sprintf("%s/%s/%s/%s", member.Path(), kind, entity, id), nil).OK()
}

var isLater = regexp.MustCompile(`Expiry|exit|left|ends`)

// valueOf returns nil for a field that is left to the caller.
func (w *world) valueOf(field *records.Field) any {
	switch field.Kind {
	case records.Text, records.LongText:
		if field.Key == "studentNumber" {
			return fmt.Sprint(w.Uint32())
		}
		return w.word()
	case records.Email:
		return w.email()
	case records.Phone:
		return fmt.Sprint("+44 7700 90000", w.IntN(3))
	case records.Date:
		if isLater.MatchString(field.Key) {
			return fmt.Sprint("2030-01-1", w.IntN(9))
		}
		return pick(w.dice, days[:3])
	case records.Boolean:
		return w.chance(50)
	case records.Integer, records.Number:
		return 1 + w.IntN(12)
	}
	return nil
}

// groupOf fills most of a scope's plain fields, and then the given ones.
func (w *world) groupOf(entity *records.Entity, scope int, given M) M {
	key, group := entity.Scopes[scope].Key, M{}
	for _, field := range entity.Fields(scope) {
		if value := w.valueOf(field); value != nil && !field.IsReadOnly && (field.IsRequired || field.IsName || w.chance(80)) {
			group[field.Key] = value
		}
	}
	if key == records.OthersScope || key == records.SensitiveScope {
		group["customFields"] = M{"own_" + key: w.word()}
	}
	fixed, _ := given[key].(M)
	maps.Copy(group, fixed)
	return group
}

// add creates a record, and gives it a history: a change to one scope, and a change to two.
func (w *world) add(key string, given M) string {
	entity, body := w.Registry.Entity(key), M{}
	for i, scope := range entity.Scopes {
		body[scope.Key] = w.groupOf(entity, i, given)
	}
	id := w.author().Create(key, body)
	for count := 1; count <= 2 && len(entity.Scopes) > 2; count++ {
		change := M{}
		for _, i := range w.Perm(len(entity.Scopes))[:count] {
			change[entity.Scopes[i].Key] = w.groupOf(entity, i, given)
		}
		w.author().Patch(key+"/"+id, change).OK()
	}
	return id
}

func (w *world) setUp(entity string, configuration M) string {
	return w.add(entity, M{"configuration": configuration})
}

func (w *world) addPerson(entity string, given M) string {
	id := w.add(entity, given)
	path := entity + "/" + id
	w.author().Upload(http.MethodPut, path+"/photo", "face.gif", picture+w.word()).OK()
	for _, isShared := range []bool{true, false} {
		document := w.author().Upload(http.MethodPost, path+"/documents", w.word()+".txt", w.word()).OK().String("id")
		w.Owner.Patch(path+"/documents/"+document, M{"isShared": isShared}).OK()
	}
	return id
}

func (w *world) addYear(start int) string {
	from, until := fmt.Sprint(start, "-09-01"), fmt.Sprint(start+1, "-06-30")
	return w.setUp("academic_years", M{"startsOn": from, "endsOn": until, "isCurrent": start == 2026, "terms": []M{{"name": words[0], "startsOn": from, "endsOn": until}}})
}

func (w *world) addSchool() {
	w.Owner.Post("rollovers", M{"fromYearId": w.addYear(2024), "toYearId": w.addYear(2025)}).OK()
	year := w.addYear(2026)
	for later := range 4 {
		w.addYear(2027 + later)
	}
	var grades, classes, teachers []string
	for i := range 3 {
		department := w.setUp("departments", nil)
		grades = append(grades, w.setUp("grades", M{"departmentId": department}))
		classes = append(classes, w.setUp("classes", M{"academicYearId": year, "gradeId": grades[i], "roomId": w.setUp("rooms", nil)}))
		teachers = append(teachers, w.addPerson("teachers", M{"employment": M{"departmentId": department}}))
		w.Owner.Put("classes/"+classes[i]+"/teachers/"+teachers[i], nil).OK()
		w.Owner.Create("study-plans", M{"curriculumId": w.setUp("curricula", M{"departmentId": department}), "gradeId": grades[i], "subjectLabel": w.word()})
	}
	// These are unused, and so can be deleted.
	for _, entity := range []string{"departments", "grades", "classes", "rooms", "curricula", "staff", "students", "funds", "campaigns"} {
		w.add(entity, nil)
	}
	w.Owner.Put("classes/"+classes[2]+"/teachers/"+teachers[0], M{"validUntil": days[2]}).OK()
	w.tie(w.seat, "records", "teachers", teachers[0])
	w.tie(w.colleague, "records", "teachers", teachers[1])
	w.tie(w.seat, "records", "staff", w.addPerson("staff", nil))

	guardians := []string{w.addPerson("referents", nil), w.addPerson("referents", nil), w.addPerson("referents", nil)}
	w.tie(w.seat, "records", "referents", guardians[0])
	w.tie(w.colleague, "records", "referents", guardians[1])
	pupils := make([][]string, len(classes))
	for i := range 8 {
		student := w.addPerson("students", M{"enrollment": M{"academicYearId": year, "gradeId": grades[i%3], "exitDate": nil}})
		pupils[i%3] = append(pupils[i%3], student)
		w.Owner.Put("classes/"+classes[i%3]+"/students/"+student, nil).OK()
		w.Owner.Put("students/"+student+"/referents/"+guardians[1+i/6], M{"relationship": w.word()}).OK()
		w.addFees(student)
	}
	for i, terms := range []M{{"canWrite": true}, {}, {"validUntil": days[2]}} {
		w.Owner.Put("students/"+pupils[i][0]+"/referents/"+guardians[0], terms).OK()
	}
	// One pupil is in two classes, and one has left the seat's.
	w.Owner.Put("classes/"+classes[1]+"/students/"+pupils[0][1], nil).OK()
	w.Owner.Put("classes/"+classes[0]+"/students/"+pupils[1][1], nil).OK()
	pupils[0], pupils[1] = append(pupils[0], pupils[1][1]), append(pupils[1], pupils[0][1])
	for i, class := range classes {
		w.addLessons(class, pupils[i])
	}
	w.Owner.Post("students/"+pupils[1][1]+"/move", M{"fromClassId": classes[0], "note": w.word()}).OK()
	w.tie(w.seat, "records", "students", pupils[1][2])
	w.tie(w.seat, "assignments", "students", pupils[2][1])
	w.tie(w.colleague, "assignments", "students", pupils[2][0])
	for range 2 {
		w.Owner.Create("students/admissions", M{"anagraphic": M{"firstName": w.word(), "lastName": w.word()}})
	}
}

func (w *world) addLessons(class string, pupils []string) {
	for i, day := range days[3:5] {
		assessment := w.Owner.Create("classes/"+class+"/assessments", M{"title": w.word(), "maxScore": 20, "heldOn": day, "isPublished": i == 0})
		var entries, marks []M
		for _, pupil := range pupils {
			entries = append(entries, M{"studentId": pupil, "status": pick(w.dice, []string{"present", "absent", "late"}), "reason": w.word()})
			marks = append(marks, M{"studentId": pupil, "assessmentId": assessment, "score": w.IntN(20), "comment": w.word()})
		}
		w.author().Put("classes/"+class+"/attendance/"+day, M{"entries": entries}).OK()
		w.author().Put("classes/"+class+"/marks", M{"entries": marks}).OK()
	}
	w.Owner.Create("classes/"+class+"/assessments", M{"title": w.word(), "maxScore": 20, "isPublished": true})
}

func (w *world) amount() string { return fmt.Sprint(100+w.IntN(4)*50, ".00") }

func (w *world) addFees(student string) {
	path := "students/" + student
	invoice := w.author().Create(path+"/invoices", M{"description": w.word(), "amount": w.amount(), "issuedOn": days[0], "instalments": []M{{"dueOn": days[1]}, {"dueOn": "2027-06-01"}}})
	payment := w.author().Create(path+"/payments", M{"invoiceId": invoice, "amount": "30.00", "paidOn": days[1], "reference": w.word()})
	w.author().Create(path+"/refunds", M{"paymentId": payment, "amount": "5.00", "reason": w.word()})
	w.author().Create(path+"/credit-notes", M{"invoiceId": invoice, "amount": "5.00", "reason": w.word()})
}

func (w *world) addProjects() (projects []string) {
	for i := range 5 {
		id := w.add("projects", M{"details": M{"visibility": []string{"members", "tenant"}[i%2]}, "budget": M{"amount": w.amount(), "currency": "EUR"}})
		path := "projects/" + id
		if projects = append(projects, id); i == 0 || i == 4 {
			w.tie(w.seat, "assignments", "projects", id)
		}
		if w.tie(w.colleague, "assignments", "projects", id); i >= 3 {
			w.Owner.Post(path+"/hide", nil).OK()
		}
		for _, verdict := range []string{"approve", "", "", "reject"} {
			expense := path + "/expenses/" + w.author().Create(path+"/expenses", M{"description": w.word(), "amount": w.amount(), "currency": "EUR", "spentOn": pick(w.dice, days), "category": w.word(), "supplier": "Otieno", "reference": "A-1"})
			if w.Owner.Upload(http.MethodPut, expense+"/receipt", "receipt.txt", w.word()).OK(); verdict != "" {
				w.Owner.Post(expense+"/"+verdict, nil).OK()
			}
		}
		w.seat.Create(path+"/tasks", M{"title": w.word(), "dueOn": pick(w.dice, days), "assigneeId": w.seat.MemberID})
		w.author().Create(path+"/notes", M{"body": w.word()})
		w.author().Upload(http.MethodPost, path+"/documents", w.word()+".txt", w.word()).OK()
		w.supplierToken = w.Owner.Post(path+"/supplier-links", M{"supplier": w.word()}).OK().String("token")
	}
	w.Anonymous().As(w.supplierToken).Post("vendor/submissions", M{"description": w.word(), "amount": w.amount(), "currency": "EUR", "invoicedOn": days[2]}).OK()
	w.add("projects", nil)
	return projects
}

func (w *world) addGiving(projects []string) {
	funds := []string{w.setUp("funds", M{"projectId": projects[0], "isRestricted": true}), w.setUp("funds", M{"projectId": projects[2]})}
	campaign := w.setUp("campaigns", M{"goal": "5000.00", "currency": "EUR"})
	var donors []string
	for i := range 4 {
		// Two and two are duplicates of each other.
		donor := w.add("donors", M{"profile": M{"firstName": words[0], "lastName": words[i%2], "organizationName": nil}, "contacts": M{"email": "giver@example.org"}})
		donors = append(donors, donor)
		pledge := w.add("pledges", M{"details": M{"donorId": donor, "amount": "900.00", "currency": "EUR", "instalments": 3}})
		w.add("interactions", M{"details": M{"donorId": donor, "followUpOn": days[3], "isDone": false}})
		for j, steps := range [][]string{{"approve", "post"}, {"approve", "post"}, {"approve"}, {}, {"reject"}} {
			details := M{"amount": w.amount(), "currency": "EUR", "fundId": pick(w.dice, funds), "campaignId": campaign, "receivedOn": days[j%len(days)]}
			if j == 1 {
				details["pledgeId"] = pledge
			}
			gift := "donations/" + w.add("donations", M{"details": details, "donor": M{"donorId": donor}, "payment": M{"fee": fmt.Sprint(1+w.IntN(3), ".00")}})
			for _, step := range steps {
				w.Owner.Post(gift+"/"+step, nil).OK()
			}
			if j == 0 {
				w.Owner.Post(gift+"/refunds", M{"amount": "20.00", "refundedOn": days[1], "reason": w.word()}).OK()
			}
		}
		w.Owner.Post("donors/"+donor+"/annual-receipts", M{"year": 2026}).OK()
	}
	w.Owner.Put("donors/"+donors[1]+"/not-duplicates/"+donors[3], nil).OK()
	w.Owner.Import("donations", "Date,Amount,Donor\n2027-01-11,10,Oak Elm").OK()
	w.add("donors", nil)
	w.add("pledges", M{"details": M{"donorId": donors[0], "amount": "90.00", "currency": "EUR"}})
	w.tie(w.seat, "records", "donors", donors[0])
	w.tie(w.seat, "assignments", "donors", donors[1])
	w.tie(w.colleague, "assignments", "donors", donors[2])
}
