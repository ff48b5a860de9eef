package donations

import (
	"fmt"
	"net/http"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type donationBatch struct {
	Currency      string           `json:"currency" validate:"required,iso4217" doc:"That of every donation in it."`
	ExpectedCount int              `json:"expectedCount" validate:"required,min=1"`
	ExpectedTotal money.Amount     `json:"expectedTotal" validate:"required"`
	Donations     []httpapi.Groups `json:"donations" validate:"required,max=500"`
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
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (enteredBatch, error) { return showBatch(c) })
	r.POST("donations/batches", "Enter drafts that must match an expected count and total, all or none", httpapi.Handle(enterBatch).Described(body, nil),
		httpapi.Action(Donations.Entity, "create"), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}

func enterBatch(c *httpapi.Call, batch donationBatch) (none enteredBatch, err error) {
	var problems fault.Problems
	expected, batchID := batch.ExpectedTotal.Read("expectedTotal", batch.Currency, &problems), store.NewID()
	for i, groups := range batch.Donations {
		if err := c.CheckGroups(groups, c.Access.To(Donations.Entity).Union); err != nil {
			return none, err
		}
		at := fmt.Sprintf("donations[%d]", i)
		_, err := Donations.Create(c, groups, "create", records.Values{currencyField: batch.Currency, "details.batchId": batchID})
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
	c.Header().Del("ETag")
	c.Header().Del("X-Access")
	entered, err := showBatch(c)
	if wanted := money.Format(expected, batch.Currency); err == nil && entered.Total != wanted {
		return none, fault.Invalid("expectedTotal", "is %s, and the batch adds up to %s", wanted, entered.Total)
	}
	return entered, err
}

func showBatch(c *httpapi.Call) (batch enteredBatch, err error) {
	rows, err := Donations.Load(c, detailsScope, sqlpart.New("r.batch_id = ?", c.ResultID))
	if len(rows) == 0 {
		return batch, fault.OrElse(err, fault.NotFound)
	}
	var total int64
	batch.Currency = rows[0].Text(currencyField)
	for _, row := range rows {
		// One may have been edited into another currency before the request was repeated.
		if batch.IDs = append(batch.IDs, row.ID()); row[currencyField] == batch.Currency {
			total += row.Int(amountField)
		}
	}
	batch.Total = money.Format(total, batch.Currency)
	return batch, nil
}
