package marks

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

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
		term := mark.Text(records.At("term"))
		if byTerm[term] = append(byTerm[term], mark); !slices.Contains(terms, term) {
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
		if mark[records.At("score")] != nil {
			share, weight := new(big.Rat).Quo(exact(mark[records.At("score")]), exact(mark[records.At("maxScore")])), exact(mark[records.At("weight")])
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
func exact(stored any) *big.Rat {
	number, _ := stored.(float64)
	decimal, _ := new(big.Rat).SetString(strconv.FormatFloat(number, 'g', -1, 64))
	return decimal
}

func byDate(marks []records.Values) []records.Values {
	slices.SortStableFunc(marks, func(a, b records.Values) int {
		return strings.Compare(a.Text(records.At("heldOn"))+a.Text(records.At("assessmentId")), b.Text(records.At("heldOn"))+b.Text(records.At("assessmentId")))
	})
	return marks
}

func number(stored any) *float64 {
	if value, ok := stored.(float64); ok {
		return &value
	}
	return nil
}
