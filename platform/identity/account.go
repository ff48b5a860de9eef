// Package identity holds accounts, passwords, sessions and tokens. An account belongs to no tenant.
package identity

import (
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Account is one user of the whole installation.
type Account struct {
	ID                  string
	Email               string
	FirstName, LastName string
	DisplayNameAr       *string
	PreferredLang       string
	// PasswordHash is nil for an account that has only ever used single sign-on, and for every
	// account after the export of one tenant has been restored.
	PasswordHash *string
	// IsVerified is false for an account made through an invite, whose link the inviter saw.
	IsVerified           bool
	IsActive             bool
	IsPlatformAdmin      bool
	TokenVersion         int64
	CreatedAt, UpdatedAt store.Instant
}

// TableName implements store.Model.
func (Account) TableName() string { return "accounts" }

// DisplayName is the account's name, or its email if it has none.
func (a *Account) DisplayName() string {
	if name := strings.TrimSpace(a.FirstName + " " + a.LastName); name != "" {
		return name
	}
	return a.Email
}

// NormalEmail is the spelling in which an email is stored and compared.
func NormalEmail(email string) string { return strings.ToLower(strings.TrimSpace(email)) }

// FindAccount returns the account with an id, or nil.
func FindAccount(tx *store.Tx, id string) (*Account, error) {
	return store.First[Account](tx, "id = ?", id)
}

// lockAccount is FindAccount that also makes other changes to the account's credentials wait.
// Where a transaction counts failures too, this comes first.
func lockAccount(tx *store.Tx, id string) (*Account, error) {
	if _, err := tx.Update(Account{}.TableName(), store.Values{"token_version": sqlpart.New("token_version")}, sqlpart.New("id = ?", id)); err != nil {
		return nil, err
	}
	return FindAccount(tx, id)
}

// FindAccountByEmail returns the account with an email, or nil.
func FindAccountByEmail(tx *store.Tx, email string) (*Account, error) {
	return store.First[Account](tx, "email = ?", NormalEmail(email))
}

// FindAccounts returns accounts by id.
func FindAccounts(tx *store.Tx, ids []string) (map[string]*Account, error) {
	byID := make(map[string]*Account, len(ids))
	for some := range slices.Chunk(ids, store.MaxListed) {
		accounts, err := store.Find[Account](tx, sqlpart.In("id", some), "")
		if err != nil {
			return nil, err
		}
		for i := range accounts {
			byID[accounts[i].ID] = &accounts[i]
		}
	}
	return byID, nil
}

// Matching holds for the accounts, by their table's alias, that have each word of a search in their name or email.
func Matching(alias, search string) sqlpart.Part {
	place := func(column string) fold.Place { return fold.Place{Key: sqlpart.New(alias + "." + column)} }
	return fold.NewSearch(search).In(place("first_name_key"), place("last_name_key"), place("email_key"))
}

// CreateAccount completes and stores an active account. It reports false if the email is taken.
func CreateAccount(tx *store.Tx, account *Account) (bool, error) {
	account.ID, account.Email = store.NewID(), NormalEmail(account.Email)
	account.IsActive, account.TokenVersion = true, 1
	account.CreatedAt, account.UpdatedAt = tx.Stamp(), tx.Stamp()
	if account.PreferredLang == "" {
		account.PreferredLang = "en"
	}
	values, err := tx.ValuesOf(account)
	if err != nil {
		return false, err
	}
	return tx.InsertNew(account.TableName(), withKeys(values))
}

// UpdateAccount writes some columns of an account.
func UpdateAccount(tx *store.Tx, id string, values store.Values) error {
	values["updated_at"] = tx.Stamp()
	_, err := tx.Update(Account{}.TableName(), withKeys(values), sqlpart.New("id = ?", id))
	return err
}

func withKeys(values store.Values) store.Values {
	for _, column := range []string{"email", "first_name", "last_name", "display_name_ar"} {
		switch text := values[column].(type) {
		case string:
			values[column+"_key"] = fold.Key(text)
		case *string:
			values[column+"_key"] = store.Optional(fold.Key(store.Text(text)))
		}
	}
	return values
}
