package account_test

import (
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

var proof = M{"currentPassword": Password}

func signInWithCode(server *Server, email, code string) *Reply {
	return server.Anonymous().Post("auth/login", M{"email": email, "password": Password, "code": code})
}

func wrongCode(reply *Reply)   { reply.Refused(http.StatusUnauthorized, "MFA_CODE_INVALID") }
func tooMany(reply *Reply)     { reply.Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS") }
func mfaRequired(reply *Reply) { reply.Refused(http.StatusForbidden, "MFA_REQUIRED") }
func outOfOrder(reply *Reply)  { reply.Refused(http.StatusConflict, "INVALID_STATE") }

// countStatus makes calls at once, and counts the answers of one status.
func countStatus(status, calls int, call func(i int) *Reply) int {
	var count atomic.Int64
	var running sync.WaitGroup
	for i := range calls {
		running.Go(func() {
			if call(i).Status == status {
				count.Add(1)
			}
		})
	}
	running.Wait()
	return int(count.Load())
}

func TestSettingUpASecondFactor(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	owner := school.Owner
	outOfOrder(owner.Post("auth/mfa/confirm", M{"code": "123456"}))
	outOfOrder(owner.Post("auth/mfa/remove", proof))
	outOfOrder(owner.Post("auth/mfa/recovery-codes", proof))
	owner.Post("auth/mfa/setup", M{"currentPassword": "not the password"}).Invalid("currentPassword")
	key := owner.Post("auth/mfa/setup", proof).OK()
	Contains(t, key.String("uri"), "otpauth://totp/Steward:"+owner.Email, "secret="+key.String("secret"))
	Contains(t, key.String("qrCode"), "data:image/png;base64,iVBOR")

	late := owner.SetUpFactor()
	school.Advance(time.Hour)
	outOfOrder(owner.Post("auth/mfa/confirm", M{"code": late.CodeIn(0)}))
	phone := owner.SetUpFactor()
	elsewhere := school.Login(owner.Email, school.ID)
	owner.Post("auth/mfa/confirm", M{"code": late.CodeIn(0)}).Invalid("code")
	codes := owner.Post("auth/mfa/confirm", M{"code": phone.CodeIn(0)}).OK().Strings("recoveryCodes")
	Equal(t, owner.Get("auth/security").At(""), any(M{"isEmailVerified": true, "hasSecondFactor": true, "recoveryCodesLeft": 10.0}))
	Equal(t, owner.Get("auth/account").Bool("session.passedMfa"), true)
	unauthenticated(elsewhere.Get("students"))
	outOfOrder(owner.Post("auth/mfa/setup", proof))
	Contains(t, box.One(school.Server).Subject, "turned on")
	Lacks(t, school.Logged(), phone.Secret, codes[0])

	owner.Post("auth/mfa/remove", M{"currentPassword": "not the password"}).Invalid("currentPassword")
	owner.Post("auth/mfa/remove", proof).OK()
	Equal(t, owner.Get("auth/security").Int("recoveryCodesLeft"), 0)
	Equal(t, signInWithCode(school.Server, owner.Email, "").OK().Bool("session.passedMfa"), false)
	Contains(t, box.One(school.Server).Subject, "turned off")
	Contains(t, owner.Get("admin/audit").Text, "auth.mfa_added", "auth.mfa_removed")
}

func TestEachCodeSignsInOnce(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	owner, phone := school.Owner, school.Owner.AddFactor()
	signIn := func(code string) *Reply { return signInWithCode(school.Server, owner.Email, code) }
	asked := signIn("").Refused(http.StatusUnauthorized, "MFA_CODE_REQUIRED")
	Equal(t, asked.Header.Values("Set-Cookie"), nil)

	code := phone.NextCode()
	unauthenticated(school.Anonymous().Post("auth/login", M{"email": owner.Email, "password": "not the password", "code": code}))
	Equal(t, signIn(code[:3]+" "+code[3:]).OK().Bool("session.passedMfa"), true)
	wrongCode(signInWithCode(school.SecondNode(), owner.Email, code))
	wrongCode(signIn(phone.CodeIn(2 * time.Minute)))
	signIn(strings.Map(func(digit rune) rune { return '٠' + digit - '0' }, phone.CodeIn(30*time.Second))).OK()
	school.Advance(5 * time.Minute)
	wrongCode(signIn(phone.CodeIn(-time.Minute)))

	box.Take(school.Server)
	var stored int
	Must(t, Raw(t, school.Store).QueryRowContext(t.Context(), "SELECT count(*) FROM recovery_codes WHERE length(code_hash) = 64").Scan(&stored))
	Equal(t, stored, 10)
	Equal(t, signIn(strings.ToUpper(phone.RecoveryCodes[0])).OK().Bool("session.passedMfa"), true)
	Contains(t, box.One(school.Server).Subject, "recovery code was used")
	wrongCode(signIn(phone.RecoveryCodes[0]))
	wrongCode(signIn(school.Join().On(school.SecondNode()).AddFactor().RecoveryCodes[0]))
	Equal(t, owner.Get("auth/security").Int("recoveryCodesLeft"), 9)

	owner.Post("auth/mfa/recovery-codes", M{"currentPassword": "not the password"}).Invalid("currentPassword")
	renewed := owner.Post("auth/mfa/recovery-codes", proof).OK().Strings("recoveryCodes")
	wrongCode(signIn(phone.RecoveryCodes[1]))
	signIn(renewed[0]).OK()
}

func TestConcurrentCodesAreSpentOnceAndThrottled(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	phone, nodes := school.Owner.AddFactor(), []*Server{school.Server, school.SecondNode()}
	atOnce := func(status, calls int, code string) int {
		return countStatus(status, calls, func(i int) *Reply { return signInWithCode(nodes[i%2], school.Owner.Email, code) })
	}
	Equal(t, atOnce(http.StatusOK, 3, phone.NextCode()), 1)
	Equal(t, atOnce(http.StatusOK, 3, phone.RecoveryCodes[0]), 1)
	Equal(t, atOnce(http.StatusUnauthorized, 10, "abcd-abcd-abcd-abcd"), 8)

	for _, judged := range []int{5, 5, 5, 3} {
		school.Advance(15 * time.Minute)
		Equal(t, atOnce(http.StatusUnauthorized, 6, "00000"), judged)
		tooMany(signInWithCode(school.Server, school.Owner.Email, phone.NextCode()))
	}
	school.Advance(time.Hour)
	tooMany(signInWithCode(school.Server, school.Owner.Email, phone.NextCode()))
	signInWithCode(school.Server, school.Owner.Email, phone.RecoveryCodes[1]).OK()
	school.Advance(24 * time.Hour)
	signInWithCode(school.Server, school.Owner.Email, phone.NextCode()).OK()
}

func TestATenantRequiresASecondFactor(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	other := school.AddTenant("school")
	owner, member, operator := school.Owner, school.Admit(other.Owner, "principal"), school.Operator().At(school.ID)
	viewAs := func() *Client {
		return owner.As(owner.Post("admin/view-as", M{"memberId": member.MemberID}).OK().String("accessToken"))
	}
	viewing, elsewhere := viewAs(), member.On(school.SecondNode())
	elsewhere.Get("students").OK()

	owner.Patch("admin/tenant", M{"requireMfa": true}).OK()
	for _, client := range []*Client{owner, elsewhere, operator, viewing} {
		for _, path := range []string{"students", "auth/me", "/api/me/access-profile"} {
			mfaRequired(client.Get(path))
		}
	}
	mfaRequired(owner.Patch("admin/tenant", M{"requireMfa": false}))
	school.AddTenant("ngo").Owner.At(school.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	member.At(other.ID).Get("students").OK()
	school.BoundSession(member).Get("students").OK()

	owner.AddFactor()
	operator.AddFactor()
	for _, client := range []*Client{owner, operator, viewAs(), owner.As(refresh(school.Server, owner.RefreshToken).OK().String("accessToken"))} {
		client.Get("students").OK()
	}
	mfaRequired(member.Get("students"))

	bound := school.BoundSession(owner)
	owner.Post("auth/mfa/remove", proof).OK()
	mfaRequired(owner.Get("students"))
	bound.Get("students").OK()
}
