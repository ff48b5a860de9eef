package donors

import (
	"strings"
	"unicode/utf8"

	"steward/platform/base/fold"
	"steward/platform/records"
)

const (
	streetField   = "contacts.address"
	cityField     = "contacts.city"
	postcodeField = "contacts.postcode"
)

var addressFields = []string{streetField, cityField, "contacts.state", postcodeField, "contacts.country"}

// twoRecords are of one donor.
type twoRecords struct{ kept, other records.Values }

func (p twoRecords) bothHave(field string) bool { return p.kept[field] != nil && p.other[field] != nil }

func (p twoRecords) agreeOn(field string) bool {
	return p.bothHave(field) && Donors.Field(field).Same(p.kept.Text(field), p.other.Text(field))
}

func (p twoRecords) differOn(field string) bool { return p.bothHave(field) && !p.agreeOn(field) }

// isOnePlace reports whether each address may fill the other's gaps. That nothing differs is not
// enough: a street without a town and a town without a street need not belong together.
func (p twoRecords) isOnePlace() bool {
	if p.agreeOn(streetField) && !p.differOn(postcodeField) && (p.agreeOn(postcodeField) || p.agreeOn(cityField)) {
		// The rest is spelling, such as UK and United Kingdom.
		return true
	}
	if spellsOut(p.kept, p.other) || spellsOut(p.other, p.kept) {
		return !p.differOn(postcodeField) && !p.differOn(cityField)
	}
	var keptHasMore, otherHasMore bool
	for _, field := range addressFields {
		if p.differOn(field) {
			return false
		}
		keptHasMore = keptHasMore || (p.kept[field] != nil && p.other[field] == nil)
		otherHasMore = otherHasMore || (p.kept[field] == nil && p.other[field] != nil)
	}
	return !keptHasMore || !otherHasMore || p.agreeOn(streetField) || p.agreeOn(postcodeField) || p.agreeOn(cityField)
}

// spellsOut holds if one record's street is the other's with some of its further parts, as in "12 High St, Leeds".
func spellsOut(line, parts records.Values) bool {
	squeezed := func(text string) string { return strings.ReplaceAll(fold.Address(text), " ", "") }
	rest, hasStreet := strings.CutPrefix(squeezed(line.Text(streetField)), squeezed(parts.Text(streetField)))
	if !hasStreet || rest == "" || parts[streetField] == nil {
		return false
	}
	for _, field := range addressFields[1:] {
		rest = strings.Replace(rest, squeezed(parts.Text(field)), "", 1)
	}
	return rest == ""
}

// chooseAddress takes one of two places whole: the kept donor's, unless only the other has a
// street. It reports whether post would then go where the other record's went.
func (p twoRecords) chooseAddress(chosen records.Values) (isOthers bool) {
	if p.isOnePlace() {
		if spellsOut(p.kept, p.other) {
			chosen[streetField] = p.other[streetField]
		}
		return p.kept[streetField] == nil || p.other[streetField] != nil
	}
	isOthers = p.kept[streetField] == nil && p.other[streetField] != nil
	source := p.kept
	if isOthers {
		source = p.other
	}
	for _, field := range addressFields {
		chosen[field] = source[field]
	}
	return isOthers
}

// combine keeps an address whole, keeps both notes, and lets a refusal of contact win. Consent
// is taken over only with the email, phone or address for which it was given.
func combine(kept, other records.Values) records.Values {
	p, chosen := twoRecords{kept, other}, records.Values{}
	usesOthers := func(contact string) bool { return kept[contact] == nil || p.agreeOn(contact) }
	for consent, carriesOver := range map[string]bool{
		"consent.allowEmail": usesOthers("contacts.email"),
		"consent.allowPhone": usesOthers("contacts.phone"),
		"consent.allowPost":  p.chooseAddress(chosen),
	} {
		if other[consent] == false {
			chosen[consent] = false
		} else if !carriesOver {
			chosen[consent] = kept[consent]
		}
	}
	// Notes too long to join stay in the history.
	const notes, maxNotes = "sensitive.notes", 10_000
	first, second := kept.Text(notes), other.Text(notes)
	if first != "" && !strings.Contains(first, second) && utf8.RuneCountInString(first+second) < maxNotes-2 {
		chosen[notes] = first + "\n\n" + second
	}
	return chosen
}
