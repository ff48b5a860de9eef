package httpapi

import (
	"net/http"
	"time"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/throttle"
	"steward/platform/tenancy"
)

// What one vendor link may ask, refused requests included.
const (
	vendorReadsAMinute = 60
	vendorWritesAnHour = 30
)

// Sponsorship is what a vendor link stands on. The vendor acts with the access of the member who
// issued it, so the link never does more than that member may do now.
type Sponsorship struct {
	tenancy.Issuer
	// RecordID is the one record of the route's entity that the link opens.
	RecordID string
}

// Vendor makes a route one that only a vendor token opens. It follows the Read or Write that the
// sponsor needs. find returns nil unless the link stands.
func Vendor(find func(tx *store.Tx, linkID string) (*Sponsorship, error)) Option {
	return func(r *Route) { r.Class, r.findSponsor = VendorClass, find }
}

// VendorLinkID is the link by which a vendor has come.
func (c *Call) VendorLinkID() string { return c.Claims.Subject }

func (c *Call) serveVendor() (Document, error) {
	claims, err := c.Env.Identity.VerifyVendor(c.bearerToken())
	if err != nil {
		return Document{}, err
	}
	c.Claims = &identity.Claims{RegisteredClaims: claims.RegisteredClaims}
	if err := c.countVendorRequest(); err != nil {
		return Document{}, unavailableUnlessRefused(err)
	}
	return c.serveIn(claims.TenantID, c.readInput())
}

func (c *Call) countVendorRequest() error {
	limit := throttle.New(time.Hour, "vendor write", c.VendorLinkID()).Limit(vendorWritesAnHour, textLinkUsedTooOften)
	if c.route.Method == http.MethodGet {
		limit = throttle.New(time.Minute, "vendor read", c.VendorLinkID()).Limit(vendorReadsAMinute, textLinkUsedTooOften)
	}
	return c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error { return throttle.Spend(tx, limit) })
}

// admitVendor gives one refusal for every cause, since an outsider is to learn nothing of the tenant.
func (c *Call) admitVendor(tx *store.Tx, badInput error) (err error) {
	c.Tx = tx
	if err = c.findSponsor(); fault.As(err) != nil {
		return fault.Unauthenticated
	} else if err != nil {
		return unavailableUnlessRefused(err)
	}
	c.tenantID, c.Actor = tx.TenantID, audit.Actor{UserID: c.UserID, Via: audit.ViaVendor}
	return badInput
}

func (c *Call) findSponsor() error {
	c.Tx.SetPolicyContext(store.ReadAll)
	sponsorship, err := c.route.findSponsor(c.Tx, c.VendorLinkID())
	if sponsorship == nil || err != nil {
		return fault.OrElse(err, fault.Unauthenticated)
	}
	if c.Caller, err = c.Env.Tenancy.CallerOfIssuer(c.Tx, sponsorship.Issuer); err != nil {
		return err
	}
	c.Tx.SetPolicyContext(c.PolicyContext())
	c.recordID = sponsorship.RecordID
	_, err = c.PermitID(c.recordID)
	return err
}
