package access_test

import (
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/modules/students"
	"steward/platform/access"
)

var (
	now     = time.Date(2026, time.May, 4, 12, 0, 0, 0, time.UTC)
	student = students.Students.Entity
)

func subject(t testing.TB, standing access.MemberGrants, custom ...*access.Role) *access.Subject {
	t.Helper()
	declared, err := app.Declare()
	Must(t, err)
	if standing.Modules == nil {
		standing.Modules = []string{"school", "students"}
	}
	return &access.Subject{MemberGrants: standing, RoleSet: declared.Catalog.RoleSet(custom), Subscribed: []string{"school", "students"}}
}

func holding(keys ...string) (roles []access.HeldRole) {
	for _, key := range keys {
		roles = append(roles, access.HeldRole{Key: key})
	}
	return roles
}

func reaches(keys ...string) (cover access.Bits) {
	for _, key := range keys {
		cover |= 1 << student.ReachIndex(key)
	}
	return cover
}

type levels = map[string]access.Level

func TestDeciding(t *testing.T) {
	grantAll := access.Override{Permission: "students.sensitive.write", Effect: access.Granted, Reach: "all"}
	revoke := func(permission string) []access.Override {
		return []access.Override{{Permission: permission, Effect: access.Revoked}}
	}
	for name, c := range map[string]struct {
		standing access.MemberGrants
		profile  access.Profile
		cover    access.Bits
		want     levels
	}{
		"a grant counts only where its reach covers": {
			standing: access.MemberGrants{Roles: holding("external_teacher", "accountant")},
			want:     levels{"anagraphic": "READ", "documents": "READ", "financial": "WRITE"},
		},
		"covering grants add up": {
			standing: access.MemberGrants{Roles: holding("external_teacher", "accountant")}, cover: reaches("classes"),
			want: levels{"anagraphic": "READ", "documents": "READ", "financial": "WRITE", "attendance": "READ", "scoring": "WRITE"},
		},
		"revoking read takes write": {
			standing: access.MemberGrants{Roles: holding("accountant"), Overrides: revoke("students.financial.read")},
			want:     levels{"anagraphic": "READ", "documents": "READ"},
		},
		"revoking write leaves read": {
			standing: access.MemberGrants{Roles: holding("accountant"), Overrides: revoke("students.financial.write")},
			want:     levels{"anagraphic": "READ", "documents": "READ", "financial": "READ"},
		},
		"a revoked read beats a granted write": {
			standing: access.MemberGrants{Overrides: append(revoke("students.sensitive.read"), grantAll)},
		},
		"a member with no role is staff, and uses overrides": {
			standing: access.MemberGrants{Overrides: []access.Override{grantAll}}, want: levels{"sensitive": "WRITE"},
		},
		"a personal profile uses no employee role and no override": {
			standing: access.MemberGrants{Roles: holding("principal", "student"), Overrides: []access.Override{grantAll}}, profile: "student",
		},
		"an employee profile uses no personal role": {
			standing: access.MemberGrants{Roles: holding("external_staff", "referent")}, cover: reaches("children"), want: levels{"anagraphic": "READ"},
		},
		"a profile that the member lacks has no grants": {
			standing: access.MemberGrants{Roles: holding("principal")}, profile: "teacher",
		},
		"bypass widens an employee's reach": {
			standing: access.MemberGrants{Roles: holding("external_teacher"), CanBypassDataScope: true},
			want:     levels{"anagraphic": "READ", "attendance": "READ", "scoring": "WRITE"},
		},
		"bypass does nothing for a parent": {standing: access.MemberGrants{Roles: holding("referent"), CanBypassDataScope: true}},
		"bypass leaves own alone": {standing: access.MemberGrants{
			Overrides: []access.Override{{Permission: "students.sensitive.read", Effect: access.Granted, Reach: "own"}}, CanBypassDataScope: true,
		}},
		"a role counts from its first moment": {
			standing: access.MemberGrants{Roles: []access.HeldRole{{Key: "external_staff", Period: access.Period{From: now}}}}, want: levels{"anagraphic": "READ"},
		},
		"a role does not count at its end":             {standing: access.MemberGrants{Roles: []access.HeldRole{{Key: "external_staff", Period: access.Period{Until: now}}}}},
		"a module that was not given hides its grants": {standing: access.MemberGrants{Roles: holding("admin"), Modules: []string{"school"}}},
		"an owner has every module": {
			standing: access.MemberGrants{TenantRole: access.Owner, Roles: holding("external_staff"), Modules: []string{}}, want: levels{"anagraphic": "READ"},
		},
		"being an owner gives no grant": {standing: access.MemberGrants{TenantRole: access.Owner}},
		"an unknown reach covers nothing": {
			standing: access.MemberGrants{Overrides: []access.Override{{Permission: "students.sensitive.read", Effect: access.Granted, Reach: "galaxy"}}}, cover: ^access.Bits(0),
		},
	} {
		t.Run(name, func(t *testing.T) {
			compiled := access.Compile(subject(t, c.standing), c.profile, now)
			Equal(t, student.Levels(compiled.To(student).On(c.cover)), c.want)
		})
	}
}

