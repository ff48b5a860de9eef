package account_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi/account"
	"steward/seed"
)

func TestAPasswordIsNeitherTheEmailNorTheCurrentOne(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	owner := school.Owner
	token := resetToken(box, school.Server, owner.Email)
	for _, password := range []string{Password, strings.ToUpper(owner.Email)} {
		owner.Post("auth/password/change", M{"currentPassword": Password, "password": password}).Invalid("password")
		school.Anonymous().Post("auth/password/reset", M{"token": token, "password": password}).Invalid("password")
		_, err := account.Rescue{Email: owner.Email, Password: &password}.Run(t.Context(), school.Env)
		Equal(t, err != nil, true)
	}
	// A session alone must not tell whether a guess is the current password.
	owner.Post("auth/password/change", M{"currentPassword": "a wrong guess", "password": Password}).Invalid("currentPassword")

	invite := owner.Invite(M{}).Is(http.StatusCreated)
	school.Anonymous().Post("invites/accept",
		M{"token": invite.String("token"), "firstName": "A", "lastName": "B", "password": invite.String("email")}).Invalid("password")
	_, err := seed.Operator(t.Context(), school.Env, "operator@example.org", "operator@example.org")
	Equal(t, err != nil, true)

	signIn(school.Server, owner.Email, Password).OK()
	reset(school.Server, token).OK()
}
