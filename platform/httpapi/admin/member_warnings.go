package admin

import (
	"slices"
	"time"

	"steward/platform/access"
)

// warning says why something that a member holds has no effect.
type warning struct {
	Code    string `json:"code" validate:"oneof=MODULE_NOT_GIVEN RECORD_NOT_LINKED"`
	Message string `json:"message"`
	Subject string `json:"subject" doc:"The key of the module or entity."`
}

// warningsOf takes the entities in which the member has an own record.
func warningsOf(compiled *access.Access, linked []string, now time.Time) (warnings []warning) {
	catalog, held := compiled.Subject.RoleSet.Catalog, compiled.Subject.Holdings(now)
	for _, module := range access.Without(access.Among(held.Modules(), compiled.Entitlements), compiled.Modules) {
		message := "This member has not been given the " + catalog.Module(module).Feature +
			" module, so their grants in it have no effect"
		warnings = append(warnings, warning{"MODULE_NOT_GIVEN", message, module})
	}
	for _, target := range held.Targets() {
		from := target.ReachOf().From
		if from.Kind != access.RecordLink || !compiled.HasModule(target.Entity.Module) || slices.Contains(linked, from.Entity) {
			continue
		}
		message := "This member is linked to no " + catalog.Entity(from.Entity).Noun +
			" record, so some of their grants reach nothing"
		if missing := (warning{"RECORD_NOT_LINKED", message, from.Entity}); !slices.Contains(warnings, missing) {
			warnings = append(warnings, missing)
		}
	}
	return warnings
}
