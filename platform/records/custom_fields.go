package records

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const maxCustomFields = 100

var customKeyPattern = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_-]{0,59}$`)

// CustomType is the sort of value that a custom field holds.
type CustomType string

// Enum lists the types.
func (CustomType) Enum() []string { return strings.Fields("TEXT NUMBER DATE BOOLEAN SELECT") }

// Definition is what a client needs to draw a custom field.
type Definition struct {
	Key        string     `json:"key" validate:"required" doc:"Its name in customFields. It cannot be changed."`
	Label      string     `json:"label" validate:"notblank,line,max=200"`
	Scope      string     `json:"scope" doc:"It is read and written with this scope; others by default."`
	ScopeKey   string     `json:"scopeKey,omitzero" gorm:"-" doc:"Another name for scope."`
	Type       CustomType `json:"type" validate:"required,oneof=TEXT NUMBER DATE BOOLEAN SELECT"`
	Options    []string   `json:"options" gorm:"serializer:document" validate:"max=200,dive,notblank,line,max=200" doc:"The values of a SELECT."`
	IsRequired bool       `json:"isRequired" doc:"A create must give it, and a record without it lists it in missingFields."`
	SortOrder  int64      `json:"sortOrder" validate:"min=-1000000,max=1000000"`
}

// CustomField is a field that a tenant has added to an entity.
type CustomField struct {
	ID     string `json:"id" format:"uuid" readonly:"true"`
	Entity string `json:"entity" validate:"required" doc:"It cannot be changed."`
	Definition
	CreatedAt store.Instant `json:"createdAt" readonly:"true"`
	UpdatedAt store.Instant `json:"updatedAt" readonly:"true"`
}

// TableName implements store.Model.
func (CustomField) TableName() string { return "custom_fields" }

// ResultID implements httpapi.Identified.
func (d CustomField) ResultID() string { return d.ID }

// CustomFields returns the definitions in the scopes that the caller reads.
func (r *Registry) CustomFields(c *module.Context) ([]CustomField, error) {
	custom, err := r.customisationFor(c)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(custom.definitions), func(d CustomField) bool {
		entity := r.Entity(d.Entity)
		return c.Access.To(entity.Entity).Union.Read&entity.ScopeBit(d.Scope) == 0
	}), nil
}

// CustomFieldQuery picks custom fields.
type CustomFieldQuery struct {
	lists.Paging
	Entity string `json:"entity"`
}

// ListCustomFields answers with a page of CustomFields.
func (r *Registry) ListCustomFields(c *module.Context, query CustomFieldQuery) (lists.List[CustomField], error) {
	found, err := r.CustomFields(c)
	return lists.PageOf(slices.DeleteFunc(found, func(d CustomField) bool { return query.Entity != "" && d.Entity != query.Entity }), query.Paging), err
}

// FindCustomField returns one of CustomFields.
func (r *Registry) FindCustomField(c *module.Context, id string) (*CustomField, error) {
	found, err := r.CustomFields(c)
	i := slices.IndexFunc(found, func(d CustomField) bool { return d.ID == id })
	if i < 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	found[i].Options = slices.Clone(found[i].Options) // The original is in the cache.
	return &found[i], nil
}

// permitDefinition wants write on all records, since a definition bears on all of them.
func (r *Registry) permitDefinition(c *module.Context, d *CustomField) error {
	entity := r.Entity(d.Entity)
	switch {
	case !c.Access.TenantRole.AtLeast(access.Admin):
		return fault.ActionNotPermitted
	case entity == nil || !entity.takesCustomFields():
		return fault.Invalid("entity", textTakesNoCustomFields)
	case !c.Access.HasModule(entity.Module):
		return fault.ModuleNotEnabled
	case entity.ScopeBit(d.Scope) == 0:
		return fault.Invalid("scope", textNotScopeOf.With("entity", entity.Key))
	case c.Access.To(entity.Entity).Through(0).Write&entity.ScopeBit(d.Scope) == 0:
		return fault.InsufficientScope
	}
	return nil
}

func (r *Registry) checkDefinition(c *module.Context, d *CustomField, storedScope string) error {
	if err := d.settleScope(storedScope); err != nil {
		return err
	}
	if err := r.permitDefinition(c, d); err != nil {
		return err
	}
	var problems fault.Problems
	if !customKeyPattern.MatchString(d.Key) {
		problems.Add("key", textBadKey)
	}
	// missingFields lists bare keys, so the two would look the same there.
	if r.Entity(d.Entity).fields[d.Scope+"."+d.Key] != nil {
		problems.Add("key", textBuiltInKey.With("scope", d.Scope))
	}
	switch isSelect := d.Type == "SELECT"; {
	case isSelect && len(d.Options) == 0:
		problems.Add("options", textOptionsRequired)
	case !isSelect && len(d.Options) > 0:
		problems.Add("options", textOptionsUnwanted)
	case len(slices.Compact(slices.Sorted(slices.Values(d.Options)))) < len(d.Options):
		problems.Add("options", textOptionRepeated)
	}
	return problems.Err()
}

// CreateCustomField defines a field.
func (r *Registry) CreateCustomField(c *module.Context, d CustomField) (*CustomField, error) {
	if err := r.checkDefinition(c, &d, ""); err != nil {
		return nil, err
	}
	keys, err := store.Column[string](c.Tx, sqlpart.New("SELECT key FROM {custom_fields} f WHERE entity = ?", d.Entity))
	switch {
	case err != nil:
		return nil, err
	case slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(key, d.Key) }):
		return nil, fault.Taken("key", textKeyTaken.With("entity", d.Entity))
	case len(keys) >= maxCustomFields:
		return nil, fault.Conflict(textTooManyCustomFields.With("count", maxCustomFields))
	}
	if err := r.checkLabelIsFree(c, &d); err != nil {
		return nil, err
	}
	d.ID, d.CreatedAt, d.UpdatedAt = store.NewID(), c.Tx.Stamp(), c.Tx.Stamp()
	if err := c.Tx.Create(d); err != nil {
		return nil, err
	}
	return &d, announceDefinition(c, "created", nil, &d, nil)
}

func (r *Registry) customFieldToChange(c *module.Context, target Target) (*CustomField, error) {
	d, err := r.FindCustomField(c, target.ID)
	if err != nil {
		return nil, err
	}
	if err := r.permitDefinition(c, d); err != nil {
		return nil, err
	}
	return d, target.IfMatch.Check(etag.At(d.UpdatedAt))
}

// DeleteCustomField removes a field, and erases its values.
func (r *Registry) DeleteCustomField(c *module.Context, target Target) error {
	d, err := r.customFieldToChange(c, target)
	if err != nil {
		return err
	}
	// The values go with it, by their foreign key.
	if _, err := c.Tx.Delete(d.TableName(), sqlpart.New("id = ?", d.ID)); err != nil {
		return err
	}
	// It may have stood in other scopes before.
	for _, scope := range r.Entity(d.Entity).Scopes {
		if err := audit.EraseCustomField(c.Tx, c.Actor, d.Entity, customPath(scope.Key, d.Key)); err != nil {
			return err
		}
	}
	return announceDefinition(c, "deleted", d, nil, nil)
}

// announceDefinition files the change under the definition's scopes, whose readers alone may know it.
func announceDefinition(c *module.Context, verb string, before, after *CustomField, renamed map[string]string) error {
	event := audit.Event{Name: "custom_fields." + verb, Changes: audit.Changes{}}
	for _, d := range []*CustomField{before, after} {
		if d != nil {
			event.Entity, event.Details = d.Entity, map[string]any{"customFieldId": d.ID}
			event.Changes.Note(d.Scope+".customField", before.in(d.Scope), after.in(d.Scope))
		}
	}
	if len(renamed) > 0 {
		event.Changes.Note(after.Scope+".renamedOptions", nil, renamed)
	}
	if err := c.Audit(event); err != nil {
		return err
	}
	return tenancy.Renew(c.Tx)
}

func (d *CustomField) in(scope string) *Definition {
	if d == nil || d.Scope != scope {
		return nil
	}
	logged := d.Definition
	logged.ScopeKey = ""
	return &logged
}
