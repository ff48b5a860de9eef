package records

import (
	"strings"

	"steward/platform/base/fold"
)

// Same reports whether two texts are one value of the field, however they are spelt.
func (f *Field) Same(a, b string) bool {
	switch {
	case f.Kind == Email:
		return fold.Email(a) == fold.Email(b)
	case f.Kind == Phone && fold.Phone(a) != "":
		return fold.SamePhone(a, b)
	case f.IsName:
		return fold.Name(a) == fold.Name(b)
	case f.isAddress:
		return fold.Address(a) == fold.Address(b)
	case f.isPostcode:
		return fold.Postcode(a) == fold.Postcode(b)
	}
	return fold.Key(strings.TrimSpace(a)) == fold.Key(strings.TrimSpace(b))
}
