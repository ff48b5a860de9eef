package tabular

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/messages"
)

// DateOrderOption names the option that settles dates such as 03/04/2015.
const DateOrderOption = "dateOrder"

// The orders of day and month.
const (
	DayFirst   = "dmy"
	MonthFirst = "mdy"
)

// Shift is what a time's zone does to its date.
type Shift uint8

// The shifts, beside none.
const (
	// Moved is another day than the one written.
	Moved Shift = iota + 1
	// Unsure has a zone that is unknown, or that could mean several days.
	Unsure
	// Kept is a birth date that its zone would have moved.
	Kept
)

// Dates reads the dates of one file. It is shown all of them before it reads any.
type Dates struct {
	// Order is given by the user, or else found by Settle.
	Order string
	// Zone is where the reader is. A time that names another zone becomes the day that it is here.
	Zone  *time.Location
	zones map[string][]*time.Location
	choice
	// A spreadsheet in another locale turns the dates that it can into date cells, swapped, and leaves the rest as text.
	swappable, unswappable, unsettledTexts, settledTexts int
	// ShortYear is the first date that was read with a year of two digits.
	ShortYear *Example
	// Shift is what a zone did to the date that was read last.
	Shift Shift
}

var dateParts = regexp.MustCompile(`\d+|\pL+`)

// months lists each month in English, German, French, Spanish, Italian, Dutch and Portuguese, folded.
var months = []string{
	"january januar janvier enero gennaio januari janeiro", "february februar fevrier febrero febbraio februari fevereiro",
	"march marz mrz mars marzo maart mrt marco", "april avril abril aprile", "may mai mayo maggio mei maio",
	"june juni juin junio giugno junho", "july juli juillet julio luglio julho", "august aout agosto augustus",
	"september septembre septiembre settembre setembro", "october oktober octobre octubre ottobre outubro",
	"november novembre noviembre novembro", "december dezember decembre diciembre dicembre dezembro", //nolint:misspell // It is French.
}

const dateFillers = " st nd rd th er of de mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday sat saturday sun sunday 年 月 日 "

func monthNamed(word string) (month int) {
	for i, names := range months {
		if len(word) >= 3 && strings.Contains(" "+names, " "+word) {
			if month != 0 {
				return 0
			}
			month = i + 1
		}
	}
	return month
}

// written is a date as it stands. Unless isOrdered, its day and month may be the other way round.
type written struct {
	year, month, day       int
	isOrdered, isShortYear bool
	clock                  clock
}

func parseDate(text string) (w written, ok bool) {
	var numbers []string
	text, w.clock = cutClock(text)
	for _, part := range dateParts.FindAllString(fold.Key(text), 9) {
		switch named := monthNamed(part); {
		case isDigits(part) && len(part) <= 8:
			numbers = append(numbers, part)
		case named != 0 && w.month == 0:
			w.month = named
		case !strings.Contains(dateFillers, " "+part+" "):
			return w, false
		}
	}
	if len(numbers) == 1 && len(numbers[0]) == 8 && w.month == 0 {
		numbers = []string{numbers[0][:4], numbers[0][4:6], numbers[0][6:]}
	}
	if w.isOrdered = w.month != 0; w.isOrdered && len(numbers) == 2 {
		numbers = []string{numbers[0], strconv.Itoa(w.month), numbers[1]}
	} else if w.isOrdered || len(numbers) != 3 {
		return w, false
	}
	if len(numbers[0]) == 4 {
		numbers[0], numbers[2], w.isOrdered = numbers[2], numbers[0], true
	}
	w.day, _ = strconv.Atoi(numbers[0])
	w.month, _ = strconv.Atoi(numbers[1])
	w.year, _ = strconv.Atoi(numbers[2])
	w.isShortYear, w.isOrdered = len(numbers[2]) == 2, w.isOrdered || w.day == w.month
	return w, w.isShortYear || len(numbers[2]) == 4
}

// IsDate reports whether a cell is written as a date.
func IsDate(cell Cell) bool { _, ok := parseDate(cell.Text); return ok }

func isISODate(text string) bool {
	return len(text) == len(time.DateOnly) && text[4] == '-' && text[7] == '-'
}

