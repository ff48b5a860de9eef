package records

import (
	"steward/platform/base/fault"
	"steward/platform/store"
)

// CheckFromTo refuses a query whose parameter to is before its from. Either may be left out.
func CheckFromTo(from, to store.Date) error {
	if to != "" && to < from {
		return fault.Invalid("to", fault.TextBeforeStart.With("field", "from"))
	}
	return nil
}
