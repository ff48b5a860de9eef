package apikeys_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/base/secret"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const day = 24 * time.Hour

func isDead(script *Client) {
	script.T.Helper()
	script.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
}

func TestAKeyIsShownOnceAndStoredAsAHash(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	secretary := school.Join("secretary").With("Idempotency-Key", "once")
	made := secretary.Post("api-keys", M{"name": "Sync"}).Is(http.StatusCreated)
	token := made.String("token")
	Equal(t, strings.HasPrefix(token, "stw_"), true)
	Equal(t, made.At("permissions"), nil)
	Equal(t, store.Instant(made.String("expiresAt")).Time().Sub(store.Instant(made.String("createdAt")).Time()), 90*day)
	secretary.As(token).Get("students").OK()

	repeat := secretary.Post("api-keys", M{"name": "Sync"}).Is(http.StatusCreated)
	Equal(t, repeat.At("token"), nil)
	SameSet(t, secretary.IDs("api-keys"), repeat.String("id"))
	var stored string
	Must(t, Raw(t, school.Store).QueryRowContext(t.Context(), "SELECT token_hash FROM api_keys").Scan(&stored))
	Equal(t, stored, secret.Digest(token))
	for _, text := range []string{secretary.Get("api-keys").Text, school.Owner.Get("admin/api-keys").Text, school.Owner.Get("admin/audit").Text, school.Logged()} {
		Lacks(t, text, token[len(token)-20:], stored)
	}
	for _, mistyped := range []string{"stw_", token[:len(token)-1], token + "A", strings.Replace(token, school.ID, store.NewID(), 1)} {
		isDead(secretary.As(mistyped))
	}
}

func TestBadKeysAreNotMade(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, secretary := school.Owner, school.Join("secretary")
	owner.Post("api-keys", M{"name": " ", "days": 0}).Invalid("name", "days")
	owner.Post("api-keys", M{"name": "Sync", "days": 366}).Invalid("days")
	for _, permissions := range [][]string{{}, {""}, {"students.*"}, {"students.sensitive.write"}} {
		secretary.Post("api-keys", M{"name": "Sync", "permissions": permissions}).Invalid("permissions")
	}
	lonely := owner.Post("api-keys", M{"name": "Sync", "permissions": []string{"students.create", "students.anagraphic.write"}}).Invalid("permissions")
	Contains(t, lonely.Text, "also needs students.sensitive.write")
	viewing := owner.As(owner.Post("admin/view-as", M{"memberId": secretary.MemberID}).OK().String("accessToken"))
	viewing.Post("api-keys", M{"name": "Sync"}).Refused(http.StatusForbidden, "READ_ONLY")
	school.Operator().At(school.ID).Post("api-keys", M{"name": "Sync"}).Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Equal(t, owner.IDs("admin/api-keys"), nil)

	var last string
	for range 25 {
		_, last = owner.Key()
	}
	owner.Post("api-keys", M{"name": "Sync"}).Refused(http.StatusConflict, "CONFLICT")
	owner.Delete("api-keys/" + last).OK()
	owner.Key()
}

