package school

import (
	"cmp"

	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

var (
	hiredField = Employee.Employment.HiredOn.Path()
	leftField  = Employee.Employment.LeftOn.Path()
)

// taughtExtra has fewer headings than a student's: a teacher's "Section" or "Form" is often no class.
var taughtExtra = imports.Extra{
	Key: ClassesExtra.Key, Label: ClassesExtra.Label,
	Synonyms: "class, class name, classes taught, teaches, klasse, klassen, classe, الفصل, الفصول",
}

// rowPosts follows a teacher's row to their classes. It ends no post, and reopens none.
type rowPosts struct {
	*imports.Job
	classes *ClassFinder
	// teachers and held are as they were before the first class was read. held goes by postName.
	teachers map[string]records.Draft
	held     map[string]ClassTeacher
	// imported remembers the posts that sheets have named, so that one which the school has removed stays away.
	imported *imports.Aliases
	changes  []records.LinkChange[ClassTeacher]
}

func followPosts(j *imports.Job) (imports.Follower, error) { return &rowPosts{Job: j}, nil }

func postName(post ClassTeacher) string { return post.TeacherID + "|" + post.ClassID }

func (r *rowPosts) load() (err error) {
	if r.classes, err = NewClassFinder(r.Job); err != nil {
		return err
	}
	if r.imported, err = imports.LoadAliases(r.Call, "rows.class_teachers"); err != nil {
		return err
	}
	teachers, err := Teachers.ListReadable(r.Call, hiredField, leftField)
	if err != nil {
		return err
	}
	r.teachers, r.held = map[string]records.Draft{}, map[string]ClassTeacher{}
	for _, teacher := range teachers {
		r.teachers[teacher.ID()] = teacher
	}
	posts, err := Posts.ListReadable(r.Call)
	for _, post := range posts {
		r.held[postName(post)] = post
	}
	return err
}

func (*rowPosts) Before(*imports.Line) error { return nil }

func (r *rowPosts) After(line *imports.Line) error {
	cell, at := line.Own.Extras[ClassesExtra.Key], r.At(line.Row, line.Own, ClassesExtra.Key)
	if cell == "" {
		return nil
	}
	if r.classes == nil {
		if err := r.load(); err != nil {
			return err
		}
	}
	date := func(path string) store.Date {
		return store.Date(cmp.Or(line.Own.Text(path), r.teachers[line.ID()].Text(path)))
	}
	from, until := date(hiredField), date(leftField)
	if !r.HasCreated(line.ID()) {
		from = max(from, r.Call.Today())
	}
	if until != "" && until <= max(from, r.Call.Today()) {
		r.Warn(at, textTeacherLeft)
		return nil
	}
	classes, err := r.classes.Classes(cell, ClassHints{}, at)
	period := records.Period{ValidFrom: store.Optional(from), ValidUntil: store.Optional(until)}
	for i := 0; i < len(classes) && err == nil; i++ {
		err = r.appoint(line, ClassTeacher{ClassID: classes[i].ID(), TeacherID: line.ID(), Period: period}, at)
	}
	return err
}

func (r *rowPosts) appoint(line *imports.Line, post ClassTeacher, at imports.At) error {
	alias := imports.Alias{Name: postName(post), RecordID: post.TeacherID}
	held, isHeld := r.held[alias.Name]
	if isHeld && (held.ValidUntil == nil || *held.ValidUntil > r.Call.Today()) {
		return r.imported.Set(alias)
	}
	if rights, err := r.classes.RightsOn(post.ClassID); !Posts.Allows(rights) {
		r.Fail(at, textMayNotAppoint)
		return err
	}
	if isHeld || r.imported.Get(alias.Name) == alias {
		r.Warn(at, textLeftPost.With("class", messages.Shorten(r.classes.Record(post.ClassID).Text(ClassNameField), 60)))
		return nil
	}
	r.held[alias.Name], r.changes = post, append(r.changes, records.LinkChange[ClassTeacher]{After: &post})
	line.Changed(ClassesExtra.Key)
	return r.imported.Set(alias)
}

func (r *rowPosts) Finish() error { return Posts.Apply(r.Call, r.changes) }
