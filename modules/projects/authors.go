package projects

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

var errSomeoneElses = fault.ForbiddenFields.Saying(textSomeoneElses)

// permitChanging lets people change what they added themselves, and leaves the rest to those who run the project.
func permitChanging(c *module.Context, projectID string, isAuthor bool) error {
	if isAuthor {
		return nil
	}
	rights, _, err := c.RightsOn(c.Tx, Projects.Entity, projectID)
	if rights.Write&Projects.ScopeBit(detailsScope) == 0 {
		return fault.OrElse(err, errSomeoneElses)
	}
	return nil
}

// lastEdit is empty until a row is changed after it was added.
type lastEdit struct {
	EditedBy     field.ID      `label:"Last edited by" is:"readonly" since:"19"`
	EditedByName field.Text    `label:"Last edited by" nameOf:"editedBy" since:"19"`
	EditedAt     field.Instant `label:"Last edited" is:"readonly" since:"19"`
}

func (e lastEdit) sign(c *module.Context, row records.Values) {
	e.EditedBy.Set(row, c.UserID)
	e.EditedAt.Set(row, c.Tx.Stamp())
}

func checkNote(c *module.Context, change records.Change) error {
	if change.Before == nil {
		Note.AuthorID.Set(change.After, c.UserID)
		return nil
	}
	if change.After != nil && change.Touches(Note.Body) {
		Note.sign(c, change.After)
	}
	return permitChanging(c, Note.ProjectID.Get(change.Before), Note.AuthorID.Get(change.Before) == c.UserID)
}

func defineDocuments() *records.Table {
	documents := records.DefineDocuments(Projects, documentsScope, "project_documents")
	checkDocument := documents.Rule
	documents.Rule = records.OnEdit(func(c *module.Context, change records.Change) error {
		isAuthor := records.Document.UploadedBy.Get(change.Before) == c.UserID
		if err := permitChanging(c, records.Document.RecordID.Get(change.Before), isAuthor); err != nil {
			return err
		}
		return checkDocument(c, change)
	})
	return documents
}

// knownPeople selects the users whom a project's pages name to the caller: its members, those on
// offer as members, and those on the rows that the caller reads.
func knownPeople(c *module.Context, projectID string, rights access.Rights) sqlpart.Part {
	var members []sqlpart.Part
	if rights.Read&Projects.ScopeBit(detailsScope) != 0 {
		members = append(members, onProject(projectID))
	}
	if rights.Actions&Projects.ActionBit("assign") != 0 && leavesAssigningTo(c) {
		members = append(members, assignable)
	}
	selects := []sqlpart.Part{sqlpart.Concat("SELECT user_id FROM ", membersWhere(sqlpart.Or(members...)))}
	for _, named := range []struct {
		table   *records.Table
		project field.ID
		people  []field.ID
	}{
		{Expenses, Expense.ProjectID, []field.ID{Expense.EnteredBy, Expense.DecidedBy, Expense.EditedBy}},
		{supplierLinks, SupplierLink.ProjectID, []field.ID{SupplierLink.IssuedBy}},
		{Notes, Note.ProjectID, []field.ID{Note.AuthorID, Note.EditedBy}},
		{Documents, records.Document.RecordID, []field.ID{records.Document.UploadedBy}},
	} {
		rows := named.table.Rows(c).Where(named.project.Is(projectID))
		for _, person := range named.people {
			selects = append(selects, rows.Where(person.NotNull()).Select(person.SQL()))
		}
	}
	return sqlpart.Join(" UNION ", selects)
}
