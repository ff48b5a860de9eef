package enrollment

import (
	"fmt"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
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

func mountRollover(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*rollover, error) {
		if err := permitRollover(c.Context); err != nil {
			return nil, err
		}
		return store.First[rollover](c.Tx, "from_year_id = ?", c.ResultID)
	})
	r.Group("Year rollover")
	r.GET("rollovers", "List the years that have been rolled over", httpapi.Run(listRollovers), httpapi.Needs(History.Writers()), httpapi.Aggregate)
	r.POST("rollovers/preview", "See what a rollover would do to each student", httpapi.Run(preview), httpapi.Needs(History.Writers()), httpapi.Aggregate, httpapi.Repeatable)
	r.POST("rollovers", "Roll every student over into a new year", httpapi.Handle(commit), httpapi.Needs(History.Writers()), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}

func listRollovers(c *module.Context, paging lists.Paging) (lists.List[rollover], error) {
	if err := permitRollover(c); err != nil {
		return lists.List[rollover]{}, err
	}
	return lists.Query[rollover](c.Tx, paging, sqlpart.New("*"), sqlpart.New("{rollovers} r"), sqlpart.New("created_at DESC"))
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

func commit(c *httpapi.Call, order rolloverOrder) (*rollover, error) {
	p, err := makePlan(c.Context, order.rolloverChoices)
	if err != nil {
		return nil, err
	}
	done := &rollover{string(p.FromYearID), string(p.ToYearID), p.Date, p.counts(), c.UserID, c.Tx.Stamp()}
	switch {
	case order.Digest != "" && order.Digest != p.digest():
		return nil, fault.Conflict("Students or grades have changed since the preview; look at it again")
	case done.Counts[flagged] > 0:
		return nil, fault.InvalidState(fmt.Sprintf("%d students have no next grade; decide what becomes of them", done.Counts[flagged]))
	}
	if err := p.apply(c.Context); err != nil {
		return nil, err
	}
	if order.MakeCurrent {
		if err := school.MakeCurrent(c.Context, done.ToYearID); err != nil {
			return nil, err
		}
	}
	if c.ResultID, err = done.FromYearID, c.Tx.Create(done); err != nil {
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
	var history []store.Values
	var staying, leaving []string
	for _, student := range stored {
		outcome := verdicts[student.ID()]
		values := records.Values{records.At(yearField): string(p.ToYearID)}
		switch outcome.Outcome {
		case skip:
			continue
		case graduate, leave:
			values = records.Values{records.At(statusField): eventKinds[outcome.Outcome], records.At(leftField): string(p.Date)}
			values[records.At(yearField)] = string(p.FromYearID) // Without a year, they would count as anyone's.
			leaving = append(leaving, student.ID())
		default:
			staying = append(staying, student.ID())
		}
		if to := p.level(store.Text(outcome.ToGradeID)); outcome.Outcome == promote {
			if values[records.At(gradeField)] = to.id; to.departmentID != "" {
				values[records.At(departmentField)] = to.departmentID
			}
		}
		changes[student.ID()] = values
		history = append(history, eventRow(c, student.With(values), eventKinds[outcome.Outcome], p.Date, "", ""))
	}
	if err := students.Students.Set(c, placementStep, changes); err != nil {
		return err
	}
	if err := c.Tx.InsertAll(History.Table, history); err != nil {
		return err
	}
	if err := endPlaces(c, leaving, sqlpart.True, p.Date); err != nil {
		return err
	}
	// Places in the new year's classes, and in classes of no year, go on.
	ofOldYear := sqlpart.New("class_id IN (SELECT id FROM {classes} old WHERE academic_year_id = ?)", p.FromYearID)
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
