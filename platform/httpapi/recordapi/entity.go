package recordapi

import (
	"strings"

	"steward/platform/access"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
)

func mountEntity(r *httpapi.Router, e *records.Entity) {
	r.Group(e.Label)
	one, many := e.Key+"/:id", strings.ToLower(e.Label)
	readers, deleters := httpapi.Needs(e.ToRead(access.AnyScope)), httpapi.Needs(e.To("delete"))
	if !e.HasOwnList {
		MountList(r, e, httpapi.Run(e.List))
	}
	r.GET(one, "Read "+e.ANoun(), Answering(e, httpapi.RunByID(e.Get)), readers)
	if e.CreateAction == "" {
		return
	}
	MountCreate(r, e, e.Key, "Create "+e.ANoun(), e.CreateAction, nil)
	r.PATCH(one, "Change "+e.ANoun(), Answering(e, RunOnTarget(e.Update).Described(e.PatchSchema, nil)),
		httpapi.Needs(e.ToWrite(access.AnyScope)), httpapi.Conditional)
	r.DELETE(one, "Delete "+e.ANoun(), Deleting(e.Delete), deleters, httpapi.Conditional)
	r.GET(one+"/deletion", "See what deleting "+e.ANoun()+" would meet", httpapi.RunByID(e.PreviewDeletion),
		deleters, httpapi.Aggregate)
	r.GET(one+"/history", "List the changes to "+e.ANoun(), httpapi.RunOn(e.History), readers)
	r.GET(e.Key+"/export", "Export "+many, httpapi.Run(e.Export), httpapi.Needs(e.To(records.ExportAction)))
	r.GET(e.Key+"/readers", "Say who reads each scope of "+many, httpapi.Run(e.Readership), readers, httpapi.Aggregate)
	if scope := e.PhotoScope(); scope != "" {
		path, what, writers := one+"/photo", "the photo of "+e.ANoun(), httpapi.Needs(e.ToWrite(scope))
		r.GET(path, "Download "+what, RunByTarget(e.GetPhoto), httpapi.Needs(e.ToRead(scope)))
		r.PUT(path, "Upload "+what, Answering(e, RunOnTarget(e.SetPhoto)), writers, httpapi.Conditional)
		r.DELETE(path, "Delete "+what, Deleting(e.DeletePhoto), writers, httpapi.Conditional)
	}
	if e.IsNameable() {
		r.GET(e.Key+"/names", "List the names of "+many+", also for those who may only refer to them",
			httpapi.Run(e.ListNamed), httpapi.Needs(e.ToRead(records.ConfigurationScope)),
			httpapi.OrAllow(e.MayBeNamedBy), httpapi.Aggregate)
	}
}

// Answering describes an endpoint that answers with one record, and so takes the parameter scopes.
func Answering(e *records.Entity, endpoint httpapi.Endpoint) httpapi.Endpoint {
	return endpoint.Described(nil, e.RecordSchema).WithQuery(schema.For[records.ScopesQuery](schema.Input))
}

// MountList declares the route that lists an entity.
func MountList(r *httpapi.Router, e *records.Entity, list httpapi.Endpoint) {
	r.Group(e.Label)
	r.GET(e.Key, "List "+strings.ToLower(e.Label), list.Described(nil, e.ListSchema), httpapi.Needs(e.ToRead(access.AnyScope)))
}

// MountCreate declares a route that creates a record under an action. fixed holds the values that
// every record made there has.
func MountCreate(r *httpapi.Router, e *records.Entity, path, summary, action string, fixed records.Values) {
	create := httpapi.Run(func(c *module.Context, body strict.Groups) (records.Record, error) {
		return e.Create(c, body, action, fixed)
	})
	replay := httpapi.Handle(func(c *httpapi.Call, body strict.Groups) (records.Record, error) {
		return e.ShowCreated(c.Context, body, action, c.ResultID)
	})
	r.Group(e.Label)
	r.POST(path, summary, Answering(e, create.Described(e.CreateSchema, nil)),
		httpapi.Needs(e.To(action)), httpapi.Creates, httpapi.Replay(replay))
}

// ShowAgain is the Replay of a POST that changed the record at :id.
func ShowAgain(e *records.Entity) httpapi.Option {
	return httpapi.Replay(httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return e.Show(c.Context, c.Need(), c.ID("id"))
	}))
}

// MountStep declares a POST without a body, at <entity>/:id/<path>, that changes the record.
func MountStep(r *httpapi.Router, e *records.Entity, path, summary string, step records.Step) {
	act := RunByTarget(func(c *module.Context, target records.Target) (records.Record, error) {
		return e.Act(c, target, step)
	})
	r.Group(e.Label)
	r.POST(e.Key+"/:id/"+path, summary, Answering(e, act), httpapi.Needs(step.Need), ShowAgain(e), httpapi.Conditional)
}
