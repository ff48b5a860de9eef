package httpapi

import "steward/platform/audit"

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
