package records

import (
	"slices"
	"strings"
	"unicode"

	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/store"
)

// markReachFields reads from each reach's query which fields it depends on, so that none can be
// forgotten. A column of the same name in another table marks one too many, which costs only a check.
func (r *Registry) markReachFields() {
	for _, reached := range r.Entities {
		for _, reach := range reached.Reaches[1:] {
			query := reach.Select(access.Viewer{}).Text
			for _, entity := range r.Entities {
				if strings.Contains(query, entity.Source) {
					entity.markFieldsIn(query, entity == reached)
				}
			}
		}
	}
}

func (e *Entity) markFieldsIn(query string, isOwnReach bool) {
	for _, field := range e.fields {
		if field.scope != "" && (hasWord(query, field.column) || hasWord(query, field.keyColumn())) {
			field.movesReach = field.movesReach || isOwnReach
			field.movesOtherReach = field.movesOtherReach || !isOwnReach
		}
	}
}

func hasWord(sql, word string) bool {
	isBreak := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return slices.Contains(strings.FieldsFunc(sql, isBreak), word)
}

func (given edits) moveReach() (own, other bool) {
	for field := range given {
		own, other = own || field.movesReach, other || field.movesOtherReach
	}
	return own, other
}

// withoutSelfGain refuses an edit that would move a record into a reach in which the editor holds more.
func (e *Entity) withoutSelfGain(c *module.Context, id string, given edits, write func() error) error {
	switch own, other := given.moveReach(); {
	case own && other:
		return c.WithoutSelfGain(c.Tx, noDays, func() error { return c.WithoutGainOn(c.Tx, e.Entity, id, write) })
	case own:
		return c.WithoutGainOn(c.Tx, e.Entity, id, write)
	case other:
		return c.WithoutSelfGain(c.Tx, noDays, write)
	}
	return write()
}

func noDays() ([]store.Date, error) { return nil, nil }
