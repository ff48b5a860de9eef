package marks

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// placeInYear checks the year and term, and fills them in as far as the caller may read them.
func (a *Assessment) placeInYear(c *module.Context, before *Assessment) error {
	var problems fault.Problems
	if id := store.Text(a.AcademicYearID); id != store.Text(before.AcademicYearID) {
		if err := cmp.Or(school.AcademicYears.CheckReference(c, "academicYearId", id, &problems), problems.Err()); err != nil {
			return err
		}
	}
	if a.HeldOn == "" || a.HeldOn != before.HeldOn || store.Text(a.AcademicYearID) != store.Text(before.AcademicYearID) {
		if err := a.settleDay(c, before); err != nil {
			return err
		}
	}
	years, err := school.Years(c)
	i := slices.IndexFunc(years, func(year school.Year) bool {
		return store.Text(a.AcademicYearID) == store.ID(year.ID) || (a.AcademicYearID == nil && year.IsCurrent)
	})
	if i < 0 {
		return err
	}
	name := store.Text(a.Term)
	if name != "" && name != store.Text(before.Term) && len(years[i].Terms) > 0 && !hasTerm(years[i], name) {
		return fault.Invalid("term", textNotATerm.With("year", years[i].Name))
	}
	a.AcademicYearID, a.Term = new(store.ID(years[i].ID)), store.Optional(cmp.Or(name, years[i].TermOn(a.HeldOn)))
	return nil
}

// settleDay keeps the day within the year that was chosen, or the class's. In a class of no year,
// the year follows the day.
func (a *Assessment) settleDay(c *module.Context, before *Assessment) error {
	year, err := school.YearOfClass(c, a.ClassID)
	if err != nil {
		return err
	}
	years, err := school.DatedYears(c)
	if err != nil {
		return err
	}
	named := store.Text(a.AcademicYearID)
	isChosen := named != store.Text(before.AcademicYearID) || year.ID != ""
	if i := slices.IndexFunc(years, func(other school.DatedYear) bool { return other.ID == named }); i >= 0 && isChosen {
		year = years[i]
	}
	a.HeldOn = cmp.Or(a.HeldOn, min(max(c.Today(), year.First), year.Last))
	if i := slices.IndexFunc(years, func(other school.DatedYear) bool { return other.Has(a.HeldOn) }); i >= 0 && year.ID == "" {
		year = years[i]
	}
	a.AcademicYearID = cmp.Or(store.Optional(year.ID), a.AcademicYearID)
	var problems fault.Problems
	year.Check("heldOn", a.HeldOn, &problems)
	return problems.Err()
}

func hasTerm(year school.Year, name string) bool {
	return slices.ContainsFunc(year.Terms, func(term school.Term) bool { return term.Name == name })
}

// followTerms moves the assessments of a term that has been renamed or removed to the one in
// its place, so that a report card does not fall into two.
func followTerms(c *module.Context, change records.Change) error {
	if change.After == nil || !change.Touches(school.AcademicYear.Configuration.Terms) {
		return nil
	}
	before, err := school.YearOf(change.Before)
	if err != nil {
		return err
	}
	after, err := school.YearOf(change.After)
	for i, term := range before.Terms {
		name := after.TermOn(term.StartsOn)
		if len(after.Terms) == len(before.Terms) {
			name = after.Terms[i].Name
		}
		if name != "" && !hasTerm(after, term.Name) && err == nil {
			renamed := store.Values{
				"term": name, "term_key": fold.Key(name), "version": sqlpart.New("version + 1"), "updated_at": c.Tx.Stamp(),
			}
			_, err = c.Tx.Update(Assessments.Name, renamed,
				sqlpart.New("academic_year_id = ? AND term = ?", after.ID, term.Name))
		}
	}
	return err
}
