package marks

import (
	"strconv"

	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

const scope = students.ScoringScope

var scoring = students.Students.ScopeBit(scope)

// gridStep is the Step of a grid's writes, which it has checked and signed itself.
const gridStep = "graded"

type mark struct {
	StudentID      field.ID     `label:"Student" ref:"students"`
	AssessmentID   field.ID     `label:"Assessment" is:"required,fixed"`
	Title          field.Text   `label:"Assessment" is:"required,derived,search,column"`
	HeldOn         field.Date   `label:"Date" is:"required,derived,column"`
	ClassID        field.ID     `label:"Class" ref:"classes" is:"required,derived"`
	ClassName      field.Text   `label:"Class" nameOf:"classId" is:"column"`
	AcademicYearID field.ID     `label:"Academic year" ref:"academic_years" is:"derived"`
	Term           field.Text   `label:"Term" is:"derived"`
	Score          field.Number `label:"Score" is:"column" validate:"min=0,max=1000000"`
	MaxScore       field.Number `label:"Out of" is:"derived,column"`
	Weight         field.Number `label:"Weight" is:"required,derived"`
	Comment        field.Text   `label:"Comment" is:"long,column" validate:"max=2000"`
	IsPublished    field.Bool   `label:"Published" is:"required,derived"`
	RecordedBy     field.ID     `label:"Recorded by" is:"readonly"`
	RecordedByName field.Text   `label:"Recorded by" nameOf:"recordedBy"`
}

// Mark names the fields of a mark.
var Mark = field.Declare[mark]()

// Marks hold a score, a comment or both for each student and assessment. Until the assessment is
// published they exist only for the school's employees, and their history is never a family's.
var Marks = records.DefineTable[mark](records.Child{
	Parent: students.Students, Scope: scope, Key: "marks", Table: "marks", Label: "Marks", Noun: "mark", Sort: "-heldOn",
	CanCreate: true, CanChange: true, Trusted: students.AsEmployee, Source: markRows,
})

func markRows(c *module.Context, stored sqlpart.Part) sqlpart.Part {
	assessments := records.Unguarded("assessments", "whoever reads a mark reads what it was given for")
	seesDrafts := students.AsEmployee(c).Readable(c.Viewer, "m.student_id", scoring)
	return sqlpart.Concat("SELECT m.*, a.title, a.title_key, a.held_on, a.class_id, a.academic_year_id,",
		" a.term, a.term_key, a.max_score, a.weight, a.is_published",
		" FROM ", stored, " m JOIN ", assessments, " a ON a.id = m.assessment_id",
		" WHERE ", sqlpart.Or(sqlpart.New("a.is_published"), seesDrafts))
}

// The rule reads marks, so the declaration cannot name it.
func init() { Marks.Rule = records.OnEdit(checkOne) }

// checkOne holds a single mark to the rules of the grid.
func checkOne(c *module.Context, change records.Change) error {
	unknown := fault.Invalid(Mark.AssessmentID.Path(), textNotStudentAssessment)
	held, err := storedAssessment(c, Mark.AssessmentID.Get(change.Either()))
	if held == nil || err != nil {
		return fault.OrElse(err, unknown)
	}
	book, err := openGradebook(c, Marks.Writers(), held.ClassID)
	if fault.As(err) != nil {
		return unknown
	} else if err != nil {
		return err
	}
	switch seat := book.seat(Mark.StudentID.Get(change.Either())); {
	case seat == nil || !book.shows(held):
		return unknown
	case !seat.CanWrite:
		return students.ErrNotTheirClass
	case change.After == nil:
		return nil
	}
	var problems fault.Problems
	held.checkScore(Mark.Score.Path(), optional(Mark.Score, change.After), &problems)
	if isEmpty(change.After) {
		problems.Add(Mark.Score.Path(), textScoreOrComment)
	}
	Mark.RecordedBy.Set(change.After, c.UserID)
	return problems.Err()
}

func isEmpty(mark records.Values) bool { return !Mark.Score.IsSet(mark) && !Mark.Comment.IsSet(mark) }

// optional tells an empty number from zero.
func optional(number field.Number, mark records.Values) *float64 {
	if !number.IsSet(mark) {
		return nil
	}
	return new(number.Get(mark))
}

func (a *Assessment) checkScore(path string, score *float64, problems *fault.Problems) {
	switch {
	case score == nil:
	case a.MaxScore == nil:
		problems.Add(path, textOnlyComments)
	case *score < 0 || *score > *a.MaxScore:
		problems.Add(path, textScoreRange.With("most", strconv.FormatFloat(*a.MaxScore, 'f', -1, 64)))
	}
}
