package projects_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func (s site) expense(author *Client, body M) string {
	return s.path + "/expenses/" + author.Create(s.path+"/expenses", body)
}

func named(member *Client, name string) *Client {
	member.Patch("auth/account", M{"firstName": name, "lastName": "Odhiambo"}).OK()
	return member
}

func TestTheFileOfAnApprovedOrSubmittedExpenseIsKeptForGood(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	partner, finance := s.join("partner"), s.Join("finance_officer")
	supplier, _ := s.supplier(partner)
	sent := supplier.Create("vendor/submissions", invoice)
	supplier.Upload("PUT", "vendor/submissions/"+sent+"/file", "bill.pdf", "evidence").OK()
	submitted, approved := s.path+"/expenses/"+sent, s.expense(partner, content["expenses"])
	partner.Upload("PUT", approved+"/receipt", "wrong.pdf", "a mistake").OK()
	Equal(t, partner.Delete(approved+"/receipt").OK().Header.Get("ETag"), partner.Get(approved).Header.Get("ETag"))
	partner.Upload("PUT", approved+"/receipt", "wrong.pdf", "another mistake").OK()
	Equal(t, partner.Upload("PUT", approved+"/receipt", "bill.pdf", "evidence").OK().Bool("isKept"), false)
	finance.Post(approved+"/approve", nil).OK()
	// The demo's expenses are approved without the mark that an approval leaves.
	Must(t, s.DB.Write(t.Context(), s.ID, func(tx *store.Tx) error {
		tx.SetPolicyContext(store.Unlimited)
		_, err := tx.Update("project_expenses", store.Values{"was_approved": nil}, sqlpart.True)
		return err
	}))

	for _, path := range []string{submitted, approved} {
		for _, step := range []func(){
			func() {},
			func() { partner.Patch(path, M{"category": "materials"}).OK() },
			func() { finance.Post(path+"/reject", nil).OK() },
		} {
			step()
			for _, member := range []*Client{partner, s.manager, s.Owner} {
				member.Delete(path+"/receipt").Refused(http.StatusConflict, "INVALID_STATE")
				member.Upload("PUT", path+"/receipt", "other.pdf", "forged").Refused(http.StatusConflict, "INVALID_STATE")
				member.Delete(path).Refused(http.StatusConflict, "INVALID_STATE")
			}
			s.Owner.Delete(s.path).Refused(http.StatusConflict, "IN_USE")
			partner.Patch(path, M{"receiptId": nil, "isKept": false}).Invalid("receiptId", "isKept")
			Equal(t, finance.Get(path+"/receipt").Text, "evidence")
		}
	}
	Equal(t, len(s.StoredFiles()), 2)
}

func TestWhatSomeoneElseAddedIsChangedOnlyByThoseWhoRunTheProject(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	author, other := s.join("partner"), s.join("partner")
	everywhere, _ := s.Role(Grant("projects", "all", "details:READ", "expenses:WRITE", "notes:WRITE", "documents:WRITE"))
	changes := func(member *Client) []func() *Reply {
		note := s.path + "/notes/" + author.Create(s.path+"/notes", content["notes"])
		document := s.path + "/documents/" + author.Upload("POST", s.path+"/documents", "a.txt", "x").OK().String("id")
		expense := s.expense(author, content["expenses"])
		author.Upload("PUT", expense+"/receipt", "a.pdf", "x").OK()
		s.Owner.Post(expense+"/reject", nil).OK()
		supplier, link := s.supplier(author)
		submitted := s.path + "/expenses/" + supplier.Create("vendor/submissions", invoice)
		return []func() *Reply{
			func() *Reply { return member.Patch(note, M{"body": "Rewritten"}) },
			func() *Reply { return member.Delete(note) },
			func() *Reply { return member.Patch(document, M{"name": "b.txt"}) },
			func() *Reply { return member.Delete(document) },
			func() *Reply { return member.Post(expense+"/resubmit", nil) },
			func() *Reply { return member.Patch(expense, M{"amount": "1"}) },
			func() *Reply { return member.Upload("PUT", expense+"/receipt", "b.pdf", "y") },
			func() *Reply { return member.Delete(expense + "/receipt") },
			func() *Reply { return member.Delete(expense) },
			func() *Reply { return member.Patch(submitted, M{"description": "Sand"}) },
			func() *Reply { return member.Post(link+"/revoke", nil) },
		}
	}
	for _, member := range []*Client{author, s.manager} {
		for _, change := range changes(member) {
			change().OK()
		}
	}
	Equal(t, s.StoredFiles(), nil)
	// Write on the details of other projects does not count.
	for _, member := range []*Client{other, s.Join(everywhere, "project_manager")} {
		for _, change := range changes(member) {
			change().Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
		}
	}
	Equal(t, len(s.StoredFiles()), 4)
	other.Patch(s.path+"/tasks/"+author.Create(s.path+"/tasks", content["tasks"]), M{"status": "done"}).OK()
}

