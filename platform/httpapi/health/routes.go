// Package health serves what describes the server itself: its health and its API.
package health

import (
	"context"
	"sync"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const readinessTimeout = 3 * time.Second

// Routes declares the routes of this package. The description is made when it is first asked
// for, and so covers routes that are declared later.
func Routes(r *httpapi.Router) {
	description := sync.OnceValue(r.Describe)
	encoded := sync.OnceValues(func() ([]byte, error) { return json.Marshal(description(), json.Deterministic(true)) })
	page := sync.OnceValues(func() ([]byte, error) { return renderDocs(description()) })

	r.Group("Service")
	r.GET("/healthz", "Whether the process is alive", httpapi.Handle(alive), httpapi.Public)
	r.GET("/readyz", "Whether the database answers", httpapi.Handle(ready), httpapi.Public)
	r.GET("mail/status", "Whether this server sends mail", httpapi.Handle(readMailStatus), httpapi.Public)
	r.GET("texts", "List the server's texts by key", httpapi.Handle(listWordings), httpapi.Public)
	r.GET("/openapi.json", "This API as OpenAPI 3.1", document("application/json", encoded), httpapi.Public)
	r.GET("/docs", "This API as a page", document("text/html; charset=utf-8", page), httpapi.Public)
}

func document(contentType string, body func() ([]byte, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (httpapi.Document, error) {
		c.Header().Set("Content-Security-Policy", "default-src 'none'; style-src '"+styleHash+"'; frame-ancestors 'none'")
		content, err := body()
		return httpapi.Document{ContentType: contentType, Body: content}, err
	})
}

type mailStatus struct {
	IsMailOn bool `json:"isMailOn"`
}

func readMailStatus(c *httpapi.Call, _ httpapi.None) (mailStatus, error) {
	return mailStatus{c.Env.Mail.IsOn()}, nil
}

type health struct {
	Status string `json:"status"`
}

func alive(*httpapi.Call, httpapi.None) (health, error) { return health{"ok"}, nil }

func ready(c *httpapi.Call, _ httpapi.None) (health, error) {
	ctx, cancel := context.WithTimeout(c.Request().Context(), readinessTimeout)
	defer cancel()
	err := c.Env.DB.Read(ctx, store.Global, func(tx *store.Tx) error {
		_, err := tx.Count(sqlpart.New("signing_keys"))
		return err
	})
	if err != nil {
		return health{}, fault.Unavailable.WithLogDetail(err.Error())
	}
	return health{"ok"}, nil
}
