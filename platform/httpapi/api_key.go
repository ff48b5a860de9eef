package httpapi

import (
	"cmp"
	"errors"
	"net/http"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

var errClosedToKeys = fault.New(http.StatusForbidden, "API_KEY_NOT_ALLOWED", textClosedToKeys)

// ClosedToKeys marks a tenant route that makes a credential or tells of the account.
func ClosedToKeys(r *Route) { r.closedToKeys = true }

// OpensToKeys reports whether an API key may call the route. Of the routes without an entity,
// which no narrowing could close, it opens only those where any member reads.
func (r *Route) OpensToKeys() bool {
	if r.Class != TenantClass || r.closedToKeys || strings.HasPrefix(r.Path, "/api/v1/admin/") {
		return false
	}
	return r.Authority == "" || (r.Authority == AnyMember && r.Method == http.MethodGet)
}

// presentedKey is the API key of a request.
type presentedKey struct {
	hash string
	// use is set once the key is known to be active.
	use *tenancy.KeyUse
}

func (c *Call) serveWithKey(token string) (answer Document, err error) {
	tenantID, ok := tenancy.TenantOfKey(token)
	if !ok {
		return answer, fault.Unauthenticated
	}
	c.key, c.Claims = &presentedKey{hash: secret.Digest(token)}, &identity.Claims{}
	userID, isFamiliar := c.Env.traffic().keyHolders.GetIfPresent(c.key.hash)
	if isFamiliar {
		if err := c.checkRate(tenantID, userID); err != nil {
			return answer, err
		}
	}
	// A key has no signature, so it is looked up before it may send a body or hold up a writer.
	// A dead one is told before anything else that is wrong.
	if misuse := c.misuseOfKey(tenantID); misuse != nil || !isFamiliar {
		if err := unavailableUnlessRefused(c.Env.DB.Read(c.Request().Context(), tenantID, c.resolveKey)); err != nil {
			return answer, c.record(err)
		}
		if err := cmp.Or(c.spendRate(tenantID), misuse); err != nil {
			return answer, c.record(err)
		}
	}
	return c.serveIn(tenantID, c.readInput())
}

func (c *Call) misuseOfKey(tenantID string) error {
	named, ok := c.namedTenant()
	switch {
	case !c.route.OpensToKeys():
		return errClosedToKeys
	case !ok && strings.Join(c.Request().Header["X-Org"], ",") == "":
		return fault.OrgRequired
	case !ok:
		return fault.OrgInvalid
	case named != tenantID:
		return fault.NotAMember
	}
	return nil
}

// resolveKey is steps 1 and 3 for a key.
func (c *Call) resolveKey(tx *store.Tx) (err error) {
	holders := c.Env.traffic().keyHolders
	if c.Caller, c.key.use, err = c.Env.Tenancy.ResolveKey(tx, c.key.hash); c.key.use == nil {
		if errors.Is(err, fault.Unauthenticated) {
			holders.Invalidate(c.key.hash)
		}
		return err
	}
	use := c.key.use
	c.tenantID, c.Claims.Subject = tx.TenantID, use.Actor.UserID
	holders.SetIfAbsent(c.key.hash, use.Actor.UserID)
	if use.IsNews {
		c.Env.Recorder.Alongside(tx.TenantID, use.Actor.APIKeyID, use.Save)
	}
	return err
}
