package identity

import (
	"cmp"
	"time"

	"steward/platform/store"
)

// SessionLimits says how long a session lasts. A zero limit is the default.
type SessionLimits struct {
	// Idle counts from the last refresh, which a client in use makes every AccessTokenLife.
	Idle time.Duration
	// Absolute counts from the sign-in.
	Absolute time.Duration
}

// DefaultSessionLimits outlast a week's holiday.
var DefaultSessionLimits = SessionLimits{Idle: 14 * 24 * time.Hour, Absolute: 30 * 24 * time.Hour}

// MinSessionLimit leaves a client that is in use the time to refresh.
const MinSessionLimit = 2 * AccessTokenLife

func (l SessionLimits) end(started, refreshed time.Time) store.Instant {
	return min(
		store.At(refreshed.Add(cmp.Or(l.Idle, DefaultSessionLimits.Idle))),
		store.At(started.Add(cmp.Or(l.Absolute, DefaultSessionLimits.Absolute))))
}
