package mail

import (
	netmail "net/mail"
	"strings"
	"unicode"

	"golang.org/x/net/idna"
)

// recipient returns an address as it is sent, if it is one bare address.
func recipient(address string) (_ string, isValid bool) {
	parsed, err := netmail.ParseAddress(address)
	if err != nil || parsed.Address != address {
		return "", false
	}
	address, err = withASCIIDomain(address)
	return address, err == nil
}

// withASCIIDomain spells a domain in Punycode, which every server takes. What precedes the @ has no such spelling.
func withASCIIDomain(address string) (string, error) {
	start := strings.LastIndex(address, "@") + 1
	if isASCII(address[start:]) {
		return address, nil
	}
	domain, err := idna.Lookup.ToASCII(address[start:])
	return address[:start] + domain, err
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

func inBrackets(address string) string { return (&netmail.Address{Address: address}).String() }
