package identity

import (
	"strings"
	"testing"
)

// Tests that run the whole program lower the cost, so only this one sees it.
func TestAPasswordIsHashedAtFullCost(t *testing.T) {
	t.Parallel()
	hash, err := HashPassword(t.Context(), "quiet orchard ladder", "ada@example.org")
	if err != nil || !strings.HasPrefix(hash, "$argon2id$v=19$m=19456,t=2,p=1$") {
		t.Fatalf("got %q, %v", hash, err)
	}
	for password, wanted := range map[string]bool{"quiet orchard ladder": true, "quiet orchard ladders": false} {
		if matches, err := passwordMatches(t.Context(), password, &hash); matches != wanted || err != nil {
			t.Errorf("%q: got %v, %v", password, matches, err)
		}
	}
}
