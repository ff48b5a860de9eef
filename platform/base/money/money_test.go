package money_test

import (
	"testing"

	"github.com/bojanz/currency"

	. "steward/cmd/steward/apptest"
	"steward/platform/base/money"
)

func TestDigitsAreThoseOfISO4217(t *testing.T) {
	for _, code := range currency.GetCurrencyCodes() {
		if digits, _ := currency.GetDigits(code); money.Digits(code) != int(digits) {
			t.Errorf("%s has %d digits, not %d", code, digits, money.Digits(code))
		}
	}
}

func TestAmountsSurviveStorage(t *testing.T) {
	for _, c := range []struct {
		given, currency string
		minor           int64
		shown           money.Amount
	}{
		{"125.5", "EUR", 12550, "125.50"}, {"0.07", "EUR", 7, "0.07"}, {"19.99", "USD", 1999, "19.99"}, {"007", "JPY", 7, "7"},
		{"1.005", "KWD", 1005, "1.005"}, {"99999999999.99", "EUR", 9999999999999, "99999999999.99"},
	} {
		minor, err := money.Amount(c.given).Minor(c.currency)
		Must(t, err)
		Equal(t, minor, c.minor)
		Equal(t, money.Format(minor, c.currency), c.shown)
	}
	Equal(t, money.Format(-5, "EUR"), "-0.05")
}

func TestBadAmountsSayWhy(t *testing.T) {
	for given, why := range map[string]string{
		"0": "above zero", "-1.00": "above zero", "1.005": "at most 2 decimals", "100000000000": "at most 99999999999.99",
		"99999999999999999999999": "at most 99999999999.99", "1e3": "decimal", "1,50": "decimal", "1 0": "decimal", ".5": "decimal", "١": "decimal",
	} {
		var amount money.Amount
		err := amount.UnmarshalText([]byte(given))
		if err == nil {
			_, err = amount.Minor("EUR")
		}
		if err == nil {
			t.Fatalf("%s was accepted", given)
		}
		Contains(t, err.Error(), why)
	}
}

func TestSharesAreExact(t *testing.T) {
	Equal(t, money.Percent(1005, 10), 101)
	Equal(t, money.Percent(500, 4.1), 21) // 20.5, which floats make 20.4999…
	Equal(t, money.Percent(9999999999999, 100), 9999999999999)
	Equal(t, money.Split(10000, 3), []int64{3334, 3333, 3333})
}

func TestThousandsAreGrouped(t *testing.T) {
	t.Parallel()
	for amount, want := range map[money.Amount]string{"0.5000": "0.5000", "-999.00": "-999.00", "1000": "1 000", "-1234567.890": "-1 234 567.890"} {
		if got := amount.Grouped(); got != want {
			t.Errorf("%s: got %q", amount, got)
		}
	}
}
