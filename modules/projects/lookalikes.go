package projects

import (
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
)

type lookalikeQuery struct {
	lists.Paging
	Supplier  string       `json:"supplier" validate:"notblank,max=200"`
	Reference string       `json:"reference" validate:"notblank,max=200"`
	Amount    money.Amount `json:"amount" validate:"required"`
	Currency  string       `json:"currency" validate:"required,iso4217"`
	ExceptID  store.ID     `json:"exceptId" doc:"The expense that is being edited or reviewed."`
}

// listLookalikes finds the same invoice on any project whose expenses the caller reads.
func listLookalikes(c *module.Context, query lookalikeQuery) (none records.Record, err error) {
	var problems fault.Problems
	minor := query.Amount.Read("amount", query.Currency, &problems)
	if err := problems.Err(); err != nil {
		return none, err
	}
	type invoice struct{ ID, Supplier, Reference string }
	alike := Expenses.Rows(c).Where(Expense.Amount.Is(minor), Expense.Currency.Is(query.Currency),
		field.RowID.IsNot(string(query.ExceptID)), Expense.Supplier.NotNull(), Expense.Reference.NotNull())
	candidates, err := records.Scan[invoice](alike, "id, supplier, reference")
	if err != nil {
		return none, err
	}
	var ids []string
	supplier, reference := fold.Name(query.Supplier), fold.Name(query.Reference)
	for _, other := range candidates {
		if fold.Name(other.Supplier) == supplier && fold.Name(other.Reference) == reference && len(ids) < store.MaxListed {
			ids = append(ids, other.ID)
		}
	}
	return Expenses.List(c, records.ListQuery{Paging: query.Paging}, field.RowID.OneOf(ids...))
}
