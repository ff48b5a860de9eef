package records

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	customKey    = "customFields"
	customValues = "custom_values"
)

func customPath(scope, key string) string { return scope + "." + customKey + "." + key }

// customKinds says how each type of custom field is checked and stored.
var customKinds = map[CustomType]Field{
	"TEXT":    {Kind: Text, column: "text_value", goType: reflect.TypeFor[string](), rules: "max=2000", isFolded: true},
	"SELECT":  {Kind: Choice, column: "text_value", goType: reflect.TypeFor[string](), isFolded: true},
	"DATE":    {Kind: Date, column: "text_value", goType: reflect.TypeFor[store.Date]()},
	"NUMBER":  {Kind: Number, column: "number_value", goType: reflect.TypeFor[float64](), rules: "min=-999999999999999,max=999999999999999"},
	"BOOLEAN": {Kind: Boolean, column: "boolean_value", goType: reflect.TypeFor[bool]()},
}

// field makes a definition into a field like any other, so that the same code reads, hides,
// filters and audits it.
func (d *CustomField) field(entity *Entity) *Field {
	f := customKinds[d.Type]
	f.Key, f.Label, f.Options, f.jsonKey = d.Key, d.Label, d.Options, `"`+d.Key+`":`
	f.scope, f.scopeBit, f.custom, f.isNeed = d.Scope, entity.ScopeBit(d.Scope), d, d.IsRequired
	f.lookUp = func(s *scopedView, folded bool) sqlpart.Part {
		column := f.column
		if folded {
			column = f.keyColumn()
		}
		return sqlpart.New("(SELECT "+column+" FROM {custom_values} v WHERE v.record_id = "+s.alias+".id AND v.field_id = ?)", d.ID)
	}
	return &f
}

// customisation is what one tenant has added to the entities.
type customisation struct {
	definitions []CustomField
	shapes      map[*Entity]*shape
}

// tenantVersion keys the cache. Each change of a definition raises the entitlement version,
// which every request reads anyway.
type tenantVersion struct {
	tenantID string
	version  int64
}

func (r *Registry) customisationFor(c *module.Context) (_ *customisation, err error) {
	key := tenantVersion{c.Tenant.ID, c.Tenant.EntitlementVersion}
	if cached, ok := r.custom.GetIfPresent(key); ok {
		return cached, nil
	}
	loaded := &customisation{shapes: map[*Entity]*shape{}}
	if loaded.definitions, err = store.Find[CustomField](c.Tx, sqlpart.True, "entity, sort_order, id"); err != nil {
		return nil, err
	}
	for i, definition := range loaded.definitions {
		loaded.definitions[i].ScopeKey = definition.Scope
		entity := r.Entity(definition.Entity)
		if loaded.shapes[entity] == nil {
			own := entity.shape
			own.groups, own.fields = slices.Clone(own.groups), maps.Clone(own.fields)
			loaded.shapes[entity] = &own
		}
		extended, field := loaded.shapes[entity], loaded.definitions[i].field(entity)
		group := slices.IndexFunc(entity.Scopes, func(s access.Scope) bool { return s.Key == definition.Scope })
		extended.groups[group], extended.fields[field.Path()] = append(slices.Clip(extended.groups[group]), field), field
	}
	r.custom.Set(key, loaded)
	return loaded, nil
}

func (e *Entity) takesCustomFields() bool { return e.ScopeBit(OthersScope) != 0 }

// shapeFor returns the entity's fields with those of the caller's tenant.
func (e *Entity) shapeFor(c *module.Context) (*shape, error) {
	if !e.takesCustomFields() {
		return &e.shape, nil
	}
	custom, err := e.registry.customisationFor(c)
	if err != nil || custom.shapes[e] == nil {
		return &e.shape, err
	}
	return custom.shapes[e], nil
}

// scopeNow returns the scope that holds a field today, given its path at some earlier time.
func (t *customisation) scopeNow(entity *Entity, path string) string {
	scope, rest, _ := strings.Cut(path, ".")
	for _, definition := range t.definitions {
		if definition.Entity == entity.Key && rest == customKey+"."+definition.Key {
			return definition.Scope
		}
	}
	return scope
}

// requireCustom names the required custom fields that a create leaves empty in scopes that it may write.
func (s *shape) requireCustom(given edits, writable access.Bits, problems *fault.Problems) {
	for _, field := range s.fieldsWhere(func(f *Field) bool { return f.custom != nil && f.isNeed && writable&f.scopeBit != 0 }) {
		if given[field] == nil {
			problems.Add(field.Path(), fault.TextRequired)
		}
	}
}

func (d *CustomField) valueRow(recordID string, value any) store.Values {
	row, kind := store.Values{"record_id": recordID, "field_id": d.ID}, customKinds[d.Type]
	kind.write(row, value)
	return row
}

// Seed stores a record's value for the demo, with no check and no audit entry.
func (d *CustomField) Seed(batch *store.Batch, recordID string, value any) error {
	return batch.Insert(customValues, d.valueRow(recordID, value))
}

func saveCustomValues(tx *store.Tx, recordID string, given edits, before Values) error {
	var replaced []string
	var rows []store.Values
	for field, value := range given {
		if field.custom != nil && before[field.valueKey()] != nil {
			replaced = append(replaced, field.custom.ID)
		}
		if field.custom != nil && value != nil {
			rows = append(rows, field.custom.valueRow(recordID, value))
		}
	}
	if len(replaced) > 0 {
		if _, err := tx.Delete(customValues, sqlpart.And(sqlpart.New("record_id = ?", recordID), sqlpart.In("field_id", replaced))); err != nil {
			return err
		}
	}
	return tx.InsertAll(customValues, rows)
}
