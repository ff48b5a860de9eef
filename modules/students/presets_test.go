package students_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

var edits = map[string]M{
	"anagraphic": {"nickName": "Al"}, "contacts": {"homeCity": "Turin"}, "enrollment": {"enrollmentDate": "2025-09-01"},
	"sensitive": {"disabilityInfo": "none"}, "documents": {"passportNumber": "YA123"}, "attendance": {"notes": "x"},
	"scoring": {"notes": "x"}, "financial": {"notes": "x"}, "others": {"customFields": M{}},
}

const allScopes = "anagraphic contacts enrollment sensitive documents attendance scoring financial others"

func TestEachPresetOnAStudent(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student, stranger := school.Person("students", "Mine"), school.Person("students", "Other")
	for _, preset := range []struct {
		role, reads, writes, actions string
		seesAll                      bool
	}{
		{"admin", allScopes, allScopes, "create delete admit link export", true},
		{"secretary", allScopes, "anagraphic contacts enrollment documents attendance financial others", "admit link export", true},
		{"principal", allScopes, "", "export", true},
		{"staff", "anagraphic attendance", "", "", true},
		{"external_staff", "anagraphic", "", "", true},
		{"accountant", "anagraphic documents financial", "financial", "export", true},
		{"admissions", "anagraphic contacts enrollment documents financial", "anagraphic contacts enrollment documents", "admit link", true},
		{"teacher", "anagraphic contacts enrollment attendance scoring", "attendance scoring", "", false},
		{"external_teacher", "anagraphic attendance scoring", "scoring", "", false},
		{"student", "anagraphic enrollment documents attendance scoring financial", "", "", false},
		{"referent", allScopes, "anagraphic contacts sensitive documents others", "", false},
	} {
		t.Run(preset.role, func(t *testing.T) {
			var member *Client
			switch preset.role {
			case "teacher", "external_teacher":
				member = school.Teacher([]string{student}, preset.role)
			case "student":
				member = school.JoinAs("students", student, "student")
			case "referent":
				member = school.Guardian([]string{student}, M{"canWrite": true})
			default:
				member = school.Join(preset.role)
			}
			member = member.For(t)
			path, reads, writes := "students/"+student, strings.Fields(preset.reads), strings.Fields(preset.writes)

			SameSet(t, member.Get(path).OK().Groups(""), reads...)
			SameSet(t, member.Get("students").OK().Groups("data.0"), reads...)
			SameSet(t, member.Get("permissions").OK().Keys("students.actions"), strings.Fields(preset.actions)...)
			if preset.seesAll {
				Equal(t, member.IDs("students"), []string{student, stranger})
			} else {
				Equal(t, member.IDs("students"), []string{student})
				member.Get("students/"+stranger).Refused(http.StatusNotFound, "NOT_FOUND")
			}
			for scope, edit := range edits {
				reply := member.Patch(path, M{scope: edit})
				switch {
				case slices.Contains(writes, scope):
					SameSet(t, reply.OK().Groups(""), reads...)
				case len(writes) > 0:
					Lacks(t, reply.Refused(http.StatusForbidden, "FORBIDDEN_FIELDS").Text, scope)
				default:
					reply.Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
				}
			}
			if preset.role != "admin" {
				member.Delete(path).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
				member.Post("students", M{}).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
			}
		})
	}
}

func TestPresetsOfOtherModulesSeeNoStudent(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	for _, role := range strings.Fields("member project_manager partner fundraiser finance_officer executive donor auditor") {
		member := school.JoinWith(M{"roles": []string{role}, "modules": []string{"students"}})
		member.Get("students").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
}
