package httpapi

import (
	"time"

	"golang.org/x/time/rate"

	"steward/platform/base/cache"
	"steward/platform/base/fault"
)

const (
	maxAllowances = 100_000
	maxKeyHolders = 10_000
	// Keys leave one part in so many of an allowance, so that a member can still revoke a runaway one.
	keptFromKeys = 10
)

// traffic is what a node remembers of its callers. Only those who were authenticated get in.
type traffic struct {
	allowances cache.Cache[spender, *rate.Limiter]
	// keyHolders maps the digest of a key that worked to its user. It never lets a request pass.
	keyHolders cache.Cache[string, string]
}

// spender is a user in a tenant, or with no tenant a user on the account routes.
type spender struct{ tenantID, userID string }

func (e *Env) traffic() *traffic {
	e.startTraffic.Do(func() {
		e.remembered.allowances = cache.New[spender, *rate.Limiter](maxAllowances)
		e.remembered.keyHolders = cache.New[string, string](maxKeyHolders)
	})
	return &e.remembered
}

// checkRate spares the database a request whose allowance is used up. It spends nothing, so a
// token that has been revoked cannot use up its member's.
func (c *Call) checkRate(tenantID, userID string) error {
	if c.Env.RateLimit <= 0 {
		return nil
	}
	if allowance, known := c.Env.traffic().allowances.GetIfPresent(spender{tenantID, userID}); known {
		return c.refuseIfSpent(allowance, c.Env.DB.Now())
	}
	return nil
}

// spendRate counts an authenticated request, once however often it is admitted. Viewing as
// another member is counted against the viewer.
func (c *Call) spendRate(tenantID string) error {
	limit := c.Env.RateLimit
	if limit <= 0 || c.isCounted {
		return nil
	}
	c.isCounted = true
	allowance, _ := c.Env.traffic().allowances.ComputeIfAbsent(spender{tenantID, c.Claims.Subject}, func() (*rate.Limiter, bool) {
		return rate.NewLimiter(rate.Limit(float64(limit)/time.Minute.Seconds()), limit), false
	})
	now := c.Env.DB.Now()
	if err := c.refuseIfSpent(allowance, now); err != nil {
		return err
	}
	if !allowance.AllowN(now, 1) {
		return tooFast(allowance, 1)
	}
	return nil
}

func (c *Call) refuseIfSpent(allowance *rate.Limiter, now time.Time) error {
	needed := 1
	if c.key != nil {
		needed += c.Env.RateLimit / keptFromKeys
	}
	if lacking := float64(needed) - allowance.TokensAt(now); lacking > 0 {
		return tooFast(allowance, lacking)
	}
	return nil
}

func tooFast(allowance *rate.Limiter, lacking float64) error {
	wait := time.Duration(lacking / float64(allowance.Limit()) * float64(time.Second))
	return fault.TooFast(textTooManyRequests, max(wait, time.Second))
}
