package proof

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"strings"
	"testing"
	"time"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed")
	seedCount = flag.Uint64("seeds", 1, "how many worlds to build")
	effort    = flag.Int("effort", 1, "multiplies the requests for each route")
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(400) // Worlds are small and short-lived, so memory buys a fifth of the time.
	m.Run()
}

// Every world lives on the same day, and takes its values from short lists, so that a guess is often right.
var (
	today = time.Date(2027, time.March, 10, 9, 0, 0, 0, time.UTC)
	words = strings.Fields("Alder Birch Cedar Elm Fir Hazel Maple Oak")
	days  = strings.Fields("2026-10-05 2027-01-11 2027-02-15 2027-03-08 2027-03-09 2027-03-10")
)

type dice struct{ *rand.Rand }

func newDice(seed, stream uint64) dice {
	return dice{rand.New(rand.NewPCG(seed, stream))} //nolint:gosec // A failure must repeat.
}

func (d dice) chance(percent int) bool { return d.IntN(100) < percent }
func (d dice) word() string            { return pick(d, words) }
func (d dice) email() string           { return strings.ToLower(d.word()) + "@example.org" }

func pick[T any](d dice, items []T) T { return items[d.IntN(len(items))] }

func forEachSeed(t *testing.T, run func(t *testing.T, seed uint64)) {
	t.Helper()
	for seed := *firstSeed; seed < *firstSeed+*seedCount; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { run(t, seed) })
	}
}

// clockLead puts the copies' clock after all that their original has seen, and within its tokens' life.
const clockLead = 14 * time.Minute
