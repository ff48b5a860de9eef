package recordapi

import (
	"strings"

	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

func mountTable(r *httpapi.Router, t *records.Table) {
	if t.IsSummary {
		return
	}
	r.Group(t.Label)
	path, one, many := t.Path()+"/:id", t.ANoun(), strings.ToLower(t.Label)
	if !t.IsTopLevel {
		path, one, many = t.Path()+"/:childId", one+" of "+t.Parent.ANoun(), "the "+many+" of "+t.Parent.ANoun()
	}
	readers, writers := httpapi.Needs(t.Readers()), httpapi.Needs(t.Writers())
	get := RunByTarget(func(c *module.Context, target records.Target) (records.Record, error) {
		return t.Get(c, t.Readers(), target)
	})
	r.GET(t.Path(), "List "+many, httpapi.RunOn(t.ListOf).Described(nil, t.ListSchema), readers)
	r.GET(path, "Read "+one, get.Described(nil, t.RowSchema), readers)
	if t.CanCreate {
		MountAddRow(r, t, "Add "+one, httpapi.RunOn(t.Create).Described(t.BodySchema(schema.Input), nil))
	}
	if t.CanChange {
		r.PATCH(path, "Change "+one, RunOnTarget(t.Update).Described(t.BodySchema(schema.Patch), t.RowSchema),
			writers, httpapi.Conditional)
		r.DELETE(path, "Delete "+one, Deleting(t.Delete), writers, httpapi.Conditional)
	}
	if t.Exports {
		r.GET(t.Path()+"/export", "Export "+many, httpapi.RunOn(t.Export), httpapi.Needs(t.Parent.To(records.ExportAction)))
	}
	if t.HoldsFiles() {
		MountAddRow(r, t, "Upload "+one, upload(t))
		r.GET(path+"/content", "Download "+one, RunByTarget(t.Download), readers)
	}
}

func upload(t *records.Table) httpapi.Endpoint {
	if t.Parent.Privacy == records.PrivacyPerson {
		return httpapi.HandleUpload(func(c *httpapi.Call, file files.Upload, sharing records.Sharing) (records.Record, error) {
			return t.AddUpload(c.Context, file, sharing)
		})
	}
	return httpapi.Run(func(c *module.Context, file files.Upload) (records.Record, error) {
		return t.AddUpload(c, file, records.Sharing{})
	})
}

// MountAddRow declares the POST that adds a row. Its function ends with the table's Add.
func MountAddRow(r *httpapi.Router, t *records.Table, summary string, add httpapi.Endpoint) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return t.Show(c.Context, c.ResultID)
	})
	r.Group(t.Label)
	r.POST(t.Path(), summary, add.Described(nil, t.RowSchema), httpapi.Needs(t.Writers()), httpapi.Creates, httpapi.Replay(replay))
}

// ShowRowAgain is the Replay of a POST that changed the row at :childId.
func ShowRowAgain(t *records.Table) httpapi.Option {
	return httpapi.Replay(httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return t.Get(c.Context, c.Need(), Target(c))
	}))
}

// MountRowStep declares a POST without a body, at <table>/:childId/<path>, that changes the row.
func MountRowStep(r *httpapi.Router, t *records.Table, path, summary string, step records.Step) {
	act := RunByTarget(func(c *module.Context, target records.Target) (records.Record, error) {
		return t.Act(c, target, step)
	})
	r.Group(t.Label)
	r.POST(t.Path()+"/:childId/"+path, summary, act.Described(nil, t.RowSchema),
		httpapi.Needs(step.Need), ShowRowAgain(t), httpapi.Conditional)
}

// MountAcross declares a list of the rows of every record within reach.
func MountAcross(r *httpapi.Router, t *records.Table, path, summary string) {
	list := httpapi.Run(func(c *module.Context, query records.ListQuery) (records.Record, error) {
		return t.List(c, query, sqlpart.True)
	})
	r.Group(t.Label)
	r.GET(path, summary, list.Described(nil, t.ListSchema), httpapi.Needs(t.Readers()))
}
