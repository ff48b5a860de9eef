package records

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/identity"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// AuditEntry is an entry of the trail as one reader may see it.
type AuditEntry struct {
	ID           string         `json:"id" format:"uuid"`
	At           store.Instant  `json:"at"`
	ActorID      *string        `json:"actorId" format:"uuid" doc:"A user's id; null for the command line and before sign-in."`
	ActorName    *string        `json:"actorName" doc:"Null unless the reader may know the tenant's members, or reads this name on the record."`
	Via          *string        `json:"via" doc:"platform, view-as, vendor, api-key, cli or system; null for a member's own work."`
	ViewedAsID   *string        `json:"viewedAsId" format:"uuid"`
	ViewedAsName *string        `json:"viewedAsName"`
	APIKeyID     *string        `json:"apiKeyId" format:"uuid"`
	APIKeyName   *string        `json:"apiKeyName" doc:"Null unless it is your own or you may know the tenant's members, and once the member has been removed."`
	Event        string         `json:"event"`
	Entity       *string        `json:"entity"`
	RecordID     *string        `json:"recordId" format:"uuid"`
	RecordIDs    []string       `json:"recordIds" doc:"The records that a list showed."`
	Details      map[string]any `json:"details"`
	Changes      audit.Changes  `json:"changes" doc:"By scope.field; only what the reader may read now."`
	IsWithheld   bool           `json:"isWithheld" doc:"It has sensitive changes that the reader may read, and did not ask for."`
}

// Trail is a page of audit entries.
type Trail struct{ lists.List[AuditEntry] }

// FilteredByScope implements httpapi.Filtered.
func (Trail) FilteredByScope() {}

// TrailOptions says how entries are shown.
type TrailOptions struct {
	// WithNames names other members.
	WithNames bool
	// WithholdsSensitive leaves out sensitive values, so that looking at the trail is no read of them.
	WithholdsSensitive bool
	// knownUsers are named all the same.
	knownUsers []string
	// record is set for the history of one record.
	record *row
}

// Trail returns a page of entries, newest first, with the changes that the caller may read now.
func (r *Registry) Trail(c *module.Context, where sqlpart.Part, paging lists.Paging, options TrailOptions) (trail Trail, err error) {
	page, err := lists.Query[audit.Entry](c.Tx, paging, sqlpart.New("*"), sqlpart.Concat("{audit_entries} e WHERE ", where), sqlpart.New("seq DESC"))
	if err != nil {
		return trail, err
	}
	reader := trailReader{registry: r, call: c, TrailOptions: options, sensitive: map[*Entity][]string{}}
	if err := reader.prepare(page.Data); err != nil {
		return trail, err
	}
	trail.Meta = page.Meta
	for i := range page.Data {
		entry, err := reader.show(&page.Data[i])
		if err != nil {
			return trail, err
		}
		trail.Data = append(trail.Data, entry)
	}
	read := sensitiveRead{kind: readInList, ofChanges: true}
	if options.record != nil {
		read.kind = readOfRecord
	}
	for entity, ids := range reader.sensitive {
		read.ids = slices.Compact(slices.Sorted(slices.Values(ids)))
		entity.auditSensitiveRead(c, read)
	}
	return trail, nil
}

type recordKey struct{ entity, id string }

// trailReader looks up, for a whole page at once, what decides how its entries are shown.
type trailReader struct {
	TrailOptions
	registry  *Registry
	call      *module.Context
	covers    map[recordKey]access.Bits
	accounts  map[string]*identity.Account
	keyNames  map[string]*string
	sets      map[string][]string
	sensitive map[*Entity][]string
	custom    *customisation
}

func (t *trailReader) prepare(entries []audit.Entry) (err error) {
	var userIDs, keyIDs []string
	mentioned := map[string][]string{}
	for _, entry := range entries {
		userIDs = append(userIDs, store.Text(entry.ActorID), store.Text(entry.ViewedAs))
		if entry.APIKeyID != nil {
			keyIDs = append(keyIDs, *entry.APIKeyID)
		}
		mentioned[store.Text(entry.Entity)] = append(mentioned[store.Text(entry.Entity)], store.Text(entry.RecordID))
		mentioned[store.Text(entry.RelatedEntity)] = append(mentioned[store.Text(entry.RelatedEntity)], store.Text(entry.RelatedID))
	}
	t.covers = map[recordKey]access.Bits{}
	for key, ids := range mentioned {
		if entity := t.registry.Entity(key); entity != nil {
			if err := t.lookUpCovers(entity, ids); err != nil {
				return err
			}
		}
	}
	if t.accounts, err = identity.FindAccounts(t.call.Tx, slices.Compact(slices.Sorted(slices.Values(userIDs)))); err != nil {
		return err
	}
	if t.keyNames, err = tenancy.KeyNames(t.call.Tx, keyIDs); err != nil {
		return err
	}
	if t.custom, err = t.registry.customisationFor(t.call); err != nil {
		return err
	}
	t.sets, err = audit.RecordSets(t.call.Tx, entries)
	return err
}

