package imports

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"

	"steward/platform/fault"
	"steward/platform/store"
	"steward/platform/tabular"
)

const mappingOption = "mapping"

// column is a column of the file that has a heading or a value.
type column struct {
	index   int
	heading string
	samples []string
	target  *ColumnTarget
	rank    int
	// whyNot says why it has no target, unless the mapping left it out.
	whyNot string
}

const maxSamples = 3

func parseMapping(text string) (mapping map[string]*string, err error) {
	if text != "" && json.Unmarshal([]byte(text), &mapping) != nil {
		return nil, fault.Invalid(mappingOption, `must be a JSON object such as {"Surname": "anagraphic.lastName"}`)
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
	return Unreadable("", err)
}

func (j *Job) listColumns() {
	var byIndex [tabular.MaxColumns]*column
	for _, cell := range j.Table.Header.Cells {
		byIndex[cell.Column] = &column{index: int(cell.Column), heading: cell.Text}
	}
	for _, row := range j.Table.Body {
		for _, cell := range row.Cells {
			if byIndex[cell.Column] == nil {
				byIndex[cell.Column] = &column{index: int(cell.Column), heading: tabular.ColumnName(int(cell.Column)), whyNot: "has no heading"}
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
		if !isMapped[c] && c.whyNot == "" {
			j.matchHeading(c)
		}
	}
	j.resolveBareName()
	j.byTarget = map[string]*column{}
	for _, c := range slices.SortedStableFunc(slices.Values(j.columns), func(a, b *column) int { return cmp.Compare(a.rank, b.rank) }) {
		if c.target == nil {
			continue
		}
		first := j.byTarget[c.target.Key]
		if first == nil || (len(first.samples) == 0 && first.rank != byMapping) {
			if j.byTarget[c.target.Key] = c; first != nil {
				first.target = nil
			}
			continue
		}
		if len(c.samples) > 0 && (c.rank == byMapping || tabular.Key(c.heading) == tabular.Key(first.heading)) {
			j.Ask(j.headerAt(c), mappingOption, "Columns %s and %s would both fill %s; rename one, or leave one out in the mapping",
				tabular.ColumnName(first.index), tabular.ColumnName(c.index), c.target.Label)
		}
		c.whyNot, c.target = "means the same as "+strconv.Quote(first.heading), nil
	}
}

func (j *Job) headerAt(c *column) At { return At{Row: j.Table.Header.Number, Column: c.heading} }

func (j *Job) applyMapping(mapping map[string]*string) (isMapped map[*column]bool) {
	isMapped = map[*column]bool{}
	// Numbers sort first, and so come last: they say more than a heading that two columns share.
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(mapping))) {
		key, found := store.Text(mapping[name]), false
		target := j.target(key)
		if key != "" && (target == nil || target.isSkipped()) {
			j.Ask(At{Row: j.Table.Header.Number, Column: name}, mappingOption, "The mapping names %.80q, which is no field that can be imported", key)
			continue
		}
		for _, c := range j.columns {
			if name == "#"+strconv.Itoa(c.index+1) || name == c.heading || (!strings.HasPrefix(name, "#") && tabular.Key(name) == tabular.Key(c.heading)) {
				c.target, c.rank, c.whyNot, isMapped[c], found = target, byMapping, "", true, true
			}
		}
		if !found {
			j.Ask(At{Row: j.Table.Header.Number, Column: name}, mappingOption, "The mapping names this column, which the file does not have")
		}
	}
	return isMapped
}

func (j *Job) matchHeading(c *column) {
	found := j.vocabulary.find(c.heading)
	if found == nil {
		c.whyNot = "matches no field"
		return
	}
	if len(found.targets) > 1 {
		keys := make([]string, len(found.targets))
		for i, target := range found.targets {
			keys[i] = target.Key
		}
		c.whyNot = "could be " + strings.Join(keys, " or ")
		return
	}
	c.target, c.rank = found.targets[0], found.rank
	other, hasOther := j.importer.UnlessIDs[c.target.Key]
	if (hasOther || c.target.path == idKey) && len(c.samples) > 0 && !slices.ContainsFunc(c.samples, isID) {
		if c.target, c.rank = j.target(other), byImplication; c.target == nil {
			c.whyNot = "holds no ids of Steward's"
		}
	}
}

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
		switch isBare := !strings.Contains(tabular.Key(c.heading), "full"); {
		case isBare && has(last) && !has(first):
			c.target = first
		case isBare && has(first) && !has(last):
			c.target = last
		}
	}
}

func (j *Job) warnOfUnmatchedColumns() {
	for _, c := range j.columns {
		if c.whyNot != "" {
			j.Warn(j.headerAt(c), "The column %.80q %s, and was left out; the mapping can give it a field", c.heading, c.whyNot)
		} else if c.target != nil && c.target.isSkipped() && c.heading != c.target.Key && len(c.samples) > 0 {
			j.Warn(j.headerAt(c), "The column %.80q cannot be imported, and was left out; check that no row depends on it", c.heading)
		}
	}
}
