package mail

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	table = "outbox"
	// maxWait is how long a message is tried for.
	maxWait = 3 * 24 * time.Hour
	// keptFor is how long admins can see what became of one.
	keptFor = 30 * 24 * time.Hour
)

// The statuses of a message.
const (
	Queued    = "queued"
	Sent      = "sent"
	Failed    = "failed"
	Cancelled = "cancelled"
)

// Why a try failed.
const (
	unreachable = "unreachable"
	deferred    = "deferred"
	refused     = "refused"
	expired     = "expired"
)

var waiting = sqlpart.New("status = ?", Queued)

// ErrOff refuses a request that is for nothing but mail.
var ErrOff = fault.New(http.StatusConflict, "MAIL_OFF", textOff)

// Outbox holds mail until an SMTP server has taken it.
type Outbox struct {
	DB  *store.DB
	Log *slog.Logger
	// Relay is nil when mail is off.
	Relay *Relay
	// Kinds is by Message.Kind.
	Kinds map[string]Kind
	// QueueDelivery has Deliver called for a message, if the transaction commits.
	QueueDelivery func(tx *store.Tx, id string) error
}

// IsOn reports whether mail is set up.
func (o *Outbox) IsOn() bool { return o.Relay != nil }

// Queue adds a message that is sent if the transaction commits. It belongs to the
// transaction's tenant, if there is one. With mail off, Queue does nothing.
func (o *Outbox) Queue(tx *store.Tx, message Message) error {
	if !o.IsOn() {
		return nil
	}
	encoded, err := json.Marshal(message.render())
	if err != nil {
		return err
	}
	expiresAt := tx.Now.Add(maxWait)
	if !message.ExpiresAt.IsZero() && message.ExpiresAt.Before(expiresAt) {
		expiresAt = message.ExpiresAt
	}
	id := store.NewID()
	err = tx.Insert(table, store.Values{
		"id": id, "for_tenant": store.Optional(tx.TenantID), "kind": message.Kind, "about_id": store.Optional(message.AboutID),
		"content": string(encoded), "status": Queued, "attempts": 0, "created_at": tx.Stamp(), "due_at": tx.Stamp(), "expires_at": store.At(expiresAt),
	})
	if err != nil {
		return err
	}
	return o.QueueDelivery(tx, id)
}

// Cancel drops the messages of a kind, about one thing, that the transaction's tenant still has waiting.
func Cancel(tx *store.Tx, kind, aboutID string) error {
	return finish(tx, sqlpart.And(waiting, ofTenant(tx), About(kind, aboutID)), Cancelled, nil)
}

func ofTenant(tx *store.Tx) sqlpart.Part {
	if tx.TenantID == store.Global {
		return sqlpart.New("for_tenant IS NULL")
	}
	return sqlpart.New("for_tenant = ?", tx.TenantID)
}

// finish drops the content, since a link is a secret and an address is personal.
func finish(tx *store.Tx, where sqlpart.Part, status string, failure any) error {
	_, err := tx.Update(table, store.Values{"status": status, "failure": failure, "content": nil, "finished_at": tx.Stamp()}, where)
	return err
}

// giveUp keeps the reason of the last try, if there was one.
func giveUp(tx *store.Tx, where sqlpart.Part) error {
	return finish(tx, where, Failed, sqlpart.New("coalesce(failure, ?)", expired))
}

// Sweep forgets old messages, and ends those that were left waiting when mail was turned off.
func Sweep(tx *store.Tx) error {
	if err := giveUp(tx, sqlpart.And(waiting, sqlpart.New("expires_at <= ? AND due_at <= ?", tx.Stamp(), tx.Stamp()))); err != nil {
		return err
	}
	_, err := tx.Delete(table, sqlpart.New("finished_at < ?", store.At(tx.Now.Add(-keptFor))))
	return err
}
