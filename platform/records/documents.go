package records

import (
	"reflect"

	"steward/platform/fault"
	"steward/platform/files"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

type document struct {
	RecordID    store.ID `label:"Record"`
	Name        string   `label:"Name" is:"required,search,column"`
	ContentType string   `label:"Type" is:"required,readonly"`
	Size        int64    `label:"Size" is:"required,readonly,column"`
}

// DefineDocuments declares the files of an entity's records, which go when their record does.
func DefineDocuments(parent *Entity, scope, table string) *Table {
	fields := fieldsOf(reflect.TypeFor[document]())
	fields[0].Ref = &parent.Key
	t := defineTable(Child{Parent: parent, Scope: scope, Key: "documents", Table: table, Label: "Documents", Noun: "document", Sort: "-createdAt", CanChange: true}, fields)
	t.holdsFiles, t.Rule = true, checkDocument
	return t
}

func checkDocument(c *guard.Call, change Change) error {
	if change.After == nil {
		return c.ReleaseFile(change.Before.Text("recordId"), change.Before.ID())
	}
	if name := change.After.Text("name"); name != files.CleanName(name) {
		return fault.Invalid("name", "must be a file's name, without slashes, control characters or spaces at its ends")
	}
	return nil
}

func (t *Table) upload(c *guard.Call, file guard.Upload) (Record, error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return Record{}, err
	}
	if err := c.KeepUpload(); err != nil {
		return Record{}, err
	}
	return t.Add(c, Values{"id": file.ID, "recordId": c.ID("id"), "name": file.Name, "contentType": file.ContentType, "size": file.Size})
}

func (t *Table) download(c *guard.Call, _ guard.None) (guard.File, error) {
	stored, err := t.permitted(c)
	return guard.File{Name: stored.Text("name"), RecordID: c.ID("id"), ID: stored.ID()}, err
}

// releaseFiles lets go of the documents and photo of a record that is about to be deleted.
func (e *Entity) releaseFiles(c *guard.Call, id string) error {
	var queries []sqlpart.Part
	if photo := e.photo(); photo != nil {
		queries = append(queries, sqlpart.New("SELECT "+photo.column+" FROM "+e.Source+" r WHERE id = ? AND "+photo.column+" IS NOT NULL", id))
	}
	for _, t := range e.tables {
		if t.holdsFiles {
			queries = append(queries, sqlpart.New("SELECT id FROM {"+t.Table+"} d WHERE record_id = ?", id))
		}
	}
	if len(queries) == 0 {
		return nil
	}
	fileIDs, err := store.Column[string](c.Tx, sqlpart.Join(" UNION ALL ", queries))
	for _, fileID := range fileIDs {
		if err == nil {
			err = c.ReleaseFile(id, fileID)
		}
	}
	return err
}
