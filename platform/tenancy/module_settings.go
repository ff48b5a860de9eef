package tenancy

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
)

// ModuleSettings holds the settings that modules declare. In the API they stand beside the tenant's own.
type ModuleSettings map[string]jsontext.Value

// SettingsOf is a module's settings. The fields of T have json and validate tags, as a body's do.
type SettingsOf[T any] struct{ Defaults T }

// DeclaredSettings is a SettingsOf, whatever its type.
type DeclaredSettings interface{ defaults() any }

func (s SettingsOf[T]) defaults() any { return s.Defaults }

// Get returns a tenant's settings.
func (s SettingsOf[T]) Get(tenant *Tenant) (settings T) {
	stored, _ := json.Marshal(tenant.OfModules) // Each value was checked against its field on the way in.
	_ = json.Unmarshal(stored, &settings)
	return settings
}

// Set changes the settings of a tenant that is yet to be stored.
func (s SettingsOf[T]) Set(tenant *Tenant, settings T) {
	maps.Copy(tenant.OfModules, encodeSettings(settings))
}

var (
	settingFields   = map[string]reflect.StructField{}
	settingKeys     []string
	settingDefaults = ModuleSettings{}
)

// SetModuleSettings takes those of all modules, once, before any tenant is loaded.
func SetModuleSettings(declared []DeclaredSettings) error {
	for _, settings := range declared {
		for field := range reflect.TypeOf(settings.defaults()).Fields() {
			key := strict.NameOf(field)
			if _, isTaken := settingFields[key]; isTaken || key == "" {
				return fmt.Errorf("the setting %s needs a json name that no other has", field.Name)
			}
			settingFields[key], settingKeys = field, append(settingKeys, key)
		}
		maps.Copy(settingDefaults, encodeSettings(settings.defaults()))
	}
	return nil
}

func encodeSettings(settings any) (encoded ModuleSettings) {
	text, _ := json.Marshal(settings) // Settings are plain values.
	_ = json.Unmarshal(text, &encoded)
	return encoded
}

// JSONFields describes the settings for the OpenAPI document.
func (ModuleSettings) JSONFields() (fields []reflect.StructField) {
	for _, key := range settingKeys {
		fields = append(fields, settingFields[key])
	}
	return fields
}

// withDefaults adds the settings that were declared after the tenant was last stored, and drops
// those that no module has any more.
func (m ModuleSettings) withDefaults() ModuleSettings {
	whole := make(ModuleSettings, len(settingDefaults))
	for key, value := range settingDefaults {
		if stored, isStored := m[key]; isStored {
			value = stored
		}
		whole[key] = value.Clone()
	}
	return whole
}

// check names what is wrong, and writes each value that is right in its one spelling.
func (m ModuleSettings) check(problems *fault.Problems) {
	for _, key := range slices.Sorted(maps.Keys(m)) {
		field, isKnown := settingFields[key]
		switch {
		case !isKnown:
			problems.Add(key, fault.TextUnknownField)
		case m[key].Kind() == 'n' && field.Type.Kind() != reflect.Pointer:
			problems.Add(key, fault.TextIsNull)
		default:
			value, rules := reflect.New(field.Type), field.Tag.Get("validate")
			if strict.Decode(key, m[key], value.Interface(), problems) &&
				(rules == "" || strict.Check(key, value.Elem().Interface(), rules, problems)) {
				m[key], _ = json.Marshal(value.Interface()) // It has just been decoded.
			}
		}
	}
}
