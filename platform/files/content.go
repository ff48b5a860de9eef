package files

import (
	"bufio"
	"cmp"
	"net/http"
	"path"
	"slices"
	"strings"
	"unicode"
)

// MaxSize is the most that one file may hold.
const MaxSize = 25 << 20

const (
	maxNameLength      = 200
	maxExtensionLength = 10
)

// Types that a browser shows without running anything of the sender's.
var (
	imageTypes = []string{"image/jpeg", "image/png", "image/gif", "image/webp"}
	inertTypes = append([]string{"application/pdf"}, imageTypes...)
)

// TypeOf judges content by its first bytes, never by its name or by what the sender claims.
// Anything that could run, such as a page or an SVG, is plain bytes.
func TypeOf(content *bufio.Reader) string {
	start, _ := content.Peek(512) // A failure shows again when the content is read.
	if detected := http.DetectContentType(start); slices.Contains(inertTypes, detected) {
		return detected
	}
	return "application/octet-stream"
}

// IsImage reports whether an answer of TypeOf is a picture.
func IsImage(contentType string) bool { return slices.Contains(imageTypes, contentType) }

// CleanName makes a label of what a client called a file: no folders, and nothing invisible
// that could disguise its extension.
func CleanName(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return r
	}, name[strings.LastIndexAny(name, `/\`)+1:])
	if name = strings.TrimSpace(name); strings.Trim(name, ".") == "" {
		name = ""
	}
	if runes := []rune(name); len(runes) > maxNameLength {
		extension := []rune(path.Ext(name))
		if len(extension) > maxExtensionLength {
			extension = nil
		}
		name = string(runes[:maxNameLength-len(extension)]) + string(extension)
	}
	return cmp.Or(name, "file")
}
