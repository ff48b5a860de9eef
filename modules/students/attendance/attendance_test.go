package attendance_test

import (
	"errors"
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/modules/students/attendance"
	"steward/platform/base/fault"
	"steward/platform/module"
)

func pupils(school *Tenant, count int) (ids []string) {
	for i := range count {
		ids = append(ids, school.Person("students", fmt.Sprintf("Pupil %02d", i)))
	}
	return ids
}

func mark(student, status string) M { return M{"studentId": student, "status": status} }

func entries(list ...M) M { return M{"entries": list} }

func registerOf(teacher *Client, day string) string {
	return "classes/" + teacher.ClassID + "/attendance/" + day
}

func TestATeacherMarksOnlyTheExceptionsAndTheOfficeExcuses(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	class := pupils(school, 3)
	teacher, secretary, parent := school.Teacher(class), school.Join("secretary"), school.Guardian(class[1:2], nil)
	register := registerOf(teacher, "today")
	Equal(t, teacher.Get(register).OK().Strings("entries.*.status"), []string{"<nil>", "<nil>", "<nil>"})
	Equal(t, secretary.Get("attendance/registers").Strings("data.*.status"), []string{"missing"})

	taken := teacher.Put(register, M{"entries": []M{mark(class[1], "absent")}, "othersPresent": true}).OK()
	Equal(t, taken.Strings("entries.*.status"), []string{"present", "absent", "present"})
	Equal(t, []string{taken.String("date"), taken.String("entries.0.studentName")}, []string{school.Day(0), "Alex Pupil 00"})
	registers := secretary.Get("attendance/registers?sort=status&filter[status][ne]=missing").OK()
	Equal(t, []any{registers.At("data.0.status"), registers.At("data.0.className"), registers.At("data.0.expected"), registers.At("data.0.absent")}, []any{"taken", "5B", 3.0, 1.0})
	absent := secretary.Get("attendance/absences").OK()
	Equal(t, absent.Strings("data.*.studentId"), class[1:2])

	row := "students/" + class[1] + "/attendance/" + absent.String("data.0.id")
	parent.Patch(row, M{"status": "excused"}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	secretary.Patch(row, M{"date": school.Day(-1), "excusedBy": teacher.UserID}).Invalid("date", "excusedBy")
	secretary.Patch(row, M{"status": "excused", "reason": "Dentist"}).OK()
	Equal(t, parent.Get(row).String("reason"), "Dentist")
	Lacks(t, parent.Get(row).Text+parent.Get(register).Text+parent.Get("attendance?filter[excusedBy]="+secretary.UserID).Text, secretary.UserID, "Account")
	teacher.Put(register, entries(mark(class[1], "absent"))).OK()
	seen := teacher.Get(row).OK()
	Equal(t, []any{seen.At("recordedBy"), seen.At("excusedBy"), seen.At("excusedByName")}, []any{teacher.UserID, secretary.UserID, "Test Account"})
	Equal(t, parent.Get(register).Strings("entries.*.studentId"), class[1:2])
	Equal(t, parent.Get("attendance/registers").Int("data.0.expected"), 1)

	back := teacher.Put(register, entries(mark(class[1], "present"))).OK()
	Equal(t, []any{back.At("entries.1.reason"), back.At("entries.1.excusedBy")}, []any{nil, nil})
	Equal(t, secretary.Get("students/" + class[1] + "/history").Strings("data.*.changes.attendance.attendanceEntry.to.status")[:2], []string{"present", "excused"})
	school.Owner.Delete("students/"+class[1]).Refused(http.StatusConflict, "IN_USE")
	teacher.Delete(row).Is(http.StatusNoContent)
	Equal(t, secretary.Get("attendance/registers").Strings("data.*.status"), []string{"partial"})
}

func TestOneBadEntrySavesNoneAndIsNamed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	all := pupils(school, 3)
	teacher, good := school.Teacher(all[:2]), mark(all[0], "absent")
	register := registerOf(teacher, school.Day(0))
	teacher.Put(register, entries(good, mark(all[2], "absent"))).Invalid("entries[1].studentId")
	teacher.Put(register, entries(good, mark(all[1], "away"))).Invalid("entries[1].status")
	teacher.Put(register, entries(good, mark(all[0], "late"))).Invalid("entries[1].studentId")
	teacher.Put(register, M{}).Invalid("entries")
	teacher.Put(registerOf(teacher, "2026-02-30"), entries(good)).Invalid("date")
	teacher.Put(registerOf(teacher, school.Day(1)), entries(mark(all[1], "excused"), good)).Invalid("entries[1].status")
	school.Owner.Put("classes/"+teacher.ClassID+"/students/"+all[1], M{"validFrom": school.Day(0)}).OK()
	teacher.Put(registerOf(teacher, school.Day(-1)), entries(good, mark(all[1], "late"))).Invalid("entries[1].studentId")
	teacher.Put("classes/"+all[0]+"/attendance/today", entries(good)).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, school.Owner.IDs("attendance"), nil)
}

