// Package money turns decimal text into whole minor units and back. No amount is ever a float.
package money

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"steward/platform/base/fault"
)

// Amount is a decimal such as 125.50, beside a currency.
type Amount string

var decimal = regexp.MustCompile(`^-?\d{1,30}(\.\d{1,30})?$`)

// UnmarshalText accepts plain decimals. Whether one suits its currency is for Minor to say.
func (a *Amount) UnmarshalText(text []byte) error {
	if !decimal.Match(text) {
		return fault.BadValue(textNotDecimal)
	}
	*a = Amount(text)
	return nil
}

// maxMinor leaves room to add up nearly a million of the largest amounts in 64 bits.
const maxMinor = 9_999_999_999_999

// Minor returns an amount above zero in the currency's minor units.
func (a Amount) Minor(currency string) (int64, error) {
	digits := Digits(currency)
	minor, exact := a.shifted(digits)
	switch {
	case !exact:
		return 0, fault.BadValue(textTooManyDecimals.With("count", digits, "currency", currency))
	case minor.Sign() <= 0:
		return 0, fault.BadValue(textNotAboveZero)
	case !minor.IsInt64() || minor.Int64() > maxMinor:
		return 0, fault.BadValue(fault.TextAtMost.With("limit", Format(maxMinor, currency)))
	}
	return minor.Int64(), nil
}

// Grouped writes the amount for people to read, with spaces between thousands, which no locale misreads.
func (a Amount) Grouped() string {
	text := string(a)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + " " + text[at:]
	}
	return text
}

// IsZero reports whether the amount is nothing, however it is written.
func (a Amount) IsZero() bool { return strings.Trim(string(a), "0.") == "" }

// Restate gives the same decimal in another currency's minor units, if it can be written there.
func Restate(minor int64, from, to string) (_ int64, fits bool) {
	for range Digits(to) - Digits(from) {
		minor *= 10
	}
	for range Digits(from) - Digits(to) {
		if minor%10 != 0 {
			return 0, false
		}
		minor /= 10
	}
	return minor, minor <= maxMinor
}

// Sum is the SQL that adds amounts up. It keeps PostgreSQL from widening the result to a decimal.
func Sum(expression string) string { return "CAST(coalesce(sum(" + expression + "), 0) AS BIGINT)" }

// Read is Minor for a field of a request.
func (a Amount) Read(field, currency string, problems *fault.Problems) int64 {
	minor, err := a.Minor(currency)
	if err != nil {
		problems.Add(field, fault.TextOf(err))
	}
	return minor
}

// shifted moves the decimal point to the right, and reports whether the digits that were written fit.
func (a Amount) shifted(digits int) (_ *big.Int, exact bool) {
	whole, fraction, _ := strings.Cut(string(a), ".")
	if len(fraction) > digits {
		return nil, false
	}
	return new(big.Int).SetString(whole+fraction+strings.Repeat("0", digits-len(fraction)), 10)
}

// Format writes minor units with the currency's digits.
func Format(minor int64, currency string) Amount {
	digits := Digits(currency)
	text, negative := strings.CutPrefix(strconv.FormatInt(minor, 10), "-")
	if digits > 0 {
		text = strings.Repeat("0", max(0, digits+1-len(text))) + text
		text = text[:len(text)-digits] + "." + text[len(text)-digits:]
	}
	if negative {
		text = "-" + text
	}
	return Amount(text)
}

// Percent returns a share of an amount that is not negative, with halves rounded up. The
// percentage counts as the decimal that it prints as, not as its binary neighbour.
func Percent(minor int64, percent float64) int64 {
	share, _ := new(big.Rat).SetString(strconv.FormatFloat(percent, 'f', -1, 64))
	share.Mul(share, big.NewRat(minor, 100)).Add(share, big.NewRat(1, 2))
	return new(big.Int).Quo(share.Num(), share.Denom()).Int64()
}

// Split divides an amount evenly. The first parts take what is left over.
func Split(minor int64, count int) []int64 {
	parts := make([]int64, count)
	for i := range parts {
		if parts[i] = minor / int64(count); int64(i) < minor%int64(count) {
			parts[i]++
		}
	}
	return parts
}
