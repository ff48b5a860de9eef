package attendance

import "steward/platform/module"

// MarkAllPresent saves today's register without a request.
func MarkAllPresent(c *module.Context, classID string) error {
	_, err := saveRegister(c, classID, c.Today(), registerChanges{OthersPresent: true})
	return err
}
