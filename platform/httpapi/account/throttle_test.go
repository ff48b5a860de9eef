package account_test

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// visitor signs in to a server's handler, where a test can choose the address.
type visitor struct {
	t       *testing.T
	handler http.Handler
}

func visit(t *testing.T, server *Server) visitor {
	t.Helper()
	handler, err := server.Handler()
	Must(t, err)
	return visitor{t, handler}
}

func (v visitor) signIn(address, email, password string, want int, cookies ...*http.Cookie) []*http.Cookie {
	v.t.Helper()
	body := fmt.Sprintf(`{"email": %q, "password": %q}`, email, password)
	request := httptest.NewRequestWithContext(v.t.Context(), http.MethodPost, "/api/v1/auth/login", strings.NewReader(body))
	request.RemoteAddr = net.JoinHostPort(address, "4000")
	for _, cookie := range cookies {
		request.AddCookie(cookie)
	}
	answer := httptest.NewRecorder()
	v.handler.ServeHTTP(answer, request)
	Equal(v.t, answer.Code, want)
	return answer.Result().Cookies()
}

func (v visitor) fail(times int, address, email string, cookies ...*http.Cookie) {
	v.t.Helper()
	for range times {
		v.signIn(address, email, "not the password", http.StatusUnauthorized, cookies...)
	}
}

func TestStrangersCannotLockAKnownBrowserOut(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	v, teacher := visit(t, school.Server), school.Owner.Email
	const classroom, home = "2001:db8:0:1::1", "192.0.2.1"
	pupils := v.signIn(classroom, school.Join().Email, Password, http.StatusOK)
	teachers := v.signIn(classroom, teacher, Password, http.StatusOK, pupils...)

	v.fail(10, classroom, teacher)
	v.signIn("2001:db8:0:1::2", teacher, Password, http.StatusTooManyRequests)
	v.signIn(classroom, teacher, Password, http.StatusTooManyRequests, pupils...)
	v.signIn(home, teacher, Password, http.StatusOK)

	for i := range 9 {
		v.fail(10, fmt.Sprint("198.51.100.", i), teacher)
	}
	v.signIn(home, teacher, Password, http.StatusTooManyRequests)
	shared := v.signIn(classroom, school.Join().Email, Password, http.StatusOK, teachers...)
	visit(t, school.SecondNode()).signIn(classroom, teacher, Password, http.StatusOK, shared...)

	v.fail(10, classroom, teacher, shared...)
	v.signIn(classroom, teacher, Password, http.StatusTooManyRequests, shared...)
	v.signIn(home, teacher, Password, http.StatusOK, teachers...)
}

func TestANoisyAddressGetsFewerTriesButIsNotLockedOut(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	v, colleague := visit(t, school.Server), school.Join()
	const gateway = "192.0.2.1"
	for i := range 100 {
		v.fail(1, gateway, fmt.Sprint("pupil", i, "@example.org"))
	}
	for _, email := range []string{school.Owner.Email, "nobody@example.org"} {
		v.fail(3, gateway, email)
		v.signIn(gateway, email, Password, http.StatusTooManyRequests)
	}
	v.fail(2, gateway, colleague.Email)
	v.signIn(gateway, colleague.Email, Password, http.StatusOK)
}

func TestAResetLetsItsBrowserPastALockOut(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	v, email := visit(t, school.Server), school.Owner.Email
	const address = "192.0.2.1"
	before := v.signIn(address, email, Password, http.StatusOK)
	v.fail(10, address, email)
	mark, err := http.ParseSetCookie(reset(school.Server, resetToken(box, school.Server, email)).OK().Header.Get("Set-Cookie"))
	Must(t, err)
	v.signIn(address, email, newPassword, http.StatusTooManyRequests, before...)
	v.signIn(address, email, newPassword, http.StatusOK, mark)
}
