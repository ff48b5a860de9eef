package seed_test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/seed"
)

func TestTheDemoShowsEachRoleItsOwnSchool(t *testing.T) {
	t.Parallel()
	for students, pupils := range map[int]int{2: 2, 60: 60, 300: 100, 1010: 100} {
		server := Start(t)
		demo, err := seed.Demo(t.Context(), server.Env, students, Password)
		Must(t, err)
		total := func(role string) int {
			return server.Login(role+"@demo.example", demo.Tenants[0].ID).Get("students").OK().Int("meta.total")
		}
		Equal(t, []int{total("admin"), total("teacher"), total("referent"), total("student")}, []int{students, pupils, 2, 1})
	}
}

func TestTheDemoHasAnAccountForEachPresetAndValidRecords(t *testing.T) {
	t.Parallel()
	server := Start(t)
	demo, err := seed.Demo(t.Context(), server.Env, seed.DemoStudents, Password)
	Must(t, err)
	for _, preset := range server.Catalog.Presets {
		member := server.Login(preset.Key+"@demo.example", "")
		me := member.At(member.Get("auth/account").String("memberships.0.tenantId")).Get("auth/me")
		Equal(t, me.Strings("user.roles"), []string{preset.Key})
	}
	admin := server.Login("admin@demo.example", demo.Tenants[0].ID)
	Equal(t, admin.Get("admin/members?limit=200").Strings("data.*.warnings.0.code"), slices.Repeat([]string{"<nil>"}, 11))
	// Seeding skips validation, so what it made is sent back through the API.
	for _, entity := range []string{"students", "referents", "teachers", "staff", "classes", "academic_years", "grades", "rooms", "curricula", "donors", "funds", "campaigns", "pledges", "interactions"} {
		if entity == "donors" {
			admin = admin.At(demo.Tenants[1].ID)
		}
		list := admin.Get(entity + "?limit=40")
		for i, id := range list.Strings("data.*.id") {
			body := M{}
			for _, scope := range list.Groups(fmt.Sprint("data.", i)) {
				body[scope] = list.At(fmt.Sprint("data.", i, ".", scope))
			}
			Equal(t, admin.Patch(entity+"/"+id, body).OK().Header.Get("ETag"), `"1"`)
		}
	}
}

func TestTheDemoGivesEachRoleOfTheSchoolWork(t *testing.T) {
	t.Parallel()
	server := Start(t)
	demo, err := seed.Demo(t.Context(), server.Env, seed.DemoStudents, Password)
	Must(t, err)
	for role, path := range map[string]string{
		"teacher": "attendance/registers?filter[status]=missing&filter[canWrite]=true", "external_teacher": "marks", "secretary": "attendance/absences",
		"principal": "attendance/rates", "staff": "attendance/absences", "accountant": "fees/overdue", "referent": "fees/overdue", "student": "marks",
		"admissions": "students?filter[enrollment.status]=applicant", "admin": "study-plans",
	} {
		if server.Login(role+"@demo.example", demo.Tenants[0].ID).Get(path).OK().Int("meta.total") == 0 {
			t.Errorf("%s finds nothing at %s", role, path)
		}
	}
	// The seeded running totals agree with the seeded rows, and the numbers go on from theirs.
	accountant := server.Login("accountant@demo.example", demo.Tenants[0].ID)
	owing := accountant.Get("fees/balances?sort=-overdue&limit=1").OK()
	student := "students/" + owing.String("data.0.studentId")
	Equal(t, accountant.Get(student+"/statement").String("accounts.0.closing"), owing.String("data.0.balance"))
	next := accountant.Get("fees/invoices").Int("meta.total") + 1
	Equal(t, accountant.Post(student+"/invoices", M{"description": "Trip", "amount": "10"}).OK().Int("number"), next)
}

func TestTheDemoGivesEachRoleOfTheNGOWork(t *testing.T) {
	t.Parallel()
	server := Start(t)
	demo, err := seed.Demo(t.Context(), server.Env, 2, Password)
	Must(t, err)
	for role, paths := range map[string][]string{
		"member": {"projects", "tasks/mine"}, "project_manager": {"expenses", "tasks/mine"}, "partner": {"tasks/mine"}, "donor": {"receipts", "pledges"},
		"fundraiser": {"interactions/follow-ups", "pledges/overdue", "donations/lapsed-donors"}, "auditor": {"donations/summary"},
		"finance_officer": {"donations/approvals", "expenses?filter[status]=draft", "donors/duplicates"}, "executive": {"projects/portfolio"},
	} {
		member := server.Login(role+"@demo.example", demo.Tenants[1].ID)
		for _, path := range paths {
			if member.Get(path).OK().Int("meta.total") == 0 {
				t.Errorf("%s finds nothing at %s", role, path)
			}
		}
	}
}

func TestTheDemoIsSeededOnce(t *testing.T) {
	t.Parallel()
	server := Start(t)
	first, err := seed.Demo(t.Context(), server.Env, 10, "")
	Must(t, err)
	again, err := seed.Demo(t.Context(), server.Env, 20, "")
	Must(t, err)
	first.Tenants[0].IsNew, first.Tenants[1].IsNew = false, false
	Equal(t, again, seed.SeededDemo{Tenants: first.Tenants})
	login := M{"email": "admin@demo.example", "password": first.Password}
	server.Anonymous().Post("auth/login", login).OK()

	_, err = seed.Demo(t.Context(), server.Env, 20, Password)
	Must(t, err)
	server.Anonymous().Post("auth/login", login).Is(http.StatusUnauthorized)
	Equal(t, server.Login("admin@demo.example", first.Tenants[0].ID).Get("students").Int("meta.total"), 10)
}
