// Package attendance holds class registers, and what the office and families learn from them.
package attendance

import (
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const scope = students.AttendanceScope

const (
	present = "present"
	excused = "excused"
)

type entry struct {
	StudentID      store.ID   `label:"Student" ref:"students"`
	StudentName    string     `label:"Student" nameOf:"studentId" is:"search"`
	Date           store.Date `label:"Date" is:"required,fixed,column" column:"taken_on"`
	ClassID        store.ID   `label:"Class" ref:"classes" is:"required,fixed"`
	ClassName      string     `label:"Class" nameOf:"classId" is:"column"`
	Status         string     `label:"Status" is:"required,column" options:"present absent late excused"`
	Reason         string     `label:"Reason" is:"column" validate:"max=500"`
	RecordedBy     store.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName string     `label:"Recorded by" nameOf:"recordedBy" is:"column"`
	ExcusedBy      store.ID   `label:"Excused by" is:"readonly"`
	ExcusedByName  string     `label:"Excused by" nameOf:"excusedBy" is:"column"`
}

// Entries hold one status for each student, class and day. A register creates them.
var Entries = records.DefineTable[entry](records.Child{
	Parent: students.Students, Scope: scope, Key: "attendance", Table: "attendance_entries",
	Label: "Attendance", Noun: "attendance entry", Sort: "-date", CanChange: true, Rule: records.OnEdit(checkCorrection), Void: &isVoid,
	Source: func(*module.Context, sqlpart.Part) sqlpart.Part {
		return sqlpart.Concat("SELECT * FROM {attendance_entries} entry WHERE NOT (", isVoid, ")")
	},
})

// isVoid holds for leave on a day when the student is not enrolled. It is kept, since a departure can be called off.
var isVoid = sqlpart.Concat("status = 'excused' AND NOT ", students.EnrolledOn("entry.student_id", "entry.taken_on"))

// counts holds for the entries, named r, that belong in registers and rates.
var counts = students.EnrolledOn("r.student_id", "r.taken_on")

// dropVoid keeps entries that nobody sees from blocking the deletion of their student.
func dropVoid(c *module.Context, change records.Change) error {
	if change.After != nil {
		return nil
	}
	_, err := c.Tx.Delete(Entries.Table, sqlpart.Concat("id IN (SELECT id FROM {attendance_entries} entry WHERE ",
		sqlpart.And(sqlpart.New("student_id = ?", change.Before.ID()), isVoid), ")"))
	return err
}

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables: []*records.Table{Entries, rates, registerStatuses},
	Before: map[*records.Entity]records.Rule{students.Students: dropVoid},
	Routes: func(r *httpapi.Router) {
		recordapi.MountAcross(r, Entries, "attendance", "List the attendance entries of all students")
		const path = "classes/:id/attendance/:date"
		r.GET(path, "Read a class's register for a date, or for today", httpapi.Handle(readRegister), httpapi.Needs(Entries.Readers()), httpapi.Aggregate)
		r.PUT(path, "Save entries of a class's register, all or none", httpapi.Handle(saveRegister), httpapi.Needs(Entries.Writers()), httpapi.Aggregate)
		r.GET("attendance/absences", "List who was not present on a day", httpapi.Run(listAbsences).Described(nil, Entries.ListSchema), httpapi.Needs(Entries.Readers()))
		r.GET("attendance/registers", "List how far each class's register of a day is taken", httpapi.Run(listRegisters).Described(nil, registerStatuses.ListSchema), httpapi.Needs(Entries.Readers()))
		r.GET("attendance/rates", "List each student's attendance rate", httpapi.Run(listRates).Described(nil, rates.ListSchema), httpapi.Needs(Entries.Readers()))
	},
}

const onlyExcusedAhead = "must be excused on a day that has not come"

func checkCorrection(c *module.Context, change records.Change) error {
	if err := students.RequireWritableIn(c, change.Before.Text(records.At("studentId")), change.Before.Text(records.At("classId")), scope); err != nil || change.After == nil {
		return err
	}
	if change.After[records.At("status")] != excused && store.Date(change.After.Text(records.At("date"))) > c.Today() {
		return fault.Invalid("status", onlyExcusedAhead)
	}
	if change.After[records.At("status")] == present && change.Touches(records.At("status")) && !change.Touches(records.At("reason")) {
		change.After[records.At("reason")] = nil
	}
	sign(c, change)
	return nil
}

// sign notes who set the status. Excusing an absence leaves the name of whoever recorded it.
func sign(c *module.Context, change records.Change) {
	isExcused := change.After[records.At("status")] == excused
	if change.Before == nil || (!isExcused && change.Touches(records.At("status"))) {
		change.After[records.At("recordedBy")], change.After[records.At("excusedBy")] = c.UserID, nil
	}
	if isExcused && change.Touches(records.At("status")) {
		change.After[records.At("excusedBy")] = c.UserID
	}
}
