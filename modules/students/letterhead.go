package students

import (
	"steward/platform/httpapi"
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

// LetterheadFor permits the student at :id, and heads their document.
func LetterheadFor(c *httpapi.Call) (head Letterhead, err error) {
	head = Letterhead{SchoolNameEn: c.Tenant.NameEn, SchoolNameAr: c.Tenant.NameAr, SchoolAddress: c.Tenant.Address, StudentID: c.ID("id"), IssuedOn: c.Today()}
	if _, err := c.PermitID(head.StudentID); err != nil {
		return head, err
	}
	head.StudentName, err = Students.Name(c, head.StudentID)
	return head, err
}
