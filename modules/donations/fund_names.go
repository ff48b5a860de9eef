package donations

import (
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// restrictedFundName is the expression for the name of the fund whose id an expression gives, if
// it is restricted. That is the purpose which the donor chose, so their receipt names it.
func restrictedFundName(id string) sqlpart.Part { return ofRestrictedFund("name", id) }

func ofRestrictedFund(column, id string) sqlpart.Part {
	funds := records.Unguarded("funds", "a restricted fund is named to whoever reads the receipt of a gift to it")
	return sqlpart.Concat("(SELECT f.", column, " FROM ", funds, " f WHERE f.id = ", id, " AND f.is_restricted)")
}

// RestrictedFund returns what a receipt says of a gift to a fund: nil unless it is restricted.
func RestrictedFund(tx *store.Tx, fundID string) (name *string, err error) {
	query := restrictedFundName("?")
	_, err = tx.One(sqlpart.New("SELECT "+query.Text, fundID), &name)
	return name, err
}

// fundName names the fund of a gift or pledge to those who may name funds, and a restricted one
// also to those who read the donor's receipts.
func fundName(caller *tenancy.Caller, alias string, asKey bool) sqlpart.Part {
	id := alias + ".fund_id"
	known, restricted := Funds.NameOf(caller, id), restrictedFundName(id)
	if asKey {
		known, restricted = Funds.NameKeyOf(caller, id), ofRestrictedFund("name_key", id)
	}
	readsReceipts := entitledBy(caller.Access, caller.Viewer, alias+".donor_id")
	return sqlpart.Concat("coalesce(", known, ", CASE WHEN ", readsReceipts, " THEN ", restricted, " END)")
}
