package mail

import (
	"context"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// DeliveryTask names Deliver in the job queue.
const DeliveryTask = "mail.deliver"

const (
	// lease is how long a node has a message to itself. It is far longer than a try can take.
	lease = 10 * time.Minute
	// The pause after a failed try doubles from firstPause to longestPause.
	firstPause   = 30 * time.Second
	longestPause = time.Hour
)

// claim is a message that this node is trying.
type claim struct {
	id, tenantID, kind, aboutID string
	attempts                    int
	createdAt, expiresAt        store.Instant
	content                     content
}

// Deliver tries a message if it is due, and returns when to come back: never, unless it still waits.
func (o *Outbox) Deliver(ctx context.Context, id string) (again time.Time, err error) {
	if err := o.try(ctx, id); err != nil {
		return again, err
	}
	var next store.Instant
	err = o.DB.Read(context.WithoutCancel(ctx), store.Global, func(tx *store.Tx) error {
		_, err := tx.One(sqlpart.Concat("SELECT due_at FROM outbox WHERE ", sqlpart.And(sqlpart.New("id = ?", id), waiting)), &next)
		return err
	})
	return next.Time(), err
}

func due(tx *store.Tx) sqlpart.Part {
	return sqlpart.And(waiting, sqlpart.New("due_at <= ?", tx.Stamp()))
}

// try holds no transaction while it talks to the server.
func (o *Outbox) try(ctx context.Context, id string) error {
	message, err := o.take(ctx, id)
	if message == nil || err != nil {
		return err
	}
	this := sqlpart.New("id = ?", id)
	isWanted, err := o.prepare(ctx, message)
	if err != nil {
		return err
	}
	if !isWanted {
		return o.DB.Write(ctx, store.Global, func(tx *store.Tx) error { return finish(tx, sqlpart.And(this, waiting), Cancelled, nil) })
	}
	failure := o.Relay.send(ctx, id, message.createdAt.Time(), message.content)
	// The outcome is written even during a shutdown, or the message would go again.
	ctx = context.WithoutCancel(ctx)
	if failure == nil {
		return o.noteSent(ctx, message)
	}
	o.Log.Warn("mail not sent", "id", id, "kind", message.kind, "attempt", message.attempts, "failure", failure.reason, "note", failure.note)
	return o.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		if failure.reason == refused {
			return finish(tx, sqlpart.And(this, waiting), Failed, refused)
		}
		next := min(store.At(tx.Now.Add(pause(message.attempts))), message.expiresAt)
		_, err := tx.Update(table, store.Values{"failure": failure.reason, "due_at": next}, sqlpart.And(this, waiting))
		return err
	})
}

func (o *Outbox) noteSent(ctx context.Context, message *claim) error {
	o.Log.Info("mail sent", "id", message.id, "kind", message.kind)
	markSent := func(tx *store.Tx) error { return finish(tx, sqlpart.New("id = ?", message.id), Sent, nil) }
	if onSent := o.Kinds[message.kind].OnSent; onSent != nil {
		err := o.DB.Write(ctx, message.tenantID, func(tx *store.Tx) error {
			if err := markSent(tx); err != nil {
				return err
			}
			return onSent(tx, message.aboutID)
		})
		if err == nil {
			return nil
		}
		// Left waiting, it would reach its reader again every few minutes.
		o.Log.Error("what follows a sent mail could not be stored", "id", message.id, "kind", message.kind, "error", err)
	}
	return o.DB.Write(ctx, store.Global, markSent)
}

func pause(attempts int) time.Duration { return min(firstPause<<min(attempts-1, 10), longestPause) }

// take returns nil if the message has expired, or another node was first.
func (o *Outbox) take(ctx context.Context, id string) (taken *claim, err error) {
	err = o.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		this := sqlpart.And(sqlpart.New("id = ?", id), due(tx))
		if err := giveUp(tx, sqlpart.And(this, sqlpart.New("expires_at <= ?", tx.Stamp()))); err != nil {
			return err
		}
		won, err := tx.Update(table, store.Values{"attempts": sqlpart.New("attempts + 1"), "due_at": store.At(tx.Now.Add(lease))}, this)
		if won == 0 || err != nil {
			return err
		}
		var encoded []byte
		taken = &claim{id: id}
		query := sqlpart.New("SELECT coalesce(for_tenant, ''), kind, coalesce(about_id, ''), attempts, created_at, expires_at, content FROM outbox WHERE id = ?", id)
		if _, err := tx.One(query, &taken.tenantID, &taken.kind, &taken.aboutID, &taken.attempts, &taken.createdAt, &taken.expiresAt, &encoded); err != nil {
			return err
		}
		return json.Unmarshal(encoded, &taken.content)
	})
	return taken, err
}

// prepare asks the message's kind whether it should still leave, and for its file unless it was queued with one.
func (o *Outbox) prepare(ctx context.Context, message *claim) (isWanted bool, err error) {
	kind := o.Kinds[message.kind]
	if kind.IsWanted == nil && kind.Attach == nil {
		return true, nil
	}
	isWanted = true
	err = o.DB.Read(ctx, message.tenantID, func(tx *store.Tx) (err error) {
		if kind.IsWanted != nil {
			isWanted, err = kind.IsWanted(tx, message.aboutID)
		}
		if err == nil && isWanted && kind.Attach != nil && message.content.Attachment == nil {
			message.content.Attachment, err = kind.Attach(tx, message.aboutID)
		}
		return err
	})
	return isWanted, err
}
