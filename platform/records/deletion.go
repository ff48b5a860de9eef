package records

import (
	"strings"

	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Deletion is what stands in the way of deleting a record, and whose access would go with it.
type Deletion struct {
	IsInUse    bool            `json:"isInUse" doc:"DELETE would answer IN_USE."`
	Dependants []string        `json:"dependants" doc:"The labels of the kinds that keep it, as far as the caller reads them."`
	Accounts   []LinkedAccount `json:"accounts" doc:"The members whose own record it is."`
	Invites    int             `json:"invites" doc:"How many open invites would link someone to it."`
}

// LinkedAccount is a member who signs in as a record.
type LinkedAccount struct {
	Name  *string `json:"name" doc:"Null under a personal profile."`
	Email *string `json:"email" doc:"Null unless the caller is a manager."`
}

// PreviewDeletion says what Delete would meet.
func (e *Entity) PreviewDeletion(c *module.Context, id string) (preview Deletion, err error) {
	if _, err := c.Require(e.To("delete"), id); err != nil {
		return preview, err
	}
	if preview.IsInUse, preview.Dependants, err = e.dependantsOf(c, id); err != nil {
		return preview, err
	}
	owners, err := tenancy.OwnersOf(c.Tx, e.Key, id)
	if err != nil {
		return preview, err
	}
	preview.Invites = len(owners.Invites)
	preview.Accounts, err = linkedAccounts(c, owners.MemberIDs)
	return preview, err
}

func linkedAccounts(c *module.Context, memberIDs []string) ([]LinkedAccount, error) {
	members, err := tenancy.LoadMembers(c.Tx, sqlpart.In("id", memberIDs))
	if len(members) == 0 || err != nil {
		return nil, err
	}
	accounts, err := tenancy.AccountsOf(c.Tx, members)
	if err != nil {
		return nil, err
	}
	linked := make([]LinkedAccount, len(members))
	for i, member := range members {
		account := accounts[member.UserID]
		if c.Access.Profile.IsEmployee() {
			linked[i].Name = store.Optional(strings.TrimSpace(account.FirstName + " " + account.LastName))
		}
		if c.Access.IsManager() {
			linked[i].Email = &account.Email
		}
	}
	return linked, nil
}
