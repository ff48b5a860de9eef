package school

import (
	"steward/platform/records"
	"steward/platform/store"
)

type term struct {
	Name     string     `json:"name" label:"Name" is:"required" validate:"notblank,max=200"`
	StartsOn store.Date `json:"startsOn" label:"Starts on" is:"required" validate:"required"`
	EndsOn   store.Date `json:"endsOn" label:"Ends on" is:"required" validate:"required,notbefore=StartsOn"`
}

type academicYear struct {
	Configuration struct {
		Name      string     `label:"Name" is:"required,name,column"`
		StartsOn  store.Date `label:"Starts on" is:"required,column"`
		EndsOn    store.Date `label:"Ends on" is:"required,column" after:"startsOn"`
		IsCurrent bool       `label:"Current year" is:"column"`
		Terms     []term     `label:"Terms"`
	} `label:"Details" about:"The year's dates and terms."`
}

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

// How the school is organised.
var (
	AcademicYears = records.Define[academicYear](named("academic_years", "Academic years", "academic year"), records.CreatedBy("setup", "Set up"))
	Departments   = records.Define[department](named("departments", "Departments", "department"))
	Grades        = records.Define[grade](named("grades", "Grades", "grade"))
	Rooms         = records.Define[room](named("rooms", "Rooms", "room"))
)
