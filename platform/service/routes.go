// Package service serves what describes the server itself: its health and its API.
package service

import (
	"context"
	"sync"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

const readinessTimeout = 3 * time.Second

// Routes declares the routes of this package. The description is made when it is first asked
// for, and so covers routes that are declared later.
func Routes(r *guard.Router) {
	description := sync.OnceValue(r.Describe)
	encoded := sync.OnceValues(func() ([]byte, error) { return json.Marshal(description(), json.Deterministic(true)) })
	page := sync.OnceValues(func() ([]byte, error) { return renderDocs(description()) })

	r.Group("Service")
	r.GET("/healthz", "Whether the process is alive", guard.Handle(alive), guard.Public)
	r.GET("/readyz", "Whether the database answers", guard.Handle(ready), guard.Public)
	r.GET("mail/status", "Whether this server sends mail", guard.Handle(readMailStatus), guard.Public)
	r.GET("/openapi.json", "This API as OpenAPI 3.1", document("application/json", encoded), guard.Public)
	r.GET("/docs", "This API as a page", document("text/html; charset=utf-8", page), guard.Public)
}

func document(contentType string, body func() ([]byte, error)) guard.Endpoint {
	return guard.Handle(func(c *guard.Call, _ guard.None) (guard.Document, error) {
		c.Header().Set("Content-Security-Policy", "default-src 'none'; style-src '"+styleHash+"'; frame-ancestors 'none'")
		content, err := body()
		return guard.Document{ContentType: contentType, Body: content}, err
	})
}

type mailStatus struct {
	IsMailOn bool `json:"isMailOn"`
}

func readMailStatus(c *guard.Call, _ guard.None) (mailStatus, error) {
	return mailStatus{c.Env.Mail.IsOn()}, nil
}

type health struct {
	Status string `json:"status"`
}

func alive(*guard.Call, guard.None) (health, error) { return health{"ok"}, nil }

func ready(c *guard.Call, _ guard.None) (health, error) {
	ctx, cancel := context.WithTimeout(c.Context(), readinessTimeout)
	defer cancel()
	err := c.Env.DB.Read(ctx, store.Global, func(tx *store.Tx) error {
		_, err := tx.Count(sqlpart.New("signing_keys"))
		return err
	})
	if err != nil {
		return health{}, fault.Unavailable.Noting(err.Error())
	}
	return health{"ok"}, nil
}
