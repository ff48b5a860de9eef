package projects_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

// site is a project with its manager.
type site struct {
	*Tenant
	manager  *Client
	id, path string
}

func newSite(t *testing.T) site {
	t.Helper()
	s := site{Tenant: NewTenant(t)}
	s.manager = s.Join("project_manager")
	s.id = s.manager.Create("projects", M{"details": M{"name": "Well"}, "budget": M{"amount": "777", "currency": "EUR"}})
	s.path = "projects/" + s.id
	return s
}

func (s site) join(roles ...string) *Client {
	return s.JoinWith(M{"roles": roles, "assignments": []M{{"entity": "projects", "id": s.id}}})
}

func cost(amount, currency, category string) M {
	return M{"description": "Pipes", "amount": amount, "currency": currency, "spentOn": "2026-03-02", "category": category}
}

var content = map[string]M{"notes": {"body": "Site visit"}, "tasks": {"title": "Order pipes"}, "expenses": cost("10.10", "EUR", "")}

func TestAMemberReadsDownloadsAndExportsAndChangesNothing(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	member, partner := s.join("member"), s.join("partner")
	rows := map[string]string{"documents": partner.Upload("POST", s.path+"/documents", "plan.txt", "plan").OK().String("id")}
	for table, body := range content {
		rows[table] = partner.Create(s.path+"/"+table, body)
	}
	secret := "projects/" + s.Owner.Create("projects", M{"details": M{"name": "Secret"}})
	for table, id := range rows {
		list := s.path + "/" + table
		Equal(t, member.IDs(list), []string{id})
		Equal(t, member.Get(list+"/export").Column("id"), []string{id})
		partner.Get(list+"/export").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		for _, refused := range []*Reply{member.Post(list, content[table]), member.Patch(list+"/"+id, content[table]), member.Delete(list + "/" + id)} {
			refused.Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		}
		member.Get(secret+"/"+table+"/export").Refused(http.StatusNotFound, "NOT_FOUND")
		s.Owner.Delete(secret+"/"+table+"/"+id).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	Equal(t, member.Get(s.path+"/documents/"+rows["documents"]+"/content").Text, "plan")
	s.Owner.Get(secret+"/documents/"+rows["documents"]+"/content").Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, member.Get("projects/export").Column("budget.amount"), []string{"777.00"})
	for _, path := range []string{s.path, s.path + "/history", s.path + "/spending", "projects/portfolio"} {
		Lacks(t, partner.Get(path).OK().Text, "777.", "766.")
	}
	s.Join("auditor").Get(s.path+"/notes/export").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestVisibilityAndHiding(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	member, rival := s.join("member"), s.Join("project_manager")
	rival.Get(s.path).Refused(http.StatusNotFound, "NOT_FOUND")
	s.manager.Patch(s.path, M{"details": M{"isHidden": true}}).Invalid("details.isHidden")
	s.manager.Patch(s.path, M{"details": M{"visibility": "tenant"}}).OK()
	rival.Post(s.path+"/notes", content["notes"]).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	rival.Post(s.path+"/hide", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, s.manager.Post(s.path+"/hide", nil).Bool("details.isHidden"), true)
	Equal(t, [][]string{rival.IDs("projects"), member.IDs("projects"), s.manager.IDs("projects")}, [][]string{nil, nil, {s.id}})
	Equal(t, s.Owner.Get("admin/explain?permission=projects.details.read&memberId="+member.MemberID+"&recordId="+s.id).Bool("allowed"), false)
	s.manager.Post(s.path+"/show", nil).OK()
	Equal(t, rival.IDs("projects"), []string{s.id})

	describer, _ := s.Role(Grant("projects", "all", "details:WRITE"))
	closed := "projects/" + s.Owner.Create("projects", M{"details": M{"name": "Closed"}})
	s.Join(describer, "member").Patch(closed, M{"details": M{"visibility": "tenant"}}).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	editor, _ := s.Role(Grant("projects", "visible", "details:WRITE"))
	s.Join(editor).Patch(s.path, M{"details": M{"visibility": "members"}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
}

func TestMembersAreManagedFromTheProjectUnderTenantPolicy(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	newcomer, parent := s.Join("member"), s.Join("referent")
	seat := s.path + "/members/" + newcomer.MemberID
	offered := s.manager.Get(s.path + "/assignable-members").OK()
	SameSet(t, offered.Strings("data.*.id"), newcomer.MemberID, s.Owner.MemberID)
	Lacks(t, offered.Text, "@", parent.MemberID)
	s.manager.Post(s.path+"/tasks", M{"title": "Dig", "assigneeId": newcomer.MemberID}).Invalid("assigneeId")
	s.manager.Put(s.path+"/members/"+parent.MemberID, nil).Refused(http.StatusNotFound, "NOT_FOUND")
	s.manager.Put(seat, nil).OK()
	s.manager.Put(seat, nil).OK()
	SameSet(t, newcomer.IDs(s.path+"/members"), newcomer.MemberID, s.manager.MemberID)
	task := s.manager.Create(s.path+"/tasks", M{"title": "Dig", "assigneeId": newcomer.MemberID})
	s.manager.Create(s.path+"/tasks", M{"title": "Plan", "assigneeId": newcomer.MemberID, "status": "done"})
	Equal(t, [][]string{newcomer.IDs("tasks/mine"), s.manager.IDs("tasks/mine")}, [][]string{{task}, nil})
	Equal(t, newcomer.Get("tasks/mine").String("data.0.assigneeName"), "Test Account")

	staffing, _ := s.Role(Grant("projects", "all", "details:WRITE", "assign"))
	greedy := s.Join(staffing, "partner")
	greedy.Put(s.path+"/members/"+greedy.MemberID, nil).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	s.Owner.Patch("admin/tenant", M{"projectManagersAssignMembers": false}).OK()
	s.manager.Delete(seat).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	s.Owner.Delete(seat).Is(http.StatusNoContent)
	Equal(t, newcomer.IDs("tasks/mine"), nil)
}

func TestAnExpenseIsApprovedBySomeoneElseAndAgainAfterAnEdit(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	finance, path := s.Join("finance_officer"), s.path+"/expenses/"+s.manager.Create(s.path+"/expenses", cost("10", "EUR", ""))
	s.manager.Post(path+"/approve", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	s.manager.Patch(path, M{"status": "approved", "editors": "", "amount": "1.005"}).Invalid("status", "editors", "amount")
	Equal(t, s.Owner.Patch(path, M{"currency": "JPY"}).String("amount"), "10")
	s.Owner.Post(path+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
	finance.With("If-Match", `"1"`).Post(path+"/approve", nil).Is(http.StatusPreconditionFailed)
	Equal(t, finance.Post(path+"/approve", nil).OK().String("decidedBy"), finance.UserID)
	finance.Post(path+"/reject", nil).Refused(http.StatusConflict, "INVALID_STATE")

	finance.Upload("PUT", path+"/receipt", "a.pdf", "x").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	Equal(t, s.manager.Upload("PUT", path+"/receipt", "a.pdf", "first").OK().String("status"), "draft")
	s.manager.Upload("PUT", path+"/receipt", "b.pdf", "second").Refused(http.StatusConflict, "INVALID_STATE")
	s.manager.Upload("PUT", s.path+"/expenses/"+s.id+"/receipt", "c.pdf", "x").Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, finance.Get(path+"/receipt").Text, "first")
	Equal(t, len(s.StoredFiles()), 1)
	s.manager.Delete(path).Refused(http.StatusConflict, "INVALID_STATE")
	s.Owner.Patch("admin/tenant", M{"allowSelfApproval": true}).OK()
	s.Owner.Post(path+"/approve", nil).OK()
	Equal(t, s.Owner.Get("admin/audit?event=projects.expense_approved").Int("meta.total"), 2)
}

func TestFilesGoWithTheirExpenseAndTheirProject(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	path := s.path + "/expenses/" + s.manager.Create(s.path+"/expenses", cost("10", "EUR", ""))
	s.manager.Upload("PUT", path+"/receipt", "a.pdf", "x").OK()
	s.manager.Delete(s.path).Refused(http.StatusConflict, "IN_USE")
	s.manager.Delete(path).Is(http.StatusNoContent)
	s.manager.Upload("POST", s.path+"/documents", "a.txt", "x").OK()
	closer, _ := s.Role(Grant("projects", "all", "details:WRITE", "delete"))
	s.Join(closer).Delete(s.path).Is(http.StatusNoContent)
	Equal(t, s.StoredFiles(), nil)
}

func TestSpendingIsByCurrencyAndCategoryInAFixedNumberOfQueries(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	executive := s.Join("executive")
	executive.Get("projects/portfolio").OK()
	queries := len(s.Statements(func() { executive.Get("projects/portfolio") }))
	for verdict, costs := range map[string][]M{
		"approve": {cost("0.10", "EUR", "Travel"), cost("0.20", "EUR", "travel"), cost("800", "EUR", "pipes"), cost("500", "JPY", "")},
		"reject":  {cost("99", "EUR", "pipes")}, "": {cost("5", "EUR", "pipes")},
	} {
		for _, body := range costs {
			if id := s.manager.Create(s.path+"/expenses", body); verdict != "" {
				s.Owner.Post(s.path+"/expenses/"+id+"/"+verdict, nil).OK()
			}
		}
	}
	s.manager.Create(s.path+"/tasks", M{"title": "Late", "dueOn": s.Day(-1)})
	s.Owner.Create("projects", M{"details": M{"name": "Zoo"}, "budget": M{"amount": "23", "currency": "EUR"}})
	s.manager.Patch(s.path, M{"budget": M{"currency": nil}}).Invalid("budget.currency")

	spending := s.manager.Get(s.path + "/spending").OK()
	Equal(t, [][]string{spending.Strings("data.*.approved"), spending.Strings("data.*.left"), spending.Strings("data.0.categories.*.approved")},
		[][]string{{"800.30", "500"}, {"-23.30", "<nil>"}, {"800.00", "0.30"}})
	all := executive.Get("projects/portfolio").OK()
	Equal(t, all.At("totals.0"), any(M{"currency": "EUR", "budget": "800.00", "approved": "800.30", "pending": "5.00"}))
	Equal(t, all.Strings("data.*.overdueTasks"), []string{"1", "0"})
	Equal(t, s.manager.Get("projects/portfolio").String("totals.0.budget"), "777.00")
	Equal(t, s.Join("auditor").Get("projects/portfolio").At("data.0.openTasks"), nil)
	Equal(t, len(s.Statements(func() { executive.Get("projects/portfolio") })), queries)
}

func TestAReportIsGeneratedOnlyByThoseWhoReadAllOfIt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.Owner.Post(s.path+"/expenses/"+s.manager.Create(s.path+"/expenses", cost("10.10", "EUR", ""))+"/approve", nil).OK()
	s.manager.Create(s.path+"/notes", M{"body": "Confidential"})
	for _, member := range []*Client{s.join("partner"), s.join("member")} {
		member.Post(s.path+"/report", nil).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
	s.FailAt("INTO project_documents", func() { s.manager.Post(s.path+"/report", nil).Is(http.StatusInternalServerError) })
	Equal(t, s.StoredFiles(), nil)

	once := s.manager.With("Idempotency-Key", "k")
	id := once.Create(s.path+"/report", nil)
	Equal(t, once.Create(s.path+"/report", nil), id)
	Equal(t, len(s.StoredFiles()), 1)
	text := s.manager.Get(s.path + "/documents/" + id + "/content").PDFText()
	Contains(t, text, "Well", "777.00", "766.90", "10.10 EUR")
	Lacks(t, text, "Confidential")

	Equal(t, s.manager.Get(s.path+"/report").Bool("fitsPdf"), true)
	s.manager.Create(s.path+"/tasks", M{"title": "حفر البئر"})
	Equal(t, s.manager.Get(s.path+"/report").Bool("fitsPdf"), false)
}
