package records

import (
	"strings"

	"steward/platform/guard"
)

func (e *Entity) mount(r *guard.Router) {
	r.Group(e.Label)
	one, many := e.Key+"/:id", strings.ToLower(e.Label)
	readable := guard.Read(e.Entity, guard.AnyScope)
	r.GET(e.Key, "List "+many, e.listEndpoint().Described(nil, e.ListSchema), readable)
	r.GET(one, "Read "+e.aNoun(), e.Answering(guard.Handle(e.get)), readable)
	if e.createAction == "" {
		return
	}
	e.MountCreate(r, e.Key, "Create "+e.aNoun(), e.createAction, nil)
	r.PATCH(one, "Change "+e.aNoun(), e.Answering(guard.Handle(e.patch).Described(e.patchSchema, nil)),
		guard.Write(e.Entity, guard.AnyScope), guard.Conditional)
	r.DELETE(one, "Delete "+e.aNoun(), guard.Handle(e.delete), guard.Action(e.Entity, "delete"), guard.Conditional)
	r.GET(one+"/deletion", "See what deleting "+e.aNoun()+" would meet", guard.Handle(e.previewDeletion),
		guard.Action(e.Entity, "delete"), guard.Aggregate)
	r.GET(one+"/history", "List the changes to "+e.aNoun(), guard.Handle(e.history), readable)
	r.GET(e.Key+"/export", "Export "+many, guard.Handle(e.export), guard.Action(e.Entity, ExportAction))
	r.GET(e.Key+"/readers", "Say who reads each scope of "+many, guard.Handle(e.readers), readable, guard.Aggregate)
	e.mountPhoto(r)
	if e.isNameable() {
		r.GET(e.Key+"/names", "List the names of "+many+", also for those who may only refer to them", guard.Handle(e.names),
			guard.Read(e.Entity, ConfigurationScope), guard.OrAllow(e.mayBeNamedBy), guard.Aggregate)
	}
}

// MountCreate declares a route that creates a record under an action. fixed holds the values,
// by scope.field, that every record made there has.
func (e *Entity) MountCreate(r *guard.Router, path, summary, action string, fixed Values) {
	create := guard.Handle(func(c *guard.Call, body guard.Groups) (Record, error) { return e.Create(c, body, action, fixed) })
	replay := guard.Handle(func(c *guard.Call, _ guard.Groups) (Record, error) { return e.Show(c, c.ResultID) })
	r.Group(e.Label)
	r.POST(path, summary, e.Answering(create.Described(e.CreateSchema, nil)), guard.Action(e.Entity, action), guard.Creates, guard.Replay(replay))
}

// MountAct declares a POST by which an action changes the record at :id. decide is given all its
// fields, and returns those to set. verb names the change in the record's history.
func (e *Entity) MountAct(r *guard.Router, step, summary, action, verb string, decide func(*guard.Call, Values) (Values, error)) {
	act := guard.Handle(func(c *guard.Call, _ guard.None) (Record, error) { return e.Act(c, verb, decide) })
	replay := guard.Handle(func(c *guard.Call, _ guard.Fields) (Record, error) { return e.Show(c, c.ID("id")) })
	r.Group(e.Label)
	r.POST(e.Key+"/:id/"+step, summary, e.Answering(act), guard.Action(e.Entity, action), guard.Replay(replay), guard.Conditional)
}
