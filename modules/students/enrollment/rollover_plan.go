package enrollment

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// What can become of a student. Nobody chooses flagged.
const (
	promote  = "promote"
	repeat   = "repeat"
	graduate = "graduate"
	leave    = "withdraw"
	skip     = "skip"
	flagged  = "flagged"
)

type decision struct {
	Outcome   string   `json:"outcome" validate:"required,oneof=promote repeat graduate withdraw skip" doc:"skip leaves the student as they are."`
	ToGradeID store.ID `json:"toGradeId" doc:"For promote: the grade, if it is not the next one of the department."`
}

type gradeDecision struct {
	GradeID store.ID `json:"gradeId" validate:"required"`
	decision
}

type studentDecision struct {
	StudentID store.ID `json:"studentId" validate:"required"`
	decision
}

type rolloverChoices struct {
	FromYearID store.ID          `json:"fromYearId" validate:"required" doc:"Its enrolled students are rolled over, and those who have no year, unless they start after the date."`
	ToYearID   store.ID          `json:"toYearId" validate:"required"`
	Date       store.Date        `json:"date" doc:"When class places end and leavers leave; the day after the old year by default."`
	Grades     []gradeDecision   `json:"grades" validate:"dive"`
	Students   []studentDecision `json:"students" validate:"dive" doc:"These go before the decision for a student's grade."`
}

type verdict struct {
	Outcome     string  `json:"outcome" validate:"oneof=promote repeat graduate withdraw skip flagged" doc:"flagged needs a decision, since there is no next grade."`
	ToGradeID   *string `json:"toGradeId" format:"uuid"`
	ToGradeName *string `json:"toGradeName"`
}

type studentOutcome struct {
	StudentID     string  `json:"studentId" format:"uuid"`
	StudentName   *string `json:"studentName"`
	StudentNumber *string `json:"studentNumber"`
	GradeID       *string `json:"gradeId" format:"uuid"`
	GradeName     *string `json:"gradeName"`
	verdict       `gorm:"-"`
}

type gradeOutcome struct {
	GradeID   string `json:"gradeId" format:"uuid"`
	GradeName string `json:"gradeName"`
	Students  int    `json:"students"`
	verdict
}

type level struct {
	id, name, departmentID string
	order                  int64
	isOrdered              bool
}

// plan is what a rollover would do.
type plan struct {
	rolloverChoices
	newYearStart store.Date
	levels       []level
	outcomes     []studentOutcome
	grades       []gradeOutcome
	problems     fault.Problems
}

// who includes those whose departure is set for a day in the new year or later, since they start that year.
func (p *plan) who() sqlpart.Part {
	staying := students.PupilWho("r.id", students.Attends(sqlpart.New("?", p.Date), sqlpart.New("?", max(p.Date, p.newYearStart))))
	return sqlpart.And(
		sqlpart.Or(yearField.Is(string(p.FromYearID)), yearField.IsNull()),
		sqlpart.New("r.status <> ? AND coalesce(r.enrollment_date, '') <= ?", applicant, p.Date),
		sqlpart.Or(statusField.Is(enrolled), staying))
}

// permitRollover wants all that the outcome depends on to be readable, and every student writable.
func permitRollover(c *module.Context) error {
	if students.Granted(c).Through(0).Write&students.Students.ScopeBit(scope) == 0 {
		return fault.InsufficientScope
	}
	for _, entity := range []*records.Entity{school.AcademicYears, school.Grades} {
		if c.Access.To(entity.Entity).Through(0).Read&entity.ScopeBit(records.ConfigurationScope) == 0 {
			return fault.InsufficientScope
		}
	}
	return nil
}

func makePlan(c *module.Context, choices rolloverChoices) (p *plan, err error) {
	p = &plan{rolloverChoices: choices}
	for _, work := range []func(*module.Context) error{permitRollover, p.checkYears, p.loadLevels} {
		if err := work(c); err != nil {
			return nil, err
		}
	}
	rolled := students.Students.Rows(c, scope).Where(p.who()).
		OrderBy(students.Students.NameKeyOf(c.Caller, "r.id"), " NULLS LAST, r.id")
	p.outcomes, err = records.Scan[studentOutcome](rolled, "r.id AS student_id, r.student_number, r.grade_id, ",
		students.Students.NameOf(c.Caller, "r.id"), " AS student_name")
	if err != nil {
		return nil, err
	}
	p.decide()
	return p, p.problems.Err()
}

func (p *plan) checkYears(c *module.Context) error {
	years, err := school.Years(c)
	if err != nil {
		return err
	}
	from := slices.IndexFunc(years, func(y school.Year) bool { return y.ID == string(p.FromYearID) })
	to := slices.IndexFunc(years, func(y school.Year) bool { return y.ID == string(p.ToYearID) })
	switch {
	case from < 0:
		return fault.Invalid("fromYearId", fault.TextNotIDOf.With("noun", "academic year"))
	case to < 0 || years[to].StartsOn <= years[from].StartsOn:
		return fault.Invalid("toYearId", textNotLaterYear)
	}
	p.newYearStart = years[to].StartsOn
	p.Date = cmp.Or(p.Date, min(years[from].EndsOn.After(1), years[to].StartsOn))
	if p.Date <= years[from].StartsOn || p.Date > years[to].EndsOn {
		return fault.Invalid("date", textOutsideYears)
	}
	isDone, err := rolloverOf(c, string(p.FromYearID)).Exists()
	if isDone || err != nil {
		return fault.OrElse(err, fault.InvalidState(textAlreadyRolledOver))
	}
	return nil
}

