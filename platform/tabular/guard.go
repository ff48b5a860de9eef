package tabular

import "strings"

// needsGuard holds for text that a spreadsheet would take for a formula, and for text that unguard would change.
func needsGuard(text string) bool {
	bare := strings.TrimLeft(text, "'")
	return bare != "" && (strings.ContainsRune("=+-@\t\r", rune(bare[0])) || (bare != text && isDigits(bare)))
}

// unguard undoes the ways in which a cell is made to stay text: '=1+1, '00123 and ="00123".
func unguard(text string) string {
	if rest, found := strings.CutPrefix(text, "'"); found && (needsGuard(rest) || isDigits(rest)) {
		return Clean(rest)
	}
	if inner, found := strings.CutPrefix(text, `="`); found && strings.IndexByte(inner, '"') == len(inner)-1 && inner != "" {
		return Clean(inner[:len(inner)-1])
	}
	return text
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
