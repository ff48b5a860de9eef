package module

import "errors"

var errDryRun = errors.New("module: a dry run rolls back")

// DryRun says that the work answers as usual, and that what it writes is rolled back.
func (c *Context) DryRun() { c.isDryRun = true }

// RollBackIfDryRun is what the transaction returns for the outcome of its work.
func (c *Context) RollBackIfDryRun(outcome error) error {
	if outcome == nil && c.isDryRun {
		return errDryRun
	}
	return outcome
}

// IgnoreDryRun is the outcome of a transaction, for which the rollback of a dry run is no failure.
func IgnoreDryRun(err error) error {
	if errors.Is(err, errDryRun) {
		return nil
	}
	return err
}
