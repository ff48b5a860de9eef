package school

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Span is the days from First to Last, both included.
type Span struct{ First, Last store.Date }

// Has reports whether a day is in the span.
func (s Span) Has(day store.Date) bool { return s.First <= day && day <= s.Last }

// Check adds a problem for a day outside the span. An empty day is none.
func (s Span) Check(path string, day store.Date, problems *fault.Problems) {
	if day != "" && !s.Has(day) {
		problems.Add(path, textOutsideDays.With("first", s.First, "last", s.Last))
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

var (
	everyYear  = records.Unguarded("academic_years", "the rules on dates hold for those who do not read the years")
	everyClass = records.Unguarded("classes", "a class's year bounds its registers and marks, whoever keeps them")
)

// DatedYear is an academic year as the rules on dates see it. They hold whatever the caller reads.
type DatedYear struct {
	ID store.ID
	Span
	IsCurrent bool
}

// DatedYears returns all the academic years, earliest first.
func DatedYears(c *module.Context) (years []DatedYear, err error) {
	query := sqlpart.Concat("SELECT id, starts_on, ends_on, is_current FROM ", everyYear, " y ORDER BY starts_on, id")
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
	query := sqlpart.Concat("SELECT y.id, y.starts_on, y.ends_on FROM ", everyClass, " class",
		" JOIN ", everyYear, " y ON y.id = class.academic_year_id", sqlpart.New(" WHERE class.id = ?", classID))
	_, err = c.Tx.One(query, &year.ID, &year.First, &year.Last)
	return year, err
}

// MeetsOn holds for the classes, by an expression for their id, whose year has a day.
func MeetsOn(c *module.Context, classID string, day store.Date) sqlpart.Part {
	meets := sqlpart.New("y.starts_on <= ? AND y.ends_on >= ?", day, day)
	if YearlessSpan(c).Has(day) {
		meets = sqlpart.Or(meets, sqlpart.New("y.id IS NULL"))
	}
	return sqlpart.Concat(classID, " IN (SELECT class.id FROM ", everyClass, " class",
		" LEFT JOIN ", everyYear, " y ON y.id = class.academic_year_id WHERE ", meets, ")")
}

// pastDates have come already. Students and guardians have them at the same paths.
var pastDates = []field.Date{
	Employee.Anagraphic.DateOfBirth, Employee.Documents.PassportIssueDate, Employee.Documents.IdentityCardIssueDate,
}

// Stay is the fields of a person's first and last day at the school, which may be still to come.
type Stay struct{ First, Last field.Date }

// CheckPersonDates is the rule that refuses typed dates that cannot be. One that is stored stays until it is changed.
func CheckPersonDates(stays ...Stay) records.Rule {
	return records.OnEdit(func(c *module.Context, change records.Change) error {
		var problems fault.Problems
		given := func(date field.Date) store.Date {
			if !change.Touches(date) {
				return ""
			}
			return date.Get(change.After)
		}
		for _, date := range pastDates {
			if given(date) > c.Today() {
				problems.Add(date.Path(), fault.TextInFuture)
			} else {
				Span{earliestDay, c.Today()}.Check(date.Path(), given(date), &problems)
			}
		}
		for _, stay := range stays {
			Plausible(c).Check(stay.First.Path(), given(stay.First), &problems)
			if given(stay.Last) != NoEnd {
				Plausible(c).Check(stay.Last.Path(), given(stay.Last), &problems)
			}
		}
		return problems.Err()
	})
}
