package school

import (
	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/records/field"
)

// TeacherProfile is the capacity in which a teacher signs in.
const TeacherProfile access.Profile = "teacher"

// Anagraphic is who a person is. Students and guardians have the same group.
type Anagraphic struct {
	FirstName    field.Text `label:"First name" is:"required,name,column"`
	LastName     field.Text `label:"Last name" is:"required,name,column"`
	MiddleName   field.Text `label:"Middle name" is:"search"`
	NickName     field.Text `label:"Nickname" is:"search"`
	DateOfBirth  field.Date `label:"Date of birth" is:"needed"`
	PlaceOfBirth field.Text `label:"Place of birth"`
	Gender       field.Text `label:"Gender" is:"needed" suggest:"female male other"`
	Nationality  field.Text `label:"Nationality"`
	TaxCode      field.Text `label:"Tax code" is:"search"`
	Photo        field.Text `label:"Photo" is:"photo"`
}

// Home is where a person lives.
type Home struct {
	HomeAddress  field.Text `label:"Address" is:"address,needed"`
	HomeCity     field.Text `label:"City"`
	HomeState    field.Text `label:"State or province"`
	HomePostcode field.Text `label:"Postcode" is:"postcode"`
	HomeCountry  field.Text `label:"Country"`
}

// Documents is a person's identity documents.
type Documents struct {
	PassportNumber         field.Text `label:"Passport number" is:"search"`
	PassportIssueDate      field.Date `label:"Passport issued on"`
	PassportExpiryDate     field.Date `label:"Passport expires on" after:"passportIssueDate"`
	IdentityCardNumber     field.Text `label:"Identity card number" is:"search"`
	IdentityCardIssueDate  field.Date `label:"Identity card issued on"`
	IdentityCardExpiryDate field.Date `label:"Identity card expires on" after:"identityCardIssueDate"`
}

// Adult holds the scopes that teachers, staff and guardians share.
type Adult struct {
	Anagraphic Anagraphic `label:"Identity" about:"Name, birth, nationality and photo."`
	Contacts   struct {
		Email field.Text `label:"Email" is:"email,search,column"`
		Phone field.Text `label:"Phone" is:"phone,search,needed,column"`
		Home
	} `label:"Contacts" about:"Email, phone and home address."`
	Documents Documents `label:"Documents" about:"Passport, identity card and uploaded files."`
	Sensitive struct {
		MedicalProblems field.Text `label:"Medical problems" is:"long"`
		Notes           field.Text `label:"Notes" is:"long" column:"sensitive_notes"`
	} `label:"Sensitive" about:"Health and private notes. Every read is audited."`
}

type employee struct {
	Adult
	Employment struct {
		EmployeeNumber field.Text `label:"Employee number" is:"search"`
		JobTitle       field.Text `label:"Job title" is:"column"`
		DepartmentID   field.ID   `label:"Department" ref:"departments" is:"column"`
		HiredOn        field.Date `label:"Hired on"`
		LeftOn         field.Date `label:"Left on" after:"hiredOn"`
	} `label:"Employment" about:"Job, department and dates of service."`
	Others records.Others
}

// Employee names the fields of a teacher or a staff member.
var Employee = field.Declare[employee]()

// The people who work at the school.
var (
	Teachers = records.Define[employee](named("teachers", "Teachers", "teacher"), records.Person, records.Reaches(access.Own("teachers")))
	Staff    = records.Define[employee](named("staff", "Staff", "staff member"), records.Person, records.Reaches(access.Own("staff")))
)

var checkEmployeeDates = CheckPersonDates(Stay{Employee.Employment.HiredOn, Employee.Employment.LeftOn})
