package httpapi

import (
	"cmp"
	"crypto/subtle"
	"errors"
	"io"
	"net/http"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/base/strict"
	"steward/platform/identity"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/tenancy"
)

const maxBodyBytes = 1 << 20

var errTooLarge = fault.TooLarge(textBodyTooLarge)

// serve takes a request through the pipeline to its handler.
func (c *Call) serve() (answer Document, err error) {
	if c.route.Class == VendorClass {
		return c.serveVendor()
	}
	if c.route.Class != PublicClass {
		if token := c.bearerToken(); strings.HasPrefix(token, tenancy.KeyPrefix) {
			return c.serveWithKey(token)
		}
		if c.Claims, err = c.verifyToken(); err != nil {
			return answer, err
		}
	}
	// The body is read before any transaction, so that a slow client holds no lock. What is
	// wrong with it is told only to those who pass the gates.
	badInput := c.readInput()
	if c.route.Class.inTenant() {
		return c.serveInTenant(badInput)
	}
	if c.route.Class != PublicClass {
		if err := c.admitAccount(); err != nil {
			return answer, err
		}
	}
	if badInput != nil {
		return answer, badInput
	}
	return c.run(c.route.endpoint)
}

func (c *Call) bearerToken() string {
	if scheme, token, _ := strings.Cut(c.Request().Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		return token
	}
	return ""
}

func (c *Call) verifyToken() (*identity.Claims, error) { return c.Env.Identity.Verify(c.bearerToken()) }

func (c *Call) readInput() (err error) {
	if c.route.hasBody() && !c.route.endpoint.takesFile {
		c.body, err = io.ReadAll(http.MaxBytesReader(c.echo.Response(), c.Request().Body, maxBodyBytes))
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			return errTooLarge
		}
		if err != nil {
			return fault.Invalid("body", textCutOff)
		}
		if c.object, err = strict.ParseObject(c.body); err != nil {
			return err
		}
	}
	if !strict.IsText(c.Request().URL.Path) {
		return fault.NotFound
	}
	return nil
}

// authenticate is step 1 for a request that has no tenant.
func (c *Call) authenticate() error {
	return unavailableUnlessRefused(c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) (err error) {
		c.Account, c.Session, err = identity.Authenticate(tx, c.Claims)
		return err
	}))
}

// authenticateAndCount charges a bound session to its tenant, whose provider could otherwise use
// up the allowance with which the user looks after their account.
func (c *Call) authenticateAndCount() error {
	if err := c.checkRate(cmp.Or(c.Claims.BoundTenantID, store.Global), c.Claims.Subject); err != nil {
		return err
	}
	if err := c.authenticate(); err != nil {
		return err
	}
	return c.spendRate(cmp.Or(store.Text(c.Session.BoundTenantID), store.Global))
}

func (c *Call) admitAccount() error {
	switch err := c.authenticateAndCount(); {
	case err != nil:
		return err
	case c.Claims.ViewAs != nil:
		return fault.ReadOnly
	case !c.Account.IsActive:
		return fault.UserInactive
	case c.route.Class == PlatformClass && (!c.Account.IsPlatformAdmin || c.Session.IsBound()):
		return fault.ActionNotPermitted
	case c.Session.IsBound() && !c.route.openToBoundSessions:
		return fault.SessionBound
	}
	return nil
}

// SignedInAs lets a public route ask who is signed in. Without a token the answer is "".
func (c *Call) SignedInAs() (userID string, err error) {
	if c.Request().Header.Get("Authorization") == "" {
		return "", nil
	}
	if c.Claims, err = c.verifyToken(); err != nil {
		return "", err
	}
	return c.Claims.Subject, c.admitAccount()
}

// unavailableUnlessRefused makes any failure to read access a 503, never a yes.
func unavailableUnlessRefused(err error) error {
	if err == nil || fault.As(err) != nil {
		return err
	}
	return fault.Unavailable.WithLogDetail(err.Error())
}

func (c *Call) checkInternalKey() error {
	if c.Env.InternalKey == "" {
		return fault.NotFound
	}
	given, wanted := secret.Digest(c.Request().Header.Get("X-Internal-API-Key")), secret.Digest(c.Env.InternalKey)
	if subtle.ConstantTimeCompare([]byte(given), []byte(wanted)) != 1 {
		return fault.Unauthenticated
	}
	if c.Claims.ViewAs != nil {
		return fault.ReadOnly
	}
	return nil
}

