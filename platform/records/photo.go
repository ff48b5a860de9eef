package records

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/module"
)

// photo is the field that holds the id of a record's picture, or nil.
func (e *Entity) photo() *Field {
	if found := e.fieldsWhere(func(f *Field) bool { return f.Kind == Photo }); len(found) > 0 {
		return found[0]
	}
	return nil
}

// PhotoScope is the scope that holds the record's picture, or "" if it has none.
func (e *Entity) PhotoScope() string {
	if photo := e.photo(); photo != nil {
		return photo.scope
	}
	return ""
}

func (e *Entity) loadWithPhoto(c *module.Context, need access.Need, target Target) (stored *row, fileID string, err error) {
	if stored, err = e.loadFresh(c, need, target); err != nil {
		return nil, "", err
	}
	if fileID, _ = stored.value(e.photo()).(string); fileID == "" {
		return nil, "", fault.NotFound
	}
	return stored, fileID, nil
}

// GetPhoto hands out a record's picture.
func (e *Entity) GetPhoto(c *module.Context, target Target) (files.Download, error) {
	_, fileID, err := e.loadWithPhoto(c, e.ToRead(e.PhotoScope()), target)
	return files.Download{Name: "photo", RecordID: target.ID, ID: fileID}, err
}

// SetPhoto replaces a record's picture.
func (e *Entity) SetPhoto(c *module.Context, target Target, file files.Upload) (Record, error) {
	need := e.ToWrite(e.PhotoScope())
	stored, err := e.loadFresh(c, need, target)
	if err != nil {
		return Record{}, err
	}
	if !files.IsImage(file.ContentType) {
		return Record{}, fault.Invalid("file", textNotPicture)
	}
	if err := c.KeepUpload(file); err != nil {
		return Record{}, err
	}
	return e.saveAndShow(c, need, "", stored, edits{e.photo(): file.ID})
}

// DeletePhoto removes a record's picture.
func (e *Entity) DeletePhoto(c *module.Context, target Target) error {
	stored, _, err := e.loadWithPhoto(c, e.ToWrite(e.PhotoScope()), target)
	if err != nil {
		return err
	}
	return e.save(c, "", stored, edits{e.photo(): nil})
}
