package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
)

// contender is a server, and what to ask of it.
type contender struct {
	name   string
	server *process
	works  map[string][]script
	// prepare, if set, runs before each of its measurements.
	prepare func(work string) error
	// sharesStore says that its writes go on Steward's audit trail.
	sharesStore bool
}

// takeTurns measures one work in rounds, so that a slow spell of the machine does not fall on one server.
func takeTurns(ctx context.Context, contenders []contender, work string, o options) (results []result, err error) {
	rounds := make([][]result, len(contenders))
	for turn := range o.rounds * len(contenders) {
		i := turn % len(contenders)
		c := contenders[i]
		if c.prepare != nil {
			if err := c.prepare(work); err != nil {
				return nil, err
			}
		}
		r, err := measure(ctx, c.server, c.works[work], o.duration)
		if err != nil {
			return nil, fmt.Errorf("%s on %s: %w", work, c.name, err)
		}
		rounds[i] = append(rounds[i], r)
	}
	for _, own := range rounds {
		results = append(results, median(own))
	}
	return results, nil
}

// median is the middle round, with the most memory of any and the answers of all.
func median(rounds []result) result {
	slices.SortFunc(rounds, func(a, b result) int { return cmp.Compare(a.perSecond, b.perSecond) })
	middle := rounds[len(rounds)/2]
	middle.answered = 0
	for _, r := range rounds {
		middle.memory, middle.answered = max(middle.memory, r.memory), middle.answered+r.answered
	}
	return middle
}
