package module

import "steward/platform/audit"

// gatheredEvents is how many audit events are chained at once.
const gatheredEvents = 500

// Audit records events by the caller, in the transaction.
func (c *Context) Audit(events ...audit.Event) error {
	for i := range events {
		events[i].Actor = c.Actor
	}
	if c.gathered != nil {
		return c.gather(events)
	}
	return audit.Append(c.Tx, events...)
}

// AuditLater records an event that changed nothing, if the work succeeds.
func (c *Context) AuditLater(event audit.Event) {
	event.Actor = c.Actor
	c.later = append(c.later, event)
}

// EventsForLater returns what AuditLater was given, for whoever ends the work.
func (c *Context) EventsForLater() []audit.Event { return c.later }

// InBulk runs work that writes many rows, with few round trips. A row may refer only to rows of
// tables that the work wrote to before its own.
func (c *Context) InBulk(work func() error) error {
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

func (c *Context) gather(events []audit.Event) error {
	*c.gathered = append(*c.gathered, events...)
	if len(*c.gathered) < gatheredEvents {
		return nil
	}
	events, *c.gathered = *c.gathered, nil
	return audit.Append(c.Tx, events...)
}
