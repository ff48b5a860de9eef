package seed

import (
	"context"
	"fmt"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

func checkEmail(field, email string) error {
	var problems fault.Problems
	strict.Check(field, email, "required,email,max=254", &problems)
	return problems.Err()
}

// trustedAccount returns the account with an email, or nil. Anyone who may invite can make an
// account under any address, so one that is unverified is never given more.
func trustedAccount(tx *store.Tx, email string) (*identity.Account, error) {
	account, err := identity.FindAccountByEmail(tx, email)
	if account != nil && !account.IsVerified {
		return nil, fmt.Errorf("the account %s was made through an invite and is unverified, so it may belong to the inviter; use another email", account.Email)
	}
	return account, err
}

// ensureAccount stores wanted as a verified account unless its email has one, whose password stays.
func ensureAccount(tx *store.Tx, wanted identity.Account) (account *identity.Account, created bool, err error) {
	wanted.IsVerified = true
	if created, err = identity.CreateAccount(tx, &wanted); created || err != nil {
		return &wanted, created, err
	}
	account, err = trustedAccount(tx, wanted.Email)
	return account, false, err
}

// Operator makes a platform admin, and reports whether the account is new.
func Operator(ctx context.Context, env *httpapi.Env, email, password string) (created bool, err error) {
	if err := checkEmail("email", email); err != nil {
		return false, err
	}
	hash, err := identity.HashPassword(ctx, password, email)
	if err != nil {
		return false, err
	}
	err = env.DB.Write(ctx, store.Global, func(tx *store.Tx) (err error) {
		var account *identity.Account
		if account, created, err = ensureAccount(tx, identity.Account{Email: email, PasswordHash: &hash}); err != nil {
			return err
		}
		return identity.UpdateAccount(tx, account.ID, store.Values{"is_platform_admin": true})
	})
	return created, err
}
