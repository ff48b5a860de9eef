package marks

import (
	"cmp"
	"slices"
	"strings"

	"steward/modules/students"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

const maxAssessments = 500

// Assessment is a test, a piece of work or a round of comments in one class.
type Assessment struct {
	ID             string        `json:"id" format:"uuid" readonly:"true"`
	ClassID        string        `json:"classId" format:"uuid" readonly:"true"`
	Title          string        `json:"title" validate:"notblank,line,max=200"`
	HeldOn         store.Date    `json:"heldOn" doc:"Within its academic year. By default today, or the nearest day of that year."`
	AcademicYearID *store.ID     `json:"academicYearId" doc:"By default the class's year, or else that of heldOn, or the current one."`
	Term           *string       `json:"term" validate:"omitnil,line,max=200" doc:"One of the year's terms; by default that of heldOn. Averages are by term."`
	MaxScore       *float64      `json:"maxScore" validate:"omitnil,min=0.01,max=1000000" doc:"Null for one that takes only comments."`
	Weight         *float64      `json:"weight" validate:"omitnil,min=0,max=1000" doc:"Its share in averages; 1 by default."`
	IsPublished    bool          `json:"isPublished" doc:"Students and parents see its marks."`
	CreatedAt      store.Instant `json:"createdAt" readonly:"true"`
	UpdatedAt      store.Instant `json:"updatedAt" readonly:"true"`

	Version  int64   `json:"-"`
	TitleKey string  `json:"-"`
	TermKey  *string `json:"-"`
}

// TableName implements store.Model.
func (Assessment) TableName() string { return "assessments" }

// ResultID implements httpapi.Identified.
func (a Assessment) ResultID() string { return a.ID }

// Stamped returns the assessment as it is stored after one more write.
func (a Assessment) Stamped(now store.Instant) Assessment {
	a.ID, a.CreatedAt, a.UpdatedAt = cmp.Or(a.ID, store.NewID()), cmp.Or(a.CreatedAt, now), now
	a.Term, a.Weight = store.Optional(strings.TrimSpace(store.Text(a.Term))), cmp.Or(a.Weight, new(1.0))
	a.Version, a.TitleKey, a.TermKey = a.Version+1, fold.Key(a.Title), store.Optional(fold.Key(store.Text(a.Term)))
	return a
}

// Assessments can be read as Rows by those who read everyone's marks. Others know them through a gradebook.
var Assessments = &records.OwnTable{
	Name: Assessment{}.TableName(), Privacy: records.PrivacyNone, Label: "Assessments", Readable: knowsAllAssessments,
}

func knowsAllAssessments(c *module.Context) sqlpart.Part {
	if students.AsEmployee(c).Through(0).Read&scoring == 0 {
		return sqlpart.False
	}
	return sqlpart.True
}

// storedAssessments returns drafts too, oldest first. Ask the gradebook before showing one.
func storedAssessments(c *module.Context, where sqlpart.Part) ([]Assessment, error) {
	all := records.Unguarded("assessments", "the gradebook of its class decides who may know an assessment")
	query := sqlpart.Concat("SELECT r.* FROM ", all, " r WHERE ", where, " ORDER BY r.held_on, r.id")
	return store.Scan[Assessment](c.Tx, query)
}

// storedAssessment is storedAssessments for one, or nil.
func storedAssessment(c *module.Context, id string) (*Assessment, error) {
	found, err := storedAssessments(c, field.RowID.Is(id))
	return assessmentIn(found, id), err
}

func listAssessments(c *module.Context, classID string, paging lists.Paging) (list lists.List[Assessment], err error) {
	book, err := openGradebook(c, Marks.Readers(), classID)
	if err != nil {
		return list, err
	}
	all, err := book.assessments()
	return lists.PageOf(all, paging), err
}

// readAssessment takes a target whose parent is the class, as changing and deleting do.
func readAssessment(c *module.Context, target records.Target) (*Assessment, error) {
	book, err := openGradebook(c, Marks.Readers(), target.ParentID)
	if err != nil {
		return nil, err
	}
	return book.assessment(target.ID)
}

func createAssessment(c *module.Context, classID string, a Assessment) (*Assessment, error) {
	book, err := openGradebook(c, Marks.Writers(), classID)
	if err != nil || !book.canManage() {
		return nil, fault.OrElse(err, students.ErrNotTheirClass)
	}
	others, err := storedAssessments(c, book.inClass())
	if len(others) >= maxAssessments || err != nil {
		return nil, fault.OrElse(err, fault.Conflict(textTooManyAssessments.With("count", maxAssessments)))
	}
	a.ClassID = classID
	if err := a.placeInYear(c, &Assessment{}); err != nil {
		return nil, err
	}
	a = a.Stamped(c.Tx.Stamp())
	if err := c.Tx.Create(a); err != nil {
		return nil, err
	}
	return &a, auditAssessment(c, "created", nil, &a)
}

// managed returns an assessment that the caller may change, and that is as they last saw it.
func managed(c *module.Context, target records.Target) (*Assessment, error) {
	book, err := openGradebook(c, Marks.Writers(), target.ParentID)
	if err != nil {
		return nil, err
	}
	found, err := book.assessment(target.ID)
	if err != nil || !book.canManage() {
		return nil, fault.OrElse(err, students.ErrNotTheirClass)
	}
	return found, target.IfMatch.CheckVersion(found.Version, string(found.UpdatedAt))
}

// checkAgainstMarks keeps a teacher from changing the results of pupils who are no longer theirs,
// and from learning those scores by trying maximums.
func checkAgainstMarks(c *module.Context, before, after *Assessment) error {
	var given, beyond, above int
	all := records.Unguarded("marks", "a maximum must hold for every mark, and only counts are read")
	writable := sqlpart.And(students.Granted(c).Writable(c.Viewer, Mark.StudentID.SQL(), scoring))
	query := sqlpart.Concat("SELECT count(*), count(CASE WHEN NOT ", writable, " THEN 1 END),",
		" count(CASE WHEN ", Mark.Score.After(*cmp.Or(after.MaxScore, new(-1.0))), " THEN 1 END)",
		" FROM ", all, " r WHERE ", Mark.AssessmentID.Is(after.ID))
	_, err := c.Tx.One(query, &given, &beyond, &above)
	switch rescaled := *cmp.Or(before.MaxScore, new(0.0)) != *cmp.Or(after.MaxScore, new(0.0)); {
	case err != nil:
		return err
	case beyond > 0 && (beyond == given || rescaled):
		return fault.InUse.At("maxScore", textMarksOfLeavers)
	case above > 0:
		return fault.InUse.At("maxScore", textBelowGivenScore)
	}
	return nil
}

func changeAssessment(c *module.Context, target records.Target, patch strict.Patch[Assessment]) (*Assessment, error) {
	before, err := managed(c, target)
	if err != nil {
		return nil, err
	}
	// A second copy, since the patch writes through pointers.
	after, err := storedAssessment(c, before.ID)
	if err != nil {
		return nil, err
	}
	if err := patch(after); err != nil || len(audit.Diff(before, after)) == 0 {
		return before, err
	}
	if err := checkAgainstMarks(c, before, after); err != nil {
		return nil, err
	}
	if after.HeldOn != before.HeldOn && store.Text(after.Term) == store.Text(before.Term) && after.AcademicYearID != nil {
		after.Term = nil
	}
	if err := after.placeInYear(c, before); err != nil {
		return nil, err
	}
	*after = after.Stamped(c.Tx.Stamp())
	if err := c.Tx.Replace(after, sqlpart.New("id = ?", after.ID), "id"); err != nil {
		return nil, err
	}
	return after, auditAssessment(c, "updated", before, after)
}

// deleteAssessment returns what it has deleted.
func deleteAssessment(c *module.Context, target records.Target) (*Assessment, error) {
	found, err := managed(c, target)
	if err != nil {
		return nil, err
	}
	_, err = c.Tx.Delete(Assessments.Name, sqlpart.New("id = ?", found.ID))
	if store.IsReferenced(err) {
		return nil, records.InUse(Marks.Label)
	} else if err != nil {
		return nil, err
	}
	return found, auditAssessment(c, "deleted", found, nil)
}

// auditAssessment names no student, so its values show only to those who read everyone's marks.
func auditAssessment(c *module.Context, verb string, before, after *Assessment) error {
	either := cmp.Or(after, before)
	event := audit.Event{
		Name: "students.assessment_" + verb, Entity: students.Students.Key, Scopes: []string{scope}, Changes: audit.Changes{},
		Details: map[string]any{"classId": either.ClassID, "assessmentId": either.ID},
	}
	event.Changes.Note(scope+".assessment", before, after)
	return c.Audit(event)
}

func assessmentIn(list []Assessment, id string) *Assessment {
	if i := slices.IndexFunc(list, func(a Assessment) bool { return a.ID == id }); i >= 0 {
		return &list[i]
	}
	return nil
}
