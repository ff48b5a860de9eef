package account

import (
	"cmp"
	"context"
	"fmt"

	"steward/platform/audit"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

// Rescue is an operator's help for someone who cannot sign in.
type Rescue struct {
	Email string
	// Password is nil to have a link made, with which the user chooses one.
	Password     *string
	RemoveFactor bool
}

// Rescued is what a Rescue found and made.
type Rescued struct {
	Link                string
	IsActive, HadFactor bool
}

func (r Rescue) hash(ctx context.Context, env *httpapi.Env) (string, error) {
	var account *identity.Account
	err := env.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		account, err = identity.FindAccountByEmail(tx, r.Email)
		return err
	})
	if err != nil {
		return "", err
	}
	return identity.HashReplacement(ctx, *r.Password, cmp.Or(account, &identity.Account{Email: r.Email}))
}

// Run changes the account, tells its user by mail, and writes to the trail of each of their tenants.
func (r Rescue) Run(ctx context.Context, env *httpapi.Env) (rescued Rescued, err error) {
	var hash, userID string
	if r.Password != nil {
		if hash, err = r.hash(ctx, env); err != nil {
			return rescued, err
		}
	}
	var events []string
	found, err := env.Identity.Override(ctx, r.Email, func(tx *store.Tx, account *identity.Account) (err error) {
		userID, rescued.IsActive = account.ID, account.IsActive
		if rescued.HadFactor, err = identity.HasFactor(tx, userID); err != nil {
			return err
		}
		if rescued.HadFactor && r.RemoveFactor {
			events = append(events, factorRemoved.event())
			if err := factorRemoved.after(env, removeLostFactor)(tx, account); err != nil {
				return err
			}
		}
		if r.Password == nil {
			events = append(events, "auth.reset_link_issued")
			rescued.Link, err = issueLink(env, tx, userID, identity.PrintedReset, resetPage)
			return err
		}
		events = append(events, passwordWasReset.event())
		if err := identity.Reclaim(tx, account, hash); err != nil {
			return err
		}
		return passwordWasReset.queue(env, tx, account)
	})
	if err != nil {
		return rescued, err
	}
	if !found {
		return rescued, fmt.Errorf("there is no account %q", r.Email)
	}
	return rescued, auditRescue(ctx, env, userID, events)
}

// removeLostFactor ends the sessions too, since one may be on the phone that was lost.
func removeLostFactor(tx *store.Tx, account *identity.Account) error {
	if err := identity.RemoveFactor(tx, account.ID); err != nil {
		return err
	}
	return identity.EndSessions(tx, account.ID, "")
}

func auditRescue(ctx context.Context, env *httpapi.Env, userID string, names []string) error {
	events := make([]audit.Event, len(names))
	for i, name := range names {
		events[i] = audit.Event{Actor: audit.CommandLine, Name: name, Entity: "users", RecordID: userID}
	}
	tenantIDs, err := env.DB.TenantsOf(ctx, userID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		if err := env.Recorder.Later(ctx, tenantID, events...); err != nil {
			return err
		}
	}
	return nil
}
