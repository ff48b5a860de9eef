package school

import (
	"steward/platform/records"
	"steward/platform/records/field"
)

type department struct {
	Configuration struct {
		Name field.Text `label:"Name" is:"required,name,column"`
	} `label:"Details" about:"The department's name."`
	Others records.Others
}

type grade struct {
	Configuration struct {
		Name         field.Text `label:"Name" is:"required,name,column"`
		DepartmentID field.ID   `label:"Department" ref:"departments" is:"column"`
		SortOrder    field.Int  `label:"Order" is:"column" validate:"min=-1000,max=1000000"`
	} `label:"Details" about:"A year level and its department."`
	Others records.Others
}

type room struct {
	Configuration struct {
		Name     field.Text `label:"Name" is:"required,name,column"`
		Type     field.Text `label:"Type" is:"column" suggest:"classroom laboratory library gym hall office"`
		Capacity field.Int  `label:"Capacity" is:"column"`
	} `label:"Details" about:"The room's type and size."`
	Others records.Others
}

type curriculum struct {
	Configuration struct {
		Name           field.Text `label:"Name" is:"required,name,column"`
		DepartmentID   field.ID   `label:"Department" ref:"departments" is:"column"`
		AcademicYearID field.ID   `label:"Academic year" ref:"academic_years" is:"column"`
	} `label:"Details" about:"The curriculum and its study plans."`
	Others records.Others
}

type studyPlan struct {
	CurriculumID   field.ID     `label:"Curriculum" ref:"curricula"`
	SubjectLabel   field.Text   `label:"Subject" is:"required,search,column"`
	GradeID        field.ID     `label:"Grade" ref:"grades" is:"column"`
	AcademicYearID field.ID     `label:"Academic year" ref:"academic_years"`
	WeeklyHours    field.Number `label:"Hours a week" is:"column" validate:"min=0,max=168"`
}

// The fields of each.
var (
	Department = field.Declare[department]()
	Grade      = field.Declare[grade]()
	Room       = field.Declare[room]()
	Curriculum = field.Declare[curriculum]()
	StudyPlan  = field.Declare[studyPlan]()
)

func named(key, label, noun string) records.Names {
	return records.Names{Key: key, Module: "school", Label: label, Noun: noun}
}

// How the school is organised.
var (
	Departments = records.Define[department](named("departments", "Departments", "department"), records.Impersonal)
	Grades      = records.Define[grade](named("grades", "Grades", "grade"), records.Impersonal)
	Rooms       = records.Define[room](named("rooms", "Rooms", "room"), records.Impersonal)
	Curricula   = records.Define[curriculum](named("curricula", "Curricula", "curriculum"), records.Impersonal)
)

// StudyPlans say what a curriculum teaches each grade.
var StudyPlans = records.DefineTable[studyPlan](records.Child{
	Parent: Curricula, Scope: records.ConfigurationScope, Key: "study-plans", IsTopLevel: true, Table: "study_plans",
	Label: "Study plans", Noun: "study plan", Sort: "subjectLabel", CanCreate: true, CanChange: true,
})
