package imports

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/bojanz/currency"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

// sharedSigns lists the currencies that a sign can stand for. A starred one is meant unless another is expected.
var sharedSigns = map[string]string{
	"€": "*EUR", "EURO": "*EUR", "£": "*GBP EGP GIP SYP LBP SDG", "US$": "*USD", "R$": "*BRL", "₹": "*INR", "₪": "*ILS",
	"₦": "*NGN", "₺": "*TRY", "ZŁ": "*PLN", "KČ": "*CZK", "JD": "*JOD", "AU$": "*AUD", "C$": "CAD NIO", "S$": "*SGD",
	"$": "USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD JMD", "¥": "JPY CNY", "KR": "SEK NOK DKK ISK", "FR": "CHF XOF XAF",
	"R": "ZAR", "RS": "INR PKR LKR NPR MUR",
}

// signs adds those that the app prints, in English and Arabic, by signKey.
var signs = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for _, locale := range strings.Fields("en en-001 en-GB en-CA en-AU ar") {
		for _, code := range currency.GetCurrencyCodes() {
			sign, _ := currency.GetSymbol(code, currency.NewLocale(locale))
			if key := signKey(sign); all[key] == "" {
				all[key] = "*" + code
			} else if !strings.Contains(all[key], code) {
				all[key] = strings.TrimPrefix(all[key], "*") + " " + code
			}
		}
	}
	for sign, meanings := range sharedSigns {
		all[sign] = meanings
	}
	return all
})

func signKey(sign string) string {
	return strings.ToUpper(strings.TrimSuffix(strings.Join(strings.Fields(tabular.Plain(sign)), " "), "."))
}

var (
	codeWords         = strings.Fields("all top try cup pen gel mad sos bob")
	currencyCode      = regexp.MustCompile(`^[A-Z]{3}$`)
	currencyInHeading = regexp.MustCompile(`[(\[](?:in )?([A-Za-z]{3}|[A-Z]{0,2}\p{Sc})[)\]]|[ _](?:in ` +
		`)?([A-Za-z]{3})$|(\p{Sc})`)
)

// cutCurrency takes the currency out of a heading such as "Amount (EUR)" or "amount_usd".
func cutCurrency(heading string) (rest, unit string) {
	heading = tabular.Plain(heading)
	for _, match := range currencyInHeading.FindAllStringSubmatch(heading, 4) {
		unit = strings.Join(match[1:], "")
		// In small letters some codes are words.
		isWord := unit != strings.ToUpper(unit) && slices.Contains(codeWords, strings.ToLower(unit))
		isSign := strings.ContainsFunc(unit, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
		if isSign || (currency.IsValid(strings.ToUpper(unit)) && !isWord) {
			return strings.Replace(heading, match[0], "", 1), unit
		}
	}
	return heading, ""
}

// expectedCurrency is that of an amount which names none.
func (j *Job) expectedCurrency() string {
	return cmp.Or(j.Options.Currency, store.Text(j.Call.Tenant.Currency))
}

// currencyOf reads a code or a sign. known is what the row has said so far, and must agree.
func (j *Job) currencyOf(unit, known string) (string, error) {
	if unit == "" {
		return known, nil
	}
	unit = signKey(unit)
	listed, isStarred := strings.CutPrefix(signs()[unit], "*")
	meanings := strings.Fields(listed)
	if currencyCode.MatchString(unit) {
		meanings, isStarred = []string{unit}, true
	}
	switch expected := j.expectedCurrency(); {
	case slices.Contains(meanings, known):
		return known, nil
	case known != "":
		return "", fault.BadValue(textNotRowCurrency.With("currency", known))
	case slices.Contains(meanings, expected):
		return expected, nil
	case isStarred:
		return meanings[0], nil
	}
	return "", fault.BadValue(textUnclearCurrency.With("sign", unit))
}

// readAmount goes by what the row's cells say, then by the cell's format, then by the heading.
func (j *Job) readAmount(e *Entry, c *column, row tabular.Row, known string) (amount any, _ string, err error) {
	cell, at := row.At(c.index), j.CellAt(row, c.index)
	quantity, err := j.Numbers.Read(cell)
	if err != nil {
		return nil, known, err
	}
	code := known
	for _, unit := range []string{quantity.SecondUnit, quantity.Unit} {
		if code, err = j.currencyOf(unit, code); err != nil {
			return nil, known, err
		}
	}
	shown := []string{j.Table.Unit(cell), c.unit}
	// A heading's code says which dollar a format's sign is.
	if named, err := j.currencyOf(c.unit, ""); err == nil && code == "" && named != "" {
		code, _ = j.currencyOf(shown[0], named)
	}
	for _, unit := range shown {
		switch named, err := j.currencyOf(unit, code); {
		case err == nil:
			code = named
		case code == "":
			return nil, known, err
		default:
			j.WarnSome(at, textShownCurrency.With("shown", messages.Shorten(unit, 20), "currency", code))
		}
	}
	if expected := j.expectedCurrency(); code == "" && expected != "" {
		e.Defaults = records.Draft{*c.target.field.CurrencyField: expected}
		if j.Options.Currency == "" {
			j.WarnOnce(at, textOwnCurrency.With("currency", expected))
		}
	}
	return money.Amount(quantity.Decimal), code, nil
}
