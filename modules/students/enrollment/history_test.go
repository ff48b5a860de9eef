package enrollment_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestCreatingAStudentStartsAHistoryThatTheCreatorNeedNotRead(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	role, _ := school.Role(Grant("students", "all", "anagraphic:WRITE", "sensitive:WRITE", "create"))
	clerk := school.Join(role)
	history := "students/" + clerk.Create("students", M{"anagraphic": M{"firstName": "A", "lastName": "B"}}) + "/enrollments"
	Equal(t, school.Owner.Get(history).Strings("data.*.kind"), []string{"enrolled"})
	clerk.Get(history).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestAnImportWritesItsHistoryTogetherOnPostgres(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	statements := school.Statements(func() {
		school.Owner.Import("students", "First name,Last name\nAda,Lee\nBen,Berg\nCem,Ray").OK()
	})
	inserts := slices.DeleteFunc(statements, func(text string) bool { return !strings.Contains(text, "INTO enrollment_events") })
	wanted := 3
	if PostgresURL() != "" {
		wanted = 1
	}
	Equal(t, len(inserts), wanted)
}

func TestARepeatedRolloverAnswersAsTheFirstDid(t *testing.T) {
	t.Parallel()
	y := newYearEnd(t)
	office := y.Join("secretary").With("Idempotency-Key", Unique("rollover"))
	first := office.Post("rollovers", y.decided()).Is(http.StatusCreated)
	again := office.Post("rollovers", y.decided()).Is(http.StatusCreated)
	Equal(t, again.At(""), first.At(""))
	Equal(t, again.Int("counts.promote"), 2)
}
