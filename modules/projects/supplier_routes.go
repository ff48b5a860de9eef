package projects

import (
	"slices"

	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

func supplierLinkRoutes(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (issuedSupplierLink, error) {
		return showIssued(c.Context, records.Target{ID: c.ResultID, ParentID: c.ID("id")})
	})
	r.Group(supplierLinks.Label)
	r.POST(supplierLinks.Path(), "Issue a link with which a supplier submits invoices", httpapi.RunOn(issueLink),
		httpapi.Needs(supplierLinks.Writers()), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay), httpapi.ClosedToKeys)
	recordapi.MountRowStep(r, supplierLinks, "revoke", "Revoke a supplier's link",
		records.Step{Name: revokedStep, Need: supplierLinks.Writers(), Decide: revokeLink})
}

func vendorRoutes(r *httpapi.Router) {
	vendor := []httpapi.Option{httpapi.Needs(Expenses.Writers()), httpapi.Vendor(findSponsor), httpapi.Aggregate}
	read := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (supplierWelcome, error) {
		return welcome(c.Context, linkOf(c))
	})
	upload := httpapi.Handle(func(c *httpapi.Call, file files.Upload) (submission, error) {
		return attach(c.Context, linkOf(c), c.ID("id"), file)
	})
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (submission, error) {
		return showSubmission(c.Context, linkOf(c), c.ResultID)
	})
	r.Group("Suppliers")
	r.GET("vendor/link", "Read whose link this is", read, vendor...)
	r.GET("vendor/submissions", "List what was submitted with this link", onLink(listSubmissions), vendor...)
	r.POST("vendor/submissions", "Submit an invoice", onLink(submit),
		slices.Concat(vendor, []httpapi.Option{httpapi.Creates, httpapi.Replay(replay)})...)
	r.PUT("vendor/submissions/:id/file", "Attach the invoice's file, while it awaits approval", upload, vendor...)
}

func findSponsor(tx *store.Tx, linkID string) (*httpapi.Sponsorship, error) {
	found, err := sponsorOf(tx, linkID)
	if found == nil {
		return nil, err
	}
	return &httpapi.Sponsorship{Issuer: found.Issuer, RecordID: found.ProjectID}, nil
}

// linkOf is the link that a supplier's token names.
func linkOf(c *httpapi.Call) records.Target {
	return records.Target{ID: c.VendorLinkID(), ParentID: c.RecordID()}
}

func onLink[In, Out any](work func(*module.Context, records.Target, In) (Out, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, input In) (Out, error) { return work(c.Context, linkOf(c), input) })
}
