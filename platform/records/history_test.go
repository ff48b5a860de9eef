package records_test

import (
	"fmt"
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestHistoryIsCutToWhatIsReadable(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi", M{"sensitive": M{"disabilityInfo": "dyslexia"}})
	school.Owner.Patch(path, M{"sensitive": M{"medicalProblems": "asthma"}, "anagraphic": M{"nickName": "Ziggy"}}).OK()
	visitor := school.Join("external_staff")
	before := visitor.Get(path + "/history").OK()
	Equal(t, before.Strings("data.*.event"), []string{"students.updated", "students.created"})
	Equal(t, before.At("data.0.changes"), any(M{"anagraphic.nickName": M{"from": nil, "to": "Ziggy"}}))
	Lacks(t, before.Text, "asthma", "dyslexia", "sensitive", school.Owner.Email)

	// Neither a hidden change, nor a read or a refusal, shows or counts.
	school.Owner.Patch(path, M{"sensitive": M{"medicalProblems": "none"}}).OK()
	visitor.Delete(path).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	school.Owner.Get("admin/audit").OK()
	Equal(t, visitor.Get(path+"/history").Text, before.Text)

	whole := school.Owner.Get(path + "/history").OK()
	Equal(t, whole.Int("meta.total"), 3)
	Equal(t, whole.String("data.0.actorId"), school.Owner.UserID)
	Equal(t, whole.At("data.0.changes"), any(M{"sensitive.medicalProblems": M{"from": "asthma", "to": "none"}}))
	school.Teacher(nil).Get(path+"/history").Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestHistoryFollowsTheReachOnThatRecord(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine, other := school.Person("students", "Mine", M{"scoring": M{"notes": "top"}}), school.Person("students", "Other", M{"scoring": M{"notes": "top"}})
	both := school.Teacher([]string{mine}, "teacher", "accountant", "auditor")
	for _, path := range []string{"students/%s/history", "admin/audit?recordId=%s"} {
		Contains(t, both.Get(fmt.Sprintf(path, mine)).OK().Text, `"top"`)
		Lacks(t, both.Get(fmt.Sprintf(path, other)).OK().Text, `"top"`)
	}
}

func TestAFamilySeesNoValueThatOthersHaveRemoved(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Child")
	mother, father, path := school.Guardian([]string{child}, M{"canWrite": true}), school.Guardian([]string{child}, nil), "students/"+child
	mother.Patch(path, M{"contacts": M{"homeAddress": "12 Refuge Lane", "homeCity": "Leeds"}}).OK()
	school.Owner.Patch(path, M{"contacts": M{"homeAddress": nil}}).OK()
	seen := father.Get(path + "/history").OK().Text
	Lacks(t, seen, "Refuge", mother.UserID, mother.RecordID)
	Contains(t, seen, "Leeds")
	Contains(t, mother.Get(path+"/history").Text, "Refuge")
}
