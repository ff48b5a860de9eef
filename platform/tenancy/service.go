// Package tenancy holds tenants, their members, roles and invites, resolves who is calling, and
// keeps every change of access within what its author was trusted with.
package tenancy

import (
	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/store"
)

// Service is the entry to tenancy.
type Service struct {
	Catalog *access.Catalog

	db       *store.DB
	compiled cache.Cache[versions, compiled]
}

// NewService returns a service with nothing cached.
func NewService(db *store.DB, catalog *access.Catalog) *Service {
	return &Service{Catalog: catalog, db: db, compiled: cache.New[versions, compiled](10_000)}
}

// Administration is one actor changing access within one write transaction.
type Administration struct {
	// RoleSet is read in this transaction, unlike the one in a caller's cached access.
	RoleSet access.RoleSet

	tx    *store.Tx
	actor *Caller
}

// Administer starts work on behalf of an actor who was resolved in the same transaction.
func (s *Service) Administer(tx *store.Tx, actor *Caller) (*Administration, error) {
	tx.SetPolicyContext(store.ReadAll)
	roleSet, err := s.LoadRoleSet(tx)
	return &Administration{RoleSet: roleSet, tx: tx, actor: actor}, err
}

// Actor is who does the work.
func (a *Administration) Actor() *Caller { return a.actor }

// Tenant is the tenant as it was when the work started.
func (a *Administration) Tenant() *Tenant { return a.actor.Tenant }
