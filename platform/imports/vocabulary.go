package imports

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/imports/tabular"
)

// How well a heading names a target; lower is better.
const (
	byMapping = iota
	byPath
	byName
	byLateName
	bySynonym
	byPart
	byImplication
)

type meaning struct {
	// order is lower for the earlier of a target's headings.
	rank, order int
	// isGuess holds unless the heading has the target's own name.
	isGuess bool
	targets []*ColumnTarget
}

// vocabulary gives the best meanings of each heading.
type vocabulary map[string]*meaning

func (v vocabulary) add(rank int, isGuess bool, target *ColumnTarget, keys ...string) {
	for _, key := range keys {
		switch known := v[key]; {
		case key == "":
		case known == nil || rank < known.rank:
			v[key] = &meaning{rank, len(v), isGuess, []*ColumnTarget{target}}
		case rank == known.rank && !slices.Contains(known.targets, target):
			known.targets = append(known.targets, target)
		}
	}
}

func (v vocabulary) addOwn(target *ColumnTarget, nouns []string) {
	pathRank, nameRank := byPath, byName
	switch {
	case target.isSkipped():
		// "Status" is better spent on what can be imported.
		nameRank = byPart
	case target.extra != nil:
		// A tenant's own field keeps its heading, whatever a later release calls so.
		pathRank, nameRank = byLateName, byLateName
	case target.field != nil && target.field.IsLate():
		nameRank = byLateName
	}
	v.add(pathRank, false, target, tabular.Key(target.Key))
	v.add(nameRank, false, target, target.names...)
	v.add(bySynonym, true, target, target.synonyms...)
	for i, name := range slices.Concat(target.names, target.synonyms) {
		for _, noun := range nouns {
			v.add(byPart, i >= len(target.names), target, noun+name, noun+"s"+name)
		}
	}
	if target.path == nameKey {
		v.add(bySynonym, true, target, nouns[0])
		v.add(byPart, true, target, nouns[1:]...)
	}
	if target.channel != "" {
		v.add(bySynonym, true, target, refusalKey(target.channel))
	}
}

// addOfPart knows "Parent 2 email", "Parent email 2", "Email parent 2" and "Mother's email".
func (v vocabulary) addOfPart(target *ColumnTarget) {
	v.add(byPath, false, target, tabular.Key(target.Key))
	names := slices.Concat(target.names, target.synonyms)
	if target.part.IsImplied && target.path != idKey {
		v.add(byImplication, true, target, names...)
	}
	if target.part.IsImplied && target.channel != "" {
		v.add(byImplication, true, target, refusalKey(target.channel))
	}
	if target.path == nameKey {
		names = append(names, "")
	}
	for _, prefix := range headings(target.part.Prefixes) {
		word := strings.TrimRight(prefix, "0123456789")
		for i, name := range names {
			v.add(byPart, i >= len(target.names), target, prefix+name, prefix+"s"+name, name+prefix,
				word+name+prefix[len(word):])
		}
	}
}

var (
	remarks = regexp.MustCompile(`\(.*\)|\[.*\]`)
	// Salesforce's own names of fields are such as npsp__Do_Not_Contact__c.
	apiAffixes = regexp.MustCompile(`^np\w{2,3}__|__c$`)
)

// find also tries the heading without a remark such as (dd/mm/yyyy), a zone or a currency.
func (v vocabulary) find(heading string) *meaning {
	heading = apiAffixes.ReplaceAllString(heading, "")
	if found := v[tabular.Key(strings.ReplaceAll(heading, "#", "no"))]; found != nil {
		return found
	}
	if found := v[refusalKey(refusedChannel(heading))]; found != nil {
		return found
	}
	heading, _ = tabular.CutZone(remarks.ReplaceAllString(heading, ""))
	if found := v[tabular.Key(heading)]; found != nil {
		return found
	}
	heading, _ = cutCurrency(heading)
	return v[tabular.Key(heading)]
}
