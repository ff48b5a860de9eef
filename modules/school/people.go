package school

import (
	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/store"
)

// Anagraphic is who a person is. Students and guardians have the same group.
type Anagraphic struct {
	FirstName    string     `label:"First name" is:"required,name,column"`
	LastName     string     `label:"Last name" is:"required,name,column"`
	MiddleName   string     `label:"Middle name" is:"search"`
	NickName     string     `label:"Nickname" is:"search"`
	DateOfBirth  store.Date `label:"Date of birth" is:"needed"`
	PlaceOfBirth string     `label:"Place of birth"`
	Gender       string     `label:"Gender" is:"needed" suggest:"female male other"`
	Nationality  string     `label:"Nationality"`
	TaxCode      string     `label:"Tax code" is:"search"`
	Photo        string     `label:"Photo" is:"photo"`
}

// Home is where a person lives.
type Home struct {
	HomeAddress  string `label:"Address" is:"address,needed"`
	HomeCity     string `label:"City"`
	HomeState    string `label:"State or province"`
	HomePostcode string `label:"Postcode" is:"postcode"`
	HomeCountry  string `label:"Country"`
}

// Documents is a person's identity documents.
type Documents struct {
	PassportNumber         string     `label:"Passport number" is:"search"`
	PassportIssueDate      store.Date `label:"Passport issued on"`
	PassportExpiryDate     store.Date `label:"Passport expires on" after:"passportIssueDate"`
	IdentityCardNumber     string     `label:"Identity card number" is:"search"`
	IdentityCardIssueDate  store.Date `label:"Identity card issued on"`
	IdentityCardExpiryDate store.Date `label:"Identity card expires on" after:"identityCardIssueDate"`
}

// Adult holds the scopes that teachers, staff and guardians share.
type Adult struct {
	Anagraphic Anagraphic `label:"Identity" about:"Name, birth, nationality and photo."`
	Contacts   struct {
		Email string `label:"Email" is:"email,search,column"`
		Phone string `label:"Phone" is:"phone,search,needed,column"`
		Home
	} `label:"Contacts" about:"Email, phone and home address."`
	Documents Documents `label:"Documents" about:"Passport, identity card and uploaded files."`
	Sensitive struct {
		MedicalProblems string `label:"Medical problems" is:"long"`
		Notes           string `label:"Notes" is:"long" column:"sensitive_notes"`
	} `label:"Sensitive" about:"Health and private notes. Every read is audited."`
}

type employee struct {
	Adult
	Employment struct {
		EmployeeNumber string     `label:"Employee number" is:"search"`
		JobTitle       string     `label:"Job title" is:"column"`
		DepartmentID   store.ID   `label:"Department" ref:"departments" is:"column"`
		HiredOn        store.Date `label:"Hired on"`
		LeftOn         store.Date `label:"Left on" after:"hiredOn"`
	} `label:"Employment" about:"Job, department and dates of service."`
	Others records.Others
}

// The people who work at the school.
var (
	Teachers = records.Define[employee](named("teachers", "Teachers", "teacher"), records.Person, records.Reaches(access.Own("teachers")))
	Staff    = records.Define[employee](named("staff", "Staff", "staff member"), records.Person, records.Reaches(access.Own("staff")))
)
