package school

import (
	"steward/platform/imports"
	"steward/platform/records"
)

// The paths of the fields by which people are told apart. Students and guardians have the same.
var (
	FirstNameField = Employee.Anagraphic.FirstName.Path()
	LastNameField  = Employee.Anagraphic.LastName.Path()
	BirthField     = Employee.Anagraphic.DateOfBirth.Path()
	EmailField     = Employee.Contacts.Email.Path()
	PhoneField     = Employee.Contacts.Phone.Path()
)

var numberField = Employee.Employment.EmployeeNumber.Path()

// ImportRoles is the role list of a school's imports.
var ImportRoles = []string{"admin"}

// SplitName turns a name in one cell into a person's fields.
func SplitName(name string) records.Draft {
	first, last := imports.SplitName(name)
	if first == "" {
		return records.Draft{LastNameField: last}
	}
	return records.Draft{FirstNameField: first, LastNameField: last}
}

// The imports of those who work at the school.
var (
	TeacherImport = importOfEmployees(Teachers, followPosts, taughtExtra)
	StaffImport   = importOfEmployees(Staff, nil)
)

func importOfEmployees(
	entity *records.Entity, follow func(*imports.Job) (imports.Follower, error), extras ...imports.Extra,
) *imports.Importer {
	return &imports.Importer{
		Action: "create", Roles: ImportRoles, UnlessIDs: map[string]string{"id": numberField},
		MustTellApart: true, Follow: follow, Extras: extras, Complete: OrderGrade,
		Subject: imports.Subject{
			Entity: entity, SplitName: SplitName,
			Keys: []imports.Key{{Path: numberField}, {Path: BirthField, WithName: true}, {Path: EmailField, WithName: true}},
			Synonyms: map[string]string{
				numberField: "employee id, employee no, staff id, staff number, staff no, teacher id, " +
					"teacher number, teacher no, payroll number, personnel number, sis id",
				Employee.Employment.JobTitle.Path():     "job, position",
				Employee.Employment.DepartmentID.Path(): "dept",
				hiredField:                              "hire date, date hired, hired, start date",
				leftField:                               "leaving date, end date",
			},
		},
	}
}
