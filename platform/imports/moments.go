package imports

import (
	"cmp"

	"steward/platform/imports/tabular"
	"steward/platform/messages"
)

// The keys of MomentColumns.
const (
	timeKey = "time"
	zoneKey = "timeZone"
)

// MomentColumns are for files that have the time and the zone of their required date in columns beside it.
var MomentColumns = []Extra{
	{Key: timeKey, Label: "Time of day", Synonyms: "time, uhrzeit, heure, الوقت", IsAside: true,
		Fits: func(text string) bool { return tabular.HasClock(tabular.Cell{Text: text}) }},
	{Key: zoneKey, Label: "Time zone", Synonyms: "tz, utc offset, zeitzone, fuseau horaire", IsAside: true},
}

// A year of two digits is at most this far ahead, and a birth's not ahead at all.
const (
	mostYearsAhead = 15
	birth          = 0
)

// Moment is the columns that say when something happened. One that the file lacks is -1.
type Moment struct{ Date, Time, Zone int }

// On is a moment in one column.
func On(column int) Moment { return Moment{column, -1, -1} }

// Day reads a moment as YYYY-MM-DD. If its cells or their headings name a zone, that is the tenant's day at that time.
func (j *Job) Day(row tabular.Row, m Moment, yearsAhead int) (string, error) {
	cell := row.At(m.Date)
	if zone := cmp.Or(row.At(m.Zone).Text, j.zoneOf(m.Time), j.zoneOf(m.Date)); zone != "" || m.Time >= 0 {
		cell = tabular.Joined(cell, row.At(m.Time), zone)
	}
	read, at := j.Dates.Read, j.CellAt(row, m.Date)
	if yearsAhead == birth {
		read = j.Dates.ReadBirth
	}
	day, err := read(cell, j.example(row, m.Date), j.Call.Tx.Now.AddDate(yearsAhead, 0, 0))
	if err != nil {
		return "", err
	}
	if short := j.Dates.ShortYear; short != nil {
		j.WarnOnce(At{Row: short.Row, Column: short.Heading}, textShortYear.With("value", short.Text, "date", day))
	}
	j.WarnOfShift(at, j.Dates.Shift, cell.Text, day)
	return day, nil
}

// WarnOfShift tells what a time's zone did to the day that its text was read as.
func (r *Report) WarnOfShift(at At, shift tabular.Shift, text, day string) {
	switch shift {
	case tabular.Moved:
		r.WarnOnce(at, textMovedDay.With("value", messages.Shorten(text, 80), "date", day))
	case tabular.Unsure:
		r.WarnSome(at, textUnclearZone.With("value", messages.Shorten(text, 80), "date", day))
	case tabular.Kept:
		r.WarnOnce(at, textBirthDay.With("value", messages.Shorten(text, 80), "date", day))
	}
}

// zoneOf is the zone that a column's heading names, or "".
func (j *Job) zoneOf(column int) string {
	zone, isKnown := j.zones[column]
	if !isKnown {
		_, zone = tabular.CutZone(j.Table.Header.At(column).Text)
		j.zones[column] = zone
	}
	return zone
}
