package enrollment

import (
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// rollover is a year that has been rolled over.
type rollover struct {
	FromYearID  string         `json:"fromYearId" format:"uuid"`
	ToYearID    string         `json:"toYearId" format:"uuid"`
	EffectiveOn store.Date     `json:"effectiveOn"`
	Counts      map[string]int `json:"counts" gorm:"serializer:document" doc:"Students by outcome."`
	RecordedBy  string         `json:"recordedBy" format:"uuid"`
	CreatedAt   store.Instant  `json:"createdAt"`
}

func (rollover) TableName() string { return "rollovers" }

// ResultID names the rollover to a request that is repeated.
func (r rollover) ResultID() string { return r.FromYearID }

var rollovers = &records.OwnTable{
	Name: rollover{}.TableName(), Privacy: records.PrivacyNone, Label: "Rollovers",
	Readable: func(c *module.Context) sqlpart.Part {
		if permitRollover(c) != nil {
			return sqlpart.False
		}
		return sqlpart.True
	},
}

func rolloverOf(c *module.Context, yearID string) records.Rows {
	return rollovers.Rows(c).Where(sqlpart.New("r.from_year_id = ?", yearID))
}

func readRollover(c *module.Context, yearID string) (*rollover, error) {
	if err := permitRollover(c); err != nil {
		return nil, err
	}
	found, err := records.Scan[rollover](rolloverOf(c, yearID).OrderBy("r.created_at"))
	if len(found) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return &found[0], err
}

func listRollovers(c *module.Context, paging lists.Paging) (lists.List[rollover], error) {
	if err := permitRollover(c); err != nil {
		return lists.List[rollover]{}, err
	}
	return lists.Query[rollover](c.Tx, paging, sqlpart.New("*"), rollovers.Rows(c).From(),
		sqlpart.New("created_at DESC"))
}

type rolloverQuestion struct {
	rolloverChoices
	lists.Paging
	OnlyOutcome string   `json:"onlyOutcome" validate:"omitempty,oneof=promote repeat graduate withdraw skip flagged" doc:"Narrows data, and nothing else."`
	OnlyGradeID store.ID `json:"onlyGradeId" doc:"Narrows data, and nothing else."`
}

type rolloverPreview struct {
	lists.List[studentOutcome]
	Date   store.Date     `json:"date"`
	Counts map[string]int `json:"counts" doc:"Students by outcome."`
	Grades []gradeOutcome `json:"grades"`
	Digest string         `json:"digest" doc:"Send it with the rollover, which is then refused if any outcome has changed."`
}

func preview(c *module.Context, question rolloverQuestion) (rolloverPreview, error) {
	p, err := makePlan(c, question.rolloverChoices)
	if err != nil {
		return rolloverPreview{}, err
	}
	shown := slices.DeleteFunc(slices.Clone(p.outcomes), func(student studentOutcome) bool {
		return (question.OnlyOutcome != "" && student.Outcome != question.OnlyOutcome) ||
			(question.OnlyGradeID != "" && store.Text(student.GradeID) != string(question.OnlyGradeID))
	})
	return rolloverPreview{lists.PageOf(shown, question.Paging), p.Date, p.counts(), p.grades, p.digest()}, nil
}

type rolloverOrder struct {
	rolloverChoices
	Digest      string `json:"digest" doc:"From the preview."`
	MakeCurrent bool   `json:"makeCurrent" doc:"Also makes the new year the current one, which needs write on academic years."`
}

func commit(c *module.Context, order rolloverOrder) (*rollover, error) {
	p, err := makePlan(c, order.rolloverChoices)
	if err != nil {
		return nil, err
	}
	done := &rollover{string(p.FromYearID), string(p.ToYearID), p.Date, p.counts(), c.UserID, c.Tx.Stamp()}
	switch {
	case order.Digest != "" && order.Digest != p.digest():
		return nil, fault.Conflict(textPreviewOutdated)
	case done.Counts[flagged] > 0:
		return nil, fault.InvalidState(textNoNextGrade.With("count", done.Counts[flagged]))
	}
	if err := p.apply(c); err != nil {
		return nil, err
	}
	if order.MakeCurrent {
		if err := school.MakeCurrent(c, done.ToYearID); err != nil {
			return nil, err
		}
	}
	if err := c.Tx.Create(done); err != nil {
		return nil, err
	}
	details := map[string]any{"fromYearId": done.FromYearID, "toYearId": done.ToYearID}
	return done, c.Audit(audit.Event{Name: "students.rolled_over", Entity: students.Students.Key, Details: details})
}

var eventKinds = map[string]string{promote: "promoted", repeat: "repeated", graduate: graduated, leave: withdrawn}

func (p *plan) apply(c *module.Context) error {
	stored, err := students.Students.Rows(c, scope).Where(p.who()).Load()
	if err != nil {
		return err
	}
	verdicts := make(map[string]verdict, len(p.outcomes))
	for _, student := range p.outcomes {
		verdicts[student.StudentID] = student.verdict
	}
	changes := map[string]records.Values{}
	var history []records.Values
	var staying, leaving []string
	for _, student := range stored {
		outcome := verdicts[student.ID()]
		values := yearField.To(string(p.ToYearID))
		switch outcome.Outcome {
		case skip:
			continue
		case graduate, leave:
			values = field.Join(statusField.To(eventKinds[outcome.Outcome]), leftField.To(p.Date))
			yearField.Set(values, string(p.FromYearID)) // Without a year, they would count as anyone's.
			leaving = append(leaving, student.ID())
		default:
			staying = append(staying, student.ID())
		}
		if outcome.Outcome == promote {
			to := p.level(store.Text(outcome.ToGradeID))
			gradeField.Set(values, to.id)
			if to.departmentID != "" {
				departmentField.Set(values, to.departmentID)
			}
		}
		changes[student.ID()] = values
		history = append(history, newEvent(c, student.With(values), eventKinds[outcome.Outcome], p.Date))
	}
	if err := students.Students.Set(c, placementStep, changes); err != nil {
		return err
	}
	if err := addEvents(c, history...); err != nil {
		return err
	}
	if err := endPlaces(c, leaving, sqlpart.True, p.Date); err != nil {
		return err
	}
	// Places in the new year's classes, and in classes of no year, go on.
	classes := records.Unguarded("classes", "a rollover ends the places in all classes of the old year")
	ofOldYear := sqlpart.Concat("class_id IN (SELECT id FROM ", classes,
		sqlpart.New(" old WHERE academic_year_id = ?)", p.FromYearID))
	if err := endPlaces(c, staying, ofOldYear, p.Date); err != nil {
		return err
	}
	return school.Posts.End(c, placementStep, ofOldYear, p.Date)
}

func endPlaces(c *module.Context, studentIDs []string, where sqlpart.Part, day store.Date) error {
	for some := range slices.Chunk(studentIDs, store.MaxListed) {
		if err := students.Places.End(c, placementStep, sqlpart.And(sqlpart.In("student_id", some), where), day); err != nil {
			return err
		}
	}
	return nil
}