func (t *trailReader) lookUpCovers(entity *Entity, ids []string) error {
	granted := t.call.Access.To(entity.Entity)
	if granted.Narrow == 0 {
		return nil
	}
	query := sqlpart.Concat("SELECT r.id, ", granted.CoverOfAny(t.call.Viewer, "r.id"), " FROM ", entity.Source, " r WHERE ", sqlpart.In("r.id", ids))
	return t.call.Tx.Each(query, func(from store.Row) error {
		var id string
		var cover access.Bits
		err := from.Scan(&id, &cover)
		t.covers[recordKey{entity.Key, id}] = cover
		return err
	})
}

// rightsOn gives, for a record that has been deleted, what the caller has on all records.
func (t *trailReader) rightsOn(entity *Entity, id *string) access.Rights {
	return t.call.Access.To(entity.Entity).On(t.covers[recordKey{entity.Key, store.Text(id)}])
}

func (t *trailReader) show(entry *audit.Entry) (shown AuditEntry, err error) {
	shown = AuditEntry{
		ID: entry.ID, At: entry.At, ActorID: entry.ActorID, ActorName: t.nameOf(entry.ActorID), Via: entry.Via,
		ViewedAsID: entry.ViewedAs, ViewedAsName: t.nameOf(entry.ViewedAs),
		Event: entry.Event, Entity: entry.Entity, RecordID: entry.RecordID, RecordIDs: t.sets[store.Text(entry.RecordSet)],
	}
	if shown.APIKeyID = entry.APIKeyID; t.WithNames || store.Text(entry.ActorID) == t.call.UserID {
		shown.APIKeyName = t.keyNames[store.Text(entry.APIKeyID)]
	}
	if entry.Details != nil {
		if err := json.Unmarshal([]byte(*entry.Details), &shown.Details); err != nil {
			return shown, err
		}
	}
	// These name fields, and which custom fields a hidden scope has is hidden too.
	if entity := t.registry.Entity(store.Text(entry.Entity)); entity != nil {
		for _, key := range []string{"field", "fields"} {
			path, _ := shown.Details[key].(string)
			if scope, _, _ := strings.Cut(cmp.Or(path, SensitiveScope), "."); t.call.Access.To(entity.Entity).Union.Read&entity.ScopeBit(scope) == 0 {
				delete(shown.Details, key)
			}
		}
	}
	if shown.Changes, err = t.readableChanges(entry); t.record != nil {
		t.record.cutToPresent(t.call, &shown)
	}
	t.noteSensitive(&shown)
	return shown, err
}

// noteSensitive withholds an entry's sensitive values, or else counts them as read.
func (t *trailReader) noteSensitive(entry *AuditEntry) {
	entity := t.registry.Entity(store.Text(entry.Entity))
	// The definition of a custom field is filed under its scope, and is about no record.
	if entity == nil || entry.RecordID == nil {
		return
	}
	for path := range entry.Changes {
		scope, _, _ := strings.Cut(path, ".")
		switch {
		case scope != SensitiveScope && t.custom.scopeNow(entity, path) != SensitiveScope:
		case t.WithholdsSensitive:
			entry.IsWithheld = true
			delete(entry.Changes, path)
		default:
			t.sensitive[entity] = append(t.sensitive[entity], *entry.RecordID)
		}
	}
}

func (t *trailReader) nameOf(userID *string) *string {
	account := t.accounts[store.Text(userID)]
	switch {
	case account == nil:
		return nil
	case t.WithNames || account.ID == t.call.UserID:
		return new(account.DisplayName())
	case slices.Contains(t.knownUsers, account.ID):
		// As on those pages, an email never stands in for a name.
		return store.Optional(strings.TrimSpace(account.FirstName + " " + account.LastName))
	}
	return nil
}

func (t *trailReader) readableChanges(entry *audit.Entry) (audit.Changes, error) {
	entity, related := t.registry.Entity(store.Text(entry.Entity)), t.registry.Entity(store.Text(entry.RelatedEntity))
	// What is not about a record is about access, which managers alone may read.
	if (entity == nil && !t.call.Access.IsManager()) || (related != nil && !t.rightsOn(related, entry.RelatedID).Visible()) {
		return nil, nil
	}
	changes, err := entry.Values()
	if entity == nil {
		return changes, err
	}
	readable := t.rightsOn(entity, entry.RecordID).Read
	for _, table := range entity.tables {
		if table.Trusted != nil && slices.Contains(table.eventNames(), entry.Event) {
			readable = table.Trusted(t.call).On(t.covers[recordKey{entity.Key, store.Text(entry.RecordID)}]).Read
		}
	}
	if t.record != nil {
		readable &= t.record.wanted
	}
	maps.DeleteFunc(changes, func(path string, _ audit.Change) bool {
		scope, _, _ := strings.Cut(path, ".")
		// A custom field that has been moved takes its past along.
		now := t.custom.scopeNow(entity, path)
		return readable&entity.ScopeBit(scope) == 0 || readable&entity.ScopeBit(now) == 0
	})
	return changes, err
}
