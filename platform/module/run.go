package module

import (
	"context"
	"errors"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/messages"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Actor decides, inside the transaction, who does some work and with what access.
type Actor func(*Context) error

// AsMember acts with a member's access of that moment, and is refused as their request would be.
func AsMember(memberID string, profile access.Profile) Actor {
	return func(c *Context) (err error) {
		c.Caller, err = c.Services.Tenancy.CallerOfMember(c.Tx, memberID, profile)
		if err != nil {
			return err
		}
		c.Tx.SetPolicyContext(c.PolicyContext())
		var preferred string
		_, err = c.Tx.One(sqlpart.New("SELECT preferred_lang FROM accounts WHERE id = ?", c.UserID), &preferred)
		c.Language = messages.LanguageOf(preferred)
		return err
	}
}

// AsOperator acts for whoever runs a command on the server, and so may do everything.
func AsOperator(c *Context) error { return c.operate(audit.CommandLine) }

// AsSystem acts for nobody, and may do everything in the tenant. The reason is for reviewers: a
// test lists each call with it.
func AsSystem(reason string) Actor {
	return func(c *Context) error {
		if reason == "" {
			return errors.New("module: acting as the system needs a reason")
		}
		return c.operate(audit.System)
	}
}

func (c *Context) operate(actor audit.Actor) error {
	operator, err := c.Services.Tenancy.Operate(c.Tx, actor)
	if err == nil {
		c.Caller = operator.Actor()
	}
	return err
}

// Run does work in one write transaction of a tenant, without a request.
func (s *Services) Run(ctx context.Context, tenantID string, actor Actor, work func(*Context) error) error {
	c := &Context{Services: s, Language: messages.English}
	defer c.DiscardLooseFiles(ctx)
	err := IgnoreDryRun(s.DB.Write(ctx, tenantID, func(tx *store.Tx) error {
		c.Tx = tx
		if err := actor(c); err != nil {
			return err
		}
		return c.RollBackIfDryRun(work(c))
	}))
	if err != nil || len(c.later) == 0 {
		return err
	}
	return s.Recorder.Later(ctx, tenantID, c.later...)
}
