package school

import (
	"steward/platform/records"
	"steward/platform/records/field"
)

type class struct {
	Configuration struct {
		Name           field.Text `label:"Name" is:"required,name,column"`
		Code           field.Text `label:"Code" is:"search,column"`
		Subject        field.Text `label:"Subject" is:"search"`
		AcademicYearID field.ID   `label:"Academic year" ref:"academic_years" is:"column"`
		GradeID        field.ID   `label:"Grade" ref:"grades" is:"column"`
		RoomID         field.ID   `label:"Room" ref:"rooms" is:"column"`
	} `label:"Details" about:"The class, and who teaches it."`
	Others records.Others
}

// Class names the fields of a class.
var Class = field.Declare[class]()

// Classes are the groups in which students are taught.
var Classes = records.Define[class](named("classes", "Classes", "class"), records.Impersonal,
	records.ToldApartBy(Class.Configuration.AcademicYearID, Class.Configuration.Subject))

// ClassTeacher is a teacher's place in a class.
type ClassTeacher struct {
	ClassID   string `json:"classId" format:"uuid" readonly:"true"`
	TeacherID string `json:"teacherId" format:"uuid" readonly:"true"`
	records.Period
}

// TableName implements store.Model.
func (ClassTeacher) TableName() string { return "class_teachers" }

// Posts are the teachers' places in classes.
var Posts = records.DefineLink[ClassTeacher](records.Relation{
	Name:  "teacher",
	Owner: records.End{Entity: Classes, Key: "classId", Title: "Teachers"},
	Other: records.End{Entity: Teachers, Key: "teacherId", Title: "Classes"},
	Scope: records.ConfigurationScope,
})
