package store_test

import (
	"errors"
	"fmt"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

// projectTables gives the column of each that names the project.
var projectTables = map[string]string{
	"projects": "id", "project_expenses": "project_id", "project_tasks": "project_id", "project_notes": "project_id",
	"project_documents": "record_id", "supplier_links": "project_id",
}

func fullProject(ngo *Tenant, details M) string {
	details["name"] = "Well"
	id := ngo.Owner.Create("projects", M{"details": details})
	for table, body := range map[string]M{
		"notes": {"body": "x"}, "tasks": {"title": "x"}, "supplier-links": {"supplier": "x"},
		"expenses": {"description": "x", "amount": "1", "currency": "EUR", "spentOn": "2026-03-02"},
	} {
		ngo.Owner.Create("projects/"+id+"/"+table, body)
	}
	ngo.Owner.Upload("POST", "projects/"+id+"/documents", "x", "x").OK()
	return id
}

var errUndo = errors.New("undo")

// unguarded runs SQL with a member's clearance and none of the program's own conditions, and undoes it.
func unguarded(t *testing.T, ngo *Tenant, member *Client, statement string, args ...any) (rows int64, refusal error) {
	t.Helper()
	err := ngo.DB.Write(t.Context(), ngo.ID, func(tx *store.Tx) error {
		if member != nil {
			caller, err := ngo.Tenancy.CallerOfMember(tx, member.MemberID, "")
			Must(t, err)
			tx.SetPolicyContext(caller.PolicyContext())
		}
		rows, refusal = tx.Unchecked(statement, args...)
		return errUndo
	})
	Equal(t, errors.Is(err, errUndo), true)
	return rows, refusal
}

func TestRowPoliciesHoldProjectsWithoutTheGuard(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	ngo := startAsOwner(t, "").AddTenant("ngo")
	mine, unassigned, open, hidden := fullProject(ngo, M{}), fullProject(ngo, M{}), fullProject(ngo, M{"visibility": "tenant"}), fullProject(ngo, M{"visibility": "tenant"})
	foreign := fullProject(ngo.AddTenant("ngo"), M{"visibility": "tenant"})
	ngo.Owner.Post("projects/"+hidden+"/hide", nil).OK()
	join := func(role string) *Client {
		return ngo.JoinWith(M{"roles": []string{role}, "assignments": []M{{"entity": "projects", "id": mine}}})
	}
	member, manager := join("member"), join("project_manager")
	for table, column := range projectTables {
		for _, want := range []struct {
			who           *Client
			project       string
			reads, writes int64
		}{
			{member, mine, 1, 0}, {member, open, 1, 0}, {member, unassigned, 0, 0}, {member, hidden, 0, 0},
			{manager, mine, 1, 1}, {manager, open, 1, 0}, {manager, unassigned, 0, 0}, {ngo.Owner, foreign, 0, 0}, {nil, open, 0, 0},
		} {
			where := " WHERE " + column + " = $1"
			reads, err := unguarded(t, ngo, want.who, "SELECT FROM "+table+where, want.project)
			Must(t, err)
			writes, err := unguarded(t, ngo, want.who, "UPDATE "+table+" SET version = 9"+where, want.project)
			Must(t, err)
			if reads != want.reads || writes != want.writes {
				t.Errorf("%s: read %d and wrote %d in case %+v", table, reads, writes, want)
			}
		}
		deleted, err := unguarded(t, ngo, member, "DELETE FROM "+table)
		Must(t, err)
		Equal(t, deleted, 0)
		_, err = unguarded(t, ngo, member, "INSERT INTO "+table+" SELECT * FROM "+table)
		Equal(t, store.IsOutsidePolicy(err), true)
		_, err = unguarded(t, ngo, manager, "UPDATE "+table+" SET "+column+" = $1 WHERE "+column+" = $2", open, mine)
		Equal(t, store.IsOutsidePolicy(err), true)
	}
	partner := join("partner")
	for _, change := range []string{"amount = 1", "visibility = 'tenant'"} {
		_, err := unguarded(t, ngo, partner, "UPDATE projects SET "+change)
		Contains(t, fmt.Sprint(err), "this needs write")
	}
	deleted, err := unguarded(t, ngo, partner, "DELETE FROM projects")
	Must(t, err)
	Equal(t, deleted, 0)
	notes, err := unguarded(t, ngo, ngo.Join("auditor"), "SELECT FROM project_notes")
	Must(t, err)
	Equal(t, notes, 0)
	Equal(t, lines(t, Raw(t, ngo.Store), ownPolicies+`SELECT relname FROM own WHERE polcmd = 'w' AND with_check IS DISTINCT FROM qual`), nil)
}
