package school

import (
	"steward/platform/records"
	"steward/platform/store"
)

type department struct {
	Configuration struct {
		Name string `label:"Name" is:"required,name,column"`
	} `label:"Details" about:"The department's name."`
	Others records.Others
}

type grade struct {
	Configuration struct {
		Name         string   `label:"Name" is:"required,name,column"`
		DepartmentID store.ID `label:"Department" ref:"departments" is:"column"`
		SortOrder    int64    `label:"Order" is:"column" validate:"min=-1000,max=1000000"`
	} `label:"Details" about:"A year level and its department."`
	Others records.Others
}

type room struct {
	Configuration struct {
		Name     string `label:"Name" is:"required,name,column"`
		Type     string `label:"Type" is:"column" suggest:"classroom laboratory library gym hall office"`
		Capacity int64  `label:"Capacity" is:"column"`
	} `label:"Details" about:"The room's type and size."`
	Others records.Others
}

type curriculum struct {
	Configuration struct {
		Name           string   `label:"Name" is:"required,name,column"`
		DepartmentID   store.ID `label:"Department" ref:"departments" is:"column"`
		AcademicYearID store.ID `label:"Academic year" ref:"academic_years" is:"column"`
	} `label:"Details" about:"The curriculum and its study plans."`
	Others records.Others
}

type studyPlan struct {
	CurriculumID   store.ID `label:"Curriculum" ref:"curricula"`
	SubjectLabel   string   `label:"Subject" is:"required,search,column"`
	GradeID        store.ID `label:"Grade" ref:"grades" is:"column"`
	AcademicYearID store.ID `label:"Academic year" ref:"academic_years"`
	WeeklyHours    float64  `label:"Hours a week" is:"column" validate:"min=0,max=168"`
}

// How the school is organised.
var (
	Departments = records.Define[department](named("departments", "Departments", "department"))
	Grades      = records.Define[grade](named("grades", "Grades", "grade"))
	Rooms       = records.Define[room](named("rooms", "Rooms", "room"))
	Curricula   = records.Define[curriculum](named("curricula", "Curricula", "curriculum"))
)

// StudyPlans say what a curriculum teaches each grade.
var StudyPlans = records.DefineTable[studyPlan](records.Child{
	Parent: Curricula, Scope: records.ConfigurationScope, Key: "study-plans", IsTopLevel: true, Table: "study_plans",
	Label: "Study plans", Noun: "study plan", Sort: "subjectLabel", CanCreate: true, CanChange: true,
})
