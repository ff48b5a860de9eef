package mail

import (
	"maps"
	"slices"
	"time"

	"steward/platform/access"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Kind holds the rules of one kind of a tenant's mail.
type Kind struct {
	// IsWanted says, just before a message leaves, whether it still should.
	IsWanted func(tx *store.Tx, aboutID string) (bool, error)
	// Attach, if set, makes the file that goes with a message, for each try.
	Attach func(tx *store.Tx, aboutID string) (*Attachment, error)
	// OnSent, if set, runs once the SMTP server has taken a message, in the transaction of its
	// tenant that notes so. That transaction has no caller.
	OnSent func(tx *store.Tx, aboutID string) error
	// Visible is a condition on about_id that holds where a manager may know of the message.
	Visible func(*access.Access, access.Viewer) sqlpart.Part
}

// Delivery is what became of a message. It holds neither the address nor the words.
type Delivery struct {
	ID         string         `json:"id" format:"uuid"`
	Kind       string         `json:"kind" doc:"invite, receipt, or the event of an alert."`
	AboutID    *string        `json:"aboutId" format:"uuid" doc:"The invite, the receipt, or the member who is alerted."`
	Status     string         `json:"status" validate:"oneof=queued sent failed cancelled" doc:"Sent means that the SMTP server took it."`
	Failure    *string        `json:"failure" validate:"omitnil,oneof=unreachable deferred refused expired" doc:"Why the last try failed."`
	Attempts   int64          `json:"attempts"`
	CreatedAt  store.Instant  `json:"createdAt"`
	FinishedAt *store.Instant `json:"finishedAt"`
}

// DeliveryColumns selects a Delivery from Rows.
var DeliveryColumns = sqlpart.New("id, kind, about_id, status, failure, attempts, created_at, finished_at")

// Rows is the messages of the transaction's tenant that meet a condition, written from after FROM.
func Rows(tx *store.Tx, where sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat("outbox WHERE ", sqlpart.And(ofTenant(tx), where))
}

// About holds for the messages of a kind about any of these things.
func About(kind string, ids ...string) sqlpart.Part {
	return sqlpart.And(sqlpart.New("kind = ?", kind), sqlpart.In("about_id", ids))
}

// CountRecent counts the messages of a kind about one thing that were queued within a period.
func CountRecent(tx *store.Tx, kind, aboutID string, period time.Duration) (int, error) {
	return tx.Count(Rows(tx, sqlpart.And(About(kind, aboutID), sqlpart.New("created_at > ?", store.At(tx.Now.Add(-period))))))
}

// LastStatuses maps each thing to the status of the last message about it, if there is one.
func LastStatuses(tx *store.Tx, kind string, ids ...string) (map[string]string, error) {
	statuses := map[string]string{}
	err := tx.Each(sqlpart.Concat("SELECT about_id, status FROM ", Rows(tx, About(kind, ids...)), " ORDER BY id"), func(row store.Row) error {
		var id, status string
		err := row.Scan(&id, &status)
		statuses[id] = status
		return err
	})
	return statuses, err
}

// Visible holds for the messages that a manager may know of. Those of a kind without that rule show to nobody.
func (o *Outbox) Visible(granted *access.Access, viewer access.Viewer) sqlpart.Part {
	var conditions []sqlpart.Part
	for _, kind := range slices.Sorted(maps.Keys(o.Kinds)) {
		if visible := o.Kinds[kind].Visible; visible != nil {
			conditions = append(conditions, sqlpart.And(sqlpart.New("kind = ?", kind), visible(granted, viewer)))
		}
	}
	return sqlpart.Or(conditions...)
}

// Backlog counts the messages of all tenants that wait.
func Backlog(tx *store.Tx) (int, error) { return tx.Count(sqlpart.Concat("outbox WHERE ", waiting)) }
