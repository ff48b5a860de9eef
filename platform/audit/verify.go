package audit

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Verdict is the result of checking a trail.
type Verdict struct {
	Intact  bool   `json:"intact"`
	Entries int64  `json:"entries"`
	Head    string `json:"head" doc:"The hash of the last entry. Keep it elsewhere: whoever can write the database can rebuild the chain, but not to the same head."`
	// Problem names the first fault.
	Problem *string `json:"problem"`
}

const verifyBatch = 500

// Verify walks the trail of the transaction's tenant. keptHead, if given, is the head of an
// earlier check, and must still be on the chain.
func Verify(tx *store.Tx, keptHead string) (Verdict, error) {
	walk := newWalker(tx, keptHead)
	for {
		if verdict, isOver, err := walk.advance(tx); isOver || err != nil {
			return verdict, err
		}
	}
}

// Walk is how far a check has come that takes many transactions. It can be stored as JSON.
type Walk struct {
	Seq         int64
	Hash        string
	SawKeptHead bool
	Gaps        []OpenGap
}

// OpenGap is a missing value that no erasure has explained so far.
type OpenGap struct {
	Entity, Parcel, RecordID, RelatedID string
	Seq                                 int64
}

// Advance is Verify for the next few entries. Until it is over, the verdict holds only the trail's length and head.
func (w *Walk) Advance(tx *store.Tx, keptHead string) (verdict Verdict, isOver bool, err error) {
	if w.SawKeptHead {
		keptHead = ""
	}
	walk := newWalker(tx, keptHead)
	walk.last = head{w.Seq, w.Hash}
	for _, open := range w.Gaps {
		walk.noteGap(gap{open.Entity, open.Parcel, open.RecordID, open.RelatedID}, open.Seq)
	}
	verdict, isOver, err = walk.advance(tx)
	*w = Walk{Seq: walk.last.seq, Hash: walk.last.hash, SawKeptHead: walk.keptHead == ""}
	for open, seq := range walk.gaps {
		w.Gaps = append(w.Gaps, OpenGap{open.entity, open.parcel, open.recordID, open.relatedID, seq})
	}
	return verdict, isOver, err
}

type damage string

func (d damage) Error() string { return string(d) }

func damaged(format string, args ...any) error { return damage(fmt.Sprintf(format, args...)) }

// gap is a missing parcel, by all that an erasure could name it by.
type gap struct{ entity, parcel, recordID, relatedID string }

type walker struct {
	tenantID string
	// keptHead is emptied once it has been seen.
	keptHead string
	last     head
	// gaps holds the first entry of each gap that no erasure has yet explained.
	gaps     map[gap]int64
	byRecord map[string][]gap
}

func newWalker(tx *store.Tx, keptHead string) *walker {
	return &walker{tenantID: tx.TenantID, keptHead: keptHead, gaps: map[gap]int64{}, byRecord: map[string][]gap{}}
}

func (w *walker) advance(tx *store.Tx) (verdict Verdict, isOver bool, err error) {
	stored, err := readHead(tx)
	if err != nil {
		return verdict, false, err
	}
	verdict = Verdict{Entries: stored.seq, Head: stored.hash}
	isOver, err = w.checkBatch(tx, stored)
	if problem, ok := errors.AsType[damage](err); ok {
		verdict.Problem = new(string(problem))
		return verdict, true, nil
	}
	verdict.Intact = isOver && err == nil
	return verdict, isOver, err
}

func (w *walker) checkBatch(tx *store.Tx, stored head) (isLast bool, err error) {
	from := w.last.seq
	if from == 0 {
		from = math.MinInt64 // An entry may have been put before the first.
	}
	entries, err := store.Scan[Entry](tx, sqlpart.New("SELECT * FROM {audit_entries} e WHERE seq > ? ORDER BY seq LIMIT ?", from, verifyBatch))
	if err != nil {
		return false, err
	}
	sets, err := RecordSets(tx, entries)
	if err != nil {
		return false, err
	}
	for i := range entries {
		if err := w.step(&entries[i], sets); err != nil {
			return false, err
		}
	}
	if len(entries) == verifyBatch {
		return false, nil
	}
	return true, w.finish(stored)
}

func (w *walker) step(entry *Entry, sets map[string][]string) error {
	switch {
	case entry.Seq != w.last.seq+1:
		return damaged("entry %d is missing", w.last.seq+1)
	case entry.hashAfter(w.tenantID, w.last.hash) != entry.Hash:
		return damaged("entry %d was edited or moved", entry.Seq)
	case entry.RecordSet != nil && secret.Digest(sets[*entry.RecordSet]...) != *entry.RecordSet:
		return damaged("the list of records in entry %d was edited", entry.Seq)
	}
	w.last = head{entry.Seq, entry.Hash}
	if entry.Hash == w.keptHead {
		w.keptHead = ""
	}
	w.noteErasure(entry)
	return w.checkValues(entry)
}

func (w *walker) checkValues(entry *Entry) error {
	seals, sealsErr := decodeMap[string](entry.Seals)
	parcels, parcelsErr := decodeMap[parcel](entry.Changes)
	edited := sealsErr != nil || parcelsErr != nil
	for name, parcel := range parcels {
		edited = edited || parcel.seal() != seals[name]
	}
	if edited {
		return damaged("the values in entry %d were edited", entry.Seq)
	}
	for name := range seals {
		missing := gap{store.Text(entry.Entity), name, store.Text(entry.RecordID), store.Text(entry.RelatedID)}
		if _, present := parcels[name]; !present && w.gaps[missing] == 0 {
			w.noteGap(missing, entry.Seq)
		}
	}
	return nil
}

func (w *walker) noteGap(missing gap, seq int64) {
	w.gaps[missing] = seq
	w.byRecord[missing.recordID] = append(w.byRecord[missing.recordID], missing)
	w.byRecord[missing.relatedID] = append(w.byRecord[missing.relatedID], missing)
}

func (w *walker) noteErasure(entry *Entry) {
	switch entry.Event {
	case recordErased:
		for _, explained := range w.byRecord[store.Text(entry.RecordID)] {
			delete(w.gaps, explained)
		}
		delete(w.byRecord, store.Text(entry.RecordID))
	case fieldErased:
		details, _ := decodeMap[string](entry.Details) // The hash vouches for their form.
		maps.DeleteFunc(w.gaps, func(g gap, _ int64) bool {
			return g.entity == store.Text(entry.Entity) && g.parcel == details["field"]
		})
	}
}

func (w *walker) finish(stored head) error {
	switch {
	case w.last != stored:
		return damaged("the trail ends at entry %d, but its head is another entry, number %d", w.last.seq, stored.seq)
	case w.last.seq == 0:
		return damaged("the trail is empty, although every tenant's starts with its creation")
	case len(w.gaps) > 0:
		return damaged("the values in entry %d were removed without an erasure", slices.Min(slices.Collect(maps.Values(w.gaps))))
	case w.keptHead != "":
		return damaged("the head that was kept is not on the chain")
	}
	return nil
}
