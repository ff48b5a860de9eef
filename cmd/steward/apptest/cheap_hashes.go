//go:build !race

package apptest

import "steward/platform/identity"

// Under the race detector hashes keep their cost, which holds open the moments in which requests can race.
func init() { identity.LowerHashCostForTests() }
