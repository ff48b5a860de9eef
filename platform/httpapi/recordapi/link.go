package recordapi

import (
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/lists"
)

// MountLink declares the routes that list a link from both of its ends, and that change it.
func MountLink[T records.LinkRow](r *httpapi.Router, l records.Link[T]) {
	for _, ends := range [][2]records.End{{l.Owner, l.Other}, {l.Other, l.Owner}} {
		from, to := ends[0].Entity, ends[1].Entity
		list := httpapi.RunOn(func(c *module.Context, id string, paging lists.Paging) (lists.List[records.Linked[T]], error) {
			return l.List(c, ends[0], id, paging)
		})
		r.Group(from.Label)
		r.GET(from.Key+"/:id/"+to.Key, "List the "+to.Key+" of "+from.ANoun(), list, httpapi.Needs(l.Readers()), httpapi.Aggregate)
	}
	target := func(c *httpapi.Call) records.LinkTarget {
		if l.UnderOther {
			return records.LinkTarget{OwnerID: c.ID(l.Owner.Key), OtherID: c.ID("id"), IfMatch: c.IfMatch()}
		}
		return records.LinkTarget{OwnerID: c.ID("id"), OtherID: c.ID(l.Other.Key), IfMatch: c.IfMatch()}
	}
	put := httpapi.Handle(func(c *httpapi.Call, terms T) (*T, error) { return l.Put(c.Context, target(c), terms) })
	remove := httpapi.Handle(func(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
		return none, l.Delete(c.Context, target(c))
	})
	first, second := l.Ends()
	path := first.Entity.Key + "/:id/" + second.Entity.Key + "/:" + second.Key
	pair, writers := second.Entity.ANoun()+" of "+first.Entity.ANoun(), httpapi.Needs(l.Writers())
	r.Group(first.Entity.Label)
	r.PUT(path, "Add "+pair+", or replace the terms", put, writers, httpapi.Aggregate, httpapi.Conditional)
	r.DELETE(path, "Remove "+pair, remove, writers, httpapi.Conditional)
}