// Observe notes what a cell says about the order.
func (d *Dates) Observe(cell Cell, at Example) {
	if date, _, _ := strings.Cut(cell.Text, " "); cell.Kind == Date && isISODate(date) {
		if day := date[8:]; day > "12" {
			d.unswappable++
		} else if day != cell.Text[5:7] {
			d.swappable++
		}
	}
	if cell.Kind != Text || isISODate(cell.Text) {
		return
	}
	switch w, ok := parseDate(cell.Text); {
	case !ok || w.isOrdered || max(w.day, w.month) > 31 || min(w.day, w.month) > 12:
	case w.day > 12:
		d.settledTexts++
		d.note(0, at)
	case w.month > 12:
		d.settledTexts++
		d.note(1, at)
	default:
		d.unsettledTexts++
		d.note(undecided, at)
	}
}

// Settle decides the order, or says why the file does not.
func (d *Dates) Settle() *Doubt {
	if d.Order != "" {
		return nil
	}
	switch dayFirst, monthFirst, open := d.seen[0], d.seen[1], d.seen[undecided]; {
	case dayFirst != nil && monthFirst != nil:
		question := textMixedDates.With("value", monthFirst.short(), "other", dayFirst.short(), "row", dayFirst.Row)
		return &Doubt{*monthFirst, DateOrderOption, question}
	case d.swappable > 0 && d.unswappable == 0 && d.unsettledTexts == 0 && d.settledTexts > 0:
		return &Doubt{*d.decisive(), DateOrderOption, textSwappedDates.With("value", d.decisive().short())}
	case dayFirst != nil:
		d.Order = DayFirst
	case monthFirst != nil:
		d.Order = MonthFirst
	case open != nil:
		return &Doubt{*open, DateOrderOption, textUnclearDate.With("value", open.short())}
	}
	return nil
}

var noDateIn = map[string]messages.Text{DayFirst: textNotDayFirst, MonthFirst: textNotMonthFirst}

// ErrUnsettled is the answer for a value that depends on what Settle could not decide.
var ErrUnsettled = errors.New("depends on an option")

// Read returns a date as YYYY-MM-DD. A year of two digits is the last such year up to latest.
func (d *Dates) Read(cell Cell, at Example, latest time.Time) (string, error) {
	d.Shift = 0
	if _, err := time.Parse(time.DateOnly, cell.Text); err == nil {
		return cell.Text, nil
	}
	w, ok := parseDate(cell.Text)
	switch {
	case !ok && isDigits(cell.Text):
		return "", fault.BadValue(textNumberForDate)
	case !ok:
		return "", fault.BadValue(textNotADate)
	case !w.isOrdered && d.Order == "" && min(w.day, w.month) <= 12 && max(w.day, w.month) <= 31:
		return "", ErrUnsettled
	case !w.isOrdered && d.Order == MonthFirst:
		w.day, w.month = w.month, w.day
	}
	if w.isShortYear {
		if w.year += latest.Year() / 100 * 100; w.time().After(latest) {
			w.year -= 100
		}
		if d.ShortYear == nil {
			d.ShortYear = new(at)
		}
	}
	if day := w.time(); day.Day() != w.day || int(day.Month()) != w.month {
		if !w.isOrdered && d.Order != "" {
			return "", fault.BadValue(noDateIn[d.Order])
		}
		return "", fault.BadValue(textNoRealDate)
	}
	return d.localDay(w)
}

func (d *Dates) localDay(w written) (string, error) {
	if w.clock.zone == "" || d.Zone == nil {
		return w.time().Format(time.DateOnly), nil
	}
	day, isSure := d.dayOf(w.time(), w.clock)
	switch {
	case !w.clock.isReal() || day.Year() < 0 || day.Year() > 9999:
		return "", fault.BadValue(textNoRealDate)
	case !isSure:
		d.Shift = Unsure
	case day.Day() != w.day:
		d.Shift = Moved
	}
	return day.Format(time.DateOnly), nil
}

// ReadBirth is Read for a date of birth. Programs write one as midnight, in whatever zone, and mean that very day.
func (d *Dates) ReadBirth(cell Cell, at Example, today time.Time) (string, error) {
	day, err := d.Read(cell, at, today)
	if d.Shift == 0 {
		return day, err
	}
	if date, c := cutClock(cell.Text); c.isMidnight() {
		day, err = d.Read(Cell{Text: date}, at, today)
		d.Shift = Kept
	}
	return day, err
}

func (w written) time() time.Time {
	return time.Date(w.year, time.Month(w.month), w.day, 0, 0, 0, 0, time.UTC)
}
