// Package app assembles the program: its modules, its routes, and the services behind them.
package app

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"steward/migrations"
	"steward/modules"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/httpapi/account"
	"steward/platform/httpapi/admin"
	"steward/platform/httpapi/apikeys"
	"steward/platform/httpapi/health"
	"steward/platform/httpapi/importapi"
	"steward/platform/httpapi/jobsapi"
	"steward/platform/httpapi/operator"
	"steward/platform/httpapi/recordapi"
	"steward/platform/httpapi/sso"
	"steward/platform/identity"
	"steward/platform/imports"
	"steward/platform/jobs"
	"steward/platform/messages/mail"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tenancy"
	"steward/seed"
	"steward/web"
)

// Declarations is all that the code declares. It needs no database.
type Declarations struct {
	Registry *records.Registry
	Catalog  *access.Catalog
	Router   *httpapi.Router
	// Parts is every module's manifest, and those of its parts.
	Parts []manifest.Module
	// Importers lists the entities that can be imported from a spreadsheet.
	Importers []*imports.Importer
}

// Declare returns the program's declarations.
var Declare = sync.OnceValues(func() (d Declarations, err error) {
	d.Parts = append(manifest.Flatten(modules.All), admin.Module)
	var ofRecords []records.Declarations
	var profiles []access.ProfileKind
	var settings []tenancy.DeclaredSettings
	for _, part := range d.Parts {
		profiles = append(profiles, part.Profiles...)
		if part.Settings != nil {
			settings = append(settings, part.Settings)
		}
		ofRecords, d.Importers = append(ofRecords, part.Records()), append(d.Importers, part.Importers...)
	}
	access.SetProfiles(profiles)
	if err := tenancy.SetModuleSettings(settings); err != nil {
		return d, err
	}
	if d.Registry, err = records.NewRegistry(ofRecords...); err != nil {
		return d, err
	}
	if d.Catalog, err = seed.Catalog(modules.All, append(d.Registry.Catalogued(), admin.Audit)); err != nil {
		return d, err
	}
	d.Router = d.routes()
	return d, nil
})

func (d Declarations) routes() *httpapi.Router {
	router := &httpapi.Router{}
	account.Routes(router, d.Registry, d.Importers)
	sso.Routes(router)
	apikeys.Routes(router)
	for _, part := range d.Parts {
		recordapi.Mount(router, part.Entities, part.Tables)
		if part.Routes != nil {
			part.Routes(router)
		}
	}
	recordapi.MountCustomFields(router, d.Registry)
	importapi.Routes(router, d.Importers)
	jobsapi.Routes(router)
	admin.Routes(router, d.Registry)
	operator.Routes(router)
	health.Routes(router)
	return router
}

// Config is how the program is set up.
type Config struct {
	Store                  store.Config
	Log                    *slog.Logger
	PublicURL, InternalKey string
	// Blobs holds the uploads. Without it they go in the store's folder.
	Blobs    files.Blobs
	Sessions identity.SessionLimits
	// Relay takes the mail. Without it mail is off.
	Relay *mail.Relay
	Edge  httpapi.Edge
	// AllowedIssuers and RateLimit are those of httpapi.Env.
	AllowedIssuers []string
	RateLimit      int
}

// App is the program with its store open.
type App struct {
	Declarations
	*httpapi.Env
	Jobs *jobs.Queue
	edge httpapi.Edge
}

// Open migrates the store and starts the services.
func Open(ctx context.Context, config Config) (*App, error) {
	declarations, err := Declare()
	if err != nil {
		return nil, err
	}
	config.Store.Migrations = migrations.For
	db, err := store.Open(ctx, config.Store)
	if err != nil {
		return nil, err
	}
	identities, err := identity.NewService(ctx, db, config.Sessions)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	services := module.Services{
		DB: db, Identity: identities, Tenancy: tenancy.NewService(db, declarations.Catalog), Recorder: audit.NewRecorder(db),
		Files: files.Service{Blobs: cmp.Or[files.Blobs](config.Blobs, files.InFolder(config.Store.Dir)), DB: db},
		Mail:  &mail.Outbox{DB: db, Log: config.Log, Relay: config.Relay},
		Log:   config.Log, PublicURL: config.PublicURL,
	}
	env := &httpapi.Env{
		Services: services, InternalKey: config.InternalKey, AllowedIssuers: config.AllowedIssuers, RateLimit: config.RateLimit,
	}
	env.Recorder.OnAlert = func(tx *store.Tx, alert audit.Event) error { return admin.MailAlert(env, tx, alert) }
	program := &App{Declarations: declarations, Env: env, edge: config.Edge}
	if err := program.declareWork(); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return program, nil
}

// Handler checks the route table and serves it.
func (a *App) Handler() (http.Handler, error) { return a.Router.Handler(a.Env, web.Handler(), a.edge) }

const closeTimeout = 10 * time.Second

// Close writes the audit entries that still wait, and closes the store.
func (a *App) Close() error {
	ctx, cancel := context.WithTimeout(context.Background(), closeTimeout)
	defer cancel()
	return errors.Join(a.Recorder.FlushAll(ctx), a.DB.Close())
}
