package records

import (
	"net/url"

	"github.com/go-json-experiment/json"

	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// Record is one record, or a page of them, cut to what the caller may read.
type Record struct {
	// ID is empty for a page.
	ID string

	etag, allowed string
	json          []byte
}

// ResultID implements httpapi.Identified.
func (r Record) ResultID() string { return r.ID }

// Tags implements httpapi.Tagged.
func (r Record) Tags() (etag, allowed string) { return r.etag, r.allowed }

// JSON implements httpapi.Rendered.
func (r Record) JSON() []byte { return r.json }

// FilteredByScope implements httpapi.Filtered.
func (Record) FilteredByScope() {}

// Allowed is what a caller may do with an entity, or with one record.
type Allowed struct {
	Scopes  map[string]access.Level `json:"scopes"`
	Actions map[string]bool         `json:"actions"`
}

// AllowedBy spells rights out.
func AllowedBy(entity *access.Entity, rights access.Rights) Allowed {
	return Allowed{entity.Levels(rights), entity.ActionFlags(rights)}
}

// fetch reads a record, which the caller has yet to be permitted.
func (e *Entity) fetch(c *module.Context, id string, toWrite bool) (*row, error) {
	r, err := e.newRow(c, toWrite)
	if err != nil {
		return nil, err
	}
	query := sqlpart.Concat(r.selecting(e.Cover(c.Viewer, r.granted.Narrow, id)), sqlpart.New(" WHERE r.id = ?", id))
	if err := c.Tx.Each(query, r.scan); err != nil || r.id == "" {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return r, nil
}

// load reads a record on which the caller meets a need.
func (e *Entity) load(c *module.Context, need access.Need, id string, toWrite bool) (*row, error) {
	r, err := e.fetch(c, id, toWrite)
	if err != nil {
		return nil, err
	}
	return r, e.permit(need, r.rights())
}

func (e *Entity) permit(need access.Need, onRecord access.Rights) error {
	if need.Entity != e.Entity {
		panic("records: the need is not one of " + e.Key)
	}
	return need.CheckRecord(onRecord)
}

// Get answers with a record that the caller sees.
func (e *Entity) Get(c *module.Context, id string) (Record, error) {
	return e.Show(c, e.ToRead(access.AnyScope), id)
}

// Show answers with a record on which the caller meets a need.
func (e *Entity) Show(c *module.Context, need access.Need, id string) (Record, error) {
	r, err := e.load(c, need, id, false)
	if err != nil {
		return Record{}, err
	}
	return r.answer(c)
}

func (r *row) answer(c *module.Context) (_ Record, err error) {
	if r.wanted, err = r.entity.wantedScopes(c); err != nil {
		return Record{}, err
	}
	allowed, err := accessHeader(r.entity, r.rights())
	if r.showsSensitive() {
		r.entity.auditSensitiveRead(c, sensitiveRead{kind: readOfRecord, ids: []string{r.id}})
	}
	return Record{r.id, etag.Version(r.version), allowed, r.appendJSON(make([]byte, 0, 2048))}, err
}

type rightsOn struct {
	entity *Entity
	rights access.Rights
}

// accessHeaders spares each read of a record a twentieth of its time.
var accessHeaders = cache.New[rightsOn, string](1000)

func accessHeader(entity *Entity, rights access.Rights) (string, error) {
	if header, known := accessHeaders.GetIfPresent(rightsOn{entity, rights}); known {
		return header, nil
	}
	encoded, err := json.Marshal(AllowedBy(entity.Entity, rights), json.Deterministic(true))
	accessHeaders.Set(rightsOn{entity, rights}, string(encoded))
	return string(encoded), err
}

// RecordQuery is what the list of an entity's records takes.
type RecordQuery struct {
	ListQuery
	ScopesQuery
	Incomplete *bool `json:"incomplete" doc:"Only the records that show some missingFields, or only those that show none."`
}

func (s *scopedView) translateRecords(query RecordQuery) (where, order sqlpart.Part, err error) {
	if where, order, err = s.translate(query.ListQuery); query.Incomplete != nil {
		where = sqlpart.And(where, s.incomplete(*query.Incomplete))
	}
	return where, order, err
}

// List answers with a page of the records that the caller sees.
func (e *Entity) List(c *module.Context, input RecordQuery) (Record, error) {
	return e.page(c, input, sqlpart.True)
}

// ListAmong is List for some of the entity's Rows.
func (e *Entity) ListAmong(c *module.Context, query ListQuery, among Rows) (Record, error) {
	return e.page(c, RecordQuery{ListQuery: query}, sqlpart.Concat("r.id IN (", among.IDs(), ")"))
}

// ListReferring is List, filtered by a reference unless the id is empty.
func (e *Entity) ListReferring(c *module.Context, query RecordQuery, reference field.ID, id string) (Record, error) {
	if query.Filter == nil {
		query.Filter = url.Values{}
	}
	if id != "" {
		query.Filter.Add("filter["+reference.Path()+"]", id)
	}
	return e.List(c, query)
}

// page takes two queries, whatever its length.
func (e *Entity) page(c *module.Context, input RecordQuery, among sqlpart.Part) (Record, error) {
	r, err := e.newListedRow(c)
	if err != nil {
		return Record{}, err
	}
	where, order, err := r.translateRecords(input)
	if err != nil {
		return Record{}, err
	}
	where = sqlpart.And(where, among)
	total, err := c.Tx.Count(sqlpart.Concat(e.Source, " r WHERE ", where))
	if err != nil {
		return Record{}, err
	}
	meta := input.Meta(total)
	out := append(make([]byte, 0, 128+min(total, meta.Limit)*(160+32*len(r.selected))), `{"data":[`...)
	var sensitive []string
	separator := ""
	onPage := sqlpart.Concat(where, " ORDER BY ", order, input.Clause())
	if !where.Is(sqlpart.True) || meta.Page > 1 {
		// Choosing the ids first spares the database sorting whole rows only to drop them.
		onPage = sqlpart.Concat("r.id IN (SELECT r.id FROM ", e.Source, " r WHERE ", onPage, ") ORDER BY ", order)
	}
	query := sqlpart.Concat(r.selecting(r.granted.CoverOfVisible(c.Viewer, "r.id")), " WHERE ", onPage)
	err = c.Tx.Each(query, func(from store.Row) error {
		if err := r.scan(from); err != nil {
			return err
		}
		out, separator = r.appendJSON(append(out, separator...)), ","
		if r.showsSensitive() {
			sensitive = append(sensitive, r.id)
		}
		return nil
	})
	if err != nil {
		return Record{}, err
	}
	e.auditSensitiveRead(c, sensitiveRead{kind: readInList, ids: sensitive, askedAbout: r.askedAbout})
	return closePage(out, meta)
}

func closePage(out []byte, meta lists.PageMeta) (Record, error) {
	encodedMeta, err := json.Marshal(meta)
	return Record{json: append(append(append(out, `],"meta":`...), encodedMeta...), '}')}, err
}
