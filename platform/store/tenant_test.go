package store_test

import (
	"context"
	"errors"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

func twoSchools(t *testing.T) (ours, theirs *Tenant) {
	t.Helper()
	ours = NewTenant(t)
	theirs = ours.AddTenant("school")
	ours.Named("rooms", "Ours")
	theirs.Named("rooms", "Theirs")
	return ours, theirs
}

func roomNames(t *testing.T, tenant *Tenant) []string {
	t.Helper()
	return tenant.Owner.Get("rooms").OK().Strings("data.*.configuration.name")
}

func TestATenantTableWithoutItsTenantIsAnError(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	count := func(from string) func(*store.Tx) error {
		return func(tx *store.Tx) error { _, err := tx.Count(sqlpart.New(from)); return err }
	}
	for name, misuse := range map[string]struct {
		tenant string
		work   func(*store.Tx) error
	}{
		"a bare name":         {school.ID, count("students")},
		"a quoted name":       {school.ID, count(`"STUDENTS"`)},
		"a bare name, joined": {school.ID, count("{rooms} r, students s")},
		"a bare name, nested": {school.ID, count("accounts WHERE id IN (SELECT user_id FROM members)")},
		"a query, unbound":    {store.Global, count("{students} s")},
		"an insert, unbound":  {store.Global, func(tx *store.Tx) error { return tx.Insert("rooms", store.Values{"id": "x"}) }},
		"an update, unbound": {store.Global, func(tx *store.Tx) error {
			_, err := tx.Update("rooms", store.Values{"name": "x"}, sqlpart.True)
			return err
		}},
		"a delete, unbound": {store.Global, func(tx *store.Tx) error { _, err := tx.Delete("rooms", sqlpart.True); return err }},
		"a model, unbound":  {store.Global, func(tx *store.Tx) error { _, err := store.Find[tenancy.Member](tx, sqlpart.True, ""); return err }},
		"a model's condition": {school.ID, func(tx *store.Tx) error {
			_, err := store.First[tenancy.Member](tx, "id IN (SELECT id FROM invites)")
			return err
		}},
	} {
		if err := school.DB.Write(t.Context(), misuse.tenant, misuse.work); !errors.Is(err, store.ErrNoTenant) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestNoConditionEscapesTheTenant(t *testing.T) {
	t.Parallel()
	ours, theirs := twoSchools(t)
	escaping := sqlpart.New("FALSE\nOR TRUE")
	Must(t, ours.DB.Write(t.Context(), ours.ID, func(tx *store.Tx) error {
		names, err := store.Column[string](tx, sqlpart.Concat("SELECT name FROM {rooms} r WHERE ", escaping))
		Must(t, err)
		Equal(t, names, []string{"Ours"})
		members, err := store.Find[tenancy.Member](tx, escaping, "")
		Must(t, err)
		Equal(t, len(members), 1)
		if _, err := tx.Update("rooms", store.Values{"tenant_id": theirs.ID}, sqlpart.True); err == nil {
			t.Error("a row was moved to another tenant")
		}
		if _, err := tx.Update("rooms", store.Values{"name": "Changed"}, escaping); err != nil {
			return err
		}
		_, err = tx.Delete("rooms", escaping)
		return err
	}))
	Equal(t, roomNames(t, ours), nil)
	Equal(t, roomNames(t, theirs), []string{"Theirs"})
}

func TestAReferenceToAnotherTenantCannotBeStored(t *testing.T) {
	t.Parallel()
	ours, theirs := twoSchools(t)
	class := ours.Named("classes", "5B")
	err := ours.DB.Write(t.Context(), ours.ID, func(tx *store.Tx) error {
		_, err := tx.Update("classes", store.Values{"room_id": theirs.Owner.IDs("rooms")[0]}, sqlpart.New("id = ?", class))
		return err
	})
	Equal(t, store.IsReferenced(err), true)
}

func TestAReadCannotWriteAndAFailureRollsBack(t *testing.T) {
	t.Parallel()
	ours, _ := twoSchools(t)
	wipe := func(tx *store.Tx) error { _, err := tx.Delete("rooms", sqlpart.True); return err }
	if ours.DB.Read(t.Context(), ours.ID, wipe) == nil {
		t.Error("a read transaction wrote")
	}
	failure := errors.New("changed my mind")
	Equal(t, errors.Is(ours.DB.Write(t.Context(), ours.ID, func(tx *store.Tx) error { return errors.Join(wipe(tx), failure) }), failure), true)
	func() {
		defer func() { Equal(t, recover(), any("boom")) }()
		_ = ours.DB.Write(t.Context(), ours.ID, func(tx *store.Tx) error { Must(t, wipe(tx)); panic("boom") })
	}()
	Equal(t, roomNames(t, ours), []string{"Ours"})
	ours.Named("rooms", "The writer is free again")
}

func TestOnlyAUUIDBindsATransaction(t *testing.T) {
	t.Parallel()
	server := Start(t)
	if server.DB.Read(t.Context(), "x'; RESET ROLE; --", func(*store.Tx) error { return nil }) == nil {
		t.Error("text that is no UUID was taken as a tenant")
	}
}

func TestConcurrentWritersOfATenantTakeTurns(t *testing.T) {
	t.Parallel()
	ours, _ := twoSchools(t)
	nodes := []*store.DB{ours.DB, ours.SecondNode().DB}
	const writers = 20
	var running sync.WaitGroup
	for i := range writers {
		running.Go(func() {
			Equal(t, nodes[i%2].Write(context.Background(), ours.ID, func(tx *store.Tx) error {
				var seats int
				if _, err := tx.One(sqlpart.New("SELECT coalesce(capacity, 0) FROM {rooms} r"), &seats); err != nil {
					return err
				}
				_, err := tx.Update("rooms", store.Values{"capacity": seats + 1}, sqlpart.True)
				return err
			}), nil)
		})
	}
	running.Wait()
	Equal(t, ours.Owner.Get("rooms").Int("data.0.configuration.capacity"), writers)
}
