package module

import "time"

// Queue is what platform/jobs does for a context. Modules reach it through their declarations.
type Queue interface {
	// Add stores a job in the context's transaction, and returns its id.
	Add(c *Context, job JobRequest) (id string, err error)
	// Publish adds a job for each listener of an event.
	Publish(c *Context, event string, payload any) error
	// MayRead reports whether the caller may now see what a job of a kind came to.
	MayRead(c *Context, kind string) bool
}

// JobRequest asks for one run of a declared job.
type JobRequest struct {
	Kind string
	Args any
	// NotBefore is zero for at once.
	NotBefore time.Time
	// MemberID and Profile are set where the system names a member to run as.
	MemberID, Profile string
}
