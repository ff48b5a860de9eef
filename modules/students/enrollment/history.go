package enrollment

import (
	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

const scope = students.EnrollmentScope

// placementStep is the Step of this package's own writes to students, their places and their history.
const placementStep = "placed"

// The fields of a student that say where they stand.
var (
	statusField     = students.Student.Enrollment.Status
	yearField       = students.Student.Enrollment.AcademicYearID
	departmentField = students.Student.Enrollment.DepartmentID
	gradeField      = students.Student.Enrollment.GradeID
	enteredField    = students.Student.Enrollment.EnrollmentDate
	leftField       = students.Student.Enrollment.ExitDate
)

// A student's statuses.
const (
	applicant = "applicant"
	enrolled  = "enrolled"
	withdrawn = "withdrawn"
	graduated = "graduated"
)

type event struct {
	StudentID        field.ID   `label:"Student" ref:"students"`
	Kind             field.Text `label:"Change" is:"required,readonly,column" options:"admitted enrolled moved promoted repeated withdrawn graduated"`
	EffectiveOn      field.Date `label:"Date" is:"required,readonly,column"`
	Status           field.Text `label:"Status" is:"required,readonly" options:"applicant enrolled withdrawn graduated"`
	AcademicYearID   field.ID   `label:"Academic year" ref:"academic_years" is:"readonly"`
	AcademicYearName field.Text `label:"Academic year" nameOf:"academicYearId" is:"column"`
	DepartmentID     field.ID   `label:"Department" ref:"departments" is:"readonly"`
	GradeID          field.ID   `label:"Grade" ref:"grades" is:"readonly"`
	GradeName        field.Text `label:"Grade" nameOf:"gradeId" is:"column"`
	ClassID          field.ID   `label:"Class" ref:"classes" is:"readonly"`
	ClassName        field.Text `label:"Class" nameOf:"classId" is:"column"`
	Note             field.Text `label:"Note" is:"readonly,column"`
	RecordedBy       field.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName   field.Text `label:"Recorded by" nameOf:"recordedBy" is:"column"`
	EndedPlaces      field.Text `label:"Places that a departure ended" is:"hidden"`
}

// Event names the fields of a row of the history.
var Event = field.Declare[event]()

// History holds where each student stood after each change.
var History = records.DefineTable[event](records.Child{
	Parent: students.Students, Scope: scope, Key: "enrollments", Table: "enrollment_events",
	Label: "Enrolment history", Noun: "enrolment event", Sort: "-effectiveOn,-id",
})

// newEvent is the history's row for a student as they stand after a change.
func newEvent(c *module.Context, student records.Values, kind string, day store.Date) records.Values {
	return field.Join(
		Event.StudentID.To(student.ID()), Event.Kind.To(kind), Event.EffectiveOn.To(day),
		Event.Status.To(statusField.Get(student)), Event.AcademicYearID.To(yearField.Get(student)),
		Event.DepartmentID.To(departmentField.Get(student)), Event.GradeID.To(gradeField.Get(student)),
		Event.RecordedBy.To(c.UserID))
}

// addEvents makes no audit entry, since the change to the student or their places has one.
func addEvents(c *module.Context, events ...records.Values) error {
	changes := make([]records.Change, len(events))
	for i, row := range events {
		changes[i] = records.Change{After: row, Step: placementStep}
	}
	return History.Write(c, changes...)
}
