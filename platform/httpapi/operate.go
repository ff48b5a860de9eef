package httpapi

import (
	"context"

	"steward/platform/audit"
	"steward/platform/store"
)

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
