package audit

import (
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Erasing is itself on the chain. Verify accepts a missing value only if one of these follows it.
const (
	recordErased = "audit.record_erased"
	fieldErased  = "audit.field_erased"
)

// EraseRecord removes every value kept about a record. The entries stay.
func EraseRecord(tx *store.Tx, actor Actor, entity, recordID string) error {
	for _, column := range []string{"record_id", "related_id"} {
		where := sqlpart.New(column+" = ? AND changes IS NOT NULL", recordID)
		if _, err := tx.Update(Entry{}.TableName(), store.Values{"changes": nil}, where); err != nil {
			return err
		}
	}
	return Append(tx, Event{Actor: actor, Name: recordErased, Entity: entity, RecordID: recordID})
}

// EraseCustomField removes the values of one field, named scope.customFields.key, from the
// entries about an entity.
func EraseCustomField(tx *store.Tx, actor Actor, entity, field string) error {
	entries, err := store.Find[Entry](tx, sqlpart.And(sqlpart.New("entity = ?", entity), sqlpart.Contains(sqlpart.New("changes"), `"`+field+`"`)), "seq")
	if len(entries) == 0 || err != nil {
		return err
	}
	for _, entry := range entries {
		parcels, err := decodeMap[parcel](entry.Changes)
		if err != nil {
			return err
		}
		delete(parcels, field)
		if _, err := tx.Update(entry.TableName(), store.Values{"changes": encodeMap(parcels)}, sqlpart.New("seq = ?", entry.Seq)); err != nil {
			return err
		}
	}
	return Append(tx, Event{Actor: actor, Name: fieldErased, Entity: entity, Details: map[string]any{"field": field}})
}
