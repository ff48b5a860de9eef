package access

import (
	"iter"
	"slices"
	"strings"

	"steward/platform/base/fault"
)

// CheckWritable refuses a body with a top-level key that is no scope which the rights can write.
func (e *Entity) CheckWritable(keys iter.Seq[string], rights Rights) error {
	var refused []string
	for key := range keys {
		if rights.Write&e.ScopeBit(key) == 0 {
			refused = append(refused, key)
		}
	}
	if len(refused) == 0 {
		return nil
	}
	slices.Sort(refused)
	return fault.ForbiddenFields.WithLogDetail("keys: " + fault.Clip(strings.Join(refused, ", "), 200))
}
