package store

// Unchecked runs SQL as it is written, which leaves only the database's own policies in its way.
func (tx *Tx) Unchecked(text string, args ...any) (rows int64, err error) {
	result, err := tx.exec(text, args)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}
