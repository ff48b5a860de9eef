package account

import (
	"slices"
	"strings"
	"time"

	"steward/platform/httpapi"
	"steward/platform/identity"
)

// A cookie holds the marks of the last accounts that a browser signed in to, since a classroom's
// computer is shared. It outlives signing out.
const (
	marksCookie = "steward_known"
	marksLife   = 180 * 24 * time.Hour
	maxMarks    = 10
)

func browserMarks(c *httpapi.Call) []string {
	cookie, err := c.Request().Cookie(marksCookie)
	if err != nil {
		return nil
	}
	marks := strings.Split(cookie.Value, ".")
	return marks[:min(len(marks), maxMarks)]
}

func markBrowser(c *httpapi.Call, account *identity.Account) {
	own := account.BrowserMark()
	others := slices.DeleteFunc(browserMarks(c), func(mark string) bool { return mark == own || len(mark) != len(own) })
	marks := append([]string{own}, others[:min(len(others), maxMarks-1)]...)
	c.SetCookie(marksCookie, strings.Join(marks, "."), cookiePath, marksLife)
}
