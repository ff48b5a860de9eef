package store

import "slices"

// Batch inserts many rows with few round trips. Tables are written in the order in which they
// were first added to, so a row may refer to rows that were added before it.
type Batch struct {
	tx      *Tx
	tables  []string
	waiting map[string][]Values
	// added counts all rows, and replanAt is the count at which plans are next made afresh.
	added, replanAt int
}

const batchRows = 1000

// NewBatch starts a batch. Its rows are in the database only after Flush.
func (tx *Tx) NewBatch() *Batch { return &Batch{tx: tx, waiting: map[string][]Values{}} }

// Insert adds one row.
func (b *Batch) Insert(table string, values Values) error {
	if !slices.Contains(b.tables, table) {
		b.tables = append(b.tables, table)
	}
	b.waiting[table] = append(b.waiting[table], values)
	if b.added++; b.added%batchRows == 0 {
		return b.Flush()
	}
	return nil
}

// Create adds a model.
func (b *Batch) Create(model Model) error {
	values, err := b.tx.ValuesOf(model)
	if err != nil {
		return err
	}
	return b.Insert(model.TableName(), values)
}

// Flush writes the rows that wait.
func (b *Batch) Flush() error {
	waiting := b.waiting
	b.waiting = map[string][]Values{}
	if b.tx.db.Dialect == Postgres {
		if err := b.replan(); err != nil {
			return err
		}
	}
	for _, table := range b.tables {
		for rows := range slices.Chunk(waiting[table], b.tx.bulkSize()) {
			if _, err := b.tx.insert(table, rows, ""); err != nil {
				return err
			}
		}
	}
	return nil
}

// Gather runs work whose Inserts wait in a Batch until any other statement needs them. So the
// failure of one may be reported by a later call. On SQLite waiting gains nothing.
func (tx *Tx) Gather(work func() error) error {
	if tx.db.Dialect == SQLite || tx.gathered != nil {
		return work()
	}
	tx.gathered = tx.NewBatch()
	defer func() { tx.gathered = nil }()
	if err := work(); err != nil {
		return err
	}
	return tx.gathered.Flush()
}

// replan runs each time the batch has doubled. PostgreSQL would otherwise go on checking foreign
// keys with the plan it made for an empty table, which reads every row for every row.
func (b *Batch) replan() error {
	if b.added < b.replanAt {
		return nil
	}
	b.replanAt = 2 * b.added
	_, err := b.tx.exec("DISCARD PLANS", nil)
	return err
}
