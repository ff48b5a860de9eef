package projects

import (
	"cmp"
	"time"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const usualLinkDays = 30

type supplierLink struct {
	ofProject
	Supplier     string        `label:"Supplier" is:"required,readonly,search,column"`
	Message      string        `label:"Message to the supplier" is:"readonly,long"`
	Status       string        `label:"Status" is:"required,derived,column" options:"active expired revoked ended"`
	ExpiresAt    store.Instant `label:"Expires" is:"required,readonly,column"`
	RevokedAt    store.Instant `label:"Revoked" is:"readonly"`
	IssuedBy     store.ID      `label:"Issued by" is:"required,readonly"`
	IssuedByName string        `label:"Issued by" nameOf:"issuedBy" is:"column"`

	IssuerProfile          string `label:"Profile" is:"hidden"`
	IssuerWasPlatformAdmin bool   `label:"Issued as a platform admin" is:"hidden"`
}

var supplierLinks = records.DefineTable[supplierLink](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "supplier-links", Table: "supplier_links", Label: "Supplier links", Noun: "supplier link", Sort: "-createdAt",
	Source: func(c *module.Context, _ sqlpart.Part) sqlpart.Part { return linkRows(c, sqlpart.False) }, ShownSource: shownLinks,
})

func linkRows(c *module.Context, hasEnded sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat(
		sqlpart.New("SELECT l.*, CASE WHEN revoked_at IS NOT NULL THEN 'revoked' WHEN expires_at <= ? THEN 'expired'", c.Tx.Stamp()),
		" WHEN ", hasEnded, " THEN 'ended' ELSE 'active' END AS status FROM {supplier_links} l")
}

// shownLinks lists a link as ended while its issuer lacks the access that it acts with.
func shownLinks(c *module.Context, _, among sqlpart.Part) (sqlpart.Part, error) {
	type sponsorship struct {
		tenancy.Issuer
		ProjectID string
	}
	sponsors, err := store.Scan[sponsorship](c.Tx, sqlpart.Concat(`SELECT DISTINCT issued_by AS user_id, project_id,
		issuer_profile AS profile, issuer_was_platform_admin AS was_platform_admin FROM {supplier_links} r WHERE `,
		sqlpart.And(among, sqlpart.New("revoked_at IS NULL AND expires_at > ?", c.Tx.Stamp()))))
	var ended []sqlpart.Part
	for i := 0; i < len(sponsors) && err == nil; i++ {
		var stands bool
		if stands, err = canSponsor(c, sponsors[i].Issuer, sponsors[i].ProjectID); !stands {
			ended = append(ended, sqlpart.New("(issued_by = ? AND issuer_profile = ? AND issuer_was_platform_admin = ?)",
				sponsors[i].UserID, string(sponsors[i].Profile), sponsors[i].WasPlatformAdmin))
		}
	}
	return linkRows(c, sqlpart.Or(ended...)), err
}

func canSponsor(c *module.Context, issuer tenancy.Issuer, projectID string) (bool, error) {
	sponsor, err := c.Services.Tenancy.CallerOfIssuer(c.Tx, issuer)
	if fault.As(err) != nil {
		return false, nil //nolint:nilerr // An issuer who would be refused sponsors nothing.
	} else if err != nil {
		return false, err
	}
	rights, _, err := sponsor.RightsOn(c.Tx, Projects.Entity, projectID)
	return rights.Write&Projects.ScopeBit(expensesScope) != 0, err
}

type newSupplierLink struct {
	Supplier string `json:"supplier" validate:"notblank,line,max=200"`
	Message  string `json:"message" validate:"max=2000" doc:"All that the supplier is told of the project."`
	Days     *int   `json:"days" validate:"omitnil,min=1,max=180" doc:"How long it works; 30 by default."`
}

type issuedSupplierLink struct {
	ID        string        `json:"id" format:"uuid"`
	ExpiresAt store.Instant `json:"expiresAt"`
	Token     *string       `json:"token" doc:"Only this answer shows it, and a repeat of the request does not."`
	URL       *string       `json:"url"`
}

func mountSupplierLinks(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (issued issuedSupplierLink, err error) {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return issued, err
		}
		link, err := supplierLinks.Find(c.Context, c.ID("id"), c.ResultID)
		return issuedSupplierLink{ID: c.ResultID, ExpiresAt: store.Instant(link.Text(records.At("expiresAt")))}, err
	})
	r.Group(supplierLinks.Label)
	r.POST(supplierLinks.Path(), "Issue a link with which a supplier submits invoices", httpapi.Handle(issueLink), httpapi.Needs(supplierLinks.Writers()), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay), httpapi.ClosedToKeys)
	recordapi.MountRowStep(r, supplierLinks, "revoke", "Revoke a supplier's link",
		records.Step{Name: "revoked", Need: supplierLinks.Writers(), Decide: revokeLink})
}

func revokeLink(c *module.Context, link records.Values) (records.Values, error) {
	revoked := records.Values{records.At("revokedAt"): cmp.Or(link.Text(records.At("revokedAt")), string(c.Tx.Stamp()))}
	return revoked, permitChanging(c, link.Text(records.At("projectId")), link[records.At("issuedBy")] == c.UserID)
}

func issueLink(c *httpapi.Call, wanted newSupplierLink) (issued issuedSupplierLink, err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return issued, err
	}
	// A token's end has no fraction of a second.
	until := c.Tx.Now.AddDate(0, 0, *cmp.Or(wanted.Days, new(usualLinkDays))).Truncate(time.Second)
	link := records.Values{
		records.At("projectId"): c.ID("id"), records.At("supplier"): wanted.Supplier, records.At("message"): records.Stored(wanted.Message),
		records.At("expiresAt"): string(store.At(until)), records.At("issuedBy"): c.UserID,
		records.At("issuerProfile"): string(c.Access.Profile), records.At("issuerWasPlatformAdmin"): c.Access.Subject.IsPlatformAdmin,
	}
	if err := supplierLinks.Save(c.Context, records.Change{After: link}); err != nil {
		return issued, err
	}
	c.ResultID = link.ID()
	if err := c.Services.Identity.LoadKeys(c.Tx); err != nil {
		return issued, err
	}
	token, err := c.Services.Identity.SignVendor(c.Tenant.ID, link.ID(), until)
	// The token is in the fragment, which a browser sends to no server.
	return issuedSupplierLink{link.ID(), store.At(until), &token, new(c.Services.PublicURL + "/supplier#token=" + token)}, err
}

// sponsorOf finds a link that stands.
func sponsorOf(tx *store.Tx, linkID string) (*httpapi.Sponsorship, error) {
	var sponsor httpapi.Sponsorship
	query := sqlpart.New("SELECT issued_by, issuer_profile, issuer_was_platform_admin, project_id FROM {supplier_links} l WHERE id = ? AND revoked_at IS NULL AND expires_at > ?", linkID, tx.Stamp())
	if found, err := tx.One(query, &sponsor.UserID, &sponsor.Profile, &sponsor.WasPlatformAdmin, &sponsor.RecordID); !found || err != nil {
		return nil, err
	}
	return &sponsor, nil
}
