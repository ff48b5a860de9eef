package promises

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	. "steward/cmd/steward/apptest"
)

// ofTheMoment are the keys whose values follow from signing in and asking.
var ofTheMoment = []string{"lastUsedAt", "accessVersion"}

// lost lists where an answer lacks or changes something of the released one. An object may gain keys,
// but a list no rows: an upgrade shows nobody a record that they did not see.
func lost(at string, released, current any) (places []string) {
	switch old := released.(type) {
	case M:
		now, _ := current.(M)
		for _, key := range slices.Sorted(maps.Keys(old)) {
			if value, isKept := now[key]; !isKept {
				places = append(places, at+"."+key+" is gone")
			} else if !slices.Contains(ofTheMoment, key) {
				places = append(places, lost(at+"."+key, old[key], value)...)
			}
		}
	case []any:
		now, _ := current.([]any)
		if len(now) != len(old) {
			return []string{fmt.Sprintf("%s had %d items, and has %d", at, len(old), len(now))}
		}
		for i := range old {
			places = append(places, lost(fmt.Sprintf("%s[%d]", at, i), old[i], now[i])...)
		}
	default:
		if released != current {
			return []string{fmt.Sprintf("%s was %v, and is %v", at, released, current)}
		}
	}
	return places
}

func TestTheComparisonAllowsOnlyNewKeys(t *testing.T) {
	t.Parallel()
	released := M{"name": "Ida", "marks": []any{7.0}, "note": nil}
	Equal(t, lost("", released, M{"name": "Ida", "marks": []any{7.0}, "note": nil, "added": true}), nil)
	Equal(t, lost("", released, M{"name": M{}, "marks": []any{7.0, 8.0}}),
		[]string{".marks had 1 items, and has 2", ".name was Ida, and is map[]", ".note is gone"})
}
