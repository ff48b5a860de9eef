package imports

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"steward/platform/store"
)

// signs lists the currencies that a sign can stand for. A starred one is meant unless another is expected.
var signs = map[string]string{
	"€": "*EUR", "EURO": "*EUR", "£": "*GBP EGP GIP SYP LBP SDG", "US$": "*USD", "R$": "*BRL", "₹": "*INR", "₪": "*ILS", "₦": "*NGN", "₺": "*TRY", "ZŁ": "*PLN",
	"$": "USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD JMD", "¥": "JPY CNY", "KR": "SEK NOK DKK ISK", "FR": "CHF XOF XAF", "R": "ZAR",
}

var (
	currencyCode      = regexp.MustCompile(`^[A-Z]{3}$`)
	currencyInHeading = regexp.MustCompile(`[(\[]([A-Z]{3}|\p{Sc})[)\]]`)
)

// expectedCurrency is that of an amount which names none.
func (j *Job) expectedCurrency() string {
	return cmp.Or(j.Options.Currency, store.Text(j.Call.Tenant.Currency))
}

// currencyOf reads a code or a sign. known is what the row has said so far, and must agree.
func (j *Job) currencyOf(unit, known string) (string, error) {
	unit = strings.ToUpper(unit)
	meanings := strings.Fields(strings.TrimPrefix(signs[unit], "*"))
	if currencyCode.MatchString(unit) {
		meanings = []string{unit}
	}
	switch expected := j.expectedCurrency(); {
	case unit == "" || slices.Contains(meanings, known):
		return known, nil
	case known != "":
		return "", fmt.Errorf("is not in %s, as the rest of the row is", known)
	case slices.Contains(meanings, expected):
		return expected, nil
	case len(meanings) > 0 && (meanings[0] == unit || strings.HasPrefix(signs[unit], "*")):
		return meanings[0], nil
	}
	return "", fmt.Errorf("does not say which currency %s is; write a code such as USD, or give the option currency", unit)
}
