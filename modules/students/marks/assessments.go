package marks

import (
	"cmp"
	"slices"
	"strings"

	"steward/modules/students"
	"steward/platform/audit"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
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

// Stamped returns the assessment as it is stored after one more write.
func (a Assessment) Stamped(now store.Instant) Assessment {
	a.ID, a.CreatedAt, a.UpdatedAt = cmp.Or(a.ID, store.NewID()), cmp.Or(a.CreatedAt, now), now
	a.Term, a.Weight = store.Optional(strings.TrimSpace(store.Text(a.Term))), cmp.Or(a.Weight, new(1.0))
	a.Version, a.TitleKey, a.TermKey = a.Version+1, fold.Key(a.Title), store.Optional(fold.Key(store.Text(a.Term)))
	return a
}

func mountAssessments(r *httpapi.Router) {
	const path, one = "classes/:id/assessments", "classes/:id/assessments/:childId"
	show := func(c *httpapi.Call, id string) (*Assessment, error) {
		_, found, err := findAssessment(c, id)
		return found, err
	}
	get := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (*Assessment, error) { return show(c, c.ID("childId")) })
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*Assessment, error) { return show(c, c.ResultID) })
	r.GET(path, "List the assessments of a class", httpapi.Handle(listAssessments), httpapi.Needs(Marks.Readers()), httpapi.Aggregate)
	r.GET(one, "Read an assessment", get, httpapi.Needs(Marks.Readers()), httpapi.Aggregate)
	r.POST(path, "Add an assessment to a class", httpapi.Handle(createAssessment), httpapi.Needs(Marks.Writers()), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
	r.PATCH(one, "Change, publish or unpublish an assessment", httpapi.HandlePatch(changeAssessment), httpapi.Needs(Marks.Writers()), httpapi.Aggregate, httpapi.Conditional)
	r.DELETE(one, "Delete an assessment that has no marks", httpapi.Handle(deleteAssessment), httpapi.Needs(Marks.Writers()), httpapi.Conditional)
}

func listAssessments(c *httpapi.Call, paging lists.Paging) (list lists.List[Assessment], err error) {
	book, err := openGradebook(c.Context, c.ID("id"))
	if err != nil {
		return list, err
	}
	all, err := book.assessments()
	return lists.PageOf(all, paging), err
}

func findAssessment(c *httpapi.Call, id string) (*gradebook, *Assessment, error) {
	book, err := openGradebook(c.Context, c.ID("id"))
	if err != nil {
		return nil, nil, err
	}
	found, err := store.First[Assessment](c.Tx, "class_id = ? AND id = ?", book.classID, id)
	if found == nil || !book.shows(found) {
		return nil, nil, fault.OrElse(err, fault.NotFound)
	}
	c.Header().Set("ETag", etag.Version(found.Version))
	return book, found, nil
}

func createAssessment(c *httpapi.Call, a Assessment) (*Assessment, error) {
	book, err := openGradebook(c.Context, c.ID("id"))
	if err != nil || !book.canManage() {
		return nil, fault.OrElse(err, students.ErrNotTheirClass)
	}
	if count, err := c.Tx.Count(sqlpart.Concat("{assessments} r WHERE ", book.where())); count >= maxAssessments || err != nil {
		return nil, fault.OrElse(err, fault.Conflict("A class may have at most %d assessments", maxAssessments))
	}
	a.ClassID = book.classID
	if err := a.placeInYear(c.Context, &Assessment{}); err != nil {
		return nil, err
	}
	a = a.Stamped(c.Tx.Stamp())
	if c.ResultID, err = a.ID, c.Tx.Create(a); err != nil {
		return nil, err
	}
	return &a, auditAssessment(c.Context, "created", nil, &a)
}

func managed(c *httpapi.Call) (*Assessment, error) {
	book, found, err := findAssessment(c, c.ID("childId"))
	if err != nil || !book.canManage() {
		return nil, fault.OrElse(err, students.ErrNotTheirClass)
	}
	return found, c.IfMatch().CheckVersion(found.Version, string(found.UpdatedAt))
}

// checkAgainstMarks keeps a teacher from changing the results of pupils who are no longer theirs,
// and from learning those scores by trying maximums.
func checkAgainstMarks(c *module.Context, before, after *Assessment) error {
	var given, beyond, above int
	_, err := c.Tx.One(sqlpart.Concat("SELECT count(*), count(CASE WHEN NOT ", sqlpart.And(students.Granted(c).Writable(c.Viewer, "student_id", scoring)), " THEN 1 END), ",
		sqlpart.New("count(CASE WHEN score > ? THEN 1 END) FROM {marks} m WHERE assessment_id = ?", *cmp.Or(after.MaxScore, new(-1.0)), after.ID)), &given, &beyond, &above)
	switch rescaled := *cmp.Or(before.MaxScore, new(0.0)) != *cmp.Or(after.MaxScore, new(0.0)); {
	case err != nil:
		return err
	case beyond > 0 && (beyond == given || rescaled):
		return fault.InUse.At("maxScore", "has marks of students who have left the class; ask someone who writes everyone's marks")
	case above > 0:
		return fault.InUse.At("maxScore", "must not be below a score that has been given")
	}
	return nil
}

func changeAssessment(c *httpapi.Call, patch strict.Patch[Assessment]) (*Assessment, error) {
	before, err := managed(c)
	if err != nil {
		return nil, err
	}
	// A second copy, since the patch writes through pointers.
	after, err := store.First[Assessment](c.Tx, "id = ?", before.ID)
	if err != nil {
		return nil, err
	}
	if err := patch(after); err != nil || len(audit.Diff(before, after)) == 0 {
		return before, err
	}
	if err := checkAgainstMarks(c.Context, before, after); err != nil {
		return nil, err
	}
	if after.HeldOn != before.HeldOn && store.Text(after.Term) == store.Text(before.Term) && after.AcademicYearID != nil {
		after.Term = nil
	}
	if err := after.placeInYear(c.Context, before); err != nil {
		return nil, err
	}
	*after = after.Stamped(c.Tx.Stamp())
	if err := c.Tx.Replace(after, sqlpart.New("id = ?", after.ID), "id"); err != nil {
		return nil, err
	}
	c.Header().Set("ETag", etag.Version(after.Version))
	return after, auditAssessment(c.Context, "updated", before, after)
}

func deleteAssessment(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	found, err := managed(c)
	if err != nil {
		return none, err
	}
	if _, err := c.Tx.Delete(found.TableName(), sqlpart.New("id = ?", found.ID)); store.IsReferenced(err) {
		return none, records.InUse(Marks.Label)
	} else if err != nil {
		return none, err
	}
	return none, auditAssessment(c.Context, "deleted", found, nil)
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
