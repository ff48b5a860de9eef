package donors

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// maxAlike bounds the pairs from one name or address, such as a placeholder that thousands share.
const maxAlike = 200

type duplicatePair struct {
	First   suspect  `json:"first" doc:"The older record."`
	Second  suspect  `json:"second"`
	Matches []string `json:"matches" doc:"Any of name, similarName, email, phone and address."`
}

// suspect has only what the caller reads, so hidden contacts neither make a match nor break one.
type suspect struct {
	ID      string  `json:"id" format:"uuid"`
	Name    string  `json:"name"`
	Email   *string `json:"email"`
	Phone   *string `json:"phone"`
	Address *string `json:"address"`

	Kind                                           string  `json:"-"`
	FirstNameKey, LastNameKey, OrganizationNameKey *string `json:"-"`
}

func loadSuspects(c *module.Context, among records.Rows) ([]suspect, error) {
	return records.Scan[suspect](among.With(ContactsScope), "r.*, ", Donors.NameOf(c.Caller, "r.id"), " AS name")
}

func listDuplicates(c *module.Context, paging lists.Paging) (list lists.List[duplicatePair], err error) {
	suspects, err := loadSuspects(c, Donors.Rows(c, ProfileScope).Permitted(merging).Permitted(Donors.ToWrite(ProfileScope)))
	if err != nil {
		return list, err
	}
	judged, err := store.Column[string](c.Tx, sqlpart.Concat("SELECT first_id || second_id FROM ", everyDistinction, " d"))
	return lists.PageOf(findPairs(suspects, judged), paging), err
}

func findPairs(suspects []suspect, judged []string) (pairs []duplicatePair) {
	seen, alike := map[string]bool{}, map[string][]*suspect{}
	for _, pair := range judged {
		seen[pair] = true
	}
	for i := range suspects {
		second := &suspects[i]
		for _, key := range []string{second.nameKey(), second.emailKey(), second.phoneKey(), second.addressKey()} {
			if key == "" || len(alike[key]) >= maxAlike {
				continue
			}
			for _, first := range alike[key] {
				if matches := compare(first, second); matches != nil && !seen[first.ID+second.ID] && first != second {
					seen[first.ID+second.ID], pairs = true, append(pairs, duplicatePair{*first, *second, matches})
				}
			}
			alike[key] = append(alike[key], second)
		}
	}
	slices.SortStableFunc(pairs, func(a, b duplicatePair) int { return cmp.Compare(len(b.Matches), len(a.Matches)) })
	return pairs
}

func foldedName(text *string) string { return fold.Name(store.Text(text)) }

func (s *suspect) isOrganization() bool {
	return s.OrganizationNameKey != nil && (s.Kind == "organization" || s.LastNameKey == nil)
}

func (s *suspect) nameKey() string {
	if s.isOrganization() {
		return foldedName(s.OrganizationNameKey)
	}
	return foldedName(s.LastNameKey) + " " + foldedName(s.FirstNameKey)
}

func (s *suspect) emailKey() string   { return fold.Email(store.Text(s.Email)) }
func (s *suspect) phoneKey() string   { return fold.PhoneEnding(store.Text(s.Phone)) }
func (s *suspect) addressKey() string { return fold.Address(store.Text(s.Address)) }

// isShortFor reports whether one name is the other's initial, or it with more words. Paul is not
// short for Paula: they may well be married.
func isShortFor(a, b *string) bool {
	short, long := strings.Fields(strings.ReplaceAll(store.Text(a), ".", " ")), strings.Fields(strings.ReplaceAll(store.Text(b), ".", " "))
	if len(short) == 0 || len(long) == 0 {
		return true
	}
	return short[0] == long[0] || (len([]rune(short[0])) == 1 && strings.HasPrefix(long[0], short[0]))
}

func (s *suspect) resembles(other *suspect) bool {
	if s.isOrganization() || other.isOrganization() {
		return s.isOrganization() && other.isOrganization() && (strings.HasPrefix(s.nameKey(), other.nameKey()) || strings.HasPrefix(other.nameKey(), s.nameKey()))
	}
	if foldedName(s.LastNameKey) != foldedName(other.LastNameKey) {
		// A last name may change, so the first must be the same.
		return s.FirstNameKey != nil && foldedName(s.FirstNameKey) == foldedName(other.FirstNameKey)
	}
	return isShortFor(s.FirstNameKey, other.FirstNameKey) || isShortFor(other.FirstNameKey, s.FirstNameKey)
}

// compare wants the names to agree, since a household shares its email, phone and address.
func compare(a, b *suspect) (matches []string) {
	var differs bool
	for _, contact := range []struct {
		name            string
		isKnown, isSame bool
	}{
		{"email", a.emailKey() != "" && b.emailKey() != "", a.emailKey() == b.emailKey()},
		{"phone", a.phoneKey() != "" && b.phoneKey() != "", fold.SamePhone(store.Text(a.Phone), store.Text(b.Phone))},
		{"address", a.addressKey() != "" && b.addressKey() != "", a.addressKey() == b.addressKey()},
	} {
		if contact.isKnown && contact.isSame {
			matches = append(matches, contact.name)
		} else if contact.isKnown {
			differs = true
		}
	}
	switch {
	case a.nameKey() == b.nameKey() && (len(matches) > 0 || !differs):
		return append([]string{"name"}, matches...)
	case len(matches) > 0 && a.resembles(b):
		return append([]string{"similarName"}, matches...)
	}
	return nil
}