func TestWhatIsOfferedCanBeChosen(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	Lacks(t, school.Join("secretary").Get("api-keys/permissions").OK().Text, "students.sensitive.write", "donations")
	offered := school.Owner.Get("api-keys/permissions").OK()
	Lacks(t, offered.Text, "audit")
	at := slices.Index(offered.Strings("entities.0.permissions.*.name"), "students.create")
	requires := offered.Strings(fmt.Sprintf("entities.0.permissions.%d.requires", at))
	SameSet(t, requires, "students.anagraphic.write", "students.sensitive.write")
	script, _ := school.Owner.Key(append(requires, "students.create")...)
	created := script.Create("students", M{"anagraphic": M{"firstName": "Ada", "lastName": "Rossi"}})
	script.Patch("students/"+created, M{"contacts": M{"homeCity": "Rome"}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	script.Delete("students/"+created).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestAKeyHasNoMoreThanItsMemberHasNow(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	pupil, stranger := school.Person("students", "Rossi"), school.Person("students", "Verdi")
	teacher := school.Teacher([]string{pupil})
	whole, _ := teacher.Key()
	narrow, _ := teacher.Key("students.anagraphic.read")
	for _, script := range []*Client{whole, narrow} {
		SameSet(t, script.IDs("students"), pupil)
		script.Get("students/"+stranger).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	Equal(t, whole.Get("students/"+pupil).Groups(""), teacher.Get("students/"+pupil).Groups(""))
	SameSet(t, narrow.Get("students/"+pupil).Groups(""), "anagraphic")
	narrow.Get("students?sort=contacts.email").Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	narrow.Get("classes").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	SameSet(t, narrow.Get("/auth/me/access").Strings("permissions"), "students.anagraphic.read")
	Equal(t, len(school.Statements(func() { narrow.Get("/auth/me/access").OK() })), 1)
	teacher.Get("classes").OK()

	school.Owner.Put(teacher.Path()+"/overrides/students.anagraphic.read", M{"effect": "revoke"}).OK()
	narrow.Get("students").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	Lacks(t, whole.Get("students/"+pupil).OK().Text, "Rossi")
}

func TestAKeyKeepsItsTenantAndProfile(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Rossi")
	school.Person("students", "Verdi")
	parent := school.Guardian([]string{child}, nil)
	script, _ := parent.Key()
	school.Owner.Put(parent.Path()+"/roles/secretary", M{}).OK()
	Equal(t, len(school.Login(parent.Email, school.ID).IDs("students")), 2)
	SameSet(t, script.IDs("students"), child)

	other := school.AddTenant("school")
	other.Admit(parent, "secretary").Get("students").OK()
	script.At(other.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	isDead(script.As(strings.Replace(script.Token, school.ID, other.ID, 1)).At(other.ID))
	script.At("").Get("students").Refused(http.StatusBadRequest, "ORG_REQUIRED")
	script.At(school.Code).Get("students").Refused(http.StatusBadRequest, "ORG_INVALID")
}

func TestAKeyHasNoAuthority(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	script, _ := school.Owner.Key()
	granted := script.Get("/auth/me/access").OK()
	Equal(t, granted.String("tenantRole"), "USER")
	Equal(t, granted.Bool("delegation.canManageUsers"), false)
	Equal(t, granted.Strings("permissions"), school.Owner.Get("/auth/me/access").Strings("permissions"))

	operator := school.Admit(school.Operator(), "secretary")
	operator.Get("donations").OK()
	operator.Post("api-keys", M{"name": "Sync", "permissions": []string{"donations.details.read"}}).Invalid("permissions")
	script, _ = operator.Key()
	script.Get("students").OK()
	script.Get("donations").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
}

func TestPostgresIsToldOfTheNarrowing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	notes := "projects/" + school.Owner.Create("projects", M{"details": M{"name": "Wells"}}) + "/notes"
	writer, _ := school.Owner.Key("projects.notes.write")
	reader, _ := school.Owner.Key("projects.details.read")
	writer.Create(notes, M{"body": "Dug"})
	reader.Get(notes).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	for script, want := range map[*Client][]string{writer: {"projects.notes.read@all", "projects.notes.write@all"}, reader: {"projects.details.read@all"}} {
		Must(t, school.DB.Read(t.Context(), school.ID, func(tx *store.Tx) error {
			caller, _, err := school.Tenancy.ResolveKey(tx, secret.Digest(script.Token))
			Must(t, err)
			SameSet(t, caller.PolicyContext().Grants(), want...)
			tx.SetPolicyContext(caller.PolicyContext())
			seen, err := tx.Count(sqlpart.New("{project_notes} n"))
			Equal(t, seen == 0, script == reader && PostgresURL() != "")
			return err
		}))
	}
}

func TestAKeyEnds(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member, node := school.Join("secretary"), school.SecondNode()
	statuses := func() []string { return school.Owner.Get("admin/api-keys").OK().Strings("data.*.status") }

	revoked, id := member.Key()
	revoked.On(node).Get("students").OK()
	school.Owner.Delete("api-keys/"+id).Refused(http.StatusNotFound, "NOT_FOUND")
	member.Delete("api-keys/" + id).OK()
	member.Delete("api-keys/" + id).OK()
	isDead(revoked.On(node))
	Equal(t, len(school.Owner.IDs("admin/audit?event=api_key.revoked")), 1)

	brief := member.As(member.Post("api-keys", M{"name": "Brief", "days": 1}).OK().String("token"))
	lasting, lastingID := member.Key()
	member.Post("auth/logout", nil).OK()
	brief.Get("students").OK()
	school.Advance(day)
	isDead(brief)
	Equal(t, statuses(), []string{"active", "expired", "revoked"})
	SameSet(t, school.Owner.IDs("admin/api-keys?status=active"), lastingID)

	school.Owner.Patch(member.Path(), M{"isActive": false}).OK()
	lasting.Get("students").Refused(http.StatusForbidden, "USER_INACTIVE")
	school.Owner.Patch(member.Path(), M{"isActive": true}).OK()
	lasting.Get("students").OK()

	Must(t, school.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error {
		account, err := identity.FindAccount(tx, member.UserID)
		Must(t, err)
		return identity.Reclaim(tx, account, *account.PasswordHash)
	}))
	isDead(lasting)
	Equal(t, statuses(), []string{"revoked", "revoked", "revoked"})

	again := school.Login(member.Email, school.ID)
	last, _ := again.Key()
	school.Owner.Delete(member.Path()).OK()
	school.Admit(again, "secretary").Get("students").OK()
	isDead(last)
	Equal(t, statuses(), nil)
}

func TestAKeyMadeWithoutAFactorStopsWhenOneIsRequired(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	proven := school.BoundSession(school.Owner)
	without, _ := school.Owner.Key()
	with, _ := proven.Key()
	without.Get("students").OK()
	proven.Patch("admin/tenant", M{"requireMfa": true}).OK()
	without.Get("students").Refused(http.StatusForbidden, "MFA_REQUIRED")
	with.Get("students").OK()
	Equal(t, proven.Get("api-keys").Strings("data.*.lacksMfa"), []string{"false", "true"})
}

func TestManagersSeeAndRevokeTheKeysOfThoseBelow(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	manager, peer, secretary := school.JoinWith(M{"tenantRole": "MANAGER"}), school.JoinWith(M{"tenantRole": "MANAGER"}), school.Join("secretary")
	school.Owner.Patch(manager.Path(), M{"delegation": M{"canManageUsers": true}}).OK()
	_, ofOwner := school.Owner.Key()
	_, ofPeer := peer.Key()
	script, below := secretary.Key()
	SameSet(t, school.Owner.IDs("admin/api-keys"), ofOwner, ofPeer, below)
	SameSet(t, school.Owner.IDs("admin/api-keys?memberId="+peer.MemberID), ofPeer)
	SameSet(t, school.Owner.IDs("api-keys"), ofOwner)
	SameSet(t, manager.IDs("admin/api-keys"), below)
	for _, id := range []string{ofOwner, ofPeer} {
		manager.Delete("admin/api-keys/"+id).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	}
	peer.Delete("admin/api-keys/"+below).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	school.AddTenant("school").Owner.Delete("admin/api-keys/"+below).Refused(http.StatusNotFound, "NOT_FOUND")
	script.Get("students").OK()
	manager.Delete("admin/api-keys/" + below).OK()
	isDead(script)
	trail := school.Owner.Get("admin/audit?recordId=" + below)
	Equal(t, trail.Strings("data.*.event")[len(trail.Strings("data.*.event"))-2:], []string{"api_key.revoked", "api_key.created"})
	Equal(t, school.Owner.Get("admin/audit?event=api_key.revoked").String("data.0.actorId"), manager.UserID)
}

func TestTheTrailNamesTheKey(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	parent := school.Guardian([]string{student}, nil)
	script, id := school.Owner.Key()
	script.Patch("students/"+student, M{"anagraphic": M{"nickName": "Al"}}).OK()
	script.Get("admin/members").Refused(http.StatusForbidden, "API_KEY_NOT_ALLOWED")
	trail := school.Owner.Get("admin/audit?apiKeyId=" + id).OK()
	Contains(t, strings.Join(trail.Strings("data.*.event"), " "), "students.updated", "access.refused")
	for _, entry := range trail.At("data").([]any) {
		shown, _ := entry.(M)
		Equal(t, []any{shown["actorId"], shown["via"], shown["apiKeyId"], shown["apiKeyName"]}, []any{school.Owner.UserID, "api-key", id, "Nightly sync"})
	}
	Lacks(t, parent.Get("students/"+student+"/history").OK().Text, id, "Nightly sync")
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
	_, err := Raw(t, school.Store).ExecContext(t.Context(), "UPDATE audit_entries SET api_key_id = NULL")
	if err == nil {
		t.Error("the key could be taken out of the trail")
	}
}

func TestLastUseIsWrittenAtMostOnceAMinute(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	script, _ := school.Owner.Key()
	lastUse := func() any { return school.Owner.Get("api-keys").OK().At("data.0.lastUsedAt") }
	writes := func() int {
		return strings.Count(strings.Join(school.Statements(func() {
			for range 3 {
				script.Get("rooms").OK()
			}
			lastUse()
		}), "\n"), "UPDATE api_keys")
	}
	Equal(t, lastUse(), nil)
	Equal(t, writes(), 1)
	first := lastUse()
	Equal(t, writes(), 0)
	school.Advance(time.Minute)
	Equal(t, writes(), 1)
	Equal(t, lastUse() != first, true)
}
