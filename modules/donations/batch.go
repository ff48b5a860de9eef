package donations

import (
	"fmt"
	"maps"
	"net/http"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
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
}

func mountBatches(r *httpapi.Router) {
	body := func(registry *schema.Registry) *schema.Schema {
		batch := schema.For[donationBatch](schema.Input)(registry)
		registry.Resolve(batch).Properties["donations"].Items = Donations.CreateSchema(registry)
		return batch
	}
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (enteredBatch, error) { return showBatch(c) })
	r.POST("donations/batches", "Enter drafts that must match an expected count and total, all or none", httpapi.Handle(enterBatch).Described(body, nil),
		httpapi.Needs(Donations.To("create")), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}

func enterBatch(c *httpapi.Call, batch donationBatch) (none enteredBatch, err error) {
	var problems fault.Problems
	expected, batchID := batch.ExpectedTotal.Read("expectedTotal", batch.Currency, &problems), store.NewID()
	for i, groups := range batch.Donations {
		if err := Donations.CheckWritable(maps.Keys(groups), c.Access.To(Donations.Entity).Union); err != nil {
			return none, err
		}
		at := fmt.Sprintf("donations[%d]", i)
		_, err := Donations.Create(c.Context, groups, "create", records.Values{records.At(currencyField): batch.Currency, records.At("details.batchId"): batchID})
		switch refusal := fault.As(err); {
		case refusal != nil && refusal.Status == http.StatusBadRequest:
			for _, problem := range refusal.Fields {
				problems.Add(at+"."+problem.Field, "%s", problem.Message)
			}
		case refusal != nil:
			return none, refusal.At(at, "is one that you may not enter")
		case err != nil:
			return none, err
		}
	}
	if len(batch.Donations) != batch.ExpectedCount {
		problems.Add("expectedCount", "is %d, and the batch has %d", batch.ExpectedCount, len(batch.Donations))
	}
	if err := problems.Err(); err != nil {
		return none, err
	}
	c.ResultID = batchID
	entered, err := showBatch(c)
	if wanted := money.Format(expected, batch.Currency); err == nil && entered.Total != wanted {
		return none, fault.Invalid("expectedTotal", "is %s, and the batch adds up to %s", wanted, entered.Total)
	}
	return entered, err
}

func showBatch(c *httpapi.Call) (batch enteredBatch, err error) {
	rows, err := Donations.Rows(c.Context, detailsScope).Where(sqlpart.New("r.batch_id = ?", c.ResultID)).Load()
	if len(rows) == 0 {
		return batch, fault.OrElse(err, fault.NotFound)
	}
	var total int64
	batch.Currency = rows[0].Text(records.At(currencyField))
	for _, row := range rows {
		// One may have been edited into another currency before the request was repeated.
		if batch.IDs = append(batch.IDs, row.ID()); row[records.At(currencyField)] == batch.Currency {
			total += row.Int(records.At(amountField))
		}
	}
	batch.Total = money.Format(total, batch.Currency)
	return batch, nil
}
