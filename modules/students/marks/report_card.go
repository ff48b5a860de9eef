package marks

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

type reportCardQuery struct {
	AcademicYearID store.ID `json:"academicYearId" doc:"By default the latest that has marks."`
	Term           string   `json:"term" validate:"max=200" doc:"The whole year by default."`
	Drafts         bool     `json:"drafts" doc:"Also counts unpublished marks, for those who see them."`
}

type reportCard struct {
	students.Letterhead
	AcademicYear *reportYear     `json:"academicYear"`
	Years        []reportYear    `json:"years" doc:"The years that have marks."`
	Terms        []string        `json:"terms" doc:"The terms of this year that have marks."`
	Subjects     []reportSubject `json:"subjects"`
}

type reportYear struct {
	ID   string  `json:"id" format:"uuid"`
	Name *string `json:"name"`
}

type reportSubject struct {
	ClassID   string       `json:"classId" format:"uuid"`
	ClassName *string      `json:"className"`
	Subject   *string      `json:"subject"`
	Marks     []reportMark `json:"marks"`
	averages
}

type reportMark struct {
	Title       string     `json:"title"`
	HeldOn      store.Date `json:"heldOn"`
	Term        *string    `json:"term"`
	Score       *float64   `json:"score"`
	MaxScore    *float64   `json:"maxScore"`
	Weight      float64    `json:"weight"`
	Comment     *string    `json:"comment"`
	IsPublished bool       `json:"isPublished"`
}

func readReportCard(c *module.Context, studentID string, query reportCardQuery) (card reportCard, err error) {
	if card.Letterhead, err = students.LetterheadFor(c, Marks.Readers(), studentID); err != nil {
		return card, err
	}
	counted := Marks.Rows(c).Where(Mark.StudentID.Is(studentID))
	if !query.Drafts {
		counted = counted.Where(Mark.IsPublished.Is(true))
	}
	marks, err := counted.Load()
	if err != nil {
		return card, err
	}
	yearIDs := distinct(byDate(marks), Mark.AcademicYearID.Get)
	yearID := string(query.AcademicYearID)
	if yearID == "" && len(yearIDs) > 0 {
		yearID = yearIDs[len(yearIDs)-1]
	}
	names, err := school.AcademicYears.Names(c, yearIDs)
	if err != nil {
		return card, err
	}
	for _, id := range yearIDs {
		year := reportYear{id, store.Optional(names[id])}
		card.Years = append(card.Years, year)
		if id == yearID {
			card.AcademicYear = &year
		}
	}
	marks = having(marks, Mark.AcademicYearID.Get, yearID)
	card.Terms = distinct(marks, Mark.Term.Get)
	if query.Term != "" {
		marks = having(marks, Mark.Term.Get, query.Term)
	}
	card.Subjects, err = subjectsOf(c, marks)
	return card, err
}

// distinct lists the values that a field has, as they first appear.
func distinct(rows []records.Values, get func(records.Values) string) (values []string) {
	for _, row := range rows {
		if value := get(row); value != "" && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

// having returns the rows in which a field has a value.
func having(rows []records.Values, get func(records.Values) string, value string) []records.Values {
	return slices.DeleteFunc(slices.Clone(rows), func(row records.Values) bool { return get(row) != value })
}

func subjectsOf(c *module.Context, marks []records.Values) (subjects []reportSubject, err error) {
	classIDs := distinct(marks, Mark.ClassID.Get)
	names, err := school.Classes.Names(c, classIDs)
	if err != nil {
		return nil, err
	}
	classes, err := school.Classes.Rows(c, records.ConfigurationScope).Where(field.RowID.OneOf(classIDs...)).Load()
	taught := map[string]string{}
	for _, class := range classes {
		taught[class.ID()] = school.Class.Configuration.Subject.Get(class)
	}
	for _, id := range classIDs {
		own := having(marks, Mark.ClassID.Get, id)
		subject := reportSubject{
			ClassID: id, ClassName: store.Optional(names[id]), Subject: store.Optional(taught[id]), averages: averagesOf(own),
		}
		for _, mark := range own {
			subject.Marks = append(subject.Marks, reportMark{
				Title: Mark.Title.Get(mark), HeldOn: Mark.HeldOn.Get(mark), Term: store.Optional(Mark.Term.Get(mark)),
				Score: optional(Mark.Score, mark), MaxScore: optional(Mark.MaxScore, mark), Weight: Mark.Weight.Get(mark),
				Comment: store.Optional(Mark.Comment.Get(mark)), IsPublished: Mark.IsPublished.Get(mark),
			})
		}
		subjects = append(subjects, subject)
	}
	slices.SortStableFunc(subjects, func(a, b reportSubject) int {
		return cmp.Compare(fold.Key(store.Text(cmp.Or(a.Subject, a.ClassName))), fold.Key(store.Text(cmp.Or(b.Subject, b.ClassName))))
	})
	return subjects, err
}
