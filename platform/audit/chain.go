package audit

import (
	"cmp"
	"crypto/rand"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Entry is a stored event.
type Entry struct {
	Seq                      int64
	ID                       string
	At                       store.Instant
	ActorID, Via, ViewedAs   *string
	APIKeyID                 *string `gorm:"column:api_key_id"`
	Event                    string
	Entity, RecordID         *string
	RelatedEntity, RelatedID *string
	// RecordSet is the digest of the event's RecordIDs.
	RecordSet *string
	// Scopes is a list with a comma before and after each item.
	Scopes  *string
	Details *string
	// Seals holds a salted digest of each parcel in Changes. The chain covers the seals and
	// not the values, so a parcel can be erased, and with its salt gone cannot be guessed.
	Seals   *string
	Changes *string
	Hash    string
}

// TableName implements store.Model.
func (Entry) TableName() string { return "audit_entries" }

// parcel holds values that are erased together: one custom field, or all the others.
type parcel struct {
	Salt   string         `json:"salt"`
	Values jsontext.Value `json:"values"`
}

const builtInParcel = "fields"

func parcelOf(field string) string {
	if strings.Contains(field, ".customFields.") {
		return field
	}
	return builtInParcel
}

func (p parcel) seal() string { return secret.Digest(p.Salt, string(p.Values)) }

// hashAfter is the entry's link in the chain. Its form is part of the storage format.
func (e *Entry) hashAfter(tenantID, previous string) string {
	parts := []string{previous, tenantID, strconv.FormatInt(e.Seq, 10), e.ID, string(e.At), e.Event}
	for _, optional := range []*string{
		e.ActorID, e.Via, e.ViewedAs, e.APIKeyID, e.Entity, e.RecordID, e.RelatedEntity, e.RelatedID, e.RecordSet, e.Scopes, e.Details, e.Seals,
	} {
		parts = append(parts, store.Text(optional))
	}
	return secret.Digest(parts...)
}

// Values returns the changes that have not been erased.
func (e *Entry) Values() (Changes, error) {
	parcels, err := decodeMap[parcel](e.Changes)
	if err != nil {
		return nil, err
	}
	changes := Changes{}
	for _, parcel := range parcels {
		if err := json.Unmarshal(parcel.Values, &changes); err != nil {
			return nil, err
		}
	}
	return changes, nil
}

// Touches holds for the entries that concern a scope.
func Touches(scope string) sqlpart.Part {
	return sqlpart.Contains(sqlpart.New("scopes"), ","+scope+",")
}

func decodeMap[T any](text *string) (decoded map[string]T, err error) {
	if text != nil {
		err = json.Unmarshal([]byte(*text), &decoded)
	}
	return decoded, err
}

func encodeMap[T any](values map[string]T) *string {
	if len(values) == 0 {
		return nil
	}
	return new(string(encode(values)))
}

type head struct {
	seq  int64
	hash string
}

func readHead(tx *store.Tx) (h head, err error) {
	_, err = tx.One(sqlpart.New("SELECT seq, hash FROM {audit_heads} head"), &h.seq, &h.hash)
	return h, err
}

// Append adds events to the trail of the transaction's tenant.
func Append(tx *store.Tx, events ...Event) error {
	if len(events) == 0 {
		return nil
	}
	start, err := readHead(tx)
	if err != nil {
		return err
	}
	last, rows := start, make([]store.Values, len(events))
	for i, event := range events {
		entry, err := newEntry(tx, event)
		if err != nil {
			return err
		}
		entry.Seq = last.seq + 1
		entry.Hash = entry.hashAfter(tx.TenantID, last.hash)
		if rows[i], err = tx.ValuesOf(entry); err != nil {
			return err
		}
		last = head{entry.Seq, entry.Hash}
	}
	if err := tx.InsertAll(Entry{}.TableName(), rows); err != nil {
		return err
	}
	values := store.Values{"seq": last.seq, "hash": last.hash}
	if start.seq == 0 {
		return tx.Insert("audit_heads", values)
	}
	_, err = tx.Update("audit_heads", values, sqlpart.True)
	return err
}

func newEntry(tx *store.Tx, event Event) (entry *Entry, err error) {
	if len(event.RecordIDs) == 1 {
		event.RecordID, event.RecordIDs = event.RecordIDs[0], nil
	}
	entry = &Entry{
		ID: store.NewID(), At: store.At(cmp.Or(event.At, tx.Now)), Event: event.Name,
		ActorID: store.Optional(event.UserID), Via: store.Optional(event.Via), ViewedAs: store.Optional(event.ViewedAs), APIKeyID: store.Optional(event.APIKeyID),
		Entity: store.Optional(event.Entity), RecordID: store.Optional(event.RecordID),
		RelatedEntity: store.Optional(event.RelatedEntity), RelatedID: store.Optional(event.RelatedID),
		Details: encodeMap(event.Details),
	}
	if len(event.Scopes) > 0 {
		entry.Scopes = new("," + strings.Join(event.Scopes, ",") + ",")
	}
	entry.Changes, entry.Seals = pack(event.Changes)
	if len(event.RecordIDs) > 0 {
		entry.RecordSet, err = storeRecordSet(tx, event.RecordIDs)
	}
	return entry, err
}

func pack(changes Changes) (values, seals *string) {
	grouped := map[string]Changes{}
	for field, change := range changes {
		name := parcelOf(field)
		if grouped[name] == nil {
			grouped[name] = Changes{}
		}
		grouped[name][field] = change
	}
	parcels, digests := map[string]parcel{}, map[string]string{}
	for name, group := range grouped {
		parcels[name] = parcel{Salt: rand.Text(), Values: encode(group)}
		digests[name] = parcels[name].seal()
	}
	return encodeMap(parcels), encodeMap(digests)
}

func storeRecordSet(tx *store.Tx, recordIDs []string) (*string, error) {
	recordIDs = slices.Compact(slices.Sorted(slices.Values(recordIDs)))
	digest := secret.Digest(recordIDs...)
	// A set is stored whole or not at all, so one known row means that all are there.
	if added, err := tx.InsertNew("audit_record_sets", store.Values{"digest": digest, "record_id": recordIDs[0]}); !added {
		return &digest, err
	}
	for some := range slices.Chunk(recordIDs[1:], store.MaxListed) {
		rows := make([]store.Values, len(some))
		for i, recordID := range some {
			rows[i] = store.Values{"digest": digest, "record_id": recordID}
		}
		if err := tx.InsertAll("audit_record_sets", rows); err != nil {
			return nil, err
		}
	}
	return &digest, nil
}

// RecordSets returns the record ids behind the entries' digests.
func RecordSets(tx *store.Tx, entries []Entry) (map[string][]string, error) {
	var digests []string
	for _, entry := range entries {
		if entry.RecordSet != nil {
			digests = append(digests, *entry.RecordSet)
		}
	}
	sets := map[string][]string{}
	query := sqlpart.Concat("SELECT digest, record_id FROM {audit_record_sets} s WHERE ", sqlpart.In("digest", digests), " ORDER BY digest, record_id")
	return sets, tx.Each(query, func(row store.Row) error {
		var digest, recordID string
		err := row.Scan(&digest, &recordID)
		sets[digest] = append(sets[digest], recordID)
		return err
	})
}
