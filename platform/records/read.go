package records

import (
	"strconv"

	"github.com/go-json-experiment/json"

	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Record is one record, or a page of them, cut to what the caller may read.
type Record struct{ json []byte }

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
func (e *Entity) fetch(c *httpapi.Call, id string, toWrite bool) (*row, error) {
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

// load reads a record on which the caller has what the route needs.
func (e *Entity) load(c *httpapi.Call, id string, toWrite bool) (*row, error) {
	r, err := e.fetch(c, id, toWrite)
	if err != nil {
		return nil, err
	}
	return r, c.Permit(r.rights())
}

func (e *Entity) get(c *httpapi.Call, _ httpapi.None) (Record, error) { return e.Show(c, c.ID("id")) }

// Show answers with a record on which the caller has what the route needs.
func (e *Entity) Show(c *httpapi.Call, id string) (Record, error) {
	r, err := e.load(c, id, false)
	if err != nil {
		return Record{}, err
	}
	return r.answer(c)
}

func (r *row) answer(c *httpapi.Call) (_ Record, err error) {
	if r.wanted, err = r.entity.wantedScopes(c); err != nil {
		return Record{}, err
	}
	allowed, err := accessHeader(r.entity, r.rights())
	c.Header().Set("X-Access", allowed)
	c.Header().Set("ETag", ETag(r.version))
	if r.showsSensitive() {
		r.entity.auditSensitiveRead(c, sensitiveRead{kind: readOfRecord, ids: []string{r.id}})
	}
	return Record{r.appendJSON(make([]byte, 0, 2048))}, err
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

// ETag is the header for a version.
func ETag(version int64) string { return `"` + strconv.FormatInt(version, 10) + `"` }

// CheckFresh honours If-Match, which may hold the ETag or the updatedAt that a list showed.
func CheckFresh(c *httpapi.Call, version int64, updatedAt store.Instant) error {
	return c.CheckIfMatch(ETag(version), httpapi.ETagAt(updatedAt))
}

type recordQuery struct {
	ListQuery
	ScopesQuery
	Incomplete *bool `json:"incomplete" doc:"Only the records that show some missingFields, or only those that show none."`
}

func (s *scopedView) translateRecords(query recordQuery) (where, order sqlpart.Part, err error) {
	if where, order, err = s.translate(query.ListQuery); query.Incomplete != nil {
		where = sqlpart.And(where, s.incomplete(*query.Incomplete))
	}
	return where, order, err
}

func (e *Entity) list(c *httpapi.Call, input recordQuery) (Record, error) {
	return e.page(c, input, sqlpart.True)
}

// List answers with a page of the records, named r, that meet a condition. The condition must
// depend only on what the caller reads.
func (e *Entity) List(c *httpapi.Call, query ListQuery, where sqlpart.Part) (Record, error) {
	return e.page(c, recordQuery{ListQuery: query}, where)
}

// page takes two queries, whatever its length.
func (e *Entity) page(c *httpapi.Call, input recordQuery, among sqlpart.Part) (Record, error) {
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

func closePage(out []byte, meta httpapi.PageMeta) (Record, error) {
	encodedMeta, err := json.Marshal(meta)
	return Record{append(append(append(out, `],"meta":`...), encodedMeta...), '}')}, err
}
