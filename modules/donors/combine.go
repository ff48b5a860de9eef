package donors

import (
	"strings"
	"unicode/utf8"

	"steward/platform/base/fold"
	"steward/platform/records"
	"steward/platform/records/field"
)

var (
	streetField, cityField, postcodeField = Donor.Contacts.Address, Donor.Contacts.City, Donor.Contacts.Postcode

	addressFields = []field.Text{streetField, cityField, Donor.Contacts.State, postcodeField, Donor.Contacts.Country}
)

// twoRecords are of one donor.
type twoRecords struct{ kept, other records.Values }

func (p twoRecords) bothHave(part field.Text) bool {
	return part.IsSet(p.kept) && part.IsSet(p.other)
}

func (p twoRecords) agreeOn(part field.Text) bool {
	return p.bothHave(part) && Donors.Field(part.Path()).Same(part.Get(p.kept), part.Get(p.other))
}

func (p twoRecords) differOn(part field.Text) bool { return p.bothHave(part) && !p.agreeOn(part) }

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
	for _, part := range addressFields {
		if p.differOn(part) {
			return false
		}
		keptHasMore = keptHasMore || (part.IsSet(p.kept) && !part.IsSet(p.other))
		otherHasMore = otherHasMore || (!part.IsSet(p.kept) && part.IsSet(p.other))
	}
	return !keptHasMore || !otherHasMore || p.agreeOn(streetField) || p.agreeOn(postcodeField) || p.agreeOn(cityField)
}

// spellsOut holds if one record's street is the other's with some of its further parts, as in "12 High St, Leeds".
func spellsOut(line, parts records.Values) bool {
	squeezed := func(text string) string { return strings.ReplaceAll(fold.Address(text), " ", "") }
	rest, hasStreet := strings.CutPrefix(squeezed(streetField.Get(line)), squeezed(streetField.Get(parts)))
	if !hasStreet || rest == "" || !streetField.IsSet(parts) {
		return false
	}
	for _, part := range addressFields[1:] {
		rest = strings.Replace(rest, squeezed(part.Get(parts)), "", 1)
	}
	return rest == ""
}

// chooseAddress takes one of two places whole: the kept donor's, unless only the other has a
// street. It reports whether post would then go where the other record's went.
func (p twoRecords) chooseAddress(chosen records.Values) (isOthers bool) {
	if p.isOnePlace() {
		if spellsOut(p.kept, p.other) {
			streetField.Copy(chosen, p.other)
		}
		return !streetField.IsSet(p.kept) || streetField.IsSet(p.other)
	}
	isOthers = !streetField.IsSet(p.kept) && streetField.IsSet(p.other)
	source := p.kept
	if isOthers {
		source = p.other
	}
	for _, part := range addressFields {
		part.Copy(chosen, source)
	}
	return isOthers
}

// combine keeps an address whole, keeps both notes, and lets a refusal of contact win. Consent
// is taken over only with the email, phone or address for which it was given.
func combine(kept, other records.Values) records.Values {
	p, chosen := twoRecords{kept, other}, records.Values{}
	usesOthers := func(contact field.Text) bool { return !contact.IsSet(kept) || p.agreeOn(contact) }
	for consent, carriesOver := range map[field.Bool]bool{
		Donor.Consent.AllowEmail: usesOthers(Donor.Contacts.Email),
		Donor.Consent.AllowPhone: usesOthers(Donor.Contacts.Phone),
		Donor.Consent.AllowPost:  p.chooseAddress(chosen),
	} {
		if consent.IsSet(other) && !consent.Get(other) {
			consent.Set(chosen, false)
		} else if !carriesOver {
			consent.Copy(chosen, kept)
		}
	}
	// Notes too long to join stay in the history.
	const maxNotes = 10_000
	notes := Donor.Sensitive.Notes
	first, second := notes.Get(kept), notes.Get(other)
	if first != "" && !strings.Contains(first, second) && utf8.RuneCountInString(first+second) < maxNotes-2 {
		notes.Set(chosen, first+"\n\n"+second)
	}
	return chosen
}