func TestAnEditedExpenseOrNoteNamesItsAuthorAndItsLastEditor(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	partner, manager := named(s.join("partner"), "Pat"), named(s.manager, "Mary")
	note := s.path + "/notes/" + partner.Create(s.path+"/notes", content["notes"])
	expense := s.expense(partner, content["expenses"])
	s.Advance(time.Minute)
	for path, edit := range map[string]M{note: {"body": "Second visit"}, expense: {"amount": "11"}} {
		Equal(t, partner.Get(path).At("editedAt"), nil)
		edited := manager.Patch(path, edit).OK()
		Equal(t, []string{edited.String("editedByName"), edited.String("editedAt")}, []string{"Mary Odhiambo", edited.String("updatedAt")})
	}
	Equal(t, partner.Get(note).String("authorName"), "Pat Odhiambo")
	Equal(t, partner.Patch(note, M{"body": "Third visit"}).OK().String("editedByName"), "Pat Odhiambo")
	decided := s.Owner.Post(expense+"/approve", nil).OK()
	Equal(t, []string{decided.String("enteredByName"), decided.String("editedByName")}, []string{"Pat Odhiambo", "Mary Odhiambo"})

	supplier, _ := s.supplier(partner)
	sent := supplier.Create("vendor/submissions", invoice)
	supplier.Upload("PUT", "vendor/submissions/"+sent+"/file", "bill.pdf", "x").OK()
	Equal(t, manager.Get(s.path+"/expenses/"+sent).At("editedBy"), nil)
}

func TestHistoryNamesThoseWhomTheProjectsPagesName(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	partner, finance := named(s.join("partner"), "Pat"), named(s.Join("finance_officer"), "Fay")
	named(s.manager, "Mary")
	named(s.Owner, "Olga").Patch(s.path, M{"details": M{"status": "active"}}).OK()
	finance.Post(s.expense(partner, content["expenses"])+"/approve", nil).OK()
	actors := func(reader *Client) map[string]string {
		names, history := map[string]string{}, reader.Get(s.path+"/history").OK()
		for i, event := range history.Strings("data.*.event") {
			names[event] = history.Strings("data.*.actorName")[i]
		}
		return names
	}
	want := map[string]string{
		"projects.created": "Mary Odhiambo", "projects.updated": "Olga Odhiambo",
		"projects.expense_created": "Pat Odhiambo", "projects.expense_approved": "Fay Odhiambo",
	}
	Equal(t, actors(s.manager), want)
	// Only the list of those who could be assigned names the owner.
	want["projects.updated"] = "<nil>"
	Equal(t, actors(partner), want)
	s.Owner.Patch("admin/tenant", M{"projectManagersAssignMembers": false}).OK()
	Equal(t, actors(s.manager), want)

	budgets, _ := s.Role(Grant("projects", "all", "budget:READ"))
	Lacks(t, s.Join(budgets).Get(s.path+"/history").OK().Text, "Odhiambo")
}
