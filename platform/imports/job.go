package imports

import (
	"cmp"
	"slices"

	"steward/platform/imports/tabular"
	"steward/platform/module"
	"steward/platform/records"
)

// File is a spreadsheet that has been read.
type File []*tabular.Sheet

// Parse reads a spreadsheet. It needs no access to the store.
func Parse(content []byte, options Options) (File, error) {
	sheets, err := (&tabular.Reader{Encoding: options.Encoding}).Read(content)
	return sheets, Unreadable("", err)
}

// Job is one import under way.
type Job struct {
	Report
	Call    *module.Context
	Options Options
	Table   *tabular.Table
	Dates   tabular.Dates
	Numbers tabular.Numbers
	// Progress is told how many rows are done.
	Progress Progress

	importer   *Importer
	format     *Format
	targets    []*ColumnTarget
	vocabulary vocabulary
	columns    []*column
	byTarget   map[string]*column
	// reading lists the matched columns of each part, in the order in which they are read.
	reading      map[*Part][]*column
	currencyPath string
	zones        map[int]string
	directories  map[*records.Entity]*Directory
	created      map[string]bool
	// rowAliases knows the rows without a key, and the ids of other installations, from earlier imports.
	rowAliases *Aliases
	// isExport holds for a file that Steward has written.
	isExport bool
	result   SheetResult
}

// newJob lists what the caller's columns can mean.
func (i *Importer) newJob(c *module.Context, options Options) (*Job, error) {
	j := &Job{
		Call: c, Options: options, importer: i, vocabulary: vocabulary{}, directories: map[*records.Entity]*Directory{},
		Dates:   tabular.Dates{Order: options.DateOrder, Zone: c.Tenant.In(c.Tx.Now).Location()},
		Numbers: tabular.Numbers{Mark: options.Decimal}, zones: map[int]string{}, created: map[string]bool{},
	}
	own, err := i.Entity.BulkWriter(c, i.Action)
	if err != nil {
		return nil, err
	}
	j.targets = i.targets(own, c.Access.To(i.Entity.Entity).Union, i.Extras)
	nouns := headings(i.Entity.Noun, i.OtherNouns)
	for _, target := range j.targets {
		if j.vocabulary.addOwn(target, nouns); target.field != nil && target.field.Kind == records.Currency {
			j.currencyPath = target.path
		}
	}
	for p := range i.Parts {
		part := &i.Parts[p]
		other, err := part.Entity.BulkWriter(c, "")
		if err != nil {
			return nil, err
		}
		for _, target := range part.targets(other, c.Access.To(part.Entity.Entity).Union, part.Extras) {
			target.part, target.Key, target.Group, target.IsRequired = part, part.Key+"."+target.path, part.Label, false
			j.vocabulary.addOfPart(target)
			j.targets = append(j.targets, target)
		}
	}
	for _, heading := range headings(i.MisleadingHeadings) {
		if found := j.vocabulary[heading]; found != nil && found.rank > byLateName {
			delete(j.vocabulary, heading)
		}
	}
	return j, nil
}

// open finds the table, and what its columns mean.
func (i *Importer) open(c *module.Context, file File, options Options) (*Job, error) {
	mapping, err := parseMapping(options.Mapping)
	if err != nil {
		return nil, err
	}
	j, err := i.newJob(c, options)
	if err != nil {
		return nil, err
	}
	if err := j.findTable(file, mapping); err != nil {
		return nil, err
	}
	for _, note := range j.Table.Notes {
		j.Warn(At{}, note)
	}
	if at := slices.IndexFunc(i.Formats, func(format Format) bool { return format.Recognises(j) }); at >= 0 {
		j.format = &i.Formats[at]
		// Read as a plain table, its failed payments and withdrawals would become gifts.
		if j.listColumns(); len(mapping) > 0 {
			j.Fail(At{Row: j.Table.Header.Number}, textFixedColumns)
		}
	} else {
		j.matchColumns(mapping)
	}
	return j, nil
}

// Run imports a file. Its caller has passed the gates of the import's route.
func (i *Importer) Run(c *module.Context, file File, options Options, progress Progress) (SheetResult, error) {
	j, err := i.open(c, file, options)
	if err != nil {
		return SheetResult{}, err
	}
	j.Progress = progress
	run := j.importRows
	if j.format != nil {
		run = func() error { return j.format.Run(j) }
	} else {
		j.warnOfColumns()
		j.checkColumns()
	}
	if j.Failures() == 0 {
		if err := run(); err != nil {
			return SheetResult{}, err
		}
	}
	return j.finish()
}

// checkColumns tells once what would otherwise be wrong with every row.
func (j *Job) checkColumns() {
	header := At{Row: j.Table.Header.Number}
	if len(j.byTarget) == 0 {
		j.Ask(header, mappingOption, textNoHeadingMatches)
		return
	}
	if len(j.Table.Body) == 0 {
		j.Warn(header, textNoRowsUnderHeader)
	}
	if j.byTarget[idKey] != nil || slices.ContainsFunc(j.importer.Keys, func(key Key) bool { return !key.WithName && j.byTarget[key.Path] != nil }) {
		return
	}
	for _, target := range j.targets {
		if target.IsRequired && j.byTarget[target.Key] == nil && target.path != j.currencyPath && (!target.field.IsName || j.byTarget[nameKey] == nil) {
			header.Column = target.Label
			j.Ask(header, mappingOption, textNoColumn.With("field", target.Label))
		}
	}
}

// planReading puts a currency before its amounts, and the other fields in their own order,
// in which a department comes before its grade.
func (j *Job) planReading() {
	var dates, numbers []int
	j.reading = map[*Part][]*column{}
	j.isExport = j.byTarget[idKey] != nil
	isCurrency := func(target *ColumnTarget) int { return map[bool]int{true: -1}[target.path == j.currencyPath] }
	for _, target := range slices.SortedStableFunc(slices.Values(j.targets), func(a, b *ColumnTarget) int { return cmp.Compare(isCurrency(a), isCurrency(b)) }) {
		c := j.byTarget[target.Key]
		if c == nil || target.isSkipped() || target.isAside() {
			continue
		}
		all := append([]*column{c}, c.more...)
		slices.SortFunc(all, func(a, b *column) int { return cmp.Compare(a.index, b.index) })
		j.reading[target.part] = append(j.reading[target.part], all...)
		j.isExport = j.isExport && c.heading == target.Key
		if target.field == nil {
			continue
		}
		switch target.field.Kind {
		case records.Date:
			dates = append(dates, c.index)
		case records.Integer, records.Number, records.Money:
			numbers = append(numbers, c.index)
		}
	}
	usualMark := ""
	if j.isExport && j.Table.Delimiter == ',' {
		usualMark = tabular.Point
	}
	j.Settle(dates, numbers, usualMark)
}

// IsWhole records an error for a row whose cells have slipped.
func (j *Job) IsWhole(row tabular.Row) bool {
	if !j.Table.Overflows(row) {
		return true
	}
	j.Fail(j.CellAt(row, int(row.Cells[len(row.Cells)-1].Column)),
		textSplitValue.With("delimiter", string(rune(j.Table.Delimiter))))
	return false
}