func (p *plan) loadLevels(c *module.Context) error {
	grades, err := school.Grades.Rows(c, records.ConfigurationScope).Load()
	fields := school.Grade.Configuration
	for _, grade := range grades {
		p.levels = append(p.levels, level{
			id: grade.ID(), name: fields.Name.Get(grade), departmentID: fields.DepartmentID.Get(grade),
			order: fields.SortOrder.Get(grade), isOrdered: fields.SortOrder.IsSet(grade),
		})
	}
	slices.SortStableFunc(p.levels, func(a, b level) int { return cmp.Compare(a.order, b.order) })
	return err
}

func (p *plan) level(id string) *level {
	if i := slices.IndexFunc(p.levels, func(l level) bool { return l.id == id }); i >= 0 {
		return &p.levels[i]
	}
	return nil
}

// next is the one grade that follows within a department. Where two could, it guesses neither.
func (p *plan) next(from *level) *level {
	if from == nil || !from.isOrdered {
		return nil
	}
	later := slices.DeleteFunc(slices.Clone(p.levels), func(l level) bool {
		return !l.isOrdered || l.departmentID != from.departmentID || l.order <= from.order
	})
	if len(later) == 0 || (len(later) > 1 && later[0].order == later[1].order) {
		return nil
	}
	return &later[0]
}

// judge turns a decision into an outcome for the students of a grade, or of none.
func (p *plan) judge(from *level, chosen decision) verdict {
	to := from
	switch chosen.Outcome {
	case promote:
		to = cmp.Or(p.level(string(chosen.ToGradeID)), p.next(from))
		if to == nil {
			return verdict{Outcome: flagged}
		}
	case graduate, leave, skip:
		to = nil
	}
	if to == nil {
		return verdict{Outcome: chosen.Outcome}
	}
	return verdict{chosen.Outcome, &to.id, &to.name}
}

// remember keeps the decision that stands at a path of the body, if it is sound.
func (p *plan) remember(decisions map[string]decision, at, key string, id store.ID, known bool, chosen decision) {
	_, repeated := decisions[string(id)]
	switch {
	case !known:
		p.problems.Add(at+key, textNotInRollover)
	case repeated:
		p.problems.Add(at+key, fault.TextGivenTwice)
	case chosen.ToGradeID != "" && (chosen.Outcome != promote || p.level(string(chosen.ToGradeID)) == nil):
		p.problems.Add(at+"toGradeId", textBadNextGrade)
	}
	decisions[string(id)] = chosen
}

func (p *plan) decide() {
	decisions, sizes := map[string]decision{}, map[string]int{}
	for _, student := range p.outcomes {
		sizes[student.StudentID] = 1
		sizes[store.Text(student.GradeID)]++
	}
	for i, chosen := range p.Grades {
		p.remember(decisions, fmt.Sprintf("grades[%d].", i), "gradeId", chosen.GradeID, p.level(string(chosen.GradeID)) != nil, chosen.decision)
	}
	for i, chosen := range p.Students {
		known := sizes[string(chosen.StudentID)] > 0 && p.level(string(chosen.StudentID)) == nil
		p.remember(decisions, fmt.Sprintf("students[%d].", i), "studentId", chosen.StudentID, known, chosen.decision)
	}
	byGrade := map[string]verdict{"": {Outcome: flagged}}
	for i, grade := range p.levels {
		byGrade[grade.id] = p.judge(&p.levels[i], cmp.Or(decisions[grade.id], decision{Outcome: promote}))
		if sizes[grade.id] > 0 {
			p.grades = append(p.grades, gradeOutcome{grade.id, grade.name, sizes[grade.id], byGrade[grade.id]})
		}
	}
	for i := range p.outcomes {
		student := &p.outcomes[i]
		from := p.level(store.Text(student.GradeID))
		student.verdict = byGrade[store.Text(student.GradeID)]
		if from != nil {
			student.GradeName = &from.name
		}
		if own, ok := decisions[student.StudentID]; ok {
			// To promote one student is to send them where their grade is sent.
			if own.Outcome == promote && student.Outcome == promote {
				own.ToGradeID = cmp.Or(own.ToGradeID, store.ID(store.Text(student.ToGradeID)))
			}
			student.verdict = p.judge(from, own)
		}
	}
}

func (p *plan) counts() map[string]int {
	counts := map[string]int{promote: 0, repeat: 0, graduate: 0, leave: 0, skip: 0, flagged: 0}
	for _, student := range p.outcomes {
		counts[student.Outcome]++
	}
	return counts
}

// digest changes if anything that the plan would do changes.
func (p *plan) digest() string {
	lines := make([]string, len(p.outcomes))
	for i, student := range p.outcomes {
		lines[i] = student.StudentID + student.Outcome + store.Text(student.ToGradeID)
	}
	slices.Sort(lines)
	return secret.Digest(string(p.ToYearID), string(p.Date), strings.Join(lines, "\n"))
}
