package tabular

import "strings"

// needsGuard holds for text that a spreadsheet would take for a formula, even once it has trimmed
// it, and for text that unguard would change.
func needsGuard(text string) bool {
	bare := strings.TrimLeftFunc(text, func(r rune) bool { return r == '\'' || isPadding(r) })
	lead := text[:len(text)-len(bare)]
	return strings.ContainsAny(bare[:min(len(bare), 1)], "=+-@") || strings.ContainsAny(lead, "\t\r") || (strings.Contains(lead, "'") && isDigits(Clean(bare)))
}

// unguard cleans a cell, and undoes the ways in which it is made to stay text: '=1+1, '00123 and ="00123".
func unguard(text string) string {
	if rest, found := strings.CutPrefix(strings.TrimLeftFunc(text, isPadding), "'"); found && (needsGuard(rest) || isDigits(Clean(rest))) {
		return Clean(rest)
	}
	text = Clean(text)
	if inner, found := strings.CutPrefix(text, `="`); found && strings.IndexByte(inner, '"') == len(inner)-1 && inner != "" {
		return Clean(inner[:len(inner)-1])
	}
	return text
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
