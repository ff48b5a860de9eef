package proof

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/access"
)

// subject is some access that the seat is given.
type subject struct {
	roles, revoked []string
	// profile is that of the first role unless it is given, and rank USER.
	profile access.Profile
	rank    string
}

func (s subject) String() string {
	name := strings.Join(s.roles, "+")
	for _, permission := range s.revoked {
		name += " without " + permission
	}
	return strings.Join(strings.Fields(fmt.Sprint(name, " ", s.profile, " ", s.rank)), " ")
}

const ownerRank = "TENANT_SUPERADMIN"

// subjects lists an owner, every preset, some combinations, and random custom roles alone and combined.
func (w *world) subjects() []subject {
	all := []subject{{roles: []string{"admin"}, rank: ownerRank}}
	for _, preset := range w.Catalog.Presets {
		all = append(all, subject{roles: []string{preset.Key}})
	}
	all = append(all,
		subject{roles: []string{"teacher", "accountant"}},
		subject{roles: []string{"referent", "secretary"}},
		subject{roles: []string{"fundraiser", "auditor", "partner"}},
		subject{roles: []string{"admin"}, revoked: []string{"students.sensitive.read", "referents.contacts.read", "donations.donor.read", "projects.expenses.read"}},
		subject{roles: []string{"teacher", "partner"}, rank: "ADMIN"})
	for i := range 4 {
		roles := []string{w.randomRole(fmt.Sprint("random-", i))}
		if i%2 == 1 {
			roles = append(roles, pick(w.dice, w.Catalog.Presets[1:]).Key)
		}
		all = append(all, subject{roles: roles})
	}
	return all
}

func (w *world) randomRole(key string) string {
	var grants []M
	for _, entity := range w.Catalog.Entities {
		for _, reach := range entity.Reaches {
			var items []string
			for _, scope := range entity.Scopes {
				if w.chance(40) {
					items = append(items, scope.Key+":"+pick(w.dice, []string{"READ", "WRITE"}))
				}
			}
			if len(items) == 0 || entity.Module == access.AdminModule || w.chance(30) {
				continue
			}
			for _, action := range entity.Actions {
				if w.chance(70) {
					items = append(items, action.Key)
				}
			}
			grants = append(grants, Grant(entity.Key, reach.Key, items...))
		}
	}
	w.Owner.Create("admin/roles", M{"label": key, "grants": grants})
	return key
}

// cast gives the seat a subject's access, and returns its token and the test's own model of it.
func (w *world) cast(t *testing.T, s subject) (token string, m *model) {
	t.Helper()
	path := w.seat.Path()
	detail := w.Owner.Get(path).OK()
	for _, role := range detail.Strings("roles.*.key") {
		w.Owner.Delete(path + "/roles/" + role).OK()
	}
	for _, permission := range detail.Strings("overrides.*.permission") {
		w.Owner.Delete(path + "/overrides/" + permission).OK()
	}
	for _, role := range s.roles {
		w.Owner.Put(path+"/roles/"+role, nil).OK()
	}
	for _, permission := range s.revoked {
		w.Owner.Put(path+"/overrides/"+permission, M{"effect": "revoke"}).OK()
	}
	standing := M{"tenantRole": "USER", "delegation": M{"canManageUsers": false}}
	if s.rank != "" {
		standing = M{"tenantRole": s.rank, "delegation": M{"canManageUsers": true, "grantablePermissions": []string{"*"}, "grantableModules": detail.Strings("modules")}}
	}
	w.Owner.Patch(path, standing).OK()

	var listed struct{ Data []access.Role }
	Must(t, json.Unmarshal([]byte(w.Owner.Get("admin/roles?limit=200").OK().Text), &listed))
	roleOf := func(key string) access.Role {
		return listed.Data[slices.IndexFunc(listed.Data, func(role access.Role) bool { return role.Key == key })]
	}
	if s.profile == "" {
		s.profile = roleOf(s.roles[0]).Profile
	}
	m = &model{subject: s, registry: w.Registry, memberID: w.seat.MemberID, userID: w.seat.UserID}
	for keys := slices.Clone(s.roles); len(keys) > 0; keys = keys[1:] {
		role := roleOf(keys[0])
		keys, m.anyProfile = append(keys, role.Inherits...), append(m.anyProfile, role.Grants...)
		if role.Profile == s.profile || (role.Profile.IsEmployee() && s.profile.IsEmployee()) {
			m.grants = append(m.grants, role.Grants...)
		}
	}
	return w.seat.Post("auth/switch-profile", M{"profile": s.profile}).OK().String("accessToken"), m
}