func (c *Call) namedTenant() (tenantID string, ok bool) {
	if header := c.Request().Header["X-Org"]; len(header) == 1 {
		return store.ParseID(header[0])
	}
	return "", false
}

// chooseTenant is step 2.
func (c *Call) chooseTenant() (string, error) {
	if tenantID, ok := c.namedTenant(); ok {
		return tenantID, nil
	}
	// Report an expired session before a malformed x-org.
	switch err := c.authenticate(); {
	case err != nil:
		return "", err
	case strings.Join(c.Request().Header["X-Org"], ",") != "":
		return "", fault.OrgInvalid
	case c.route.Class != MixedClass:
		return "", fault.OrgRequired
	case c.Claims.ViewAs != nil:
		return c.Claims.ViewAs.TenantID, nil
	case c.Session.IsBound():
		return *c.Session.BoundTenantID, nil
	}
	tenantIDs, err := c.Env.DB.TenantsOf(c.Request().Context(), c.Account.ID)
	if len(tenantIDs) != 1 || err != nil {
		return "", unavailableUnlessRefused(fault.OrElse(err, fault.OrgRequired))
	}
	return tenantIDs[0], nil
}

func (c *Call) serveInTenant(badInput error) (answer Document, err error) {
	if c.route.Class == InternalClass {
		if err := c.checkInternalKey(); err != nil {
			return answer, err
		}
	}
	tenantID, err := c.chooseTenant()
	if err != nil {
		return answer, err
	}
	// A bound session touches nothing of another tenant: not its allowance, its writer or its trail.
	if bound := c.Claims.BoundTenantID; bound != "" && bound != tenantID {
		return answer, fault.OrElse(c.authenticateAndCount(), fault.NotAMember)
	}
	if err := c.checkRate(tenantID, c.Claims.Subject); err != nil {
		return answer, err
	}
	return c.serveIn(tenantID, badInput)
}

func (c *Call) serveIn(tenantID string, badInput error) (answer Document, err error) {
	if c.route.before != nil {
		if err := c.route.before(c.Request().Context(), c.Env, tenantID); err != nil {
			return answer, unavailableUnlessRefused(err)
		}
	}
	defer c.DiscardLooseFiles(c.Request().Context())
	switch {
	case c.route.endpoint.parse != nil:
		var release func()
		release, err = c.receiveToParse(tenantID)
		defer release()
	case c.route.endpoint.takesFile:
		err = c.receive(tenantID)
	case c.route.produce != nil:
		err = c.produce(tenantID, badInput)
	}
	if err != nil {
		return answer, c.record(err)
	}
	transact := c.Env.DB.Write
	if (c.route.Method == http.MethodGet && !c.route.writesOnGET) || c.route.repeatable || c.Claims.ViewAs != nil {
		transact = c.Env.DB.Read
	}
	err = transact(c.Request().Context(), tenantID, func(tx *store.Tx) (err error) {
		if err := c.admit(tx, badInput); err != nil {
			return err
		}
		answer, err = c.runOnce()
		return c.RollBackIfDryRun(err)
	})
	return answer, c.record(module.IgnoreDryRun(err))
}

// admit is step 3, with the live session of step 1 in the same query, and then the gates.
func (c *Call) admit(tx *store.Tx, badInput error) error {
	if c.route.Class == VendorClass {
		return c.admitVendor(tx, badInput)
	}
	c.Tx = tx
	if err := c.resolve(tx); err != nil {
		return unavailableUnlessRefused(err)
	}
	if err := c.spendRate(tx.TenantID); err != nil {
		return err
	}
	if tx.SetPolicyContext(c.PolicyContext()); c.route.Authority == AManager || c.route.Authority == AnOwner {
		tx.SetPolicyContext(store.ReadAll)
	}
	return c.passGates(badInput)
}

func (c *Call) resolve(tx *store.Tx) error {
	if c.key != nil {
		return c.resolveKey(tx)
	}
	caller, tenantExists, err := c.Env.Tenancy.Resolve(tx, c.Claims)
	if c.Caller = caller; tenantExists {
		c.tenantID = tx.TenantID
	}
	if err == nil {
		c.Session = *caller.Session
	}
	return err
}
