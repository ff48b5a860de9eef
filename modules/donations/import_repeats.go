package donations

import (
	"slices"
	"time"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
)

// These find the gift of a row that was imported before, though the two no longer say quite the same.

// mostDaysCorrected is less than a week, the shortest interval of a standing order.
const mostDaysCorrected = 5

// writtenDay is the date that a row shows, before a zone moves it.
func (g *giftRows) writtenDay(line *imports.Line) string {
	asWritten := tabular.Dates{Order: g.Dates.Order}
	day, _ := asWritten.Read(line.Cells.At(g.Column(receivedField)), tabular.Example{}, g.Call.Tx.Now.AddDate(1, 0, 0))
	return day
}

// onOtherDay finds a gift with the row's reference and amount, whose date differs by a zone or a correction.
func (g *giftRows) onOtherDay(line *imports.Line, given *knownGift) *knownGift {
	reference := line.Own.Text(referenceField)
	isFree := func(gift *knownGift) bool { return !gift.isInFile && gift.minor == given.minor }
	written := g.byOccasion[occasion{reference, g.writtenDay(line)}]
	if at := slices.IndexFunc(written, isFree); at >= 0 {
		return written[at]
	}
	sharing := g.byReference[reference]
	isAlone := len(sharing) == 1 && g.rowsWith[g.writtenOccasion(line.Cells).reference] == 1
	if gift := sharing[0]; isAlone && isFree(gift) && gift.donor == given.donor && isSlip(gift.day, given.day) {
		return gift
	}
	return nil
}

// isSlip holds for days that are close, or have day and month the other way round.
func isSlip(one, other string) bool {
	first, _ := time.Parse(time.DateOnly, one) // What is no date is far from any.
	second, _ := time.Parse(time.DateOnly, other)
	isSwapped := first.Year() == second.Year() && first.Day() == int(second.Month()) && second.Day() == int(first.Month())
	return first.Sub(second).Abs() <= mostDaysCorrected*24*time.Hour || isSwapped
}

// fromEarlierRelease finds a gift without a reference, of which an earlier release read less, or another day.
func (g *giftRows) fromEarlierRelease(line *imports.Line) *knownGift {
	if len(g.readOtherwise) == 0 {
		return nil
	}
	given := g.describeLine(line)
	namesakes := g.donors.Namesakes(line.Parts[0].Draft)
	for _, day := range []string{given.day, g.writtenDay(line)} {
		for _, gift := range g.readOtherwise[likeness{"", day, given.currency, given.minor}] {
			isSameDonor := slices.Contains(namesakes, gift.donorID) ||
				(gift.donorID == given.donorID && gift.donor == given.donor)
			isOtherFund := gift.fundID != "" && given.fundID != "" && gift.fundID != given.fundID
			if !gift.isInFile && isSameDonor && !isOtherFund {
				return gift
			}
		}
	}
	return nil
}
