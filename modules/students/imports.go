package students

import (
	"steward/modules/school"
	"steward/platform/imports"
)

// The paths of the fields of a student that imports speak of.
var (
	NumberField     = Student.Enrollment.StudentNumber.Path()
	StatusField     = Student.Enrollment.Status.Path()
	GradeField      = Student.Enrollment.GradeID.Path()
	YearField       = Student.Enrollment.AcademicYearID.Path()
	departmentField = Student.Enrollment.DepartmentID.Path()
	enteredField    = Student.Enrollment.EnrollmentDate.Path()
	exitField       = Student.Enrollment.ExitDate.Path()
	discountField   = Student.Financial.DiscountPercent.Path()
)

const relationshipColumn = "relationship"

// A name alone never matches a guardian, since a wrong link shows a child to a stranger.
var guardianKeys = []imports.Key{{Path: school.EmailField, WithName: true}, {Path: school.PhoneField, WithName: true}}

// GuardianSubject matches the guardians who are to be linked to a student.
var GuardianSubject = imports.Subject{Entity: Referents, Keys: guardianKeys, SplitName: school.SplitName}

// ReferentImport imports guardians by themselves.
var ReferentImport = &imports.Importer{
	Action: "create", Roles: school.ImportRoles, MustTellApart: true,
	Subject: imports.Subject{Entity: Referents, SplitName: school.SplitName, Keys: append([]imports.Key{{Path: school.BirthField, WithName: true}}, guardianKeys...)},
}

var guardianParts = []imports.Part{
	guardianPart("guardian1", "Guardian 1", "guardian, parent, parent guardian, primary guardian, guardian 1, "+
		"parent 1, parent guardian 1, ولي الأمر, لولي الأمر", true),
	guardianPart("guardian2", "Guardian 2", "second guardian, second parent, guardian 2, parent 2, parent guardian 2", true),
	guardianPart("guardian3", "Guardian 3", "guardian 3, parent 3, parent guardian 3", false),
	guardianPart("mother", "Mother", "mother", false),
	guardianPart("father", "Father", "father", false),
}

func guardianPart(key, label, prefixes string, isInTemplate bool) imports.Part {
	part := imports.Part{
		Subject: GuardianSubject, Key: key, Label: label, Prefixes: prefixes,
		Extras: []imports.Extra{{Key: relationshipColumn, Label: "Relationship", Synonyms: "relation, relationship to student"}},
	}
	if isInTemplate {
		part.InTemplate = []string{school.FirstNameField, school.LastNameField, school.EmailField, school.PhoneField, relationshipColumn}
	}
	return part
}

// StudentImport imports students, with their guardians and classes.
var StudentImport = &imports.Importer{
	Action: "create", Roles: school.ImportRoles, UnlessIDs: map[string]string{"id": NumberField},
	Parts: guardianParts, Follow: followRows, MustTellApart: true, OtherNouns: "pupil, learner, child",
	Extras: []imports.Extra{school.ClassesExtra}, Complete: school.OrderGrade,
	Subject: imports.Subject{
		Entity: Students, SplitName: school.SplitName,
		Keys: []imports.Key{{Path: NumberField}, {Path: school.BirthField, WithName: true}},
		Synonyms: map[string]string{
			NumberField: "student id, student no, pupil id, pupil number, admission number, admission no, " +
				"roll number, roll no, sis id, matricola, رقم الطالب, " +
				"pupil no, pupil nr, pupil num, pupil ref, student nr, student num, student ref, " +
				"learner no, learner number, learner id, adm no",
			GradeField:      "grade level, year group, year level, الصف",
			enteredField:    "enrolment date, admission date, entry date, start date, تاريخ القيد",
			"name":          "اسم الطالب, اسم الطالبة",
			exitField:       "leaving date, withdrawal date",
			discountField:   "discount",
			YearField:       "school year, العام الدراسي",
			departmentField: "dept",

			Student.Sensitive.DietaryRestrictions.Path(): "diet, dietary, dietary requirements",
		},
		OptionWords: map[string]string{"enrolled": "active current", "withdrawn": "left inactive", "graduated": "alumni"},
	},
}
