package projects

import (
	"cmp"
	"time"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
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
	Source: func(c *httpapi.Call) sqlpart.Part { return linkRows(c, sqlpart.False) }, ShownSource: shownLinks,
})

func linkRows(c *httpapi.Call, hasEnded sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat(
		sqlpart.New("SELECT l.*, CASE WHEN revoked_at IS NOT NULL THEN 'revoked' WHEN expires_at <= ? THEN 'expired'", c.Tx.Stamp()),
		" WHEN ", hasEnded, " THEN 'ended' ELSE 'active' END AS status FROM {supplier_links} l")
}

// shownLinks lists a link as ended while its issuer lacks the access that it acts with.
func shownLinks(c *httpapi.Call) (sqlpart.Part, error) {
	issuers, err := store.Scan[tenancy.Issuer](c.Tx, sqlpart.New(`SELECT DISTINCT issued_by AS user_id,
		issuer_profile AS profile, issuer_was_platform_admin AS was_platform_admin
		FROM {supplier_links} l WHERE project_id = ? AND revoked_at IS NULL AND expires_at > ?`, c.ID("id"), c.Tx.Stamp()))
	var ended []sqlpart.Part
	for i := 0; i < len(issuers) && err == nil; i++ {
		var stands bool
		if stands, err = canSponsor(c, issuers[i]); !stands {
			ended = append(ended, sqlpart.New("(issued_by = ? AND issuer_profile = ? AND issuer_was_platform_admin = ?)",
				issuers[i].UserID, string(issuers[i].Profile), issuers[i].WasPlatformAdmin))
		}
	}
	return linkRows(c, sqlpart.Or(ended...)), err
}

func canSponsor(c *httpapi.Call, issuer tenancy.Issuer) (bool, error) {
	sponsor, err := c.Env.Tenancy.CallerOfIssuer(c.Tx, issuer)
	if fault.As(err) != nil {
		return false, nil //nolint:nilerr // An issuer who would be refused sponsors nothing.
	} else if err != nil {
		return false, err
	}
	rights, _, err := sponsor.RightsOn(c.Tx, Projects.Entity, c.ID("id"))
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
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (issued issuedSupplierLink, err error) {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return issued, err
		}
		link, err := supplierLinks.Find(c, c.ID("id"), c.ResultID)
		return issuedSupplierLink{ID: c.ResultID, ExpiresAt: store.Instant(link.Text("expiresAt"))}, err
	})
	r.Group(supplierLinks.Label)
	r.POST(supplierLinks.Path(), "Issue a link with which a supplier submits invoices", httpapi.Handle(issueLink), supplierLinks.Writers(), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay), httpapi.ClosedToKeys)
	supplierLinks.MountAct(r, "revoke", "Revoke a supplier's link", "revoked", supplierLinks.Writers(), revokeLink)
}

func revokeLink(c *httpapi.Call, link records.Values) (records.Values, error) {
	revoked := records.Values{"revokedAt": cmp.Or(link.Text("revokedAt"), string(c.Tx.Stamp()))}
	return revoked, permitChanging(c, link.Text("projectId"), link["issuedBy"] == c.UserID)
}

func issueLink(c *httpapi.Call, wanted newSupplierLink) (issued issuedSupplierLink, err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return issued, err
	}
	// A token's end has no fraction of a second.
	until := c.Tx.Now.AddDate(0, 0, *cmp.Or(wanted.Days, new(usualLinkDays))).Truncate(time.Second)
	link := records.Values{
		"projectId": c.ID("id"), "supplier": wanted.Supplier, "message": records.Stored(wanted.Message),
		"expiresAt": string(store.At(until)), "issuedBy": c.UserID,
		"issuerProfile": string(c.Access.Profile), "issuerWasPlatformAdmin": c.Access.Subject.IsPlatformAdmin,
	}
	if err := supplierLinks.Save(c, records.Change{After: link}); err != nil {
		return issued, err
	}
	c.ResultID = link.ID()
	if err := c.Env.Identity.LoadKeys(c.Tx); err != nil {
		return issued, err
	}
	token, err := c.Env.Identity.SignVendor(c.Tenant.ID, link.ID(), until)
	// The token is in the fragment, which a browser sends to no server.
	return issuedSupplierLink{link.ID(), store.At(until), &token, new(c.Env.PublicURL + "/supplier#token=" + token)}, err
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
