package records

import (
	"cmp"
	"reflect"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type document struct {
	RecordID       field.ID   `label:"Record"`
	Name           field.Text `label:"Name" is:"required,search,column"`
	ContentType    field.Text `label:"Type" is:"required,readonly"`
	Size           field.Int  `label:"Size" is:"required,readonly,column"`
	UploadedBy     field.ID   `label:"Uploaded by" is:"readonly"`
	UploadedByName field.Text `label:"Uploaded by" nameOf:"uploadedBy" is:"column"`
	// Extension is that of the name before the first renaming.
	Extension field.Text `label:"Extension" is:"hidden"`
}

// personalDocument is about a person, who may have an account, as their family may.
type personalDocument struct {
	document
	IsShared field.Bool `label:"Shown to the family" is:"required,column"`
	IsMine   field.Bool `label:"Uploaded by you" is:"required,derived"`
}

// Document names the fields of a record's files.
var Document = field.Declare[personalDocument]()

// UploadStep is the Step of a new file.
const UploadStep = "uploaded"

// DefineDocuments declares the files of an entity's records, which go when their record does.
// Under a personal profile someone sees the shared files and their own, and changes only their own.
func DefineDocuments(parent *Entity, scope, table string) *Table {
	child := Child{Parent: parent, Scope: scope, Key: "documents", Table: table, Label: "Documents", Noun: "document", Sort: "-createdAt", CanChange: true, Rule: OnEdit(checkDocument)}
	fields := fieldsOf(reflect.TypeFor[document]())
	if child.Exports = !parent.isPerson(); parent.isPerson() {
		fields, child.Trusted = fieldsOf(reflect.TypeFor[personalDocument]()), parent.AsEmployee
		child.Source = func(c *module.Context, stored sqlpart.Part) sqlpart.Part {
			return sqlpart.Concat(sqlpart.New("SELECT d.*, uploaded_by = ? AS is_mine FROM ", c.UserID), stored,
				sqlpart.New(" d WHERE is_shared OR uploaded_by = ? OR ?", c.UserID, c.Access.Profile.IsEmployee()))
		}
	}
	fields[0].Ref = &parent.Key
	t := defineTable(child, fields)
	if t.holdsFiles = true; !parent.isPerson() {
		t.schemaName = typeName(parent.Noun + " document")
	}
	return t
}

func checkDocument(c *module.Context, change Change) error {
	if !c.Access.Profile.IsEmployee() && Document.UploadedBy.Get(change.Before) != c.UserID {
		return fault.ForbiddenFields.WithLogDetail("someone else uploaded it")
	}
	if change.After == nil {
		return c.ReleaseFile(Document.RecordID.Get(change.Before), change.Before.ID())
	}
	if name := Document.Name.Get(change.After); name != files.CleanName(name) {
		return fault.Invalid("name", textBadFileName)
	}
	if !Document.Extension.IsSet(change.Before) {
		Document.Extension.Set(change.After, files.Extension(Document.Name.Get(change.Before)))
	}
	return nil
}

// Sharing is what comes with a person's document.
type Sharing struct {
	IsShared *bool `json:"isShared" doc:"Show it to the family. Left out, it is true for staff and false for a family."`
}

// HoldsFiles reports whether the rows are documents.
func (t *Table) HoldsFiles() bool { return t.holdsFiles }

// AddUpload stores the row of a file that has arrived.
func (t *Table) AddUpload(c *module.Context, file files.Upload, options Sharing) (Record, error) {
	if _, err := c.Require(t.Writers(), file.RecordID); err != nil {
		return Record{}, err
	}
	if err := c.KeepUpload(file); err != nil {
		return Record{}, err
	}
	row := field.Join(
		field.RowID.To(file.ID), Document.RecordID.To(file.RecordID), Document.Name.To(file.Name),
		Document.ContentType.To(file.ContentType), Document.Size.To(file.Size), Document.UploadedBy.To(c.UserID))
	if t.Parent.isPerson() {
		// What one parent sends to the school is not for the other.
		Document.IsShared.Set(row, *cmp.Or(options.IsShared, new(c.Access.Profile.IsEmployee())))
	}
	return t.Add(c, UploadStep, row)
}

// Download hands out a document, and audits that.
func (t *Table) Download(c *module.Context, target Target) (files.Download, error) {
	stored, err := t.Permitted(c, t.Readers(), target)
	if err != nil {
		return files.Download{}, err
	}
	c.AuditLater(audit.Event{
		Name: "access.downloaded", Entity: t.Parent.Key, RecordID: target.ParentID, Scopes: []string{t.Scope},
		Details: map[string]any{"documentId": stored.ID()},
	})
	name := files.DownloadName(Document.Name.Get(stored), Document.Extension.Get(stored), Document.ContentType.Get(stored))
	return files.Download{Name: name, RecordID: target.ParentID, ID: stored.ID()}, nil
}

// releaseFiles lets go of the documents and photo of a record that is about to be deleted.
func (e *Entity) releaseFiles(c *module.Context, id string) error {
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
