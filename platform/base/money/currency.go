package money

import (
	"fmt"
	"strings"
)

// unusual lists, by their digits, the currencies that ISO 4217 does not give two. It is kept here
// because it is part of the storage format: a library forgets a currency once it is retired.
var unusual = []struct {
	digits int
	codes  string
}{
	{0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"},
	{3, "BHD IQD JOD KWD LYD OMR TND"},
	{4, "CLF UYW"},
}

const (
	usualDigits = 2
	mostDigits  = 4
)

// Digits is how many decimals a currency has.
func Digits(currency string) int {
	for _, group := range unusual {
		if len(currency) == 3 && strings.Contains(group.codes, currency) {
			return group.digits
		}
	}
	return usualDigits
}

// Comparable is the SQL for an amount on the one scale of Scaled, whatever its currency.
func Comparable(minorColumn, currencyColumn string) string {
	factor := func(digits int) string { return "1" + strings.Repeat("0", mostDigits-digits) }
	var cases strings.Builder
	for _, group := range unusual {
		fmt.Fprintf(&cases, " WHEN %s IN ('%s') THEN %s", currencyColumn, strings.ReplaceAll(group.codes, " ", "', '"), factor(group.digits))
	}
	return fmt.Sprintf("(CAST(%s AS NUMERIC) * CASE%s ELSE %s END)", minorColumn, cases.String(), factor(usualDigits))
}

// Scaled returns the amount on the scale of Comparable, if it fits.
func (a Amount) Scaled() (scaled int64, fits bool) {
	shifted, exact := a.shifted(mostDigits)
	if !exact || !shifted.IsInt64() {
		return 0, false
	}
	return shifted.Int64(), true
}