func TestARegisterIsWrittenOnlyInTheCallersOwnClass(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	all := pupils(school, 2)
	teacher, colleague, external := school.Teacher(all[:1]), school.Teacher(all), school.Teacher(all, "external_teacher")
	staff, theirs, absent := school.Join("staff"), registerOf(colleague, "today"), entries(mark(all[0], "absent"))
	// Who is in a class is enrolment, which staff do not read.
	staff.Get(theirs).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, staff.Get("attendance/registers").Int("meta.total"), 0)
	Equal(t, external.Get(registerOf(external, "today")).Strings("entries.*.canWrite"), []string{"false", "false"})
	external.Put(registerOf(external, "today"), absent).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	school.Join("accountant").Get(theirs).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	teacher.Put(theirs, absent).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	teacher.Put(theirs, M{"othersPresent": true}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, teacher.Get("attendance/registers?filter[canWrite]=true").Strings("data.*.classId"), []string{teacher.ClassID})
	saved := colleague.Put(theirs, entries(mark(all[0], "absent"), mark(all[1], "late"))).OK()
	teacher.Delete("students/"+all[0]+"/attendance/"+saved.String("entries.0.id")).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	teacher.Get("students/"+all[0]+"/attendance/"+saved.String("entries.1.id")).Refused(http.StatusNotFound, "NOT_FOUND")
	for _, list := range []string{"attendance", "attendance/absences", "attendance/rates"} {
		Equal(t, teacher.Get(list).Strings("data.*.studentId"), all[:1])
	}
	Equal(t, staff.Get("attendance/absences").Strings("data.*.className"), []string{"<nil>", "<nil>"})

	nameless, _ := school.Role(Grant("students", "all", "attendance:READ"))
	counter := school.Join(nameless)
	Lacks(t, counter.Get(theirs).OK().Text+counter.Get("attendance/rates").OK().Text, "Pupil")
	Equal(t, counter.IDs("attendance?q=pupil"), nil)
}

func TestTodayIsTheSchoolsDate(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	class := pupils(school, 1)
	teacher := school.Teacher(class)
	// At 11:30 UTC it is tomorrow in Kiritimati, and today in Pago Pago.
	school.Advance(school.Now().UTC().Truncate(24 * time.Hour).Add(35*time.Hour + 30*time.Minute).Sub(school.Now()))
	tomorrow, absent := school.Day(1), entries(mark(class[0], "absent"))
	school.Owner.Patch("admin/tenant", M{"timezone": "Pacific/Pago_Pago"}).OK()
	teacher.Put(registerOf(teacher, tomorrow), absent).Invalid("entries[0].status")
	school.Owner.Patch("admin/tenant", M{"timezone": "Pacific/Kiritimati"}).OK()
	Equal(t, teacher.Put(registerOf(teacher, "today"), absent).String("date"), tomorrow)
	Equal(t, teacher.Get("attendance/absences").Strings("data.*.date"), []string{tomorrow})
}

func TestRatesCountPresentAndLateWithinAPeriod(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	class := pupils(school, 2)
	teacher := school.Teacher(class)
	for day, status := range map[int]string{-2: "absent", -1: "late", 0: "present", 1: "excused"} {
		teacher.Put(registerOf(teacher, school.Day(day)), M{"entries": []M{mark(class[1], status)}, "othersPresent": day < 1}).OK()
	}
	Equal(t, teacher.Get("attendance/rates").Strings("data.*.rate"), []string{"66.7", "100"})
	Equal(t, teacher.Get("attendance/rates?filter[rate][lt]=90").Strings("data.*.studentId"), class[1:])
	Equal(t, teacher.Get("attendance/rates?from="+school.Day(-1)+"&to="+school.Day(1)).Strings("data.*.excused"), []string{"1", "0"})
	Equal(t, teacher.Get("attendance/registers?date="+school.Day(1)).Strings("data.*.status"), []string{"missing"})
	teacher.Get("attendance/rates?from=2026-02-02&to=2026-02-01").Invalid("to")
}

func TestSavingARegisterTakesAFixedNumberOfQueries(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	all := pupils(school, 30)
	count := func(class []string) int {
		teacher, body := school.Teacher(class), []M{}
		for i, student := range class {
			body = append(body, mark(student, []string{"present", "absent", "late"}[i%3]))
		}
		teacher.Get("students").OK()
		return len(school.Statements(func() { teacher.Put(registerOf(teacher, "today"), entries(body...)).OK() }))
	}
	few := count(all[:3])
	Equal(t, count(all), few)
	t.Logf("%d statements", few)
}

func TestConcurrentSavesOfARegisterLoseNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	class := pupils(school, 6)
	teacher := school.Teacher(class)
	register, savers := registerOf(teacher, "today"), []*Client{teacher.On(school.Server), school.Owner.On(school.SecondNode())}
	var saves sync.WaitGroup
	for i, student := range class[:4] {
		saves.Go(func() {
			savers[i%2].Put(register, M{"entries": []M{mark(student, "late")}, "othersPresent": true}).OK()
		})
	}
	saves.Wait()
	read := teacher.Get(register)
	Equal(t, read.Strings("entries.*.status"), []string{"late", "late", "late", "late", "present", "present"})

	asRead := func(status string) M {
		return entries(mark(class[4], "late"), M{"studentId": class[5], "status": status, "version": read.Int("entries.5.version")})
	}
	school.Owner.Put(register, entries(mark(class[5], "excused"))).OK()
	Equal(t, teacher.Put(register, asRead("absent")).Refused(http.StatusConflict, "CONFLICT").Strings("errors.*.field"), []string{"entries[1].version"})
	Equal(t, teacher.Get(register).Strings("entries.*.status")[4:], []string{"present", "excused"})
	teacher.Put(register, asRead("excused")).OK()
}

func TestARegisterChecksAccessWithoutARequest(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	class := pupils(school, 1)
	teacher := school.Teacher(class)
	takeAs := func(member *Client) error {
		return school.Run(t.Context(), school.ID, module.AsMember(member.MemberID, ""), func(c *module.Context) error {
			return attendance.MarkAllPresent(c, teacher.ClassID)
		})
	}
	Equal(t, errors.Is(takeAs(school.Guardian(class, nil)), fault.InsufficientScope), true)
	Equal(t, teacher.IDs("attendance"), nil)
	Must(t, takeAs(teacher))
	Equal(t, teacher.Get("attendance").Strings("data.*.recordedBy"), []string{teacher.UserID})
}
