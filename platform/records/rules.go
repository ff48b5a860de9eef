package records

import (
	"maps"
	"slices"

	"steward/platform/module"
	"steward/platform/records/field"
)

// The steps of the records layer itself.
const (
	// MergeStep is that of the writes that a merge makes, to both records and to what refers to the duplicate.
	MergeStep = "merged"
	// ClearStep is that of DeleteUnguarded.
	ClearStep = "cleared"
)

// Change is a write to one record or row. Before is nil for a create, and After for a delete.
type Change struct {
	Before, After Values
	// Step names a write whose values code has worked out, such as "approved". It is empty for an
	// edit: a create, change or delete as someone gave it, in a request or a file.
	Step string
}

// Touches reports whether one of the fields changes.
func (c Change) Touches(fields ...field.Any) bool {
	return slices.ContainsFunc(fields, func(f field.Any) bool {
		key := field.At(f.Path())
		return c.Before[key] != c.After[key]
	})
}

// Either is After, or Before for a delete.
func (c Change) Either() Values {
	if c.After == nil {
		return c.Before
	}
	return c.After
}

// Rule runs with every write, deletes and merges too, in its transaction, and may refuse it. It sees
// every field, whatever the caller reads. One that runs before the write may fill in After.
type Rule func(*module.Context, Change) error

// OnEdit keeps a rule from the writes that have a Step, for checks of what someone has typed.
func OnEdit(rule Rule) Rule {
	return func(c *module.Context, change Change) error {
		if change.Step != "" {
			return nil
		}
		return rule(c, change)
	}
}

func runRules(c *module.Context, rules []Rule, change Change) error {
	for _, rule := range rules {
		if err := rule(c, change); err != nil {
			return err
		}
	}
	return nil
}

// refine lets rules see a write before it is made, and takes over what they fill in.
func (s *shape) refine(c *module.Context, rules []Rule, step string, given edits, stored Values) error {
	if len(rules) == 0 || len(given) == 0 {
		return nil
	}
	change := Change{Before: stored, After: given.over(stored), Step: step}
	if err := runRules(c, rules, change); err != nil {
		return err
	}
	maps.Copy(given, s.editsOf(change.After))
	given.dropUnchanged(stored)
	return nil
}
