package access

// PolicyContext spells out, for a database's own policies, each level held on the entities that have
// such policies, with its reach. An action counts as write on the scopes that it changes.
func (a *Access) PolicyContext() (words []string) {
	for _, entity := range a.Subject.RoleSet.Catalog.Entities {
		if !entity.HasPolicies {
			continue
		}
		for i, reach := range entity.Reaches {
			held := a.To(entity).Through(i)
			for j, action := range entity.Actions {
				if held.Actions.Has(j) {
					held.Write |= action.Changes
				}
			}
			for _, permission := range entity.Permissions(Rights{Read: held.Read, Write: held.Write}) {
				words = append(words, permission.Name+"@"+reach.Key)
			}
		}
	}
	return words
}
