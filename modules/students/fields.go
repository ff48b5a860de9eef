package students

import (
	"steward/modules/school"
	"steward/platform/records"
	"steward/platform/records/field"
)

type emergencyContact struct {
	Name         string  `json:"name" label:"Name" is:"required" validate:"notblank,max=200"`
	Phone        string  `json:"phone" label:"Phone" is:"required,phone" validate:"notblank,max=50"`
	Relationship *string `json:"relationship" label:"Relationship" validate:"omitnil,max=200"`
}

type student struct {
	Anagraphic school.Anagraphic `label:"Identity" about:"Name, birth, nationality and photo."`
	Contacts   struct {
		Email     field.Text `label:"Email" is:"email,search"`
		HomePhone field.Text `label:"Home phone" is:"phone,search,needed"`
		school.Home
		EmergencyContacts field.List[emergencyContact] `label:"Emergency contacts"`
	} `label:"Contacts" about:"Email, phone, home address, emergency contacts and guardians."`
	Enrollment struct {
		StudentNumber  field.Text `label:"Student number" is:"unique,search,column"`
		Status         field.Text `label:"Status" is:"column" options:"applicant enrolled withdrawn graduated" default:"enrolled"`
		EnrollmentDate field.Date `label:"Enrolled on"`
		ExitDate       field.Date `label:"Left on" after:"enrollmentDate"`
		AcademicYearID field.ID   `label:"Academic year" ref:"academic_years"`
		DepartmentID   field.ID   `label:"Department" ref:"departments"`
		GradeID        field.ID   `label:"Grade" ref:"grades" is:"column"`
	} `label:"Enrolment" about:"Number, status, grade, classes and their history."`
	Sensitive struct {
		AttentionFlag       field.Bool `label:"Needs attention"`
		MedicalProblems     field.Text `label:"Medical problems" is:"long"`
		DisabilityInfo      field.Text `label:"Disability" is:"long"`
		DietaryRestrictions field.Text `label:"Dietary restrictions" is:"long"`
		PsychologicalNotes  field.Text `label:"Psychological notes" is:"long"`
	} `label:"Sensitive" about:"Health, disability, diet and psychological notes. Every read is audited."`
	Documents  school.Documents `label:"Documents" about:"Passport, identity card and uploaded files."`
	Attendance struct {
		Notes field.Text `label:"Notes" is:"long" column:"attendance_notes"`
	} `label:"Attendance" about:"Registers and attendance rates."`
	Scoring struct {
		Notes field.Text `label:"Notes" is:"long" column:"scoring_notes"`
	} `label:"Marks" about:"Marks, comments and report cards."`
	Financial struct {
		BillingName     field.Text   `label:"Billing name"`
		DiscountPercent field.Number `label:"Discount (%)" validate:"min=0,max=100"`
		Notes           field.Text   `label:"Notes" is:"long" column:"financial_notes"`
	} `label:"Fees" about:"Who pays, discounts, invoices and payments."`
	Others records.Others
}

type referent struct {
	school.Adult
	Custody struct {
		Notes field.Text `label:"Notes" is:"long" column:"custody_notes"`
	} `label:"Custody" about:"The school's own notes on custody, which the guardian does not see."`
	Others records.Others
}

// The fields of a student, and of a guardian.
var (
	Student  = field.Declare[student]()
	Referent = field.Declare[referent]()
)

// GuardianLink ties a student to one of their guardians.
type GuardianLink struct {
	StudentID    string  `json:"studentId" format:"uuid" readonly:"true"`
	ReferentID   string  `json:"referentId" format:"uuid" readonly:"true"`
	Relationship *string `json:"relationship" label:"Relationship" suggest:"mother father guardian grandparent" validate:"omitnil,max=200"`
	CanWrite     bool    `json:"canWrite" label:"May edit the student's details"`
	Priority     *int64  `json:"priority" label:"Contact order" validate:"omitnil,min=0,max=1000"`
	records.Period
}

// TableName implements store.Model.
func (GuardianLink) TableName() string { return "guardian_links" }

// ClassPlace is a student's place in a class.
type ClassPlace struct {
	ClassID   string `json:"classId" format:"uuid" readonly:"true"`
	StudentID string `json:"studentId" format:"uuid" readonly:"true"`
	records.Period
	// Sequence tells apart the places of a student who comes back to a class.
	Sequence int64 `json:"-" readonly:"true"`
}

// TableName implements store.Model.
func (ClassPlace) TableName() string { return "class_students" }
