package records

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// ListQuery is what every list of records or rows takes.
type ListQuery struct {
	lists.Paging
	Sort   string     `json:"sort" validate:"max=500" doc:"Fields as scope.field, or bare for flat rows, with commas between; a leading minus descends."`
	Q      string     `json:"q" validate:"max=200" doc:"Words to find in names, emails and numbers, however they are spelt."`
	Filter url.Values `json:"filter" doc:"filter[scope.field]=value, or filter[scope.field][ne|lt|lte|gt|gte|in|contains|null]=value."`
}

const (
	maxSortKeys = 5
	maxFilters  = 20
	maxListed   = 200
	maxOperand  = 10_000
)

func (s *scopedView) translate(query ListQuery) (where, order sqlpart.Part, err error) {
	conditions := []sqlpart.Part{s.visible()}
	for _, parameter := range slices.Sorted(maps.Keys(query.Filter)) {
		for _, operand := range query.Filter[parameter] {
			condition, err := s.filter(parameter, operand)
			if err != nil {
				return where, order, err
			}
			if conditions = append(conditions, condition); len(conditions) > maxFilters+1 {
				return where, order, fault.Invalid("filter", textTooManyFilters.With("count", maxFilters))
			}
		}
	}
	found, err := s.search(query.Q, s.searchedFields())
	if err != nil {
		return where, order, err
	}
	order, err = s.order(query.Sort)
	return sqlpart.And(append(conditions, found)...), order, err
}

func (s *scopedView) order(sort string) (sqlpart.Part, error) {
	terms := strings.Split(sort, ",")
	if sort == "" && s.joinName != nil {
		return sqlpart.Concat(s.nameKey(), " NULLS LAST, r.id"), nil
	} else if sort == "" {
		terms = s.usualOrder()
	}
	if len(terms) > maxSortKeys {
		return sqlpart.Part{}, fault.Invalid("sort", textTooManySortKeys.With("count", maxSortKeys))
	}
	var keys []sqlpart.Part
	for _, term := range terms {
		path, descending := strings.CutPrefix(strings.TrimSpace(term), "-")
		field, err := s.field("sort", path)
		if err != nil {
			return sqlpart.Part{}, err
		}
		if field.Kind == List {
			return sqlpart.Part{}, fault.Invalid("sort", textSortByList.With("field", path))
		}
		key, masked := s.column(field, true)
		if descending {
			key.Text += " DESC"
		}
		// The databases disagree on where nulls go; saying so where there are none costs the index.
		if masked || !field.IsRequired {
			key.Text += " NULLS LAST"
		}
		keys = append(keys, key)
	}
	return sqlpart.Join(", ", append(keys, sqlpart.New(s.alias+".id"))), nil
}

// usualOrder sorts by the last part of the name first, unless another order is declared.
func (s *scopedView) usualOrder() []string {
	if s.sort != "" {
		return slices.DeleteFunc(strings.Split(s.sort, ","), func(term string) bool { return !s.reads(s.fields[strings.TrimPrefix(term, "-")]) })
	}
	var terms []string
	for _, field := range slices.Backward(s.nameFields()) {
		if s.reads(field) {
			terms = append(terms, field.Path())
		}
	}
	return terms
}
