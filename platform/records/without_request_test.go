package records_test

import (
	"errors"
	"fmt"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/records"
)

// runAs does work as a member would in a job: with no request, and no route in front.
func runAs(t *testing.T, school *Tenant, member *Client, work func(*module.Context) error) error {
	t.Helper()
	return school.Run(t.Context(), school.ID, module.AsMember(member.MemberID, ""), work)
}

func codeOf(err error) string {
	if refusal := fault.As(err); refusal != nil {
		return refusal.Code
	}
	return fmt.Sprint(err)
}

func groups(t *testing.T, body string) strict.Groups {
	t.Helper()
	object, err := strict.ParseObject([]byte(body))
	Must(t, err)
	return strict.Groups(object)
}

func TestWithoutARouteAFunctionRefusesWhatItsRouteWould(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	own, other := school.Person("students", "Own"), school.Person("students", "Other")
	teacher, pupils := school.Teacher([]string{own}), students.Students
	update := func(id, body string) func(*module.Context) error {
		return func(c *module.Context) error {
			_, err := pupils.Update(c, records.Target{ID: id}, groups(t, body))
			return err
		}
	}
	for code, work := range map[string]func(*module.Context) error{
		"NOT_FOUND":        update(other, `{"attendance": {"notes": "x"}}`),
		"FORBIDDEN_FIELDS": update(own, `{"sensitive": {"medicalProblems": "x"}}`),
		"ACTION_NOT_PERMITTED": func(c *module.Context) error {
			_, err := pupils.Create(c, groups(t, `{"anagraphic": {"firstName": "A", "lastName": "B"}}`), "create", nil)
			return err
		},
	} {
		Equal(t, codeOf(runAs(t, school, teacher, work)), code)
	}
	remove := func(c *module.Context) error { return pupils.Delete(c, records.Target{ID: own}) }
	Equal(t, codeOf(runAs(t, school, teacher, remove)), "ACTION_NOT_PERMITTED")
	set := func(c *module.Context) error {
		return pupils.Set(c, "renamed", map[string]records.Values{own: students.Student.Anagraphic.LastName.To("New")})
	}
	Equal(t, codeOf(runAs(t, school, teacher, set)), "FORBIDDEN_FIELDS")

	Must(t, runAs(t, school, teacher, update(own, `{"attendance": {"notes": "Often late"}}`)))
	Equal(t, school.Owner.Get("students/"+own).String("attendance.notes"), "Often late")
	Equal(t, school.Owner.Get("students/"+own+"/history").String("data.0.actorId"), teacher.UserID)
}

func TestWorkWithoutARequestHasTheMembersAccessOfThatMoment(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	school.Person("students", "Rossi")
	member := school.Join("secretary")
	member.Patch("auth/account", M{"preferredLang": "ar"}).OK()
	var seen int
	count := func(c *module.Context) (err error) {
		Equal(t, c.Language, messages.Arabic)
		seen, err = students.Students.Rows(c).Count()
		return err
	}
	Must(t, runAs(t, school, member, count))
	Equal(t, seen, 1)

	school.Owner.Delete(member.Path() + "/roles/secretary").OK()
	Must(t, runAs(t, school, member, count))
	Equal(t, seen, 0)

	school.Owner.Patch(member.Path(), M{"isActive": false}).OK()
	Equal(t, codeOf(runAs(t, school, member, count)), "USER_INACTIVE")
	Equal(t, codeOf(school.Run(t.Context(), school.AddTenant("school").ID, module.AsMember(member.MemberID, access.StaffProfile), count)), "NOT_A_MEMBER")
}

func TestWorkThatFailsOrIsADryRunLeavesNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	failure := errors.New("gave up")
	for _, end := range []func(*module.Context) error{
		func(*module.Context) error { return failure },
		func(c *module.Context) error { c.DryRun(); return nil },
	} {
		err := runAs(t, school, school.Owner, func(c *module.Context) error {
			_, err := students.Students.Create(c, groups(t, `{"anagraphic": {"firstName": "A", "lastName": "B"}}`), "create", nil)
			Must(t, err)
			return end(c)
		})
		Equal(t, err == nil || errors.Is(err, failure), true)
		Equal(t, school.Owner.Get("students").Int("meta.total"), 0)
	}
}
