package school

import (
	"strings"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Span is the days from First to Last, both included.
type Span struct{ First, Last store.Date }

// Has reports whether a day is in the span.
func (s Span) Has(day store.Date) bool { return s.First <= day && day <= s.Last }

// Check adds a problem for a day outside the span. An empty day is none.
func (s Span) Check(field string, day store.Date, problems *fault.Problems) {
	if day != "" && !s.Has(day) {
		problems.Add(field, "must be from %s to %s", s.First, s.Last)
	}
}

const earliestDay store.Date = "1900-01-01"

// NoEnd is what other systems write for the leaving day of someone who stays.
const NoEnd store.Date = "9999-12-31"

const daysInYear = 366

// Plausible is the span beyond which a date of a person or a bill is a slip of the keyboard.
func Plausible(c *module.Context) Span { return Span{earliestDay, c.Today().After(20 * daysInYear)} }

// YearlessSpan is when a class that belongs to no year can have registers and assessments.
func YearlessSpan(c *module.Context) Span {
	return Span{c.Today().After(-5 * daysInYear), c.Today().After(2 * daysInYear)}
}

// DatedYear is an academic year as the rules on dates see it. They hold whatever the caller reads.
type DatedYear struct {
	ID store.ID
	Span
	IsCurrent bool
}

// DatedYears returns all the academic years, earliest first.
func DatedYears(c *module.Context) (years []DatedYear, err error) {
	query := sqlpart.New("SELECT id, starts_on, ends_on, is_current FROM {academic_years} y ORDER BY starts_on, id")
	err = c.Tx.Each(query, func(row store.Row) error {
		var year DatedYear
		err := row.Scan(&year.ID, &year.First, &year.Last, &year.IsCurrent)
		years = append(years, year)
		return err
	})
	return years, err
}

// YearOfClass returns a class's academic year, whose ID is empty if it has none.
func YearOfClass(c *module.Context, classID string) (year DatedYear, err error) {
	year.Span = YearlessSpan(c)
	_, err = c.Tx.One(sqlpart.New(`SELECT y.id, y.starts_on, y.ends_on
		FROM {classes} class JOIN {academic_years} y ON y.id = class.academic_year_id WHERE class.id = ?`, classID),
		&year.ID, &year.First, &year.Last)
	return year, err
}

// MeetsOn holds for the classes, by an expression for their id, whose year has a day.
func MeetsOn(c *module.Context, classID string, day store.Date) sqlpart.Part {
	meets := sqlpart.New("y.starts_on <= ? AND y.ends_on >= ?", day, day)
	if YearlessSpan(c).Has(day) {
		meets = sqlpart.Or(meets, sqlpart.New("y.id IS NULL"))
	}
	return sqlpart.Concat(classID, " IN (SELECT class.id FROM {classes} class",
		" LEFT JOIN {academic_years} y ON y.id = class.academic_year_id WHERE ", meets, ")")
}

// The dates of a person that have come already, and those that may be still to come.
var (
	pastDates = strings.Fields("anagraphic.dateOfBirth documents.passportIssueDate documents.identityCardIssueDate")
	firstDays = strings.Fields("enrollment.enrollmentDate employment.hiredOn")
	lastDays  = strings.Fields("enrollment.exitDate employment.leftOn")
)

// CheckPersonDates refuses dates that cannot be. One that is stored stays until it is changed.
func CheckPersonDates(c *module.Context, change records.Change) error {
	var problems fault.Problems
	given := func(field string) store.Date {
		if !change.Touches(records.At(field)) {
			return ""
		}
		return store.Date(change.After.Text(records.At(field)))
	}
	for _, field := range pastDates {
		if day := given(field); day > c.Today() {
			problems.Add(field, "must not be in the future")
		} else {
			Span{earliestDay, c.Today()}.Check(field, day, &problems)
		}
	}
	for _, field := range firstDays {
		Plausible(c).Check(field, given(field), &problems)
	}
	for _, field := range lastDays {
		if day := given(field); day != NoEnd {
			Plausible(c).Check(field, day, &problems)
		}
	}
	return problems.Err()
}
