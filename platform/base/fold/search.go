package fold

import (
	"slices"
	"strings"

	"steward/platform/store/sqlpart"
)

// Place is where a search looks: an SQL expression for a Key.
type Place struct {
	Key sqlpart.Part
	// IsPhone lets a number be found with or without its country code.
	IsPhone bool
}

// Search is the words that someone is looking for.
type Search []string

// separators are left out or typed differently from one spelling of a name or number to the next.
const separators = ` '"-.,()/+`

// NewSearch splits a text into words, at commas too: "Vale, Pat" looks for Pat Vale.
func NewSearch(text string) Search {
	all := strings.FieldsFunc(Key(text), func(r rune) bool { return r == ' ' || r == ',' || r == '\t' || r == '\n' })
	spelt := slices.DeleteFunc(slices.Clone(all), func(word string) bool { return bare(word) == "" })
	if len(spelt) == 0 {
		return strings.Fields(Key(text))
	}
	return spelt
}

func bare(word string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(separators, r) {
			return -1
		}
		return r
	}, word)
}

func isNumber(word string) bool { return strings.Trim(word, "0123456789"+separators) == "" }

// In holds where each word is in one of the places.
func (s Search) In(places ...Place) sqlpart.Part { return s.InOr(places, nil) }

// InOr is In for a search that can also find a word elsewhere.
func (s Search) InOr(places []Place, elsewhere func(word Search) sqlpart.Part) sqlpart.Part {
	var conditions []sqlpart.Part
	for rest := s; len(rest) > 0; {
		// A phone number is typed in groups.
		length := 1
		for length < len(rest) && isNumber(rest[0]) && isNumber(rest[length]) {
			length++
		}
		var words []sqlpart.Part
		for _, word := range rest[:length] {
			found := wordIn(places, word)
			if elsewhere != nil {
				found = sqlpart.Or(found, elsewhere(Search{word}))
			}
			words = append(words, found)
		}
		conditions = append(conditions, sqlpart.Or(sqlpart.And(words...), phoneIn(places, strings.Join(rest[:length], " "))))
		rest = rest[length:]
	}
	return sqlpart.And(conditions...)
}

func wordIn(places []Place, word string) sqlpart.Part {
	letters := bare(word)
	found := make([]sqlpart.Part, len(places))
	for i, place := range places {
		found[i] = sqlpart.Contains(place.Key, word)
		if letters == "" {
			continue
		}
		loosely := sqlpart.Contains(bareSQL(place.Key), letters)
		if !place.IsPhone {
			// Across a gap only from the start of a word, or "lean" would find Cole Ann.
			spaced := sqlpart.Concat("' ' || replace(replace(", place.Key, ", '-', ' '), '(', ' ')")
			loosely = sqlpart.And(loosely, sqlpart.InOrder(spaced, " "+letters, 2))
		}
		// The first test is cheap, and spares nearly all rows the others.
		found[i] = sqlpart.And(sqlpart.InOrder(place.Key, letters, 1), sqlpart.Or(found[i], loosely))
	}
	return sqlpart.Or(found...)
}

// phoneIn is SamePhone in SQL.
func phoneIn(places []Place, typed string) sqlpart.Part {
	digits := Phone(typed)
	if digits == "" || !isNumber(typed) {
		return sqlpart.False
	}
	national := []string{digits}
	for cut := 1; cut <= longestCountryCode; cut++ {
		if rest := strings.TrimLeft(digits[cut:], "0"); SamePhone(typed, rest) {
			national = append(national, rest)
		}
	}
	var found []sqlpart.Part
	for _, place := range places {
		if !place.IsPhone {
			continue
		}
		stored := bareSQL(sqlpart.Concat("replace(", place.Key, ", '(0)', '')"))
		isListed := sqlpart.Concat("ltrim(", stored, ", '0')", sqlpart.In("", national))
		found = append(found, sqlpart.And(
			sqlpart.InOrder(place.Key, PhoneEnding(typed), 1), sqlpart.Or(sqlpart.Contains(stored, digits), isListed)))
	}
	return sqlpart.Or(found...)
}

func bareSQL(key sqlpart.Part) sqlpart.Part {
	var closings strings.Builder
	for _, separator := range separators {
		closings.WriteString(", '" + strings.ReplaceAll(string(separator), "'", "''") + "', '')")
	}
	return sqlpart.Concat(strings.Repeat("replace(", len(separators)), key, closings.String())
}
