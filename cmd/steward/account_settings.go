package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/identity"
)

// accountSettings holds the flags of serve that limit those who are signed in.
type accountSettings struct {
	sessions identity.SessionLimits
}

func (a *accountSettings) declare(cmd *cobra.Command) {
	flags, usual := cmd.Flags(), identity.DefaultSessionLimits
	flags.DurationVar(&a.sessions.Idle, "session-idle-limit", usual.Idle, "`time` without use after which a session ends")
	flags.DurationVar(&a.sessions.Absolute, "session-absolute-limit", usual.Absolute, "`time` after signing in at which a session ends, used or not")
}

func (a *accountSettings) apply(config *app.Config) error {
	switch {
	case a.sessions.Idle < identity.MinSessionLimit:
		return fmt.Errorf("--session-idle-limit must be at least %.0fm", identity.MinSessionLimit.Minutes())
	case a.sessions.Absolute < identity.MinSessionLimit:
		return fmt.Errorf("--session-absolute-limit must be at least %.0fm", identity.MinSessionLimit.Minutes())
	}
	config.Sessions = a.sessions
	return nil
}
