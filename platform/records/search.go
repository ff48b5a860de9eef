package records

import (
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/store/sqlpart"
)

const maxSearchWords = 10

// search wants each word in one of the fields. For a reference, that is in the name of its record.
func (s *scopedView) search(text string, fields []*Field) (sqlpart.Part, error) {
	words := fold.NewSearch(text)
	if len(words) > maxSearchWords {
		return sqlpart.False, fault.Invalid("q", textTooManyWords.With("count", maxSearchWords))
	}
	if len(words) == 0 {
		return sqlpart.True, nil
	}
	return words.InOr(s.places(fields), func(word fold.Search) sqlpart.Part {
		var related []sqlpart.Part
		for _, field := range fields {
			if field.target != nil {
				id, _ := s.column(field, false)
				related = append(related, sqlpart.Concat(id, " IN (", s.idsNamed(field.target, word), ")"))
			}
		}
		return sqlpart.Or(related...)
	}), nil
}

// searchedFields are those that q looks in. A record without a name, such as a gift, is known by
// the records that it refers to.
func (s *scopedView) searchedFields() []*Field {
	isNameless := len(s.nameFields()) == 0
	return s.fieldsWhere(func(f *Field) bool {
		return (f.isSearched || (isNameless && f.target != nil && f.scope != "")) && s.reads(f)
	})
}

func (s *scopedView) places(fields []*Field) (places []fold.Place) {
	for _, field := range fields {
		if field.Kind == Reference {
			continue
		}
		key, _ := s.column(s.fields[field.Path()], true)
		if field.Kind == Integer {
			key = sqlpart.Concat("CAST(", key, " AS TEXT)")
		}
		places = append(places, fold.Place{Key: key, IsPhone: field.Kind == Phone})
	}
	return places
}

// idsNamed is the query for the records that have a word in a name which the caller reads.
func (s *scopedView) idsNamed(entity *Entity, word fold.Search) sqlpart.Part {
	named := entity.naming(s.caller)
	named.alias, named.governor = "named", "named.id"
	found := sqlpart.And(named.visible(), word.In(named.places(named.nameFields())...))
	return sqlpart.Concat("SELECT named.id FROM ", entity.Source, " named WHERE ", found)
}
