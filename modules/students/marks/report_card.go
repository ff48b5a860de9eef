package marks

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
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
	marks, err := Marks.Rows(c).Where(sqlpart.New("r.student_id = ? AND (r.is_published OR ?)", card.StudentID, query.Drafts)).Load()
	if err != nil {
		return card, err
	}
	yearIDs := distinct(byDate(marks), "academicYearId")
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
		if card.Years = append(card.Years, year); id == yearID {
			card.AcademicYear = &year
		}
	}
	marks = slices.DeleteFunc(marks, func(mark records.Values) bool { return mark.Text(records.At("academicYearId")) != yearID })
	card.Terms = distinct(marks, "term")
	card.Subjects, err = subjectsOf(c, slices.DeleteFunc(marks, func(mark records.Values) bool { return query.Term != "" && mark.Text(records.At("term")) != query.Term }))
	return card, err
}

// distinct lists the values that a field has, as they first appear.
func distinct(rows []records.Values, field string) (values []string) {
	for _, row := range rows {
		if value := row.Text(records.At(field)); value != "" && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

func subjectsOf(c *module.Context, marks []records.Values) (subjects []reportSubject, err error) {
	classIDs := distinct(marks, "classId")
	names, err := school.Classes.Names(c, classIDs)
	if err != nil {
		return nil, err
	}
	classes, err := school.Classes.Rows(c, records.ConfigurationScope).Where(sqlpart.In("r.id", classIDs)).Load()
	taught := map[string]string{}
	for _, class := range classes {
		taught[class.ID()] = class.Text(records.At("configuration.subject"))
	}
	for _, id := range classIDs {
		own := slices.DeleteFunc(slices.Clone(marks), func(mark records.Values) bool { return mark.Text(records.At("classId")) != id })
		subject := reportSubject{ClassID: id, ClassName: store.Optional(names[id]), Subject: store.Optional(taught[id]), averages: averagesOf(own)}
		for _, mark := range own {
			subject.Marks = append(subject.Marks, reportMark{
				Title: mark.Text(records.At("title")), HeldOn: store.Date(mark.Text(records.At("heldOn"))), Term: store.Optional(mark.Text(records.At("term"))),
				Score: number(mark[records.At("score")]), MaxScore: number(mark[records.At("maxScore")]), Weight: *number(mark[records.At("weight")]),
				Comment: store.Optional(mark.Text(records.At("comment"))), IsPublished: mark[records.At("isPublished")] == true,
			})
		}
		subjects = append(subjects, subject)
	}
	slices.SortStableFunc(subjects, func(a, b reportSubject) int {
		return cmp.Compare(fold.Key(store.Text(cmp.Or(a.Subject, a.ClassName))), fold.Key(store.Text(cmp.Or(b.Subject, b.ClassName))))
	})
	return subjects, err
}
