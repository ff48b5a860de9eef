package seed

import (
	"fmt"

	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type fields = records.Values

// recipe writes a demo's rows. It stops at its first error, which keeps the builders readable.
type recipe struct {
	namer
	tx       *store.Tx
	batch    *store.Batch
	today    store.Date
	personas map[string]persona
	err      error
}

func newRecipe(tx *store.Tx, tenant *tenancy.Tenant) *recipe {
	return &recipe{namer: newNamer(1), tx: tx, batch: tx.NewBatch(), today: store.DateOf(tenant.In(tx.Now)), personas: map[string]persona{}}
}

func (r *recipe) add(entity *records.Entity, values fields) (id string) {
	if r.err == nil {
		id, r.err = entity.Seed(r.batch, r.tx.Stamp(), values)
	}
	return id
}

func (r *recipe) addRow(table *records.Table, values fields) {
	if r.err == nil {
		r.err = r.batch.Insert(table.Table, table.NewRow(r.tx.Stamp(), values))
	}
}

func (r *recipe) link(row store.Model) {
	if r.err == nil {
		r.err = r.batch.Create(row)
	}
}

// number takes the next number of a table's series.
func (r *recipe) number(table *records.Table) (next int64) {
	if r.err == nil {
		next, r.err = r.tx.Reserve(table.Table, 1)
	}
	return next
}

// cast gives a demo account to the first person who fits its role.
func (r *recipe) cast(role string, who person, entity *records.Entity, id string) {
	if _, taken := r.personas[role]; !taken {
		r.personas[role] = persona{who.first, who.last, &tenancy.RecordRef{Entity: entity.Key, ID: store.ID(id)}}
	}
}

func (r *recipe) street() string {
	return fmt.Sprintf("%d %s", 1+r.IntN(120), pick(r.namer, []string{"Mill Lane", "Harbour Road", "Orchard Street", "Linden Avenue", "Station Square", "Weaver's Row"}))
}

// phone stays within the numbers that the United Kingdom keeps for fiction.
func (r *recipe) phone() string { return fmt.Sprintf("+44 7700 900%03d", r.IntN(1000)) }

func (r *recipe) flush() error {
	if r.err != nil {
		return r.err
	}
	return r.batch.Flush()
}
