package httpapi

import "errors"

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
