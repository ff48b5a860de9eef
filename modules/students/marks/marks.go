// Package marks holds assessments, the marks given in them, and report cards.
package marks

import (
	"strconv"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const scope = students.ScoringScope

var scoring = students.Students.ScopeBit(scope)

type mark struct {
	StudentID      store.ID   `label:"Student" ref:"students"`
	AssessmentID   store.ID   `label:"Assessment" is:"required,fixed"`
	Title          string     `label:"Assessment" is:"required,derived,search,column"`
	HeldOn         store.Date `label:"Date" is:"required,derived,column"`
	ClassID        store.ID   `label:"Class" ref:"classes" is:"required,derived"`
	ClassName      string     `label:"Class" nameOf:"classId" is:"column"`
	AcademicYearID store.ID   `label:"Academic year" ref:"academic_years" is:"derived"`
	Term           string     `label:"Term" is:"derived"`
	Score          float64    `label:"Score" is:"column" validate:"min=0,max=1000000"`
	MaxScore       float64    `label:"Out of" is:"derived,column"`
	Weight         float64    `label:"Weight" is:"required,derived"`
	Comment        string     `label:"Comment" is:"long,column" validate:"max=2000"`
	IsPublished    bool       `label:"Published" is:"required,derived"`
	RecordedBy     store.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName string     `label:"Recorded by" nameOf:"recordedBy"`
}

// Marks hold a score, a comment or both for each student and assessment. Until the assessment is
// published they exist only for the school's employees, and their history is never a family's.
var Marks = records.DefineTable[mark](records.Child{
	Parent: students.Students, Scope: scope, Key: "marks", Table: "marks", Label: "Marks", Noun: "mark", Sort: "-heldOn",
	CanCreate: true, CanChange: true, Trusted: students.AsEmployee,
	Source: func(c *module.Context, _ sqlpart.Part) sqlpart.Part {
		return sqlpart.Concat("SELECT m.*, a.title, a.title_key, a.held_on, a.class_id, a.academic_year_id, a.term, a.term_key, a.max_score, a.weight, a.is_published",
			" FROM {marks} m JOIN {assessments} a ON a.id = m.assessment_id WHERE ",
			sqlpart.Or(sqlpart.New("a.is_published"), students.AsEmployee(c).Readable(c.Viewer, "m.student_id", scoring)))
	},
})

// The rule reads marks, so the declaration cannot name it.
func init() { Marks.Rule = records.OnEdit(checkOne) }

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables: []*records.Table{Marks},
	After:  map[*records.Entity]records.Rule{school.AcademicYears: records.OnEdit(followTerms)},
	OwnTables: []*records.OwnTable{
		{Name: Assessment{}.TableName(), Privacy: records.PrivacyNone, Label: "Assessments", Readable: knowsAllAssessments},
	},
	Routes: func(r *httpapi.Router) {
		recordapi.MountAcross(r, Marks, "marks", "List the marks of all students")
		r.GET("classes/:id/marks", "Read a class's grid of marks, with averages", httpapi.Handle(readGrid), httpapi.Needs(Marks.Readers()), httpapi.Aggregate)
		r.PUT("classes/:id/marks", "Save cells of a class's grid, all or none", httpapi.Handle(saveGrid), httpapi.Needs(Marks.Writers()), httpapi.Aggregate)
		r.GET("students/:id/report-card", "Read a student's report card", httpapi.RunOn(readReportCard), httpapi.Needs(Marks.Readers()), httpapi.Aggregate)
		mountAssessments(r)
	},
}

func knowsAllAssessments(c *module.Context) sqlpart.Part {
	if students.AsEmployee(c).Through(0).Read&scoring == 0 {
		return sqlpart.False
	}
	return sqlpart.True
}

// checkOne holds a single mark to the rules of the grid.
func checkOne(c *module.Context, change records.Change) error {
	unknown := fault.Invalid("assessmentId", "must be the id of an assessment of one of the student's classes")
	held, err := store.First[Assessment](c.Tx, "id = ?", change.Either().Text(records.At("assessmentId")))
	if held == nil || err != nil {
		return fault.OrElse(err, unknown)
	}
	book, err := openGradebook(c, held.ClassID)
	if fault.As(err) != nil {
		return unknown
	} else if err != nil {
		return err
	}
	switch seat := book.seat(change.Either().Text(records.At("studentId"))); {
	case seat == nil || !book.shows(held):
		return unknown
	case !seat.CanWrite:
		return students.ErrNotTheirClass
	case change.After == nil:
		return nil
	}
	var problems fault.Problems
	if held.checkScore("score", change.After[records.At("score")], &problems); change.After[records.At("score")] == nil && change.After[records.At("comment")] == nil {
		problems.Add("score", "is required unless there is a comment")
	}
	change.After[records.At("recordedBy")] = c.UserID
	return problems.Err()
}

func (a *Assessment) checkScore(field string, given any, problems *fault.Problems) {
	switch score, isGiven := given.(float64); {
	case !isGiven:
	case a.MaxScore == nil:
		problems.Add(field, "must be empty, since the assessment takes only comments")
	case score < 0 || score > *a.MaxScore:
		problems.Add(field, "must be from 0 to %s", strconv.FormatFloat(*a.MaxScore, 'f', -1, 64))
	}
}
