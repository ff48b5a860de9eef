package records

import (
	"maps"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// DefinitionChange is the body of a patch.
type DefinitionChange struct {
	CustomField
	RenamedOptions map[string]string `json:"renamedOptions" validate:"max=200,dive,notblank,line,max=200"`
}

// DefinitionChangeSchema describes a DefinitionChange.
func DefinitionChangeSchema(r *schema.Registry) *schema.Schema {
	patch := schema.For[CustomField](schema.Patch)(r)
	if object := r.Resolve(patch); object.Properties["renamedOptions"] == nil {
		renamed := schema.For[map[string]string](schema.Input)(r)
		renamed.Description = "The new name of each option that is renamed, by its old one. Stored values follow."
		object.Add("renamedOptions", renamed, false)
	}
	return patch
}

// ChangeCustomField merges a change into a field's definition.
func (r *Registry) ChangeCustomField(c *module.Context, target Target, patch strict.Patch[DefinitionChange]) (*CustomField, error) {
	before, err := r.customFieldToChange(c, target)
	if err != nil {
		return nil, err
	}
	change := DefinitionChange{CustomField: *before}
	change.Options = slices.Clone(before.Options)
	if err := patch(&change); err != nil {
		return nil, err
	}
	if err := r.checkChange(c, before, &change); err != nil {
		return nil, err
	}
	after := &change.CustomField
	if len(audit.Diff(before, after))+len(change.RenamedOptions) == 0 {
		return before, nil
	}
	after.UpdatedAt = c.Tx.Stamp()
	if err := c.Tx.Replace(*after, sqlpart.New("id = ?", after.ID), "id"); err != nil {
		return nil, err
	}
	if err := renameValues(c.Tx, after, change.RenamedOptions); err != nil {
		return nil, err
	}
	return after, announceDefinition(c, "updated", before, after, change.RenamedOptions)
}

func (r *Registry) checkChange(c *module.Context, before *CustomField, change *DefinitionChange) error {
	after := &change.CustomField
	switch {
	case after.Entity != before.Entity:
		return fault.Invalid("entity", textFixed)
	case after.Key != before.Key:
		return fault.Invalid("key", textFixed)
	}
	if err := change.renameInOptions(before.Options); err != nil {
		return err
	}
	if err := r.checkDefinition(c, after, before.Scope); err != nil {
		return err
	}
	// Two that have long shared a label stay editable.
	if !isSameLabel(before.Label, after.Label) {
		if err := r.checkLabelIsFree(c, after); err != nil {
			return err
		}
	}
	return change.checkValuesFit(c.Tx, before)
}

// checkValuesFit refuses a change after which stored values would be wrong.
func (change *DefinitionChange) checkValuesFit(tx *store.Tx, before *CustomField) error {
	misfit, field, text := sqlpart.True, "type", textTypeInUse
	if before.Type == change.Type {
		kept := slices.AppendSeq(slices.Clone(change.Options), maps.Keys(change.RenamedOptions))
		misfit = sqlpart.In("text_value", access.Without(before.Options, kept))
		field, text = "options", textOptionsInUse
	}
	isUsed, err := exists(tx, sqlpart.Concat("{custom_values} v WHERE ", sqlpart.And(sqlpart.New("field_id = ?", before.ID), misfit)))
	if isUsed {
		return fault.InUse.At(field, text)
	}
	return err
}

// settleScope lets scope and scopeKey stand for each other. Of a definition that is sent back as it
// was read, the one that has been changed counts.
func (d *Definition) settleScope(stored string) error {
	switch {
	case d.ScopeKey == "" || d.ScopeKey == stored:
	case d.Scope == "" || d.Scope == stored:
		d.Scope = d.ScopeKey
	case d.Scope != d.ScopeKey:
		return fault.Invalid("scopeKey", textScopeKeyDiffers)
	}
	if d.Scope == "" {
		d.Scope = OthersScope
	}
	d.ScopeKey = d.Scope
	return nil
}

// checkLabelIsFree compares with the fields that the caller reads, since the others are hidden.
func (r *Registry) checkLabelIsFree(c *module.Context, d *CustomField) error {
	others, err := r.CustomFields(c)
	if slices.ContainsFunc(others, func(other CustomField) bool {
		return other.Entity == d.Entity && other.ID != d.ID && isSameLabel(other.Label, d.Label)
	}) {
		return fault.Taken("label", textLabelTaken.With("entity", d.Entity))
	}
	return err
}

func isSameLabel(a, b string) bool {
	return slices.Equal(strings.Fields(fold.Key(a)), strings.Fields(fold.Key(b)))
}

// renameInOptions spares a client that only renames from listing the options too.
func (change *DefinitionChange) renameInOptions(before []string) error {
	if len(access.Without(slices.Collect(maps.Keys(change.RenamedOptions)), before)) > 0 {
		return fault.Invalid("renamedOptions", textUnknownOptionRenamed)
	}
	if slices.Equal(change.Options, before) && len(change.dropped(before)) > 0 {
		change.Options = change.renamed(before)
	}
	if len(access.Without(slices.Collect(maps.Values(change.RenamedOptions)), change.Options)) > 0 {
		return fault.Invalid("renamedOptions", textRenamedToUnknown)
	}
	return nil
}

func (change *DefinitionChange) renamed(options []string) (renamed []string) {
	for _, option := range options {
		if name, isRenamed := change.RenamedOptions[option]; isRenamed {
			option = name
		}
		if !slices.Contains(renamed, option) {
			renamed = append(renamed, option)
		}
	}
	return renamed
}

// dropped returns the options whose names would be gone after the renaming.
func (change *DefinitionChange) dropped(options []string) []string {
	return access.Without(options, change.renamed(options))
}

// renameValues finds all the records before it changes any, so that two options can trade names.
// It raises their versions, since a form that is open holds the old name.
func renameValues(tx *store.Tx, d *CustomField, names map[string]string) (err error) {
	ofField, holders := sqlpart.New("field_id = ?", d.ID), map[string][]string{}
	for old := range names {
		query := sqlpart.Concat("SELECT record_id FROM {custom_values} v WHERE ", ofField, sqlpart.New(" AND text_value = ?", old))
		if holders[old], err = store.Column[string](tx, query); err != nil {
			return err
		}
	}
	kind := customKinds[d.Type]
	for old, name := range names {
		value := store.Values{}
		kind.write(value, name)
		for ids := range slices.Chunk(holders[old], store.MaxListed) {
			if _, err := tx.Update(customValues, value, sqlpart.And(ofField, sqlpart.In("record_id", ids))); err != nil {
				return err
			}
			if _, err := tx.Update(d.Entity, store.Values{"version": sqlpart.New("version + 1")}, sqlpart.In("id", ids)); err != nil {
				return err
			}
		}
	}
	return nil
}
