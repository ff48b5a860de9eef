package apptest

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// T is what the assertions need of a test. Property tests have one too.
type T interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

var _ T = testing.TB(nil)

// Must stops the test at an error.
func Must(t T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("unexpected error: %v", err)
	}
}

// Equal takes an empty list or map for a nil one.
func Equal[V any](t T, got, want V) {
	t.Helper()
	if difference := cmp.Diff(want, got, cmpopts.EquateEmpty()); difference != "" {
		t.Errorf("(-want +got):\n%s", difference)
	}
}

// SameSet compares whatever the order.
func SameSet(t T, got []string, want ...string) {
	t.Helper()
	Equal(t, slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want)))
}

// Contains wants each part in the text.
func Contains(t T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from: %.1500s", part, text)
		}
	}
}

// Lacks wants none of the parts in the text.
func Lacks(t T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%q must not appear in: %.1500s", part, text)
		}
	}
}
