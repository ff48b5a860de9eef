package admin

import (
	"context"
	"time"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// flushTrail makes a reader of the trail see what this node has yet to write.
func flushTrail(ctx context.Context, env *httpapi.Env, tenantID string) error {
	return env.Recorder.Flush(ctx, tenantID)
}

type auditQuery struct {
	lists.Paging
	RecordID store.ID `json:"recordId" doc:"Also finds the lists that showed the record's sensitive scope."`
	ActorID  store.ID `json:"actorId" doc:"The id of a user, or of their membership, present or removed."`
	APIKeyID store.ID `json:"apiKeyId" doc:"What was done with this API key."`
	Event    string   `json:"event"`
	Entity   string   `json:"entity"`
	From     string   `json:"from" doc:"An RFC 3339 time, or a date in the tenant's time zone."`
	To       string   `json:"to" doc:"As from; the time, or the whole day, is included."`
	One      store.ID `json:"id" doc:"Only this entry."`

	WithholdSensitive bool `json:"withholdSensitive" doc:"Leave out sensitive values, so that this is no read of them."`
}

func (q auditQuery) where(c *httpapi.Call) (sqlpart.Part, error) {
	var conditions []sqlpart.Part
	var problems fault.Problems
	add := func(given bool, text string, args ...any) {
		if given {
			conditions = append(conditions, sqlpart.New(text, args...))
		}
	}
	add(q.RecordID != "", `seq IN (SELECT seq FROM {audit_entries} direct WHERE record_id = ? UNION ALL
		SELECT listed.seq FROM {audit_record_sets} s JOIN {audit_entries} listed ON listed.record_set = s.digest WHERE s.record_id = ?)`, q.RecordID, q.RecordID)
	if q.ActorID != "" {
		userID, err := userBehind(c.Tx, q.ActorID)
		if err != nil {
			return sqlpart.False, err
		}
		add(true, "actor_id = ?", userID)
	}
	add(q.APIKeyID != "", "api_key_id = ?", q.APIKeyID)
	add(q.One != "", "id = ?", q.One)
	add(q.Event != "", "event = ?", q.Event)
	add(q.Entity != "", "entity = ?", q.Entity)
	from, _ := span(c, "from", q.From, &problems)
	_, to := span(c, "to", q.To, &problems)
	add(q.From != "", "at >= ?", from)
	add(q.To != "", "at <= ?", to)
	if from != "" && to != "" && to < from {
		problems.Add("to", fault.TextBeforeStart.With("field", "from"))
	}
	return sqlpart.And(conditions...), problems.Err()
}

// span returns the first and last moment of a time or of a whole day.
func span(c *httpapi.Call, field, text string, problems *fault.Problems) (first, last store.Instant) {
	if day, err := time.ParseInLocation(time.DateOnly, text, c.Tenant.In(c.Tx.Now).Location()); err == nil && day.Year() < 9999 {
		return store.At(day), store.At(day.AddDate(0, 0, 1).Add(-time.Microsecond))
	}
	if text != "" && first.UnmarshalText([]byte(text)) != nil {
		problems.Add(field, textNotTimeOrDate)
	}
	return first, first
}

func (h handlers) listAudit(c *httpapi.Call, query auditQuery) (records.Trail, error) {
	return h.trail(c, query, sqlpart.True)
}

func (h handlers) listAlerts(c *httpapi.Call, query auditQuery) (records.Trail, error) {
	return h.trail(c, query, sqlpart.In("event", audit.Alerts))
}

func (h handlers) trail(c *httpapi.Call, query auditQuery, only sqlpart.Part) (records.Trail, error) {
	where, err := query.where(c)
	if err != nil {
		return records.Trail{}, err
	}
	options := records.TrailOptions{WithNames: true, WithholdsSensitive: query.WithholdSensitive}
	return h.registry.Trail(c.Context, sqlpart.And(where, only), query.Paging, options)
}

type verifyQuery struct {
	Head string `json:"head" validate:"max=64" doc:"The head of an earlier check, which must still be on the chain."`
}

// trailCheck is the one scope of the entity audit in summary, and holds no value of any record.
type trailCheck struct{ audit.Verdict }

func (trailCheck) FilteredByScope() {}

func verifyAudit(c *httpapi.Call, query verifyQuery) (trailCheck, error) {
	result, err := audit.Verify(c.Tx, query.Head)
	return trailCheck{result}, err
}
