package records

import (
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/httpapi"
)

// photo is the field that holds the id of a record's picture, or nil.
func (e *Entity) photo() *Field {
	if found := e.fieldsWhere(func(f *Field) bool { return f.Kind == Photo }); len(found) > 0 {
		return found[0]
	}
	return nil
}

func (e *Entity) mountPhoto(r *httpapi.Router) {
	field := e.photo()
	if field == nil {
		return
	}
	path, what := e.Key+"/:id/photo", "the photo of "+e.aNoun()
	r.GET(path, "Download "+what, httpapi.Handle(e.getPhoto), httpapi.Read(e.Entity, field.scope))
	r.PUT(path, "Upload "+what, e.Answering(httpapi.Handle(e.putPhoto)), httpapi.Write(e.Entity, field.scope), httpapi.Conditional)
	r.DELETE(path, "Delete "+what, httpapi.Handle(e.deletePhoto), httpapi.Write(e.Entity, field.scope), httpapi.Conditional)
}

func (e *Entity) loadWithPhoto(c *httpapi.Call) (stored *row, fileID string, err error) {
	if stored, err = e.loadFresh(c); err != nil {
		return nil, "", err
	}
	if fileID, _ = stored.value(e.photo()).(string); fileID == "" {
		return nil, "", fault.NotFound
	}
	return stored, fileID, nil
}

func (e *Entity) getPhoto(c *httpapi.Call, _ httpapi.None) (httpapi.File, error) {
	_, fileID, err := e.loadWithPhoto(c)
	return httpapi.File{Name: "photo", RecordID: c.ID("id"), ID: fileID}, err
}

func (e *Entity) putPhoto(c *httpapi.Call, file httpapi.Upload) (Record, error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return Record{}, err
	}
	if !files.IsImage(file.ContentType) {
		return Record{}, fault.Invalid("file", "must be a JPEG, PNG, GIF or WebP picture")
	}
	if err := c.KeepUpload(); err != nil {
		return Record{}, err
	}
	return e.update(c, "updated", stored, edits{e.photo(): file.ID})
}

func (e *Entity) deletePhoto(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	stored, _, err := e.loadWithPhoto(c)
	if err != nil {
		return none, err
	}
	return none, e.save(c, "updated", stored, edits{e.photo(): nil})
}
