package guard

import (
	"context"
	"errors"

	"steward/platform/audit"
	"steward/platform/store"
)

// gatheredEvents is how many audit events are chained at once.
const gatheredEvents = 500

// InBulk runs work that writes many rows, with few round trips. A row may refer only to rows of
// tables that the work wrote to before its own.
func (c *Call) InBulk(work func() error) error {
	if c.gathered != nil {
		return work()
	}
	c.gathered = new([]audit.Event)
	defer func() { c.gathered = nil }()
	return c.Tx.Gather(func() error {
		if err := work(); err != nil {
			return err
		}
		return audit.Append(c.Tx, *c.gathered...)
	})
}

func (c *Call) gather(events []audit.Event) error {
	if *c.gathered = append(*c.gathered, events...); len(*c.gathered) < gatheredEvents {
		return nil
	}
	events, *c.gathered = *c.gathered, nil
	return audit.Append(c.Tx, events...)
}

var errDryRun = errors.New("guard: a dry run rolls back")

// DryRun says that the call answers as usual, and that what it writes is rolled back.
func (c *Call) DryRun() { c.isDryRun = true }

func (c *Call) verdict(err error) error {
	if err == nil && c.isDryRun {
		return errDryRun
	}
	return err
}

func unlessDryRun(err error) error {
	if errors.Is(err, errDryRun) {
		return nil
	}
	return err
}

// Operate runs a handler's work for the command line, with an operator's access. The call has no request.
func (e *Env) Operate(ctx context.Context, tenantID string, work func(*Call) error) error {
	return unlessDryRun(e.DB.Write(ctx, tenantID, func(tx *store.Tx) error {
		operator, err := e.Tenancy.Operate(tx, audit.CommandLine)
		if err != nil {
			return err
		}
		c := &Call{Caller: operator.Actor(), Tx: tx, Env: e}
		return c.verdict(work(c))
	}))
}
