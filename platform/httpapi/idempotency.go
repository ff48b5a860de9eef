package httpapi

import (
	"time"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	idempotencyHeader = "Idempotency-Key"
	idempotencyLife   = 7 * 24 * time.Hour
	maxKeyLength      = 255
)

// idempotencyKey keeps the id of a result and never the answer, which is filtered afresh.
type idempotencyKey struct {
	KeyHash, BodyHash, ResultID string
	CreatedAt                   store.Instant
}

func (idempotencyKey) TableName() string { return "idempotency_keys" }

// runOnce runs the handler, or its replay if the request has been made before. Writers of a
// tenant take turns, so two copies of a request cannot both find the key unused.
func (c *Call) runOnce() (Document, error) {
	key := c.Request().Header.Get(idempotencyHeader)
	if key == "" || c.route.replay == nil {
		return c.run(c.route.endpoint)
	}
	if len(key) > maxKeyLength {
		return Document{}, fault.Invalid(idempotencyHeader, fault.TextTooLong.With("count", maxKeyLength))
	}
	body := jsontext.Value(c.body).Clone()
	if err := body.Canonicalize(); err != nil {
		body = jsontext.Value("{}") // Only an empty body gets here.
	}
	used := idempotencyKey{
		KeyHash:  secret.Digest(key, c.Claims.Subject, c.MemberID, string(c.Access.Profile), c.Request().URL.Path),
		BodyHash: secret.Digest(key, string(body)), CreatedAt: c.Tx.Stamp(),
	}
	if _, err := c.Tx.Delete(used.TableName(), sqlpart.New("created_at < ?", store.At(c.Tx.Now.Add(-idempotencyLife)))); err != nil {
		return Document{}, err
	}
	first, err := store.First[idempotencyKey](c.Tx, "key_hash = ?", used.KeyHash)
	switch {
	case err != nil:
		return Document{}, err
	case first != nil && first.BodyHash != used.BodyHash:
		return Document{}, fault.Conflict(textKeyReused.With("header", idempotencyHeader))
	case first != nil:
		c.ResultID = first.ResultID
		return c.run(*c.route.replay)
	}
	answer, err := c.run(c.route.endpoint)
	if err != nil {
		return answer, err
	}
	used.ResultID = c.ResultID
	return answer, c.Tx.Create(used)
}
