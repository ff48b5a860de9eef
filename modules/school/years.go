package school

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Term is a part of an academic year. Both of its dates belong to it.
type Term struct {
	Name     string     `json:"name" label:"Name" is:"required" validate:"notblank,max=200"`
	StartsOn store.Date `json:"startsOn" label:"Starts on" is:"required" validate:"required"`
	EndsOn   store.Date `json:"endsOn" label:"Ends on" is:"required" validate:"required,notbefore=StartsOn"`
}

type academicYear struct {
	Configuration struct {
		Name      field.Text       `label:"Name" is:"required,name,column"`
		StartsOn  field.Date       `label:"Starts on" is:"required,column"`
		EndsOn    field.Date       `label:"Ends on" is:"required,column" after:"startsOn"`
		IsCurrent field.Bool       `label:"Current year" is:"column" default:"false"`
		Terms     field.List[Term] `label:"Terms"`
	} `label:"Details" about:"The year's dates and terms."`
}

// AcademicYear names the fields of a year.
var AcademicYear = field.Declare[academicYear]()

// AcademicYears are the school's years, of which at most one is current.
var AcademicYears = records.Define[academicYear](named("academic_years", "Academic years", "academic year"),
	records.Impersonal, records.CreatedBy("setup", "Set up"))

// Year is an academic year, flat.
type Year struct {
	ID        string     `json:"id" format:"uuid"`
	Name      string     `json:"name"`
	StartsOn  store.Date `json:"startsOn"`
	EndsOn    store.Date `json:"endsOn"`
	IsCurrent bool       `json:"isCurrent"`
	Terms     []Term     `json:"terms"`
}

// YearOf reads a year as the records layer gives it.
func YearOf(values records.Values) (year Year, err error) {
	fields := AcademicYear.Configuration
	year = Year{
		ID: values.ID(), Name: fields.Name.Get(values), IsCurrent: fields.IsCurrent.Get(values),
		StartsOn: fields.StartsOn.Get(values), EndsOn: fields.EndsOn.Get(values),
	}
	err = json.Unmarshal([]byte(cmp.Or(fields.Terms.Get(values), "[]")), &year.Terms)
	return year, err
}

// Years returns the years that the caller reads, latest first.
func Years(c *module.Context) ([]Year, error) {
	stored, err := AcademicYears.Rows(c, records.ConfigurationScope).Load()
	years := make([]Year, len(stored))
	for i := 0; i < len(stored) && err == nil; i++ {
		years[i], err = YearOf(stored[i])
	}
	slices.SortStableFunc(years, func(a, b Year) int { return cmp.Compare(b.StartsOn, a.StartsOn) })
	return years, err
}

// TermOn names the term of a day. A holiday belongs to the term before it.
func (y Year) TermOn(day store.Date) (name string) {
	var latest store.Date
	for _, term := range y.Terms {
		if latest < term.StartsOn && term.StartsOn <= day {
			latest, name = term.StartsOn, term.Name
		}
	}
	return name
}

func checkYear(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	year, err := YearOf(change.After)
	if err != nil {
		return err
	}
	var problems fault.Problems
	for i, term := range year.Terms {
		at := fmt.Sprintf("%s[%d]", AcademicYear.Configuration.Terms.Path(), i)
		if term.StartsOn < year.StartsOn {
			problems.Add(at+".startsOn", textOutsideYear)
		}
		if term.EndsOn > year.EndsOn {
			problems.Add(at+".endsOn", textOutsideYear)
		}
		for _, earlier := range year.Terms[:i] {
			if earlier.Name == term.Name {
				problems.Add(at+".name", textTermNameTaken)
			} else if term.StartsOn <= earlier.EndsOn && earlier.StartsOn <= term.EndsOn {
				problems.Add(at+".startsOn", textTermsOverlap.With("term", earlier.Name))
			}
		}
	}
	if len(problems) > 0 || !year.IsCurrent {
		return problems.Err()
	}
	return MakeCurrent(c, year.ID)
}

const madeCurrentStep = "made_current"

// MakeCurrent makes one year the current one, in place of any other.
func MakeCurrent(c *module.Context, yearID string) error {
	isCurrent := AcademicYear.Configuration.IsCurrent
	years, err := AcademicYears.Rows(c, records.ConfigurationScope).
		Where(sqlpart.Or(isCurrent.Is(true), field.RowID.Is(yearID))).Load()
	if err != nil {
		return err
	}
	changes := map[string]records.Values{}
	for _, year := range years {
		changes[year.ID()] = isCurrent.To(year.ID() == yearID)
	}
	return AcademicYears.Set(c, madeCurrentStep, changes)
}
