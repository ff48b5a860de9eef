package students

import (
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
)

func routes(r *httpapi.Router) {
	recordapi.MountList(r, Students, httpapi.Run(listStudents))
	recordapi.MountLink(r, Guardianships)
	recordapi.MountLink(r, Places)
	recordapi.MountCreate(r, Students, "students/admissions", "Admit an applicant", "admit",
		Student.Enrollment.Status.To("applicant"))
}
