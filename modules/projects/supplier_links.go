package projects

import (
	"cmp"
	"time"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const usualLinkDays = 30

type supplierLink struct {
	ofProject
	Supplier     field.Text    `label:"Supplier" is:"required,readonly,search,column"`
	Message      field.Text    `label:"Message to the supplier" is:"readonly,long"`
	Status       field.Text    `label:"Status" is:"required,derived,column" options:"active expired revoked ended"`
	ExpiresAt    field.Instant `label:"Expires" is:"required,readonly,column"`
	RevokedAt    field.Instant `label:"Revoked" is:"readonly"`
	IssuedBy     field.ID      `label:"Issued by" is:"required,readonly"`
	IssuedByName field.Text    `label:"Issued by" nameOf:"issuedBy" is:"column"`

	IssuerProfile          field.Text `label:"Profile" is:"hidden"`
	IssuerWasPlatformAdmin field.Bool `label:"Issued as a platform admin" is:"hidden"`
}

// SupplierLink names the fields of a supplier's link.
var SupplierLink = field.Declare[supplierLink]()

var supplierLinks = records.DefineTable[supplierLink](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "supplier-links", Table: "supplier_links", Label: "Supplier links", Noun: "supplier link", Sort: "-createdAt",
	Source:      func(c *module.Context, stored sqlpart.Part) sqlpart.Part { return linkRows(c, stored, sqlpart.False) },
	ShownSource: shownLinks,
})

func linkRows(c *module.Context, stored, hasEnded sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat(
		sqlpart.New("SELECT l.*, CASE WHEN revoked_at IS NOT NULL THEN 'revoked' WHEN expires_at <= ? THEN 'expired'", c.Tx.Stamp()),
		" WHEN ", hasEnded, " THEN 'ended' ELSE 'active' END AS status FROM ", stored, " l")
}

// sponsorship is the member on whose access a link stands, and its project.
type sponsorship struct {
	tenancy.Issuer
	ProjectID string
}

// sponsorships returns those of the links that meet a condition, and are neither revoked nor expired.
func sponsorships(tx *store.Tx, links, among sqlpart.Part) ([]sponsorship, error) {
	return store.Scan[sponsorship](tx, sqlpart.Concat(`SELECT DISTINCT issued_by AS user_id, project_id,
		issuer_profile AS profile, issuer_was_platform_admin AS was_platform_admin FROM `, links, " r WHERE ",
		sqlpart.And(among, SupplierLink.RevokedAt.IsNull(), SupplierLink.ExpiresAt.After(tx.Stamp()))))
}

// shownLinks lists a link as ended while its issuer lacks the access that it acts with.
func shownLinks(c *module.Context, stored, among sqlpart.Part) (sqlpart.Part, error) {
	sponsors, err := sponsorships(c.Tx, stored, among)
	var ended []sqlpart.Part
	for i := 0; i < len(sponsors) && err == nil; i++ {
		var stands bool
		stands, err = canSponsor(c, sponsors[i].Issuer, sponsors[i].ProjectID)
		if !stands {
			ended = append(ended, sqlpart.New("(issued_by = ? AND issuer_profile = ? AND issuer_was_platform_admin = ?)",
				sponsors[i].UserID, string(sponsors[i].Profile), sponsors[i].WasPlatformAdmin))
		}
	}
	return linkRows(c, stored, sqlpart.Or(ended...)), err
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

// ResultID lets a repeated request find the link.
func (l issuedSupplierLink) ResultID() string { return l.ID }

// showIssued answers a repeat of issueLink, without the token.
func showIssued(c *module.Context, link records.Target) (issuedSupplierLink, error) {
	stored, err := supplierLinks.Permitted(c, supplierLinks.Writers(), link)
	return issuedSupplierLink{ID: link.ID, ExpiresAt: SupplierLink.ExpiresAt.Get(stored)}, err
}

func revokeLink(c *module.Context, link records.Values) (records.Values, error) {
	revoked := SupplierLink.RevokedAt.To(cmp.Or(SupplierLink.RevokedAt.Get(link), c.Tx.Stamp()))
	return revoked, permitChanging(c, SupplierLink.ProjectID.Get(link), SupplierLink.IssuedBy.Get(link) == c.UserID)
}

func issueLink(c *module.Context, projectID string, wanted newSupplierLink) (issued issuedSupplierLink, err error) {
	if _, err := c.Require(supplierLinks.Writers(), projectID); err != nil {
		return issued, err
	}
	// A token's end has no fraction of a second.
	until := c.Tx.Now.AddDate(0, 0, *cmp.Or(wanted.Days, new(usualLinkDays))).Truncate(time.Second)
	link := field.Join(
		SupplierLink.ProjectID.To(projectID), SupplierLink.Supplier.To(wanted.Supplier), SupplierLink.Message.To(wanted.Message),
		SupplierLink.ExpiresAt.To(store.At(until)), SupplierLink.IssuedBy.To(c.UserID),
		SupplierLink.IssuerProfile.To(string(c.Access.Profile)),
		SupplierLink.IssuerWasPlatformAdmin.To(c.Access.Subject.IsPlatformAdmin))
	if err := supplierLinks.Save(c, records.Change{After: link, Step: issuedStep}); err != nil {
		return issued, err
	}
	if err := c.Services.Identity.LoadKeys(c.Tx); err != nil {
		return issued, err
	}
	token, err := c.Services.Identity.SignVendor(c.Tenant.ID, link.ID(), until)
	// The token is in the fragment, which a browser sends to no server.
	return issuedSupplierLink{link.ID(), store.At(until), &token, new(c.Services.PublicURL + "/supplier#token=" + token)}, err
}

// sponsorOf finds what a link stands on, or nil.
func sponsorOf(tx *store.Tx, linkID string) (*sponsorship, error) {
	links := records.Unguarded("supplier_links", "a link is found by its token, before there is a caller")
	found, err := sponsorships(tx, links, field.RowID.Is(linkID))
	if len(found) == 0 || err != nil {
		return nil, err
	}
	return &found[0], nil
}
