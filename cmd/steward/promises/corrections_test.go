package promises

import (
	"regexp"
	"slices"
)

// corrections are the answers that differ on purpose, each with the wrong result that it mends.
var corrections = []struct{ difference, why string }{}

func isCorrection(difference string) bool {
	return slices.ContainsFunc(corrections, func(c struct{ difference, why string }) bool {
		return regexp.MustCompile(c.difference).MatchString(difference)
	})
}
