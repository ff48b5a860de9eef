package attendance

import (
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

const scope = students.AttendanceScope

const (
	present = "present"
	absent  = "absent"
	excused = "excused"
)

// registerStep is the Step of a register's writes, which it has checked and signed itself.
const registerStep = "registered"

type entry struct {
	StudentID      field.ID   `label:"Student" ref:"students"`
	StudentName    field.Text `label:"Student" nameOf:"studentId" is:"search"`
	Date           field.Date `label:"Date" is:"required,fixed,column" column:"taken_on"`
	ClassID        field.ID   `label:"Class" ref:"classes" is:"required,fixed"`
	ClassName      field.Text `label:"Class" nameOf:"classId" is:"column"`
	Status         field.Text `label:"Status" is:"required,column" options:"present absent late excused"`
	Reason         field.Text `label:"Reason" is:"column" validate:"max=500"`
	RecordedBy     field.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName field.Text `label:"Recorded by" nameOf:"recordedBy" is:"column"`
	ExcusedBy      field.ID   `label:"Excused by" is:"readonly"`
	ExcusedByName  field.Text `label:"Excused by" nameOf:"excusedBy" is:"column"`
}

// Entry names the fields of an attendance entry.
var Entry = field.Declare[entry]()

// Entries hold one status for each student, class and day. A register creates them.
var Entries = records.DefineTable[entry](records.Child{
	Parent: students.Students, Scope: scope, Key: "attendance", Table: "attendance_entries",
	Label: "Attendance", Noun: "attendance entry", Sort: "-date",
	CanChange: true, Rule: records.OnEdit(checkCorrection), Void: new(isVoid("entry")),
	Source: func(_ *module.Context, stored sqlpart.Part) sqlpart.Part {
		return sqlpart.Concat("SELECT * FROM ", stored, " entry WHERE NOT (", isVoid("entry"), ")")
	},
})

// isVoid holds for leave on a day when the student is not enrolled. It is kept, since a departure can be called off.
func isVoid(alias string) sqlpart.Part {
	enrolled := students.EnrolledOn(alias+".student_id", alias+".taken_on")
	return sqlpart.Concat(alias, ".status = 'excused' AND NOT ", enrolled)
}

// counts holds for the entries, named r, that belong in registers and rates.
var counts = students.EnrolledOn(Entry.StudentID.SQL(), Entry.Date.SQL())

// dropVoid keeps entries that nobody sees from blocking the deletion of their student.
func dropVoid(c *module.Context, change records.Change) error {
	if change.After != nil {
		return nil
	}
	return Entries.DeleteUnguarded(c, "void leave, which nobody reads, goes with its student",
		sqlpart.And(Entry.StudentID.Is(change.Before.ID()), isVoid("r")))
}

// checkCorrection holds the change or deletion of a single entry to the rules of the register.
func checkCorrection(c *module.Context, change records.Change) error {
	err := students.RequireWritableIn(c, Entry.StudentID.Get(change.Before), Entry.ClassID.Get(change.Before), scope)
	if err != nil || change.After == nil {
		return err
	}
	status := Entry.Status.Get(change.After)
	if status != excused && Entry.Date.Get(change.After) > c.Today() {
		return fault.Invalid(Entry.Status.Path(), textOnlyExcusedAhead)
	}
	if status == present && change.Touches(Entry.Status) && !change.Touches(Entry.Reason) {
		Entry.Reason.Clear(change.After)
	}
	sign(c, change)
	return nil
}

// sign notes who set the status. Excusing an absence leaves the name of whoever recorded it.
func sign(c *module.Context, change records.Change) {
	isExcused := Entry.Status.Get(change.After) == excused
	if change.Before == nil || (!isExcused && change.Touches(Entry.Status)) {
		Entry.RecordedBy.Set(change.After, c.UserID)
		Entry.ExcusedBy.Clear(change.After)
	}
	if isExcused && change.Touches(Entry.Status) {
		Entry.ExcusedBy.Set(change.After, c.UserID)
	}
}
