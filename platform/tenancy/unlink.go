package tenancy

import (
	"steward/platform/audit"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Unlink removes a user's single sign-on link, with the sessions and keys that came of it.
func Unlink(tx *store.Tx, actor audit.Actor, userID string) error {
	if err := identity.Unlink(tx, userID); err != nil {
		return err
	}
	return revokeBoundKeys(tx, actor, sqlpart.New("k.user_id = ?", userID))
}

// UnlinkAll is Unlink for everyone in the transaction's tenant.
func UnlinkAll(tx *store.Tx, actor audit.Actor) error {
	if err := identity.UnlinkAll(tx); err != nil {
		return err
	}
	return revokeBoundKeys(tx, actor, sqlpart.True)
}

func revokeBoundKeys(tx *store.Tx, actor audit.Actor, whose sqlpart.Part) error {
	where := sqlpart.And(whose, sqlpart.New("k.from_bound_session"), keyIsActive(tx))
	keys, err := store.Scan[APIKey](tx, sqlpart.Concat("SELECT k.* FROM ", KeysWithAccounts, " WHERE ", where, " ORDER BY k.id"))
	if err != nil {
		return err
	}
	for _, key := range keys {
		if err := key.revoke(tx, actor); err != nil {
			return err
		}
	}
	return nil
}
