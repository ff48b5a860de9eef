package projects_test

import (
	"net/http"
	"regexp"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
)

var invoice = M{"description": "Cement", "amount": "12.5", "currency": "EUR", "invoicedOn": "2026-03-02", "reference": "A-1"}

func (s site) supplier(issuer *Client) (supplier *Client, linkPath string) {
	link := issuer.Post(s.path+"/supplier-links", M{"supplier": "Otieno Hardware", "days": 2}).Is(http.StatusCreated)
	return s.Anonymous().As(link.String("token")), s.path + "/supplier-links/" + link.String("id")
}

func TestASupplierSubmitsAndSeesOnlyTheirOwn(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.join("member").Post(s.path+"/supplier-links", M{"supplier": "X"}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	supplier, _ := s.supplier(s.Owner)
	rival, _ := s.supplier(s.Owner)
	staffs := s.manager.Create(s.path+"/expenses", content["expenses"])
	Lacks(t, supplier.Get("vendor/link").OK().Text, "Well", s.id)
	supplier.Post("vendor/submissions", M{"description": "X", "amount": "0", "currency": "EUR", "invoicedOn": "2026-03-02"}).Invalid("amount")
	id := supplier.With("Idempotency-Key", "k").Create("vendor/submissions", invoice)
	Equal(t, supplier.With("Idempotency-Key", "k").Create("vendor/submissions", invoice), id)
	theirs := rival.With("Idempotency-Key", "k").Create("vendor/submissions", invoice)
	for _, other := range []string{theirs, staffs} {
		supplier.Upload("PUT", "vendor/submissions/"+other+"/file", "x.pdf", "x").Refused(http.StatusNotFound, "NOT_FOUND")
	}
	Equal(t, supplier.Upload("PUT", "vendor/submissions/"+id+"/file", "a.pdf", "bill").OK().String("status"), "pending")

	expense := s.path + "/expenses/" + id
	Equal(t, s.manager.Get(expense+"/receipt").Text, "bill")
	Equal(t, s.manager.Patch(expense, M{"description": "Overpriced"}).String("supplier"), "Otieno Hardware")
	s.manager.Patch(expense, M{"amount": "1"}).Refused(http.StatusConflict, "INVALID_STATE")
	s.manager.Delete(expense).Refused(http.StatusConflict, "INVALID_STATE")
	s.Owner.Post(expense+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
	s.Join("finance_officer").Post(expense+"/approve", nil).OK()
	supplier.Upload("PUT", "vendor/submissions/"+id+"/file", "b.pdf", "other").Refused(http.StatusConflict, "INVALID_STATE")
	own := supplier.Get("vendor/submissions").OK()
	Equal(t, [][]string{own.Strings("data.*.status"), own.Strings("data.*.description"), own.Strings("data.*.amount")}, [][]string{{"approved"}, {"Cement"}, {"12.50"}})
	Equal(t, len(s.StoredFiles()), 1)
	Equal(t, s.Owner.Get("admin/audit?event=projects.expense_created").Strings("data.*.via"), []string{"vendor", "vendor", "<nil>"})
}

func TestALinkEndsWithItsTimeItsRevocationAndItsIssuersAccess(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	partner := s.join("partner")
	revoked, link := s.supplier(s.manager)
	orphaned, _ := s.supplier(partner)
	expiring, _ := s.supplier(s.manager)
	for _, ending := range []struct {
		supplier *Client
		end      func()
	}{
		{revoked, func() { Equal(t, s.manager.Post(link+"/revoke", nil).String("status"), "revoked") }},
		{orphaned, func() { s.manager.Delete(s.path + "/members/" + partner.MemberID).OK() }},
		{expiring, func() { s.Advance(49 * time.Hour) }},
	} {
		ending.supplier.Get("vendor/link").OK()
		ending.end()
		ending.supplier.Get("vendor/link").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		ending.supplier.Post("vendor/submissions", invoice).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	}
	suspended, _ := s.supplier(s.manager)
	s.Operator().Patch("/api/platform/tenants/"+s.ID, M{"package": "school"}).OK()
	suspended.Get("vendor/link").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
}

func TestVendorAndUserTokensOpenOnlyTheirOwnRoutes(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	supplier, _ := s.supplier(s.Owner)
	parameter := regexp.MustCompile(`:\w+`)
	for _, route := range s.Router.Routes {
		caller := supplier.At(s.ID)
		if route.Class == httpapi.VendorClass {
			caller = s.Owner
		}
		if route.Class != httpapi.PublicClass {
			caller.Call(route.Method, parameter.ReplaceAllString(route.Path, s.id), nil).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		}
	}
}

func TestALinkIsRateLimitedByItself(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	noisy, _ := s.supplier(s.manager)
	quiet, _ := s.supplier(s.manager)
	for range 30 {
		noisy.Post("vendor/submissions", M{}).Is(http.StatusBadRequest)
	}
	refused := noisy.On(s.SecondNode()).Post("vendor/submissions", invoice).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS")
	Equal(t, refused.Header.Get("Retry-After") != "", true)
	noisy.Get("vendor/submissions").OK()
	quiet.Create("vendor/submissions", invoice)
	s.Advance(time.Hour)
	noisy.Create("vendor/submissions", invoice)
}

func TestALinkHasAPlatformAdminsStandingOnlyIfIssuedWithIt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	operator := s.Admit(s.Operator(), "admin")
	asAdmin, _ := s.supplier(operator)
	asMember, _ := s.supplier(s.BoundSession(operator))
	asMember.Get("vendor/link").OK()
	s.Owner.Delete(operator.Path()).OK()
	asMember.Get("vendor/link").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	Equal(t, asAdmin.Get("vendor/link").OK().String("organizationEn"), "Hill School")
}
