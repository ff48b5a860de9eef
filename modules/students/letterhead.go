package students

import (
	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/store"
)

// Letterhead starts a document about one student.
type Letterhead struct {
	SchoolNameEn  string     `json:"schoolNameEn"`
	SchoolNameAr  *string    `json:"schoolNameAr"`
	SchoolAddress *string    `json:"schoolAddress"`
	StudentID     string     `json:"studentId" format:"uuid"`
	StudentName   *string    `json:"studentName" doc:"Null unless you read it."`
	IssuedOn      store.Date `json:"issuedOn" doc:"Today at the school."`
}

// LetterheadFor heads a student's document, if the caller meets a need on them.
func LetterheadFor(c *module.Context, need access.Need, studentID string) (head Letterhead, err error) {
	head = Letterhead{SchoolNameEn: c.Tenant.NameEn, SchoolNameAr: c.Tenant.NameAr, SchoolAddress: c.Tenant.Address, StudentID: studentID, IssuedOn: c.Today()}
	if _, err := c.Require(need, head.StudentID); err != nil {
		return head, err
	}
	head.StudentName, err = Students.Name(c, head.StudentID)
	return head, err
}
