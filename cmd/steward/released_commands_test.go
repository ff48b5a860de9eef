package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestReleasedCommandsAndFlagsRemain(t *testing.T) {
	t.Parallel()
	lists, err := filepath.Glob("promises/testdata/*/commands.txt")
	Must(t, err)
	if len(lists) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, list := range lists {
		text, err := os.ReadFile(filepath.Clean(list))
		Must(t, err)
		for line := range strings.Lines(string(text)) {
			words := strings.Fields(line)
			found, left, err := rootCommand().Find(words[:len(words)-1])
			Must(t, err)
			found.InitDefaultHelpFlag()
			if len(left) > 0 || found.Flag(strings.TrimPrefix(words[len(words)-1], "--")) == nil {
				t.Errorf("steward %s is gone", strings.TrimSpace(line))
			}
		}
	}
}
