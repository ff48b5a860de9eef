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
	for _, entity := range []string{"students", "referents", "teachers", "staff", "classes", "academic_years", "grades", "rooms"} {
		list := admin.Get(entity + "?limit=40")
		for i, id := range list.Strings("data.*.id") {
			body := M{}
			for _, scope := range list.Groups(fmt.Sprint("data.", i)) {
				group, _ := list.At(fmt.Sprint("data.", i, ".", scope)).(M)
				delete(group, "photo")
				body[scope] = group
			}
			Equal(t, admin.Patch(entity+"/"+id, body).OK().Header.Get("ETag"), `"1"`)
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
	Equal(t, again, seed.SeededDemo{Tenants: first.Tenants})
	login := M{"email": "admin@demo.example", "password": first.Password}
	server.Anonymous().Post("auth/login", login).OK()

	_, err = seed.Demo(t.Context(), server.Env, 20, Password)
	Must(t, err)
	server.Anonymous().Post("auth/login", login).Is(http.StatusUnauthorized)
	Equal(t, server.Login("admin@demo.example", first.Tenants[0].ID).Get("students").Int("meta.total"), 10)
}
