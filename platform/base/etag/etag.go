// Package etag tells whether something is still as its editor last saw it.
package etag

import (
	"slices"
	"strconv"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
)

// Match is the tags of which one must be current, as in If-Match. Without any, a write is unconditional.
type Match []string

// Check refuses a write to something that has none of the tags.
func (m Match) Check(current ...string) error {
	if len(m) == 0 || slices.ContainsFunc(m, func(tag string) bool { return tag == "*" || slices.Contains(current, tag) }) {
		return nil
	}
	return fault.Stale
}

// CheckVersion takes the tag of the version, or the updatedAt that a list showed.
func (m Match) CheckVersion(version int64, updatedAt string) error {
	return m.Check(Version(version), At(updatedAt))
}

// Version is the tag of something that counts its writes.
func Version(version int64) string { return `"` + strconv.FormatInt(version, 10) + `"` }

// At is the tag of something as a list showed it: its updatedAt in quotes.
func At[T ~string](updatedAt T) string { return `"` + string(updatedAt) + `"` }

// Of is the tag of something that keeps no version: a digest of what the caller is shown of it.
func Of(shown any) string {
	encoded, _ := json.Marshal(shown, json.Deterministic(true)) // What cannot be encoded cannot be shown either.
	return `"` + secret.Digest(string(encoded))[:20] + `"`
}
