package httpapi

import "steward/platform/module"

// These adapt a function that knows no HTTP. One that needs more of the request takes a closure in Handle.

// Run adapts a function of the request's body, or of its query.
func Run[In, Out any](work func(*module.Context, In) (Out, error)) Endpoint {
	return Handle(func(c *Call, input In) (Out, error) { return work(c.Context, input) })
}

// RunOn is Run for a function that also takes the :id of the path.
func RunOn[In, Out any](work func(c *module.Context, id string, input In) (Out, error)) Endpoint {
	return Handle(func(c *Call, input In) (Out, error) { return work(c.Context, c.ID("id"), input) })
}

// RunByID adapts a function of the :id of the path alone.
func RunByID[Out any](work func(c *module.Context, id string) (Out, error)) Endpoint {
	return Handle(func(c *Call, _ None) (Out, error) { return work(c.Context, c.ID("id")) })
}
