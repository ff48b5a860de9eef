package projects

import (
	"net/http"
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

var errSomeoneElses = fault.New(http.StatusForbidden, fault.ForbiddenFields.Code,
	"Someone else added this; changing it needs write on the project's details")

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

func signEdit(c *module.Context, row records.Values) {
	row[records.At("editedBy")], row[records.At("editedAt")] = c.UserID, string(c.Tx.Stamp())
}

func checkNote(c *module.Context, change records.Change) error {
	if change.Before == nil {
		change.After[records.At("authorId")] = c.UserID
		return nil
	}
	if change.After != nil && change.Touches(records.At("body")) {
		signEdit(c, change.After)
	}
	return permitChanging(c, change.Before.Text(records.At("projectId")), change.Before[records.At("authorId")] == c.UserID)
}

func defineDocuments() *records.Table {
	documents := records.DefineDocuments(Projects, documentsScope, "project_documents")
	checkDocument := documents.Rule
	documents.Rule = records.OnEdit(func(c *module.Context, change records.Change) error {
		if err := permitChanging(c, change.Before.Text(records.At("recordId")), change.Before[records.At("uploadedBy")] == c.UserID); err != nil {
			return err
		}
		return checkDocument(c, change)
	})
	return documents
}

// knownPeople selects the users whom a project's pages name to the caller: its members, those on
// offer as members, and those on the rows that the caller reads.
func knownPeople(c *module.Context, projectID string, rights access.Rights) sqlpart.Part {
	var members, selects []sqlpart.Part
	if rights.Read&Projects.ScopeBit(detailsScope) != 0 {
		members = append(members, onProject(projectID))
	}
	if rights.Actions&Projects.ActionBit("assign") != 0 && leavesAssigningTo(c) {
		members = append(members, assignable)
	}
	selects = append(selects, sqlpart.Concat("SELECT user_id FROM {members} m WHERE ", sqlpart.Or(members...)))
	for _, named := range []struct{ scope, table, parent, columns string }{
		{expensesScope, "project_expenses", "project_id", "entered_by decided_by edited_by"},
		{expensesScope, "supplier_links", "project_id", "issued_by"},
		{notesScope, "project_notes", "project_id", "author_id edited_by"},
		{documentsScope, "project_documents", "record_id", "uploaded_by"},
	} {
		if rights.Read&Projects.ScopeBit(named.scope) == 0 {
			continue
		}
		for column := range strings.FieldsSeq(named.columns) {
			query := "SELECT " + column + " FROM {" + named.table + "} r WHERE " + named.parent + " = ?"
			selects = append(selects, sqlpart.New(query+" AND "+column+" IS NOT NULL", projectID))
		}
	}
	return sqlpart.Join(" UNION ", selects)
}
