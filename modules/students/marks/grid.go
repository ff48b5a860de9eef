package marks

import (
	"fmt"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/module"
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

func readGrid(c *module.Context, classID string) (marksGrid, error) {
	book, err := openGradebook(c, Marks.Readers(), classID)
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
	stored, err := b.marks().Load()
	byStudent := map[string][]records.Values{}
	for _, mark := range byDate(stored) {
		studentID := Mark.StudentID.Get(mark)
		byStudent[studentID] = append(byStudent[studentID], mark)
	}
	for _, seat := range b.roster {
		row := gridRow{Seat: seat, averages: averagesOf(byStudent[seat.StudentID])}
		for _, mark := range byStudent[seat.StudentID] {
			row.Cells = append(row.Cells, gridCell{
				AssessmentID: Mark.AssessmentID.Get(mark), Score: optional(Mark.Score, mark),
				Comment: store.Optional(Mark.Comment.Get(mark)), Version: mark.Revision(),
			})
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid, err
}

func saveGrid(c *module.Context, classID string, input gridChanges) (marksGrid, error) {
	book, err := openGradebook(c, Marks.Writers(), classID)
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
	if err := Marks.Save(c, changes...); err != nil {
		return marksGrid{}, err
	}
	return book.grid()
}

func (c cellChange) key() string { return string(c.StudentID + c.AssessmentID) }

// over returns a mark with what was sent of the cell.
func (c cellChange) over(before records.Values) records.Values {
	mark := before.With(Mark.StudentID.To(string(c.StudentID)), Mark.AssessmentID.To(string(c.AssessmentID)))
	if c.Score.Value != nil {
		Mark.Score.Set(mark, *c.Score.Value+0) // Adding zero drops the sign of -0.
	} else if c.Score.IsSent {
		Mark.Score.Clear(mark)
	}
	if c.Comment != nil {
		Mark.Comment.Set(mark, *c.Comment)
	}
	return mark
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
			problems.Add(at+"assessmentId", textNotClassAssessment)
		case seen[given.key()]:
			problems.Add(at+"studentId", textMarkedTwice)
		default:
			held.checkScore(at+"score", given.Score.Value, &problems)
		}
		studentIDs[i], seen[given.key()] = given.StudentID, true
	}
	return students.CheckSeats(b.roster, studentIDs, problems)
}

func (b *gradebook) changes(entries []cellChange) (changes []records.Change, _ error) {
	rows, err := b.marks().Load()
	if err != nil {
		return nil, err
	}
	stored := map[string]records.Values{}
	for _, row := range rows {
		stored[Mark.StudentID.Get(row)+Mark.AssessmentID.Get(row)] = row
	}
	for i, given := range entries {
		before := stored[given.key()]
		change := records.Change{Step: gridStep, Before: before, After: given.over(before)}
		Mark.RecordedBy.Set(change.After, b.UserID)
		switch {
		case !change.Touches(Mark.Score, Mark.Comment):
			continue
		case given.Version != nil && *given.Version != before.Revision():
			return nil, students.ChangedMeanwhile(i)
		case isEmpty(change.After):
			change.After = nil
		}
		changes = append(changes, change)
	}
	return changes, nil
}
