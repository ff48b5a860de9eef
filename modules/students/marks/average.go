package marks

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"

	"steward/platform/records"
	"steward/platform/store"
)

type averages struct {
	Average      *float64      `json:"average" doc:"The weighted mean of score over maximum, in percent, to a tenth. A missing score does not count."`
	TermAverages []termAverage `json:"termAverages"`
}

type termAverage struct {
	Term    *string  `json:"term"`
	Average *float64 `json:"average"`
}

// averagesOf takes marks in the order of their dates, which gives the terms theirs.
func averagesOf(marks []records.Values) averages {
	var terms []string
	byTerm := map[string][]records.Values{}
	for _, mark := range marks {
		term := Mark.Term.Get(mark)
		byTerm[term] = append(byTerm[term], mark)
		if !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	all := averages{Average: mean(marks)}
	for _, term := range terms {
		all.TermAverages = append(all.TermAverages, termAverage{store.Optional(term), mean(byTerm[term])})
	}
	return all
}

// mean works in exact fractions, so that a pupil on a boundary is not rounded down by a float.
func mean(marks []records.Values) *float64 {
	sum, weights := new(big.Rat), new(big.Rat)
	for _, mark := range marks {
		if Mark.Score.IsSet(mark) {
			share := new(big.Rat).Quo(exact(Mark.Score.Get(mark)), exact(Mark.MaxScore.Get(mark)))
			weight := exact(Mark.Weight.Get(mark))
			sum.Add(sum, share.Mul(share, weight))
			weights.Add(weights, weight)
		}
	}
	if weights.Sign() == 0 {
		return nil
	}
	percent, _ := strconv.ParseFloat(sum.Mul(sum, big.NewRat(100, 1)).Quo(sum, weights).FloatString(1), 64)
	return &percent
}

// exact reads a stored number as the decimal that was typed.
func exact(number float64) *big.Rat {
	decimal, _ := new(big.Rat).SetString(strconv.FormatFloat(number, 'g', -1, 64))
	return decimal
}

func byDate(marks []records.Values) []records.Values {
	slices.SortStableFunc(marks, func(a, b records.Values) int {
		return cmp.Or(
			cmp.Compare(Mark.HeldOn.Get(a), Mark.HeldOn.Get(b)),
			cmp.Compare(Mark.AssessmentID.Get(a), Mark.AssessmentID.Get(b)))
	})
	return marks
}
