package audit_test

import (
	"database/sql"
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/audit"
	"steward/platform/store"
)

// trail makes a few entries of each kind, and returns the store with the triggers still on.
func trail(t *testing.T) (*Tenant, *sql.DB) {
	t.Helper()
	school := StartOn(t, NewStore(t)).AddTenant("school")
	school.Person("students", "Rossi")
	school.Person("students", "Verdi")
	school.Owner.Get("students").OK()
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
	return school, Raw(t, school.Store)
}

func dropTriggers(t *testing.T, raw *sql.DB) {
	t.Helper()
	for _, trigger := range []string{"audit_entries_no_delete", "audit_entries_no_update"} {
		if PostgresURL() != "" {
			trigger += " ON audit_entries"
		}
		Exec(t, raw, "DROP TRIGGER "+trigger)
	}
}

func TestTheDatabaseRefusesToEditTheTrail(t *testing.T) {
	t.Parallel()
	_, raw := trail(t)
	for _, statement := range []string{"DELETE FROM audit_entries", "UPDATE audit_entries SET actor_id = NULL"} {
		if _, err := raw.ExecContext(t.Context(), statement); err == nil {
			t.Errorf("%s worked", statement)
		}
	}
}

func TestVerifyFindsTampering(t *testing.T) {
	t.Parallel()
	for statement, problem := range map[string]string{
		"UPDATE audit_entries SET actor_id = NULL WHERE seq = 3":                                         "entry 3 was edited",
		"UPDATE audit_entries SET at = '2020-01-01T00:00:00.000000Z' WHERE seq = 2":                      "entry 2 was edited",
		"UPDATE audit_entries SET changes = replace(changes, 'Verdi', 'Bianchi')":                        "values in entry 4 were edited",
		"UPDATE audit_entries SET changes = 'junk' WHERE seq = 4":                                        "values in entry 4 were edited",
		"UPDATE audit_entries SET changes = NULL WHERE seq = 3":                                          "entry 3 were removed without an erasure",
		"DELETE FROM audit_entries WHERE seq = 3":                                                        "entry 3 is missing",
		"DELETE FROM audit_entries WHERE seq = 8":                                                        "ends at entry 7",
		"DELETE FROM audit_entries; DELETE FROM audit_heads":                                             "empty",
		"DELETE FROM audit_record_sets WHERE record_id = (SELECT min(record_id) FROM audit_record_sets)": "records in entry 8",

		"UPDATE audit_entries SET seq = -seq WHERE seq IN (3, 4); UPDATE audit_entries SET seq = 7 + seq WHERE seq < 0": "entry 3 was edited or moved",
	} {
		t.Run(problem, func(t *testing.T) {
			t.Parallel()
			school, raw := trail(t)
			dropTriggers(t, raw)
			Exec(t, raw, statement)
			verdict := school.Owner.Get("admin/audit/verify").OK()
			Equal(t, verdict.Bool("intact"), false)
			Contains(t, verdict.String("problem"), problem)
		})
	}
}

func TestAKeptHeadFindsAChainThatWasRebuilt(t *testing.T) {
	t.Parallel()
	school, raw := trail(t)
	kept := "admin/audit/verify?head=" + school.Owner.Get("admin/audit/verify").String("head")
	school.Named("rooms", "Hall")
	Equal(t, school.Owner.Get(kept).Bool("intact"), true)
	dropTriggers(t, raw)
	Exec(t, raw, "DELETE FROM audit_entries WHERE seq > 5; UPDATE audit_heads SET seq = 5, hash = (SELECT hash FROM audit_entries WHERE seq = 5)")
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
	Equal(t, school.Owner.Get(kept).Bool("intact"), false)
}

func storedValues(t *testing.T, school *Tenant) (all string) {
	t.Helper()
	Must(t, Raw(t, school.Store).QueryRowContext(t.Context(), "SELECT string_agg(changes, ' ') FROM audit_entries").Scan(&all))
	return all
}

func TestDeletingAPersonErasesTheirValuesAndKeepsTheChain(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child, parent := school.Person("students", "Erased", M{"sensitive": M{"medicalProblems": "asthma"}}), school.Person("referents", "Gone")
	sibling := school.Person("students", "Kept")
	school.Owner.Put("students/"+sibling+"/referents/"+parent, M{"relationship": "stepfather"}).OK()
	Contains(t, storedValues(t, school), "Erased", "asthma", "Gone", "stepfather")
	school.Owner.Delete("students/" + child).Is(http.StatusNoContent)
	school.Owner.Delete("referents/" + parent).Is(http.StatusNoContent)
	Lacks(t, storedValues(t, school), "Erased", "asthma", "Gone", "stepfather")
	Contains(t, storedValues(t, school), "Kept")
	SameSet(t, events(school.Owner, "recordId="+child), "students.created", "access.sensitive_read", "students.deleted", "audit.record_erased")
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
}

func TestOneCustomFieldCanBeErased(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	const field = "others.customFields.blood"
	Must(t, school.DB.Write(t.Context(), school.ID, func(tx *store.Tx) error {
		changes := audit.Diff(nil, M{field: "erased", field + "_group": "longer key", "anagraphic.nickName": "built in"})
		Must(t, audit.Append(tx, audit.Event{Name: "students.updated", Entity: "students", RecordID: store.NewID(), Changes: changes}))
		Must(t, audit.Append(tx, audit.Event{Name: "rooms.updated", Entity: "rooms", Changes: audit.Diff(nil, M{field: "other entity"})}))
		return audit.EraseCustomField(tx, audit.CommandLine, "students", field)
	}))
	Lacks(t, storedValues(t, school), "erased")
	Contains(t, storedValues(t, school), "longer key", "built in", "other entity")
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
}
