package projects_test

import (
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func costWith(more M) M {
	body := cost("10", "EUR", "")
	maps.Copy(body, more)
	return body
}

func TestTheAuthorOfARejectedExpenseSeesWhyAndCanActOnIt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	partner, finance := s.join("partner"), s.Join("finance_officer")
	path := s.expense(partner, content["expenses"])
	finance.Post(path+"/reject", M{"reason": strings.Repeat("x", 1001)}).Invalid("reason")
	partner.Post(path+"/reject", M{"reason": "Mine"}).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	for _, step := range []string{"/resubmit", "/dismiss"} {
		partner.Post(path+step, nil).Refused(http.StatusConflict, "INVALID_STATE")
	}
	for _, act := range []func() *Reply{
		func() *Reply { return partner.Patch(path, M{"amount": "9"}) },
		func() *Reply { return partner.Upload("PUT", path+"/receipt", "a.pdf", "x") },
		func() *Reply { return partner.Post(path+"/resubmit", nil) },
	} {
		finance.Post(path+"/reject", M{"reason": " No receipt "}).OK()
		Equal(t, partner.Get("expenses/rejected").Strings("data.*.rejectionReason"), []string{"No receipt"})
		Equal(t, s.manager.IDs("expenses/rejected"), nil)
		again := act().OK()
		Equal(t, []any{again.At("status"), again.At("rejectionReason"), again.At("decidedBy")}, []any{"draft", nil, nil})
		Equal(t, partner.IDs("expenses/rejected"), nil)
	}
	Contains(t, partner.Get(s.path+"/history").Text, "No receipt")
	Equal(t, finance.Post(path+"/reject", nil).OK().At("rejectionReason"), nil)
	s.manager.Post(path+"/dismiss", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, partner.Post(path+"/dismiss", nil).OK().String("status"), "rejected")
	Equal(t, partner.IDs("expenses/rejected"), nil)
	partner.Delete(path).Is(http.StatusNoContent)

	supplier, _ := s.supplier(s.manager)
	finance.Post(s.path+"/expenses/"+supplier.Create("vendor/submissions", invoice)+"/reject", M{"reason": "Wrong VAT"}).OK()
	Equal(t, supplier.Get("vendor/submissions").String("data.0.rejectionReason"), "Wrong VAT")
}

func TestAnEditFromBeforeTheApprovalIsRefused(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	path := s.expense(s.manager, content["expenses"])
	form := s.manager.With("If-Match", s.manager.Get(path).Header.Get("ETag"))
	s.Owner.Post(path+"/approve", nil).OK()
	form.Patch(path, M{"amount": "99"}).Is(http.StatusPreconditionFailed)
	form.Upload("PUT", path+"/receipt", "a.pdf", "x").Is(http.StatusPreconditionFailed)
	Equal(t, s.manager.Get(path).String("status"), "approved")
}

func TestTheSameInvoiceIsFoundOnlyWhereTheCallerReads(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	bill := M{"supplier": "O'Hara & Söhne", "reference": "INV-17"}
	own := s.manager.Create(s.path+"/expenses", costWith(bill))
	secret := s.Owner.Create("projects/"+s.Owner.Create("projects", M{"details": M{"name": "Secret"}})+"/expenses", costWith(bill))
	s.manager.Create(s.path+"/expenses", costWith(nil))
	find := func(member *Client, changes ...string) *Reply {
		query := url.Values{"supplier": {"ohara sohne"}, "reference": {"inv 17"}, "amount": {"10.00"}, "currency": {"EUR"}}
		if changes != nil {
			query.Set(changes[0], changes[1])
		}
		return member.Get("expenses/lookalikes?" + query.Encode())
	}
	finance := s.Join("finance_officer")
	SameSet(t, find(finance).OK().Strings("data.*.id"), own, secret)
	SameSet(t, find(s.manager).Strings("data.*.id"), own)
	SameSet(t, find(finance, "exceptId", own).Strings("data.*.id"), secret)
	for name, value := range map[string]string{"supplier": "Other", "reference": "INV-18", "amount": "10.01", "currency": "USD"} {
		Equal(t, find(finance, name, value).OK().Int("meta.total"), 0)
	}
	find(finance, "amount", "1.234").Invalid("amount")
	find(s.Join("teacher")).Is(http.StatusForbidden)
}

