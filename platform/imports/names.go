package imports

import (
	"slices"
	"strings"

	"steward/platform/fold"
)

var (
	particles = strings.Fields("van von der den de del della di da dos das du la le ter ten al el bin ibn bint abu st.")
	suffixes  = strings.Fields("jr jr. sr sr. ii iii iv")
	titles    = strings.Fields("mr mr. mrs mrs. ms ms. miss dr dr. prof prof.")
)

// SplitName reads "Rossi, Maria" and "Maria van der Berg". One word is a last name.
func SplitName(name string) (first, last string) {
	isOneOf := func(list []string, word string) bool { return slices.Contains(list, fold.Key(word)) }
	if before, after, hasComma := strings.Cut(name, ","); hasComma && !isOneOf(suffixes, strings.TrimSpace(after)) {
		return strings.TrimSpace(after), strings.TrimSpace(before)
	}
	parts := strings.Fields(name)
	if len(parts) > 2 && isOneOf(titles, parts[0]) {
		parts = parts[1:]
	}
	start := max(len(parts)-1, 0)
	if start > 1 && isOneOf(suffixes, parts[start]) {
		start--
	}
	for start > 1 && isOneOf(particles, parts[start-1]) {
		start--
	}
	return strings.Join(parts[:start], " "), strings.Join(parts[start:], " ")
}
