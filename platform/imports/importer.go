// Package imports turns the rows of a spreadsheet into records: all of them or none, as often as
// the file is sent, and within what the caller may write.
package imports

import (
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

// Subject says how a row is matched with the records of an entity.
type Subject struct {
	Entity *records.Entity
	// Keys are tried in order, after the id.
	Keys []Key
	// Synonyms lists further headings by scope.field, with commas between.
	Synonyms map[string]string
	// SplitName turns a name in one cell into its fields.
	SplitName func(name string) records.Draft
	// WholeName comes before SplitName, and gives nil unless the rest of the row shows that the name is one piece.
	WholeName func(row records.Draft, name string) records.Draft
	// OptionWords gives, for an option of a built-in choice, the other words for it, with spaces between.
	OptionWords map[string]string
	// Consents gives the fields that say whether someone may be contacted.
	Consents map[Channel]string
}

// Key is a field that tells records apart, alone or together with the name.
type Key struct {
	Path     string
	WithName bool
}

// Extra is a column that is no field.
type Extra struct {
	Key, Label, Synonyms string
	// IsAside marks one that says how to read a row. It is no part of an Entry, and Job.Column finds it.
	IsAside bool
	// Fits, if set, must hold for some value of a column that is matched by its heading. Otherwise is its target if not.
	Fits      func(text string) bool
	Otherwise string
}

// Part is a second record on a row, such as a guardian.
type Part struct {
	Subject
	Key, Label string
	// Prefixes start the headings of its columns, with commas between.
	Prefixes string
	// IsImplied lets a heading without a prefix mean this part, if it means nothing else.
	IsImplied bool
	Extras    []Extra
	// InTemplate lists the keys that the template offers.
	InTemplate []string
}

// Importer declares the import of one entity.
type Importer struct {
	Subject
	// OtherNouns may start a heading as the entity's noun does, and MisleadingHeadings only seem to name
	// a field. Both have commas between.
	OtherNouns, MisleadingHeadings string
	// Action and Roles are what the routes need.
	Action string
	Roles  []string
	Parts  []Part
	Extras []Extra
	// UnlessIDs gives, for a column that takes ids, what it means when it holds something else.
	UnlessIDs map[string]string
	// MustTellApart wants an answer before a row adds a namesake who could be the same person.
	MustTellApart bool
	// Complete adds to a record that createMissing is about to make.
	Complete func(r *Report, at At, among *Directory, name string, draft records.Draft)
	// Follow starts the work on parts and extras.
	Follow func(*Job) (Follower, error)
	// Formats are files of other systems, which are recognised by their header.
	Formats []Format
}

// Follower does what a row asks beyond its own record. It reports a row's faults to the Job.
type Follower interface {
	// Before may add to the draft. The line's ID is that of the record it matches, if any.
	Before(*Line) error
	After(*Line) error
	// Finish runs when all records are written, if no row has failed.
	Finish() error
}

// Sifter is a Follower for rows that its Keys cannot tell apart, and of which some are no records at all.
type Sifter interface {
	// Skips says why a row is left out, or nothing.
	Skips(tabular.Row) messages.Text
	// Find returns the id of a row's record, or "", in place of matching by the keys.
	Find(*Line) (string, error)
}

// Format is a file with columns of its own.
type Format struct {
	Key string
	// Headings help to find the header, and Recognises decides.
	Headings   []string
	Recognises func(*Job) bool
	Run        func(*Job) error
}

// Reading is the options that say how to read a file.
type Reading struct {
	DryRun      bool     `json:"dryRun" doc:"Check everything and save nothing."`
	DateOrder   string   `json:"dateOrder" validate:"omitempty,oneof=dmy mdy" doc:"For dates such as 03/04/2015, when the file does not show the order."`
	Encoding    string   `json:"encoding" validate:"max=40" doc:"Such as windows-1250, for text that marks none."`
	ProgressKey store.ID `json:"progressKey" doc:"A UUID of your own, under which imports/progress reports."`
}

// Options is the query of a spreadsheet's import.
type Options struct {
	Reading
	Decimal       string `json:"decimal" validate:"omitempty,oneof=point comma" doc:"For numbers such as 1,234, when the file does not show the mark."`
	Currency      string `json:"currency" validate:"omitempty,iso4217" doc:"For amounts that name none; the tenant's by default."`
	Mapping       string `json:"mapping" doc:"A JSON object from a heading, or # and a column's number, to scope.field; null leaves the column out."`
	Sheet         string `json:"sheet" validate:"max=100" doc:"The sheet of a workbook that has several tables."`
	CreateMissing bool   `json:"createMissing" doc:"Create the grades, classes, departments, funds and campaigns that the file names."`
	Verdicts
}
