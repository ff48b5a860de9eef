package imports

import (
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/imports/tabular"
	"steward/platform/records"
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
	// TakesSeveral holds for notes and addresses, which are joined, and for consents, of which a refusal counts.
	TakesSeveral bool `json:"takesSeveral" doc:"More than one column may go here."`

	// part is nil for the row's own record, and path is the key within the part.
	part  *Part
	path  string
	field *records.Field
	extra *Extra
	// channel is set for a consent.
	channel Channel
	// names and synonyms are its headings, as tabular.Key gives them.
	names, synonyms []string
	// These hold if the caller may do so on some record.
	isReadable, isWritable bool
}

// isSkipped holds for a column that an export has and an import cannot set.
func (t *ColumnTarget) isSkipped() bool {
	return t.field != nil && (t.field.IsReadOnly || t.field.Kind == records.Photo)
}

// isAside holds for a column that says how to read a row, and is no value of its record.
func (t *ColumnTarget) isAside() bool { return t.extra != nil && t.extra.IsAside }

func (t *ColumnTarget) isAddress() bool {
	return t.field != nil && !t.field.IsCustom() && (t.field.Key == "address" || t.field.Key == "homeAddress")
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

func (s Subject) targets(in *records.BulkWriter, rights access.Rights, extras []Extra) []*ColumnTarget {
	targets := []*ColumnTarget{{path: idKey, Label: "Steward id", Group: s.Entity.Label, names: headings("id, steward id"), isWritable: true}}
	if s.SplitName != nil {
		targets = append(targets, &ColumnTarget{path: nameKey, Label: "Full name", Group: s.Entity.Label,
			synonyms: headings(fullNames, s.Synonyms[nameKey]), isWritable: true})
	}
	var consent *ColumnTarget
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
			target.synonyms = headings(s.Synonyms[field.Path()], synonyms[field.Key])
		}
		for channel, path := range s.Consents {
			if path == target.path {
				target.channel, consent = channel, target
			}
		}
		target.TakesSeveral = target.channel != "" || target.isAddress() || field.Kind == records.LongText
		targets = append(targets, target)
	}
	if consent != nil {
		targets = append(targets, &ColumnTarget{
			path: noContactKey, Label: "Wants no contact at all", Group: s.Entity.Label,
			channel: anyChannel, TakesSeveral: true, isWritable: consent.isWritable, isReadable: consent.isReadable,
		})
	}
	for _, extra := range extras {
		targets = append(targets, &ColumnTarget{
			path: extra.Key, extra: &extra, Label: extra.Label, Group: s.Entity.Label,
			names: headings(extra.Label), synonyms: headings(extra.Synonyms), isWritable: true,
		})
	}
	for _, target := range targets {
		target.Key, target.isReadable = target.path, target.isReadable ||
			(target.field == nil && target.channel == "" && rights.Read.Has(0))
	}
	return targets
}
