// Package cache keeps a bounded number of values in memory.
package cache

import "github.com/maypok86/otter/v2"

// Cache is an interface for the sake of the build: Go compiles all of a generic type's methods again
// in each package that can reach a field of that type, and otter's took most of the build's time.
type Cache[K comparable, V any] interface {
	GetIfPresent(key K) (V, bool)
	Set(key K, value V) (V, bool)
	ComputeIfAbsent(key K, compute func() (value V, cancel bool)) (V, bool)
	SetIfAbsent(key K, value V) (V, bool)
	Invalidate(key K) (V, bool)
	InvalidateAll()
}

// New returns a cache of at most size values.
//
//go:noinline
func New[K comparable, V any](size int) Cache[K, V] {
	return otter.Must(&otter.Options[K, V]{MaximumSize: size})
}