func TestALinkWhoseIssuerHasLostAccessIsListedAsEnded(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.supplier(s.manager)
	for _, lose := range []func(*Client) *Reply{
		func(issuer *Client) *Reply { return s.Owner.Delete(issuer.Path()) },
		func(issuer *Client) *Reply { return s.Owner.Patch(issuer.Path(), M{"isActive": false}) },
		func(issuer *Client) *Reply { return s.Owner.Patch(issuer.Path(), M{"modules": []string{"school"}}) },
		func(issuer *Client) *Reply { return s.manager.Delete(s.path + "/members/" + issuer.MemberID) },
	} {
		issuer := s.join("partner")
		supplier, link := s.supplier(issuer)
		Equal(t, s.manager.Get(link).String("status"), "active")
		lose(issuer).OK()
		supplier.Get("vendor/link").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		Equal(t, s.manager.Get(link).String("status"), "ended")
		Equal(t, len(s.manager.IDs(s.path+"/supplier-links?filter[status]=active")), 1)
		Equal(t, s.manager.Post(link+"/revoke", nil).OK().String("status"), "revoked")
	}
}

func TestAReportCoversThePeriodThatIsAskedFor(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	for day, amount := range map[string]string{"2026-02-28": "1", "2026-03-01": "20", "2026-03-31": "300", "2026-04-01": "4000"} {
		s.Owner.Post(s.expense(s.manager, costWith(M{"spentOn": day, "amount": amount}))+"/approve", nil).OK()
		s.expense(s.manager, costWith(M{"spentOn": day}))
		s.manager.Create(s.path+"/tasks", M{"title": "Due " + day, "dueOn": day})
	}
	s.manager.Create(s.path+"/tasks", M{"title": "Some day"})
	const march = "/report?from=2026-03-01&to=2026-03-31"
	for query, want := range map[string][]string{
		march:                     {"320.00", "20.00", "456.00"},
		"/report?from=2026-03-31": {"4300.00", "20.00", "-3544.00"},
		"/report?to=2026-02-28":   {"1.00", "10.00", "776.00"},
		"/report?from=2027-01-01": {"0.00", "0.00", "-3544.00"},
		"/report?other=1":         {"4321.00", "40.00", "-3544.00"},
	} {
		report := s.manager.Get(s.path + query).OK()
		Equal(t, []string{report.String("spending.0.approved"), report.String("spending.0.pending"), report.String("spending.0.left")}, want)
	}
	report := s.manager.Get(s.path + march)
	Equal(t, report.Strings("approvedExpenses.*.amount"), []string{"20.00", "300.00"})
	Equal(t, report.Strings("taskList.*.title"), []string{"Due 2026-03-01", "Due 2026-03-31", "Some day"})
	s.manager.Get(s.path + "/report?from=2026-03-02&to=2026-03-01").Invalid("to")
	s.manager.Post(s.path+"/report?from=March", nil).Invalid("from")

	once := s.manager.With("Idempotency-Key", "k")
	kept := once.Post(s.path+march, nil).OK()
	Equal(t, kept.String("name"), "Project report from 2026-03-01 to 2026-03-31.pdf")
	text := s.manager.Get(s.path + "/documents/" + kept.String("id") + "/content").PDFText()
	Contains(t, text, "from 2026-03-01 to 2026-03-31", "320.00", "456.00")
	Lacks(t, text, "4,000")
	once.Post(s.path+"/report?to=2026-02-28", nil).Is(http.StatusConflict)
}
