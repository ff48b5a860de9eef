package tabular

import (
	"regexp"
	"strings"
)

var (
	// [$£-809] is a sign with the locale that means it, by Windows' number or by its name.
	localCurrency = regexp.MustCompile(`\[\$([^\]-]+)(?:-([\w-]+))?\]`)
	// What is left of a format without these is the text that it shows beside the number.
	formatMarkup = regexp.MustCompile(`\[[^\]]*\]|[_*].|(?i:general)|[Ee][+-]|[#0?][#0?., ]*|["\\()+@-]`)
)

// localSigns gives the currency of a sign that several share, in the locales that use it.
var localSigns = byEachWord(map[string]string{
	"$409 $540A $US": "USD", "$1009 $C0C $CA": "CAD", "$C09 $AU": "AUD", "$1409 $NZ": "NZD", "$4809 $1004 $SG": "SGD",
	"$C04 $3C09 $HK": "HKD", "$80A $MX": "MXN", "$2C0A $AR": "ARS", "$340A $CL": "CLP", "$240A $CO": "COP",
	"£809 £GB": "GBP", "¥411 ¥JP": "JPY", "¥804 ¥CN": "CNY",
	"KR41D KRSE": "SEK", "KR414 KR814 KRNO": "NOK", "KR406 KRDK": "DKK", "KR40F KRIS": "ISK",
})

// unitIn returns what a number's format shows beside it, such as a currency's sign or code.
func unitIn(code string) string {
	match := localCurrency.FindStringSubmatch(code)
	if match == nil {
		return strings.TrimSpace(Plain(formatMarkup.ReplaceAllString(code, "")))
	}
	sign, locale := strings.TrimSpace(Plain(match[1])), strings.ToUpper(match[2])
	locale = strings.TrimLeft(locale[strings.LastIndexByte(locale, '-')+1:], "0")
	if currency := localSigns[strings.ToUpper(strings.TrimSuffix(sign, "."))+locale]; currency != "" {
		return currency
	}
	return sign
}

// Unit is what the sheet shows beside a number that is stored without it, or "".
func (s *Sheet) Unit(cell Cell) string {
	if cell.Kind != Number || int(cell.style) >= len(s.formats) {
		return ""
	}
	return s.formats[cell.style].unit
}
