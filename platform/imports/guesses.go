package imports

import (
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
	"steward/platform/records"
)

// mostTried is how many of a column's values decide whether it fits.
const mostTried = 1000

// checkGuess takes back a match by a heading such as "Type", which can mean many things, if its values speak
// against it.
func (j *Job) checkGuess(c *column, isGuess bool) {
	target := c.target
	switch {
	case target.extra != nil && target.extra.Fits != nil:
		if fitting, tried := j.countFitting(c, target.extra.Fits); fitting > 0 || tried == 0 {
			return
		}
		if other := j.target(target.extra.Otherwise); other != nil {
			c.target, c.rank = other, byImplication
			return
		}
	case !isGuess || j.fits(c):
		if isGuess && j.isOffLimits(target) && len(c.samples) > 0 {
			c.target, c.whyNot = nil, textOffLimits.With("heading", c.shortHeading())
		}
		return
	}
	c.target, c.whyNot = nil, textMisfit.With("heading", c.shortHeading(), "field", target.Label)
}

// isOffLimits holds for a field that the caller can neither write nor match a record by.
func (j *Job) isOffLimits(target *ColumnTarget) bool {
	subject := j.importer.Subject
	if target.part != nil {
		subject = target.part.Subject
	}
	isKey := slices.ContainsFunc(subject.Keys, func(key Key) bool { return key.Path == target.path })
	return !target.isWritable && !target.isSkipped() && !isKey && (target.field == nil || !target.field.IsName)
}

// fits asks half of the values to be a choice, and only one to be anything else. The rest are then faults of
// their rows.
func (j *Job) fits(c *column) bool {
	field := c.target.field
	has := func(characters string) bool {
		fitting, tried := j.countFitting(c, func(text string) bool { return strings.ContainsAny(fold.Key(text), characters) })
		return fitting > 0 || tried == 0
	}
	half := func(isFitting func(string) bool) bool {
		fitting, tried := j.countFitting(c, isFitting)
		return 2*fitting >= tried
	}
	if c.target.channel != "" {
		return half(func(text string) bool { _, err := consentIn(c, tabular.Cell{Text: text}); return err == nil })
	}
	if field == nil {
		return true
	}
	switch field.Kind {
	case records.Choice:
		return half(func(text string) bool { _, err := j.choose(field, text); return err == nil })
	case records.Boolean:
		return half(func(text string) bool { return truths[fold.Key(text)] != nil })
	case records.Date, records.Money, records.Integer, records.Number, records.Phone:
		return has("0123456789")
	case records.Email:
		return strings.Contains(tabular.Key(c.heading), "email") || has("@")
	}
	return true
}

func (j *Job) countFitting(c *column, isFitting func(text string) bool) (fitting, tried int) {
	for _, row := range j.Table.Body {
		cell := row.At(c.index)
		if cell.Text == "" || standsForNothing(c.target, cell.Text) {
			continue
		}
		if tried++; isBroken(cell) || isFitting(cell.Text) {
			fitting++
		}
		if tried >= mostTried && fitting > 0 {
			break
		}
	}
	return fitting, tried
}
