package projects

import (
	"cmp"
	"time"

	"steward/platform/guard"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

const usualLinkDays = 30

type supplierLink struct {
	ofProject
	Supplier     string        `label:"Supplier" is:"required,readonly,search,column"`
	Message      string        `label:"Message to the supplier" is:"readonly,long"`
	Status       string        `label:"Status" is:"required,derived,column" options:"active expired revoked"`
	ExpiresAt    store.Instant `label:"Expires" is:"required,readonly,column"`
	RevokedAt    store.Instant `label:"Revoked" is:"readonly"`
	IssuedBy     store.ID      `label:"Issued by" is:"required,readonly"`
	IssuedByName string        `label:"Issued by" nameOf:"issuedBy" is:"column"`

	IssuerProfile          string `label:"Profile" is:"hidden"`
	IssuerWasPlatformAdmin bool   `label:"Issued as a platform admin" is:"hidden"`
}

var supplierLinks = records.DefineTable[supplierLink](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "supplier-links", Table: "supplier_links", Label: "Supplier links", Noun: "supplier link", Sort: "-createdAt",
	Source: func(c *guard.Call) sqlpart.Part {
		return sqlpart.New(`SELECT l.*, CASE WHEN revoked_at IS NOT NULL THEN 'revoked' WHEN expires_at <= ? THEN 'expired' ELSE 'active' END AS status
			FROM {supplier_links} l`, c.Tx.Stamp())
	},
})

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

func mountSupplierLinks(r *guard.Router) {
	replay := guard.Handle(func(c *guard.Call, _ guard.Fields) (issued issuedSupplierLink, err error) {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return issued, err
		}
		link, err := supplierLinks.Find(c, c.ID("id"), c.ResultID)
		return issuedSupplierLink{ID: c.ResultID, ExpiresAt: store.Instant(link.Text("expiresAt"))}, err
	})
	r.Group(supplierLinks.Label)
	r.POST(supplierLinks.Path(), "Issue a link with which a supplier submits invoices", guard.Handle(issueLink), supplierLinks.Writers(), guard.Aggregate, guard.Creates, guard.Replay(replay), guard.ClosedToKeys)
	supplierLinks.MountAct(r, "revoke", "Revoke a supplier's link", "revoked", supplierLinks.Writers(), func(c *guard.Call, link records.Values) (records.Values, error) {
		return records.Values{"revokedAt": cmp.Or(link.Text("revokedAt"), string(c.Tx.Stamp()))}, nil
	})
}

func issueLink(c *guard.Call, wanted newSupplierLink) (issued issuedSupplierLink, err error) {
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
func sponsorOf(tx *store.Tx, linkID string) (*guard.Sponsorship, error) {
	var sponsor guard.Sponsorship
	query := sqlpart.New("SELECT issued_by, issuer_profile, issuer_was_platform_admin, project_id FROM {supplier_links} l WHERE id = ? AND revoked_at IS NULL AND expires_at > ?", linkID, tx.Stamp())
	if found, err := tx.One(query, &sponsor.UserID, &sponsor.Profile, &sponsor.WasPlatformAdmin, &sponsor.RecordID); !found || err != nil {
		return nil, err
	}
	return &sponsor, nil
}
