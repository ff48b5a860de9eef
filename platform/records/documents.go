package records

import (
	"cmp"
	"reflect"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type document struct {
	RecordID       store.ID `label:"Record"`
	Name           string   `label:"Name" is:"required,search,column"`
	ContentType    string   `label:"Type" is:"required,readonly"`
	Size           int64    `label:"Size" is:"required,readonly,column"`
	UploadedBy     store.ID `label:"Uploaded by" is:"readonly"`
	UploadedByName string   `label:"Uploaded by" nameOf:"uploadedBy" is:"column"`
	// Extension is that of the name before the first renaming.
	Extension string `label:"Extension" is:"hidden"`
}

// personalDocument is about a person, who may have an account, as their family may.
type personalDocument struct {
	document
	IsShared bool `label:"Shown to the family" is:"required,column"`
	IsMine   bool `label:"Uploaded by you" is:"required,derived"`
}

// DefineDocuments declares the files of an entity's records, which go when their record does.
// Under a personal profile someone sees the shared files and their own, and changes only their own.
func DefineDocuments(parent *Entity, scope, table string) *Table {
	child := Child{Parent: parent, Scope: scope, Key: "documents", Table: table, Label: "Documents", Noun: "document", Sort: "-createdAt", CanChange: true, Rule: checkDocument}
	fields := fieldsOf(reflect.TypeFor[document]())
	if child.Exports = !parent.isPerson; parent.isPerson {
		fields, child.Trusted = fieldsOf(reflect.TypeFor[personalDocument]()), parent.AsEmployee
		child.Source = func(c *httpapi.Call) sqlpart.Part {
			return sqlpart.New("SELECT d.*, uploaded_by = ? AS is_mine FROM {"+table+"} d WHERE is_shared OR uploaded_by = ? OR ?", c.UserID, c.UserID, c.Access.Profile.IsEmployee())
		}
	}
	fields[0].Ref = &parent.Key
	t := defineTable(child, fields)
	if t.holdsFiles = true; !parent.isPerson {
		t.schemaName = typeName(parent.Noun + " document")
	}
	return t
}

func checkDocument(c *httpapi.Call, change Change) error {
	if !c.Access.Profile.IsEmployee() && change.Before["uploadedBy"] != c.UserID {
		return fault.ForbiddenFields.WithLogDetail("someone else uploaded it")
	}
	if change.After == nil {
		return c.ReleaseFile(change.Before.Text("recordId"), change.Before.ID())
	}
	if name := change.After.Text("name"); name != files.CleanName(name) {
		return fault.Invalid("name", "must be a file's name, without slashes, control characters or spaces at its ends")
	}
	if change.Before["extension"] == nil {
		change.After["extension"] = Stored(files.Extension(change.Before.Text("name")))
	}
	return nil
}

type sharing struct {
	IsShared *bool `json:"isShared" doc:"Show it to the family. Left out, it is true for staff and false for a family."`
}

func (t *Table) upload() httpapi.Endpoint {
	if t.Parent.isPerson {
		return httpapi.HandleUpload(t.addUpload)
	}
	return httpapi.Handle(t.AddUpload)
}

// AddUpload stores the row of a request's file.
func (t *Table) AddUpload(c *httpapi.Call, file httpapi.Upload) (Record, error) {
	return t.addUpload(c, file, sharing{})
}

func (t *Table) addUpload(c *httpapi.Call, file httpapi.Upload, options sharing) (Record, error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return Record{}, err
	}
	if err := c.KeepUpload(); err != nil {
		return Record{}, err
	}
	row := Values{"id": file.ID, "recordId": c.ID("id"), "name": file.Name, "contentType": file.ContentType, "size": file.Size, "uploadedBy": c.UserID}
	if t.Parent.isPerson {
		// What one parent sends to the school is not for the other.
		row["isShared"] = *cmp.Or(options.IsShared, new(c.Access.Profile.IsEmployee()))
	}
	return t.Add(c, row)
}

func (t *Table) download(c *httpapi.Call, _ httpapi.None) (httpapi.File, error) {
	stored, err := t.Permitted(c)
	c.AuditLater(audit.Event{Name: "access.downloaded", Entity: t.Parent.Key, RecordID: c.ID("id"), Scopes: []string{t.Scope}, Details: map[string]any{"documentId": stored.ID()}})
	name := files.DownloadName(stored.Text("name"), stored.Text("extension"), stored.Text("contentType"))
	return httpapi.File{Name: name, RecordID: c.ID("id"), ID: stored.ID()}, err
}

// releaseFiles lets go of the documents and photo of a record that is about to be deleted.
func (e *Entity) releaseFiles(c *httpapi.Call, id string) error {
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