func TestAnActionNeedsItsScopesOnTheSameRecord(t *testing.T) {
	role := &access.Role{Key: "r", Profile: "staff", Grants: []access.Grant{
		{Entity: "students", Reach: "all", Scopes: levels{"anagraphic": "WRITE"}, Actions: []string{"delete"}},
		{Entity: "students", Reach: "assigned", Scopes: levels{"sensitive": "WRITE"}},
	}}
	granted := access.Compile(subject(t, access.MemberGrants{Roles: holding("r")}, role), "", now).To(student)
	Equal(t, student.ActionFlags(granted.On(0)), nil)
	Equal(t, student.ActionFlags(granted.On(reaches("assigned"))), map[string]bool{"delete": true})
	Equal(t, student.ActionFlags(granted.Union), map[string]bool{"delete": true})
}

func TestProfilesAndAuthority(t *testing.T) {
	parentOwner := subject(t, access.MemberGrants{TenantRole: access.Owner, Roles: holding("referent", "teacher")})
	Equal(t, parentOwner.Profiles(now), []access.Profile{"teacher", "staff", "referent"})
	for profile, manages := range map[access.Profile]bool{"": true, "teacher": true, "staff": true, "referent": false, "donor": false} {
		Equal(t, access.Compile(parentOwner, profile, now).IsManager(), manages)
	}
	Equal(t, subject(t, access.MemberGrants{TenantRole: access.User, Roles: holding("donor")}).Profiles(now), []access.Profile{"donor"})
	policy := access.Policy{CanManageUsers: true}
	Equal(t, access.Compile(subject(t, access.MemberGrants{TenantRole: access.User, Delegation: policy}), "", now).IsManager(), false)
	Equal(t, access.Compile(subject(t, access.MemberGrants{TenantRole: access.Admin}), "", now).IsManager(), false)
}

func TestCompiledAccessExpiresAtItsNextDate(t *testing.T) {
	hour := func(n time.Duration) time.Time { return now.Add(n * time.Hour) }
	dated := subject(t, access.MemberGrants{
		Roles:     []access.HeldRole{{Key: "staff", Period: access.Period{From: hour(1), Until: hour(4)}}},
		Overrides: []access.Override{{Permission: "students.export", Effect: access.Revoked, Period: access.Period{Until: hour(2)}}},
	})
	dated.SubscriptionEnds = hour(3)
	for n := range time.Duration(4) {
		Equal(t, access.Compile(dated, "", hour(n)).Valid.Until, hour(n+1))
	}
	Equal(t, access.Compile(dated, "", hour(4)).Valid.Until, time.Time{})
}

func TestACustomRoleKeepsAKeyThatAPresetLaterTakes(t *testing.T) {
	theirs := &access.Role{Key: "principal", Profile: "staff"}
	Equal(t, access.Compile(subject(t, access.MemberGrants{Roles: holding("principal")}, theirs), "", now).To(student).Union, access.Rights{})
}

var decided access.Rights

func busiestMember(t testing.TB) *access.Access {
	t.Helper()
	return access.Compile(subject(t, access.MemberGrants{Roles: holding("teacher", "accountant", "admissions")}), "", now)
}

func TestADecisionAllocatesNothing(t *testing.T) {
	compiled, cover := busiestMember(t), reaches("classes")
	Equal(t, testing.AllocsPerRun(100, func() { decided = compiled.To(student).On(cover) }), 0)
	Equal(t, decided.Visible(), true)
}

func BenchmarkDecision(b *testing.B) {
	compiled, cover := busiestMember(b), reaches("classes")
	b.ReportAllocs()
	for b.Loop() {
		decided = compiled.To(student).On(cover)
	}
}

func BenchmarkCompile(b *testing.B) {
	member := busiestMember(b).Subject
	b.ReportAllocs()
	for b.Loop() {
		access.Compile(member, "", now)
	}
}
