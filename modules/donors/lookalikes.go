package donors

import (
	"cmp"
	"slices"

	"steward/platform/base/fold"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
)

type lookalikeQuery struct {
	lists.Paging
	Kind             string `json:"kind" validate:"omitempty,oneof=person organization"`
	FirstName        string `json:"firstName" validate:"max=200"`
	LastName         string `json:"lastName" validate:"max=200"`
	OrganizationName string `json:"organizationName" validate:"max=200"`
	Email            string `json:"email" validate:"max=254"`
	Phone            string `json:"phone" validate:"max=50"`
	Address          string `json:"address" validate:"max=200"`
}

type lookalike struct {
	Donor   suspect  `json:"donor"`
	Matches []string `json:"matches" doc:"Any of name, similarName, email, phone and address."`
}

// listLookalikes finds the donors that a new one would be paired with, among those whom the caller reads.
func listLookalikes(c *module.Context, query lookalikeQuery) (none lists.List[lookalike], err error) {
	key := func(name string) *string { return store.Optional(fold.Key(name)) }
	wanted := suspect{
		Kind: query.Kind, Email: &query.Email, Phone: &query.Phone, Address: &query.Address,
		FirstNameKey: key(query.FirstName), LastNameKey: key(query.LastName), OrganizationNameKey: key(query.OrganizationName),
	}
	var found []lookalike
	if wanted.LastNameKey == nil && wanted.OrganizationNameKey == nil {
		return lists.PageOf(found, query.Paging), nil
	}
	known, err := loadSuspects(c, Donors.Rows(c, ProfileScope))
	for i := range known {
		if matches := compare(&known[i], &wanted); matches != nil {
			found = append(found, lookalike{known[i], matches})
		}
	}
	slices.SortStableFunc(found, func(a, b lookalike) int { return cmp.Compare(len(b.Matches), len(a.Matches)) })
	return lists.PageOf(found, query.Paging), err
}
