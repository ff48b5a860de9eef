package oneroster_test

import (
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students/oneroster"
	"steward/platform/base/fault"
	"steward/platform/module"
)

func TestAnImportWithoutARequestAsksWhatItsRouteDoes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	roster, err := oneroster.Parse([]byte(Zip(t, hill())), oneroster.Options{})
	Must(t, err)
	importAs := func(member *Client) error {
		return school.Run(t.Context(), school.ID, module.AsMember(member.MemberID, ""), func(c *module.Context) error {
			_, err := oneroster.Import(c, roster, oneroster.Options{}, nil)
			return err
		})
	}
	// A secretary may create students, and lacks only the role.
	for _, role := range []string{"principal", "secretary"} {
		if err := importAs(school.Join(role)); fault.As(err) != fault.ActionNotPermitted {
			t.Errorf("%s: got %v, want a refusal", role, err)
		}
	}
	Equal(t, school.Owner.IDs("students"), nil)
	Must(t, importAs(school.Owner))
	Equal(t, len(school.Owner.IDs("students")), 2)
}
