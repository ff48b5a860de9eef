package fold_test

import (
	"testing"

	"steward/platform/base/fold"
)

func TestSpellingsOfOneValue(t *testing.T) {
	equalUnder := func(key func(string) string) func(a, b string) bool {
		return func(a, b string) bool { return key(a) == key(b) }
	}
	for kind, want := range map[string]struct {
		same         func(a, b string) bool
		alike, apart [][2]string
	}{
		"name": {equalUnder(fold.Name),
			[][2]string{{"O'Hara", "ohara"}, {"Anne-Marie", "anne marie"}, {"عبد الله", "عبدالله"}, {"علی کریمی", "علي كريمي"}, {"ﻣﺤﻤﺪ", "محمد"}},
			[][2]string{{"Paul", "Paula"}, {"Unit 1 23", "Unit 12 3"}, {"?", "-"}}},
		"address": {equalUnder(fold.Address),
			[][2]string{{"12 High St.", "12, high street"}, {"Hauptstraße 5", "Hauptstr. 5"}, {"شارع ١٢", "شارع 12"}},
			[][2]string{{"Flat 1, 23 High St", "Flat 12, 3 High St"}, {"12 High St", "12 High Rd"}}},
		"postcode": {equalUnder(fold.Postcode), [][2]string{{"LS1 4AP", "ls14ap"}, {"114 55", "11455"}}, [][2]string{{"10115", "10117"}}},
		"email": {equalUnder(fold.Email),
			[][2]string{{" Ann@Mail.example", "ann@mail.example"}, {"info@München.example", "info@xn--mnchen-3ya.example"}},
			[][2]string{{"josé@mail.example", "jose@mail.example"}, {"a.b@mail.example", "ab@mail.example"}}},
		"phone": {fold.SamePhone,
			[][2]string{
				{"07700 900123", "+44 7700 900123"}, {"+44 (0)7700 900123", "0044 7700900123"}, {"447700900123", "07700 900123"},
				{"(202) 555-0143", "+1 202.555.0143 ext. 12"}, {"٠٧٩١٢٣٤٥٦٧", "+962 79 123 4567"}, {"011 123456", "+39 011 123456"},
			},
			[][2]string{
				{"+44 7700 900123", "+33 7700 900123"}, {"07700 900123", "07800 900123"}, {"555-0143", "202 555 0143"}, {"0", "0"}, {"", ""},
				{"+1 202 555 0143", "+91 202 555 0143"},
			}},
	} {
		for _, pair := range want.alike {
			if !want.same(pair[0], pair[1]) || !want.same(pair[1], pair[0]) {
				t.Errorf("%s: %q and %q should be the same", kind, pair[0], pair[1])
			}
			if kind == "phone" && fold.PhoneEnding(pair[0]) != fold.PhoneEnding(pair[1]) {
				t.Errorf("%q and %q should have one ending", pair[0], pair[1])
			}
		}
		for _, pair := range want.apart {
			if want.same(pair[0], pair[1]) || want.same(pair[1], pair[0]) {
				t.Errorf("%s: %q and %q should differ", kind, pair[0], pair[1])
			}
		}
	}
}
