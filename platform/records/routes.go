package records

import (
	"strings"

	"steward/platform/httpapi"
)

func (e *Entity) mount(r *httpapi.Router) {
	r.Group(e.Label)
	one, many := e.Key+"/:id", strings.ToLower(e.Label)
	readable := httpapi.Read(e.Entity, httpapi.AnyScope)
	r.GET(e.Key, "List "+many, e.listEndpoint().Described(nil, e.ListSchema), readable)
	r.GET(one, "Read "+e.aNoun(), e.Answering(httpapi.Handle(e.get)), readable)
	if e.createAction == "" {
		return
	}
	e.MountCreate(r, e.Key, "Create "+e.aNoun(), e.createAction, nil)
	r.PATCH(one, "Change "+e.aNoun(), e.Answering(httpapi.Handle(e.patch).Described(e.patchSchema, nil)),
		httpapi.Write(e.Entity, httpapi.AnyScope), httpapi.Conditional)
	r.DELETE(one, "Delete "+e.aNoun(), httpapi.Handle(e.delete), httpapi.Action(e.Entity, "delete"), httpapi.Conditional)
	r.GET(one+"/deletion", "See what deleting "+e.aNoun()+" would meet", httpapi.Handle(e.previewDeletion),
		httpapi.Action(e.Entity, "delete"), httpapi.Aggregate)
	r.GET(one+"/history", "List the changes to "+e.aNoun(), httpapi.Handle(e.history), readable)
	r.GET(e.Key+"/export", "Export "+many, httpapi.Handle(e.export), httpapi.Action(e.Entity, ExportAction))
	r.GET(e.Key+"/readers", "Say who reads each scope of "+many, httpapi.Handle(e.readers), readable, httpapi.Aggregate)
	e.mountPhoto(r)
	if e.isNameable() {
		r.GET(e.Key+"/names", "List the names of "+many+", also for those who may only refer to them", httpapi.Handle(e.names),
			httpapi.Read(e.Entity, ConfigurationScope), httpapi.OrAllow(e.mayBeNamedBy), httpapi.Aggregate)
	}
}

// MountCreate declares a route that creates a record under an action. fixed holds the values,
// by scope.field, that every record made there has.
func (e *Entity) MountCreate(r *httpapi.Router, path, summary, action string, fixed Values) {
	create := httpapi.Handle(func(c *httpapi.Call, body httpapi.Groups) (Record, error) { return e.Create(c, body, action, fixed) })
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Groups) (Record, error) { return e.Show(c, c.ResultID) })
	r.Group(e.Label)
	r.POST(path, summary, e.Answering(create.Described(e.CreateSchema, nil)), httpapi.Action(e.Entity, action), httpapi.Creates, httpapi.Replay(replay))
}

// MountAct declares a POST by which an action changes the record at :id. decide is given all its
// fields, and returns those to set. verb names the change in the record's history.
func (e *Entity) MountAct(r *httpapi.Router, step, summary, action, verb string, decide func(*httpapi.Call, Values) (Values, error)) {
	act := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (Record, error) { return e.Act(c, verb, decide) })
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (Record, error) { return e.Show(c, c.ID("id")) })
	r.Group(e.Label)
	r.POST(e.Key+"/:id/"+step, summary, e.Answering(act), httpapi.Action(e.Entity, action), httpapi.Replay(replay), httpapi.Conditional)
}
