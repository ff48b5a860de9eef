package imports

import (
	"slices"
	"strings"

	"steward/platform/base/fold"
)

// readingMark is the Detail of a row's alias. A fingerprint covers what was read of a row, so a release
// that reads more, or otherwise, takes a new mark.
const readingMark = "2"

// ReadOtherwise returns the records that a release with another readingMark made of rows without a key.
// Their rows may have another fingerprint now, and a Sifter has to know them by their values.
func (j *Job) ReadOtherwise() map[string]bool {
	ids := map[string]bool{}
	for name, alias := range j.rowAliases.byName {
		if isFingerprint := strings.Contains(name, "."); isFingerprint && alias.Detail != readingMark {
			ids[alias.RecordID] = true
		}
	}
	return ids
}

// IsDifferent reports whether the user has said that a row adds another record.
func (j *Job) IsDifferent(line *Line) bool { return j.Options.about(line.Row) == different }

// bareName folds a stored name without its titles and degrees, wherever they stand: an earlier
// release stored "Una Hale, PhD" as PhD Una Hale. A title stays if it is all the first name.
func bareName(name string) string {
	words := strings.Fields(name)
	if len(words) <= 2 {
		return fold.Name(name)
	}
	for len(words) > 0 && isConjunction(words[0]) {
		words = words[1:]
	}
	words = withoutDegrees(words[countTitles(words):], 2, true)
	words = slices.DeleteFunc(words, func(word string) bool { return isOneOf(degrees, word) })
	if len(words) < 2 {
		return fold.Name(name)
	}
	return fold.Name(strings.Join(words, " "))
}
