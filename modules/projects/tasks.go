package projects

import (
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type task struct {
	ofProject
	Title        string     `label:"Title" is:"required,search,column"`
	Description  string     `label:"Description" is:"long"`
	Status       string     `label:"Status" is:"column" options:"open in_progress done" default:"open"`
	DueOn        store.Date `label:"Due on" is:"column"`
	AssigneeID   store.ID   `label:"Assignee" is:"member"`
	AssigneeName string     `label:"Assignee" nameOf:"assigneeId" is:"search,column"`
}

type note struct {
	ofProject
	Body       string   `label:"Note" is:"required,long,search,column"`
	AuthorID   store.ID `label:"Written by" is:"readonly"`
	AuthorName string   `label:"Written by" nameOf:"authorId" is:"column"`
	lastEdit
}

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

var unfinished = sqlpart.New("r.status <> 'done'")

func mountTasks(r *httpapi.Router) {
	mine := httpapi.Handle(func(c *httpapi.Call, query records.ListQuery) (records.Record, error) {
		return Tasks.List(c.Context, query, sqlpart.And(unfinished, sqlpart.New("r.assignee_id = ?", c.MemberID)))
	})
	recordapi.MountAcross(r, Tasks, "tasks", "List the tasks of all projects")
	r.GET("tasks/mine", "List your own tasks that are not done", mine.Described(nil, Tasks.ListSchema), httpapi.Needs(Tasks.Readers()))
}

func checkAssignee(c *module.Context, change records.Change) error {
	assignee := change.After.Text(records.At("assigneeId"))
	if assignee == "" || assignee == c.MemberID || !change.Touches(records.At("assigneeId")) {
		return nil
	}
	where := sqlpart.And(sqlpart.New("m.id = ?", assignee), onProject(change.After.Text(records.At("projectId"))))
	if count, err := c.Tx.Count(sqlpart.Concat("{members} m WHERE ", where)); count == 0 {
		return fault.OrElse(err, fault.Invalid("assigneeId", "must be the id of a member of the project, or your own"))
	}
	return nil
}
