package marks

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// placeInYear checks the year and term, and fills them in as far as the caller may read them.
func (a *Assessment) placeInYear(c *guard.Call, before *Assessment) error {
	var problems fault.Problems
	if id := store.Text(a.AcademicYearID); id != store.Text(before.AcademicYearID) {
		if err := cmp.Or(school.AcademicYears.CheckReference(c, "academicYearId", id, &problems), problems.Err()); err != nil {
			return err
		}
	}
	classes, err := school.Classes.Load(c, records.ConfigurationScope, sqlpart.New("r.id = ?", a.ClassID))
	if err != nil {
		return err
	}
	if len(classes) > 0 {
		a.AcademicYearID = cmp.Or(a.AcademicYearID, store.Optional(store.ID(classes[0].Text("configuration.academicYearId"))))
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
		return fault.Invalid("term", "must be one of the terms of %s", years[i].Name)
	}
	a.AcademicYearID, a.Term = new(store.ID(years[i].ID)), store.Optional(cmp.Or(name, years[i].TermOn(a.HeldOn)))
	return nil
}

func hasTerm(year school.Year, name string) bool {
	return slices.ContainsFunc(year.Terms, func(term school.Term) bool { return term.Name == name })
}

// followTerms moves the assessments of a term that has been renamed or removed to the one in
// its place, so that a report card does not fall into two.
func followTerms(c *guard.Call, change records.Change) error {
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
			_, err = c.Tx.Update(Assessment{}.TableName(), store.Values{"term": name, "term_key": fold.Key(name), "version": sqlpart.New("version + 1")},
				sqlpart.New("academic_year_id = ? AND term = ?", after.ID, term.Name))
		}
	}
	return err
}
