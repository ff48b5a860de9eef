package httpapi

import (
	"slices"
	"strings"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
)

// CheckIfMatch answers 412 if the request has If-Match with none of the current tags. A weak tag
// counts, since proxies that compress weaken tags.
func (c *Call) CheckIfMatch(current ...string) error {
	header := strings.Join(c.Request().Header.Values("If-Match"), ",")
	if header == "" {
		return nil
	}
	for given := range strings.SplitSeq(header, ",") {
		given = strings.TrimPrefix(strings.TrimSpace(given), "W/")
		if given == "*" || slices.Contains(current, given) {
			return nil
		}
	}
	return fault.Stale
}

// ETagAt is the tag of something as a list showed it: its updatedAt in quotes.
func ETagAt(updatedAt store.Instant) string { return `"` + string(updatedAt) + `"` }

// ETagOf is the tag of something that keeps no version: a digest of what the caller is shown of it.
func ETagOf(shown any) string {
	encoded, _ := json.Marshal(shown, json.Deterministic(true)) // What cannot be encoded cannot be shown either.
	return `"` + secret.Digest(string(encoded))[:20] + `"`
}
