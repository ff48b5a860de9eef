package module

import (
	"log/slog"

	"steward/platform/audit"
	"steward/platform/files"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// Services is what a running program has, with or without a web server.
type Services struct {
	DB       *store.DB
	Identity *identity.Service
	Tenancy  *tenancy.Service
	Recorder *audit.Recorder
	Files    files.Service
	Mail     *mail.Outbox
	Queue    Queue
	Log      *slog.Logger
	// PublicURL starts every link that leaves the server. It has no trailing slash.
	PublicURL string
}
