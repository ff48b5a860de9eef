package identity

import (
	"context"
	"errors"

	"steward/platform/store"
)

// countedGuess is a refusal whose transaction has to commit, since it has counted the failure.
type countedGuess struct{ refusal error }

func (g countedGuess) Error() string { return g.refusal.Error() }

// wrongGuess is what work under judge returns once it has counted a failure, or has failed to.
func wrongGuess(refusal, counting error) error {
	if counting != nil {
		return counting
	}
	return countedGuess{refusal}
}

// judge is a write that commits after a wrongGuess too, and even if the client hangs up.
func (s *Service) judge(ctx context.Context, work func(*store.Tx) error) error {
	var guess countedGuess
	err := s.db.Write(context.WithoutCancel(ctx), store.Global, func(tx *store.Tx) error {
		if err := work(tx); !errors.As(err, &guess) {
			return err
		}
		return nil
	})
	if err != nil {
		return err
	}
	return guess.refusal
}
