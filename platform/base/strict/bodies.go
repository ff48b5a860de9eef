package strict

// Groups is a body whose top-level keys are scopes.
type Groups Object

// Fields is a flat body that its handler decodes itself.
type Fields Object

// Patch merges a change into a value, and validates the result.
type Patch[T any] func(into *T) error
