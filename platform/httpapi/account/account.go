package account

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// preferences is what users may change of their own account.
type preferences struct {
	FirstName     string  `json:"firstName" validate:"line,max=100"`
	LastName      string  `json:"lastName" validate:"line,max=100"`
	DisplayNameAr *string `json:"displayNameAr" validate:"omitnil,line,max=200"`
	PreferredLang string  `json:"preferredLang" validate:"oneof=en ar"`
}

func preferencesOf(account *identity.Account) preferences {
	return preferences{account.FirstName, account.LastName, account.DisplayNameAr, account.PreferredLang}
}

type accountUser struct {
	ID    string `json:"id" format:"uuid"`
	Email string `json:"email"`
	preferences
	IsPlatformAdmin bool `json:"isPlatformAdmin"`
}

type ownAccount struct {
	User        accountUser           `json:"user"`
	Memberships []tenancy.Membership  `json:"memberships"`
	Session     identity.SessionTerms `json:"session"`
}

func describeAccount(c *httpapi.Call, account *identity.Account, terms identity.SessionTerms) (ownAccount, error) {
	memberships, err := c.Env.Tenancy.Memberships(c.Request().Context(), account.ID, terms)
	return ownAccount{accountUser{account.ID, account.Email, preferencesOf(account), actsAsPlatformAdmin(account, terms)}, memberships, terms}, err
}

func actsAsPlatformAdmin(account *identity.Account, terms identity.SessionTerms) bool {
	return account.IsPlatformAdmin && !terms.IsBound()
}

func readAccount(c *httpapi.Call, _ httpapi.None) (ownAccount, error) {
	return describeAccount(c, c.Account, c.Session)
}

func changeAccount(c *httpapi.Call, patch strict.Patch[preferences]) (ownAccount, error) {
	wanted := preferencesOf(c.Account)
	if err := patch(&wanted); err != nil {
		return ownAccount{}, err
	}
	err := c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		values, err := tx.ValuesOf(wanted)
		if err != nil {
			return err
		}
		if err := identity.UpdateAccount(tx, c.Account.ID, values); err != nil {
			return err
		}
		c.Account, err = identity.FindAccount(tx, c.Account.ID)
		return err
	})
	if err != nil {
		return ownAccount{}, err
	}
	return describeAccount(c, c.Account, c.Session)
}
