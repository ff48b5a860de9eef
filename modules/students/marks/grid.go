package marks

import (
	"fmt"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
)

type marksGrid struct {
	ClassID     string       `json:"classId" format:"uuid"`
	ClassName   *string      `json:"className"`
	CanManage   bool         `json:"canManage" doc:"You may add, change and publish its assessments."`
	Assessments []Assessment `json:"assessments"`
	Rows        []gridRow    `json:"rows" doc:"One for each student of the class whose marks you read, by name."`
}

type gridRow struct {
	students.Seat
	Cells []gridCell `json:"cells" doc:"Those that are not empty."`
	averages
}

type gridCell struct {
	AssessmentID string   `json:"assessmentId" format:"uuid"`
	Score        *float64 `json:"score"`
	Comment      *string  `json:"comment"`
	Version      int64    `json:"version"`
}

type gridChanges struct {
	Entries []cellChange `json:"entries" validate:"required,max=5000,dive" doc:"Cells that are left out keep what they have."`
}

type cellChange struct {
	StudentID    store.ID              `json:"studentId" validate:"required"`
	AssessmentID store.ID              `json:"assessmentId" validate:"required"`
	Score        strict.Given[float64] `json:"score" doc:"If left out, the score stays. Null clears it, and a cell with neither score nor comment is removed."`
	Comment      *string               `json:"comment" validate:"omitnil,max=2000" doc:"If left out, the comment stays. Empty text clears it."`
	Version      *int64                `json:"version" doc:"The version that you read, 0 for an empty cell. If someone has since saved something else, the answer is 409."`
}

func readGrid(c *httpapi.Call, _ httpapi.None) (marksGrid, error) {
	book, err := openGradebook(c.Context, c.ID("id"))
	if err != nil {
		return marksGrid{}, err
	}
	return book.grid()
}

func (b *gradebook) grid() (grid marksGrid, err error) {
	grid = marksGrid{ClassID: b.classID, CanManage: b.canManage()}
	if grid.ClassName, err = school.Classes.Name(b.Context, b.classID); err != nil {
		return grid, err
	}
	if grid.Assessments, err = b.assessments(); err != nil {
		return grid, err
	}
	stored, err := Marks.Rows(b.Context).Where(b.where()).Load()
	byStudent := map[string][]records.Values{}
	for _, mark := range byDate(stored) {
		byStudent[mark.Text(records.At("studentId"))] = append(byStudent[mark.Text(records.At("studentId"))], mark)
	}
	for _, seat := range b.roster {
		row := gridRow{Seat: seat, averages: averagesOf(byStudent[seat.StudentID])}
		for _, mark := range byStudent[seat.StudentID] {
			row.Cells = append(row.Cells, gridCell{mark.Text(records.At("assessmentId")), number(mark[records.At("score")]), store.Optional(mark.Text(records.At("comment"))), mark.Revision()})
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid, err
}

func saveGrid(c *httpapi.Call, input gridChanges) (marksGrid, error) {
	book, err := openGradebook(c.Context, c.ID("id"))
	if err != nil {
		return marksGrid{}, err
	}
	if err := book.check(input.Entries); err != nil {
		return marksGrid{}, err
	}
	changes, err := book.changes(input.Entries)
	if err != nil {
		return marksGrid{}, err
	}
	if err := Marks.Save(c.Context, changes...); err != nil {
		return marksGrid{}, err
	}
	return book.grid()
}

func (c cellChange) key() string { return string(c.StudentID + c.AssessmentID) }

func (c cellChange) score() any {
	if c.Score.Value == nil {
		return nil
	}
	return *c.Score.Value + 0 // Adding zero drops the sign of -0.
}

func (b *gradebook) check(entries []cellChange) error {
	assessments, err := b.assessments()
	if err != nil {
		return err
	}
	var problems fault.Problems
	studentIDs, seen := make([]store.ID, len(entries)), map[string]bool{}
	for i, given := range entries {
		at := fmt.Sprintf("entries[%d].", i)
		switch held := assessmentIn(assessments, string(given.AssessmentID)); {
		case held == nil:
			problems.Add(at+"assessmentId", "must be the id of an assessment of this class")
		case seen[given.key()]:
			problems.Add(at+"studentId", "is given twice for this assessment")
		default:
			held.checkScore(at+"score", given.score(), &problems)
		}
		studentIDs[i], seen[given.key()] = given.StudentID, true
	}
	return students.CheckSeats(b.roster, studentIDs, problems)
}

func (b *gradebook) changes(entries []cellChange) (changes []records.Change, _ error) {
	rows, err := Marks.Rows(b.Context).Where(b.where()).Load()
	if err != nil {
		return nil, err
	}
	stored := map[string]records.Values{}
	for _, row := range rows {
		stored[row.Text(records.At("studentId"))+row.Text(records.At("assessmentId"))] = row
	}
	for i, given := range entries {
		before := stored[given.key()]
		change := records.Change{Step: "graded", Before: before, After: before.With(records.Values{
			records.At("studentId"): string(given.StudentID), records.At("assessmentId"): string(given.AssessmentID), records.At("recordedBy"): b.UserID,
		})}
		if given.Score.IsSent {
			change.After[records.At("score")] = given.score()
		}
		if given.Comment != nil {
			change.After[records.At("comment")] = records.Stored(*given.Comment)
		}
		switch {
		case !change.Touches(records.At("score"), records.At("comment")):
			continue
		case given.Version != nil && *given.Version != before.Revision():
			return nil, students.ChangedMeanwhile(i)
		case change.After[records.At("score")] == nil && change.After[records.At("comment")] == nil:
			change.After = nil
		}
		changes = append(changes, change)
	}
	return changes, nil
}
