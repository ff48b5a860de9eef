// Package oneroster takes a school's roster in from OneRoster and Microsoft School Data Sync, and
// writes it out as OneRoster 1.2.
package oneroster

import "steward/platform/module/manifest"

// Part is the part of the module students that this package holds.
var Part = manifest.Module{Routes: routes}
