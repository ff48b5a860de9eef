// Package enrollment follows a student through the school: in, from class to class and year to
// year, and out.
package enrollment

import (
	"steward/modules/students"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const scope = students.EnrollmentScope

// placementStep is the Step of this package's own writes to students and their places.
const placementStep = "placed"

// The fields of a student that say where they stand.
const (
	statusField     = "enrollment.status"
	yearField       = "enrollment.academicYearId"
	departmentField = "enrollment.departmentId"
	gradeField      = "enrollment.gradeId"
	enteredField    = "enrollment.enrollmentDate"
	leftField       = "enrollment.exitDate"
)

// A student's statuses.
const (
	applicant = "applicant"
	enrolled  = "enrolled"
	withdrawn = "withdrawn"
	graduated = "graduated"
)

type event struct {
	StudentID        store.ID   `label:"Student" ref:"students"`
	Kind             string     `label:"Change" is:"required,readonly,column" options:"admitted enrolled moved promoted repeated withdrawn graduated"`
	EffectiveOn      store.Date `label:"Date" is:"required,readonly,column"`
	Status           string     `label:"Status" is:"required,readonly" options:"applicant enrolled withdrawn graduated"`
	AcademicYearID   store.ID   `label:"Academic year" ref:"academic_years" is:"readonly"`
	AcademicYearName string     `label:"Academic year" nameOf:"academicYearId" is:"column"`
	DepartmentID     store.ID   `label:"Department" ref:"departments" is:"readonly"`
	GradeID          store.ID   `label:"Grade" ref:"grades" is:"readonly"`
	GradeName        string     `label:"Grade" nameOf:"gradeId" is:"column"`
	ClassID          store.ID   `label:"Class" ref:"classes" is:"readonly"`
	ClassName        string     `label:"Class" nameOf:"classId" is:"column"`
	Note             string     `label:"Note" is:"readonly,column"`
	RecordedBy       store.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName   string     `label:"Recorded by" nameOf:"recordedBy" is:"column"`
	EndedPlaces      string     `label:"Places that a departure ended" is:"hidden"`
}

const endedColumn = "ended_places"

// History holds where each student stood after each change.
var History = records.DefineTable[event](records.Child{
	Parent: students.Students, Scope: scope, Key: "enrollments", Table: "enrollment_events",
	Label: "Enrolment history", Noun: "enrolment event", Sort: "-effectiveOn,-id",
})

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables:    []*records.Table{History},
	Before:    map[*records.Entity]records.Rule{students.Students: records.OnEdit(fillDates)},
	AfterLink: map[records.Linker]records.LinkRule{students.Places: followPlace},
	After:     map[*records.Entity]records.Rule{students.Students: records.OnEdit(followEdit)},
	OwnTables: []*records.OwnTable{
		{Name: rollover{}.TableName(), Privacy: records.PrivacyNone, Label: "Rollovers", Readable: knowsRollovers},
		{Name: students.FormerEnrollment{}.TableName(), Privacy: records.PrivacyPersonal},
	},
	Routes: func(r *httpapi.Router) {
		mountSteps(r)
		mountRollover(r)
	},
}

func knowsRollovers(c *module.Context) sqlpart.Part {
	if permitRollover(c) != nil {
		return sqlpart.False
	}
	return sqlpart.True
}

// eventRow is the history's row for a student as they stand after a change.
func eventRow(c *module.Context, student records.Values, kind string, day store.Date, classID store.ID, note string) store.Values {
	return History.NewRow(c.Tx.Stamp(), records.Values{
		records.At("studentId"): student.ID(), records.At("kind"): kind, records.At("effectiveOn"): string(day), records.At("status"): student[records.At(statusField)],
		records.At("academicYearId"): student[records.At(yearField)], records.At("departmentId"): student[records.At(departmentField)], records.At("gradeId"): student[records.At(gradeField)],
		records.At("classId"): records.Stored(classID), records.At("note"): records.Stored(note), records.At("recordedBy"): records.Stored(c.UserID),
	})
}
