package fold

import (
	"regexp"
	"strings"

	"golang.org/x/net/idna"
	"golang.org/x/text/unicode/norm"
)

// Name is the same for all spellings of one name: O'Hara and OHara, عبد الله and عبدالله.
func Name(text string) string {
	if joined := runTogether(words(Key(text))); joined != "" {
		return joined
	}
	return strings.TrimSpace(Key(text))
}

// runTogether keeps only numbers apart, since flat 1 of house 23 is not flat 12 of house 3.
func runTogether(words []string) string {
	var joined []byte
	for _, word := range words {
		if len(joined) > 0 && isDigit(joined[len(joined)-1]) && isDigit(word[0]) {
			joined = append(joined, ' ')
		}
		joined = append(joined, word...)
	}
	return string(joined)
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

var streetWords = map[string]string{
	"street": "st", "road": "rd", "avenue": "ave", "av": "ave", "drive": "dr", "lane": "ln", "boulevard": "blvd",
	"court": "ct", "place": "pl", "square": "sq", "apartment": "apt", "suite": "ste",
}

// Address is the same for all spellings of one line of an address: "12 High St." and "12, high street".
func Address(text string) string {
	parts := words(Key(text))
	for i, word := range parts {
		if short, isKnown := streetWords[word]; isKnown {
			parts[i] = short
		} else if stem, isGerman := strings.CutSuffix(word, "strasse"); isGerman {
			parts[i] = stem + "str"
		}
	}
	return runTogether(parts)
}

// Postcode is the same however a code is spaced.
func Postcode(text string) string { return strings.Join(words(Key(text)), "") }

// Email is the same for all spellings of one mailbox. Accents and dots stay: they may make it someone else's.
func Email(text string) string {
	address := strings.ToLower(strings.TrimSpace(text))
	at := strings.LastIndexByte(address, '@')
	if isASCII(address) || at < 0 {
		return address
	}
	domain, err := idna.Lookup.ToASCII(address[at+1:])
	if err != nil {
		return address
	}
	return norm.NFC.String(address[:at+1]) + domain
}

const (
	// leastPhoneDigits keeps a 0 in place of a phone number from matching.
	leastPhoneDigits = 6
	// leastNationalDigits tells a whole number from one that lacks its area code.
	leastNationalDigits = 8
	longestCountryCode  = 3
)

var (
	phoneExtension = regexp.MustCompile(`(\d)[\s,;]*(x|ext\.?|extension|#)\s*\d+\s*$`)
	countryPrefix  = regexp.MustCompile(`^\D*(\+|00)`)
)

// Phone is a number's digits, without an extension and the zeros that only say how to dial it.
// It is "" for what is too short to be a number.
func Phone(text string) string {
	number := strings.ReplaceAll(phoneExtension.ReplaceAllString(Key(text), "$1"), "(0)", "")
	digits := strings.Join(strings.FieldsFunc(number, func(r rune) bool { return r < '0' || r > '9' }), "")
	if digits = strings.TrimLeft(digits, "0"); len(digits) < leastPhoneDigits {
		return ""
	}
	return digits
}

// PhoneEnding is shared by all numbers for which SamePhone holds, and so can index them.
func PhoneEnding(text string) string {
	digits := Phone(text)
	return digits[max(0, len(digits)-leastPhoneDigits):]
}

// SamePhone reports whether two numbers are one, with or without the country code.
func SamePhone(a, b string) bool {
	short, long := Phone(a), Phone(b)
	if len(short) > len(long) {
		a, b, short, long = b, a, long, short
	}
	country, isEnding := strings.CutSuffix(long, short)
	if short == "" || !isEnding {
		return false
	}
	if country == "" {
		return true
	}
	// Some countries keep the leading zero after their code, and people often do.
	isCode := len(strings.TrimSuffix(country, "0")) <= longestCountryCode
	hasCode := func(number string) bool { return countryPrefix.MatchString(Key(number)) }
	return isCode && !hasCode(a) && (hasCode(b) || len(short) >= leastNationalDigits)
}
