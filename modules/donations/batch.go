package donations

import (
	"fmt"
	"maps"
	"net/http"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
)

type donationBatch struct {
	Currency      string          `json:"currency" validate:"required,iso4217" doc:"That of every donation in it."`
	ExpectedCount int             `json:"expectedCount" validate:"required,min=1"`
	ExpectedTotal money.Amount    `json:"expectedTotal" validate:"required"`
	Donations     []strict.Groups `json:"donations" validate:"required,max=500"`
}

type enteredBatch struct {
	IDs      []string     `json:"ids" doc:"The new drafts, in order."`
	Currency string       `json:"currency"`
	Total    money.Amount `json:"total"`

	BatchID string `json:"-"`
}

// ResultID lets a repeated request find the batch.
func (b enteredBatch) ResultID() string { return b.BatchID }

func enterBatch(c *module.Context, batch donationBatch) (none enteredBatch, err error) {
	if err := creating.CheckUnion(c.Access); err != nil {
		return none, err
	}
	var problems fault.Problems
	expected, batchID := batch.ExpectedTotal.Read("expectedTotal", batch.Currency, &problems), store.NewID()
	fixed := field.Join(Donation.Details.Currency.To(batch.Currency), Donation.Details.BatchID.To(batchID))
	for i, groups := range batch.Donations {
		if err := Donations.CheckWritable(maps.Keys(groups), c.Access.To(Donations.Entity).Union); err != nil {
			return none, err
		}
		at := fmt.Sprintf("donations[%d]", i)
		_, err := Donations.Create(c, groups, creating.Action, fixed)
		switch refusal := fault.As(err); {
		case refusal != nil && refusal.Status == http.StatusBadRequest:
			for _, problem := range refusal.Fields {
				problems.Add(at+"."+problem.Field, problem.Text)
			}
		case refusal != nil:
			return none, refusal.At(at, textMayNotEnter)
		case err != nil:
			return none, err
		}
	}
	if len(batch.Donations) != batch.ExpectedCount {
		problems.Add("expectedCount",
			textCountDiffers.With("expected", batch.ExpectedCount, "entered", len(batch.Donations)))
	}
	if err := problems.Err(); err != nil {
		return none, err
	}
	entered, err := showBatch(c, batchID)
	if wanted := money.Format(expected, batch.Currency); err == nil && entered.Total != wanted {
		return none, fault.Invalid("expectedTotal", textTotalDiffers.With("expected", wanted, "entered", entered.Total))
	}
	return entered, err
}

func showBatch(c *module.Context, batchID string) (batch enteredBatch, err error) {
	details := Donation.Details
	rows, err := Donations.Rows(c, detailsScope).Where(details.BatchID.Is(batchID)).Load()
	if len(rows) == 0 {
		return batch, fault.OrElse(err, fault.NotFound)
	}
	var total int64
	batch.BatchID, batch.Currency = batchID, details.Currency.Get(rows[0])
	for _, row := range rows {
		batch.IDs = append(batch.IDs, row.ID())
		// One may have been edited into another currency before the request was repeated.
		if details.Currency.Get(row) == batch.Currency {
			total += details.Amount.Get(row)
		}
	}
	batch.Total = money.Format(total, batch.Currency)
	return batch, nil
}
