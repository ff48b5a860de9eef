// Package lists pages the answers that are lists.
package lists

import (
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const defaultLimit = 25

// Paging is the part of a query that picks a page.
type Paging struct {
	Page  *int `json:"page" validate:"omitnil,min=1,max=1000000000"`
	Limit *int `json:"limit" validate:"omitnil,min=1,max=200" doc:"25 by default."`
}

// PageMeta says where a page stands in its list.
type PageMeta struct {
	Page       int `json:"page"`
	Limit      int `json:"limit"`
	Total      int `json:"total"`
	TotalPages int `json:"totalPages"`
}

// List is the form of every list.
type List[T any] struct {
	Data []T      `json:"data"`
	Meta PageMeta `json:"meta"`
}

// Meta describes the page in a list of the given length.
func (p Paging) Meta(total int) PageMeta {
	meta := PageMeta{Page: 1, Limit: defaultLimit, Total: total}
	if p.Page != nil {
		meta.Page = *p.Page
	}
	if p.Limit != nil {
		meta.Limit = *p.Limit
	}
	meta.TotalPages = (total + meta.Limit - 1) / meta.Limit
	return meta
}

// Clause ends a query so that it yields the page.
func (p Paging) Clause() sqlpart.Part {
	meta := p.Meta(0)
	return sqlpart.New(" LIMIT ? OFFSET ?", meta.Limit, (meta.Page-1)*meta.Limit)
}

// PageOf cuts a page from a list that is already in memory.
func PageOf[T any](all []T, paging Paging) List[T] {
	meta := paging.Meta(len(all))
	start := min(len(all), (meta.Page-1)*meta.Limit)
	return List[T]{all[start:min(len(all), start+meta.Limit)], meta}
}

// Query returns a page of a query's rows as structs, in two statements. from is written from after FROM.
func Query[T any](tx *store.Tx, paging Paging, columns, from, order sqlpart.Part) (list List[T], err error) {
	total, err := tx.Count(from)
	if err != nil {
		return list, err
	}
	list.Meta = paging.Meta(total)
	list.Data, err = store.Scan[T](tx, sqlpart.Concat("SELECT ", columns, " FROM ", from, " ORDER BY ", order, paging.Clause()))
	return list, err
}
