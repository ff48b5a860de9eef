package imports

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

const mappingOption = "mapping"

// column is a column of the file that has a heading or a value.
type column struct {
	index   int
	heading string
	samples []string
	target  *ColumnTarget
	// rank and order say how well its heading names the target.
	rank, order int
	// unit is the currency that its heading names.
	unit string
	// isRefusal holds under a heading such as "Do not email". more is the further columns of a target that takes several.
	isRefusal bool
	more      []*column
	// whyNot says why it has no target, unless the mapping left it out.
	whyNot messages.Text
}

const (
	maxSamples = 3
)

func parseMapping(text string) (mapping map[string]*string, err error) {
	if text != "" && json.Unmarshal([]byte(text), &mapping) != nil {
		return nil, fault.Invalid(mappingOption, textBadMapping)
	}
	return mapping, nil
}

func (j *Job) target(key string) *ColumnTarget {
	for _, target := range j.targets {
		if target.Key == key {
			return target
		}
	}
	return nil
}

// findTable picks the sheet and its header.
func (j *Job) findTable(sheets []*tabular.Sheet, mapping map[string]*string) (err error) {
	others := map[string]bool{}
	for heading := range mapping {
		others[tabular.Key(heading)] = !strings.HasPrefix(heading, "#")
	}
	for _, format := range j.importer.Formats {
		for _, heading := range format.Headings {
			others[tabular.Key(heading)] = true
		}
	}
	j.Table, err = tabular.Choose(sheets, j.Options.Sheet, func(heading string) bool { return others[tabular.Key(heading)] || j.vocabulary.find(heading) != nil })
	if err == nil {
		j.cutTotals()
	}
	return Unreadable("", err)
}

func (j *Job) cutTotals() {
	totals, remarks := j.Table.CutTotals()
	for _, row := range remarks {
		j.Add(skippedRow(row, textRemarkRow))
	}
	for _, row := range totals {
		j.Add(skippedRow(row, textTotalsRow))
		j.WarnSome(At{Row: row.Number}, textTotals)
	}
	if len(remarks) > 0 {
		j.Warn(At{Row: remarks[0].Number}, textRemarks)
	}
}

// Column is the column that is matched to a target, or -1.
func (j *Job) Column(key string) int {
	if c := j.byTarget[key]; c != nil {
		return c.index
	}
	return -1
}

func (j *Job) listColumns() {
	var byIndex [tabular.MaxColumns]*column
	for _, cell := range j.Table.Header.Cells {
		byIndex[cell.Column] = &column{index: int(cell.Column), heading: cell.Text}
	}
	for _, row := range j.Table.Body {
		for _, cell := range row.Cells {
			if byIndex[cell.Column] == nil {
				letter := tabular.ColumnName(int(cell.Column))
				whyNot := textNoHeadingAbove.With("heading", letter)
				byIndex[cell.Column] = &column{index: int(cell.Column), heading: letter, whyNot: whyNot}
			}
			if c := byIndex[cell.Column]; len(c.samples) < maxSamples {
				c.samples = append(c.samples, fault.Clip(cell.Text, 100))
			}
		}
	}
	j.columns = slices.DeleteFunc(byIndex[:], func(c *column) bool { return c == nil })
}

// matchColumns gives each column its target: by the mapping, or else by its heading.
func (j *Job) matchColumns(mapping map[string]*string) {
	j.listColumns()
	isMapped := j.applyMapping(mapping)
	for _, c := range j.columns {
		_, c.unit = cutCurrency(c.heading)
		_, c.isRefusal = cutRefusal(c.heading)
		if !isMapped[c] && c.whyNot.Key == "" {
			j.matchHeading(c)
		}
	}
	j.resolveBareName()
	j.byTarget = map[string]*column{}
	better := func(a, b *column) int { return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.order, b.order)) }
	for _, c := range slices.SortedStableFunc(slices.Values(j.columns), better) {
		if c.target == nil {
			continue
		}
		c.isRefusal = c.isRefusal || c.target.channel == anyChannel
		first := j.byTarget[c.target.Key]
		if first == nil || (len(first.samples) == 0 && first.rank != byMapping) {
			if j.byTarget[c.target.Key] = c; first != nil {
				first.target = nil
			}
			continue
		}
		if c.adds() {
			first.more = append(first.more, c)
			continue
		}
		if len(c.samples) > 0 && (c.rank == byMapping || tabular.Key(c.heading) == tabular.Key(first.heading)) {
			j.Ask(j.headerAt(c), mappingOption, textTwoColumns.With("first", tabular.ColumnName(first.index),
				"second", tabular.ColumnName(c.index), "field", c.target.Label))
		}
		c.whyNot, c.target = textSameColumn.With("heading", c.shortHeading(), "other", first.heading), nil
	}
}

// adds holds for a column that goes with another of its target. A second address is no second line of the first.
func (c *column) adds() bool {
	isNextLine := strings.ContainsAny(c.heading, "23") || strings.HasPrefix(tabular.Key(c.heading), "supplemental")
	return c.target.TakesSeveral && (c.rank == byMapping || !c.target.isAddress() || isNextLine)
}

func (j *Job) headerAt(c *column) At { return At{Row: j.Table.Header.Number, Column: c.heading} }

