// Package throttle counts events in fixed windows. The counts are in the store, so all nodes share them.
package throttle

import (
	"time"

	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const table = "throttles"

// Counter counts one kind of event. Its window opens with the first.
type Counter struct {
	keyHash string
	window  time.Duration
}

// New names a counter. The name is stored as a digest, since it may hold an email or an address.
func New(window time.Duration, name ...string) Counter {
	return Counter{secret.Digest(name...), window}
}

// Count returns the events in the open window, and how long it stays open.
func (c Counter) Count(tx *store.Tx) (hits int, left time.Duration, err error) {
	var resetsAt store.Instant
	query := sqlpart.New("SELECT hits, resets_at FROM throttles WHERE key_hash = ? AND resets_at > ?", c.keyHash, tx.Stamp())
	if found, err := tx.One(query, &hits, &resetsAt); !found || err != nil {
		return 0, 0, err
	}
	return hits, resetsAt.Time().Sub(tx.Now), nil
}

// Add counts events and returns the new total.
func (c Counter) Add(tx *store.Tx, events int) (int, error) {
	if _, err := tx.Delete(table, sqlpart.New("key_hash = ? AND resets_at <= ?", c.keyHash, tx.Stamp())); err != nil {
		return 0, err
	}
	// Another node may open or close the window between the two statements.
	for {
		counted, err := tx.Update(table, store.Values{"hits": sqlpart.New("hits + ?", events)}, sqlpart.New("key_hash = ?", c.keyHash))
		if err != nil {
			return 0, err
		}
		if counted > 0 {
			hits, _, err := c.Count(tx)
			return hits, err
		}
		opened, err := tx.InsertNew(table, store.Values{"key_hash": c.keyHash, "hits": events, "resets_at": store.At(tx.Now.Add(c.window))})
		if opened || err != nil {
			return events, err
		}
	}
}

// Reset closes the window.
func (c Counter) Reset(tx *store.Tx) error {
	_, err := tx.Delete(table, sqlpart.New("key_hash = ?", c.keyHash))
	return err
}

// Sweep forgets the windows that have closed.
func Sweep(tx *store.Tx) error {
	_, err := tx.Delete(table, sqlpart.New("resets_at <= ?", tx.Stamp()))
	return err
}
