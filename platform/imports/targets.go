package imports

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/tabular"
)

// The keys of the targets that every subject has.
const (
	idKey   = "id"
	nameKey = "name"
)

// ColumnTarget is what a column can mean.
type ColumnTarget struct {
	Key        string `json:"key" doc:"What a mapping names."`
	Label      string `json:"label"`
	Group      string `json:"group" doc:"The label of its scope, or of the second record that it belongs to."`
	IsRequired bool   `json:"isRequired" doc:"A new record needs it."`

	// part is nil for the row's own record, and path is the key within the part.
	part  *Part
	path  string
	field *records.Field
	// names and synonyms are its headings, as tabular.Key gives them.
	names, synonyms []string
	// These hold if the caller may do so on some record.
	isReadable, isWritable bool
}

// isSkipped holds for a column that an export has and an import cannot set.
func (t *ColumnTarget) isSkipped() bool {
	return t.field != nil && (t.field.IsReadOnly || t.field.Kind == records.Photo)
}

func headings(lists ...string) (keys []string) {
	for heading := range strings.SplitSeq(strings.Join(lists, ","), ",") {
		if key := tabular.Key(heading); key != "" {
			keys = append(keys, key)
		}
	}
	return keys
}

func words(meanings map[any]string) map[string]any {
	byWord := map[string]any{}
	for meaning, list := range meanings {
		for word := range strings.FieldsSeq(list) {
			byWord[word] = meaning
		}
	}
	return byWord
}

func (s Subject) targets(in *records.Intake, rights access.Rights, extras []Extra) []*ColumnTarget {
	targets := []*ColumnTarget{{path: idKey, Label: "Steward id", Group: s.Entity.Label, names: headings("id, steward id"), isWritable: true}}
	if s.SplitName != nil {
		targets = append(targets, &ColumnTarget{path: nameKey, Label: "Full name", Group: s.Entity.Label, synonyms: headings(fullNames), isWritable: true})
	}
	for _, field := range in.KnownFields() {
		scope := s.Entity.Scopes[slices.IndexFunc(s.Entity.Scopes, func(scope access.Scope) bool { return scope.Key == field.Scope() })]
		target := &ColumnTarget{
			path: field.Path(), field: field, Label: field.Label, Group: scope.Label, IsRequired: field.IsRequired && field.Default == nil && !field.IsReadOnly,
			isReadable: rights.Read&s.Entity.ScopeBit(scope.Key) != 0, isWritable: rights.Write&s.Entity.ScopeBit(scope.Key) != 0,
		}
		for _, name := range []string{field.Key, field.Label, scope.Label + field.Label} {
			target.names = append(target.names, tabular.Key(name))
		}
		if !field.IsCustom() {
			target.synonyms = headings(synonyms[field.Key], s.Synonyms[field.Path()])
		}
		targets = append(targets, target)
	}
	for _, extra := range extras {
		targets = append(targets, &ColumnTarget{path: extra.Key, Label: extra.Label, Group: s.Entity.Label, names: headings(extra.Label), synonyms: headings(extra.Synonyms), isWritable: true})
	}
	for _, target := range targets {
		target.Key, target.isReadable = target.path, target.isReadable || (target.field == nil && rights.Read.Has(0))
	}
	return targets
}

// How well a heading names a target; lower is better.
const (
	byMapping = iota
	byPath
	byName
	bySynonym
	byPart
	byImplication
)

type meaning struct {
	rank    int
	targets []*ColumnTarget
}

// vocabulary gives the best meanings of each heading.
type vocabulary map[string]*meaning

func (v vocabulary) add(rank int, target *ColumnTarget, keys ...string) {
	for _, key := range keys {
		switch known := v[key]; {
		case key == "":
		case known == nil || rank < known.rank:
			v[key] = &meaning{rank, []*ColumnTarget{target}}
		case rank == known.rank && !slices.Contains(known.targets, target):
			known.targets = append(known.targets, target)
		}
	}
}

func (v vocabulary) addOwn(target *ColumnTarget, noun string) {
	v.add(byPath, target, tabular.Key(target.Key))
	v.add(byName, target, target.names...)
	v.add(bySynonym, target, target.synonyms...)
	for _, name := range slices.Concat(target.names, target.synonyms) {
		v.add(byPart, target, noun+name, noun+"s"+name)
	}
	if target.path == nameKey {
		v.add(bySynonym, target, noun)
	}
}

// addOfPart knows "Parent 2 email", "Parent email 2", "Email parent 2" and "Mother's email".
func (v vocabulary) addOfPart(target *ColumnTarget) {
	v.add(byPath, target, tabular.Key(target.Key))
	names := slices.Concat(target.names, target.synonyms)
	if target.part.IsImplied && target.path != idKey {
		v.add(byImplication, target, names...)
	}
	if target.path == nameKey {
		names = append(names, "")
	}
	for _, prefix := range headings(target.part.Prefixes) {
		word := strings.TrimRight(prefix, "0123456789")
		for _, name := range names {
			v.add(byPart, target, prefix+name, prefix+"s"+name, name+prefix, word+name+prefix[len(word):])
		}
	}
}

var remarks = regexp.MustCompile(`\(.*\)|\[.*\]`)

// find also tries the heading without a remark such as (dd/mm/yyyy).
func (v vocabulary) find(heading string) *meaning {
	if found := v[tabular.Key(strings.ReplaceAll(heading, "#", "no"))]; found != nil {
		return found
	}
	return v[tabular.Key(remarks.ReplaceAllString(heading, ""))]
}
