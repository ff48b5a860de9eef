package imports

import (
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
)

// The words of these maps are folded.
var (
	// nullWords are what a database writes for an empty value.
	nullWords = words(map[any]string{true: `null (null) <null> [null] \n undefined`})
	// placeholders stand for nothing, outside free text.
	placeholders = words(map[any]string{true: "- -- – — ? n/a n.a. null none unknown"})
)

// standsForNothing holds for a cell such as NULL or N/A, unless its field may have that very value.
func standsForNothing(target *ColumnTarget, text string) bool {
	const longest = len("undefined")
	if len(text) > longest {
		return false
	}
	word, field := fold.Key(text), target.field
	switch {
	case field == nil:
		// Null is a family name.
		return (nullWords[word] != nil || placeholders[word] != nil) && (target.path != nameKey || text != "Null")
	case field.IsName:
		return false
	case field.Kind == records.Choice &&
		slices.ContainsFunc(field.Options, func(o string) bool { return fold.Key(o) == word }):
		return false
	}
	return nullWords[word] != nil || (placeholders[word] != nil && !takesAnyWord(field))
}

// isLiteral holds for the text of an export, which has just what was stored.
func (j *Job) isLiteral(target *ColumnTarget) bool {
	texts := []records.Kind{records.Text, records.LongText, records.Phone}
	return j.isExport && target.field != nil && slices.Contains(texts, target.field.Kind)
}

// takesAnyWord holds where "N/A" or "none" may be meant as a value.
func takesAnyWord(field *records.Field) bool {
	return field.Kind == records.LongText || (field.IsCustom() && field.Kind == records.Text) || field.Key == "gender"
}

func (j *Job) warnOfBlank(at At, text string) {
	if tabular.Key(text) != "" {
		j.WarnSome(at, textBlank.With("value", messages.Shorten(text, 60)))
	}
}

// dropNullNames leaves a name that reads NULL alone, unless the rest of the row shows that it is none: a person has
// no other name, or has a name and so needs no organisation's.
func (j *Job) dropNullNames(e *Entry, names []string, row int) {
	isNull := func(path string) bool { return nullWords[strings.ToLower(e.Text(path))] != nil }
	if !slices.ContainsFunc(names, isNull) {
		return
	}
	first, last, hasOther := names[0], names[1], len(names) > 2 && e.Draft[names[2]] != nil && !isNull(names[2])
	isNobody := isNull(first) && isNull(last) && (hasOther || e.prefix != "")
	hasPerson := e.Draft[last] != nil && !isNull(last)
	for i, path := range names {
		switch text := e.Text(path); {
		case !isNull(path):
		case isNobody || (i > 1 && hasPerson):
			j.warnOfBlank(j.At(row, e, path), text)
			delete(e.Draft, path)
		case text != "Null":
			j.WarnSome(j.At(row, e, path), textNullName.With("value", messages.Shorten(text, 60)))
		}
	}
}
