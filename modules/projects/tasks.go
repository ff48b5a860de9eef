package projects

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

type task struct {
	ofProject
	Title        field.Text `label:"Title" is:"required,search,column"`
	Description  field.Text `label:"Description" is:"long"`
	Status       field.Text `label:"Status" is:"column" options:"open in_progress done" default:"open"`
	DueOn        field.Date `label:"Due on" is:"column"`
	AssigneeID   field.ID   `label:"Assignee" is:"member"`
	AssigneeName field.Text `label:"Assignee" nameOf:"assigneeId" is:"search,column"`
}

type note struct {
	ofProject
	Body       field.Text `label:"Note" is:"required,long,search,column"`
	AuthorID   field.ID   `label:"Written by" is:"readonly"`
	AuthorName field.Text `label:"Written by" nameOf:"authorId" is:"column"`
	lastEdit
}

// These name the fields of a task and of a note.
var (
	Task = field.Declare[task]()
	Note = field.Declare[note]()
)

// What a project's members write.
var (
	Tasks = records.DefineTable[task](records.Child{
		Parent: Projects, Scope: tasksScope, Key: "tasks", Table: "project_tasks", Label: "Tasks", Noun: "task", Sort: "dueOn,title",
		CanCreate: true, CanChange: true, Exports: true, Rule: checkAssignee,
	})
	Notes = records.DefineTable[note](records.Child{
		Parent: Projects, Scope: notesScope, Key: "notes", Table: "project_notes", Label: "Notes", Noun: "note", Sort: "-createdAt",
		CanCreate: true, CanChange: true, Exports: true, Rule: checkNote,
	})
)

var unfinished = Task.Status.IsNot("done")

func listMyTasks(c *module.Context, query records.ListQuery) (records.Record, error) {
	return Tasks.List(c, query, sqlpart.And(unfinished, Task.AssigneeID.Is(c.MemberID)))
}

func checkAssignee(c *module.Context, change records.Change) error {
	assignee := Task.AssigneeID.Get(change.After)
	if assignee == "" || assignee == c.MemberID || !change.Touches(Task.AssigneeID) {
		return nil
	}
	where := sqlpart.And(sqlpart.New("m.id = ?", assignee), onProject(Task.ProjectID.Get(change.After)))
	if count, err := c.Tx.Count(membersWhere(where)); count == 0 {
		return fault.OrElse(err, fault.Invalid(Task.AssigneeID.Path(), textNotOnProject))
	}
	return nil
}
