package store

import "steward/platform/store/sqlpart"

// Reserve takes the next numbers of one of the tenant's series, and returns the first. A series
// starts at 1 and has no gaps, since it rolls back with the work that used it.
func (tx *Tx) Reserve(series string, count int) (first int64, err error) {
	var last int64
	found, err := tx.One(sqlpart.New("SELECT last_number FROM {number_series} s WHERE name = ?", series), &last)
	if err != nil {
		return 0, err
	}
	values := Values{"name": series, "last_number": last + int64(count)}
	if !found {
		return 1, tx.Insert("number_series", values)
	}
	_, err = tx.Update("number_series", values, sqlpart.New("name = ?", series))
	return last + 1, err
}