func (j *Job) applyMapping(mapping map[string]*string) (isMapped map[*column]bool) {
	isMapped = map[*column]bool{}
	// Numbers sort first, and so come last: they say more than a heading that two columns share.
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(mapping))) {
		key, found := store.Text(mapping[name]), false
		target := j.target(key)
		if key != "" && (target == nil || target.isSkipped()) {
			j.Ask(At{Row: j.Table.Header.Number, Column: name}, mappingOption,
				textMappedToNothing.With("field", messages.Shorten(key, 80)))
			continue
		}
		for _, c := range j.columns {
			if name == "#"+strconv.Itoa(c.index+1) || name == c.heading || (!strings.HasPrefix(name, "#") && tabular.Key(name) == tabular.Key(c.heading)) {
				c.target, c.rank, c.whyNot, isMapped[c], found = target, byMapping, messages.Text{}, true, true
			}
		}
		if !found {
			j.Ask(At{Row: j.Table.Header.Number, Column: name}, mappingOption, textMappedColumnMissing)
		}
	}
	return isMapped
}

func (j *Job) matchHeading(c *column) {
	found := j.vocabulary.find(c.heading)
	if found == nil {
		c.whyNot = textNoMatch.With("heading", c.shortHeading())
		return
	}
	if len(found.targets) > 1 {
		keys := make([]string, len(found.targets))
		for i, target := range found.targets {
			keys[i] = target.Key
		}
		c.whyNot = textUnclearColumn.With("heading", c.shortHeading(), "fields", strings.Join(keys, " or "))
		return
	}
	c.target, c.rank, c.order = found.targets[0], found.rank, found.order
	if len(c.samples) > 0 && !slices.ContainsFunc(c.samples, isID) {
		j.matchWithoutIDs(c)
	}
	if c.target != nil {
		j.checkGuess(c, found.isGuess)
	}
}

// matchWithoutIDs deals with a column such as "Donor" or "Donor ID" that holds something else than Steward's ids.
func (j *Job) matchWithoutIDs(c *column) {
	other, hasOther := j.importer.UnlessIDs[c.target.Key]
	isReference := c.target.field != nil && c.target.field.Kind == records.Reference
	isForeignID := isReference && c.heading != c.target.Key && strings.HasSuffix(tabular.Key(c.heading), "id")
	switch {
	case hasOther && !isForeignID:
		c.target, c.rank = j.target(other), byImplication
	case hasOther || c.target.path == idKey:
		c.target = nil
	case isForeignID:
		// It may be a fund's code, but a column of names says more.
		c.rank = byImplication
	}
	if c.target == nil {
		c.whyNot = textForeignIDs.With("heading", c.shortHeading())
	}
}

var wholeNames = regexp.MustCompile(`full|display|sort|account|household|contact$`)

func isID(text string) bool { _, ok := store.ParseID(text); return ok }

// resolveBareName takes "Name" beside "Surname" for the first name, and beside "First name" for the last.
func (j *Job) resolveBareName() {
	for _, c := range j.columns {
		if c.target == nil || c.target.path != nameKey || c.rank == byMapping {
			continue
		}
		var names []*ColumnTarget
		for _, target := range j.targets {
			if target.part == c.target.part && target.field != nil && target.field.IsName {
				names = append(names, target)
			}
		}
		first, last := names[0], names[1]
		has := func(target *ColumnTarget) bool {
			return slices.ContainsFunc(j.columns, func(other *column) bool { return other.target == target })
		}
		switch isBare := !wholeNames.MatchString(tabular.Key(c.heading)); {
		case isBare && has(last) && !has(first):
			c.target = first
		case isBare && has(first) && !has(last):
			c.target = last
		}
	}
}

// scales finds a fraction or a multiple of a currency in a heading, as in "Amount (cents)" and "Amount (£000)".
var scales = regexp.MustCompile(
	`(?i)(^|[^a-z0-9])(cents?|pence|pennies|fils|minor|thousands?|millions?|000s?)($|[^a-z0-9])`)

// disused finds a remark that speaks against its own column, as in "Email (do not use)".
var disused = regexp.MustCompile(
	`(?i)[(\[]\s*(do not use|don['’]t use|not used|unused|old|former|previous|obsolete|ignore|قديم|سابق)\s*[)\]]`)

func (c *column) shortHeading() string { return messages.Shorten(c.heading, 80) }

// remark says what the user should know of how a column is read, or nothing.
func (c *column) remark() messages.Text {
	switch {
	case c.whyNot.Key != "":
		return c.whyNot
	case c.target == nil || len(c.samples) == 0:
	case c.target.isSkipped() && c.heading != c.target.Key:
		return textReadOnlyColumn.With("heading", c.shortHeading())
	case c.target.field != nil && c.target.field.Kind == records.Money && scales.MatchString(c.heading):
		return textOtherUnit.With("heading", c.shortHeading())
	case c.isRefusal && c.target.channel != "":
		return textOptOut.With("heading", c.shortHeading())
	case c.rank != byMapping && disused.MatchString(c.heading) && !disused.MatchString(c.target.Label):
		return textDisusedColumn.With("heading", c.shortHeading(), "field", c.target.Label)
	case c.isRefusal && c.rank == byMapping && c.target.field != nil && c.target.field.Kind == records.Boolean:
		if _, isAlike := cutRefusal(c.target.Label); !isAlike && c.target.field.IsCustom() {
			return textNegative.With("heading", c.shortHeading())
		}
	}
	return messages.Text{}
}

func (j *Job) warnOfColumns() {
	for _, c := range j.columns {
		if remark := c.remark(); remark.Key != "" {
			j.Warn(j.headerAt(c), remark)
		}
	}
}
