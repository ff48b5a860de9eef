// Package donors holds the people and organisations who give.
package donors

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

// The scopes that say who a donor is.
const (
	ProfileScope  = "profile"
	ContactsScope = "contacts"
)

type donor struct {
	Profile struct {
		Kind             string `label:"Kind" is:"column" options:"person organization" default:"person"`
		FirstName        string `label:"First name" is:"name"`
		LastName         string `label:"Last name" is:"name"`
		OrganizationName string `label:"Organisation" is:"name"`
	} `label:"Profile" about:"Who the donor is."`
	Contacts struct {
		Email    string `label:"Email" is:"email,search,column"`
		Phone    string `label:"Phone" is:"phone,search,needed"`
		Address  string `label:"Address" is:"address,needed"`
		City     string `label:"City" is:"column"`
		State    string `label:"State or province"`
		Postcode string `label:"Postcode" is:"postcode"`
		Country  string `label:"Country"`
	} `label:"Contacts" about:"Email, phone and postal address."`
	Consent struct {
		AllowEmail bool `label:"May be emailed"`
		AllowPhone bool `label:"May be phoned"`
		AllowPost  bool `label:"May be sent post"`
	} `label:"Consent" about:"How the donor has agreed to be contacted. Empty means that they have not said."`
	Sensitive struct {
		TaxID string `label:"Tax number"`
		Notes string `label:"Notes" is:"long"`
	} `label:"Sensitive" about:"Tax number and private notes. Every read is audited."`
	Others records.Others
}

// Donors are the people and organisations who give.
var Donors = records.Define[donor](
	records.Names{Key: "donors", Module: "donors", Label: "Donors", Noun: "donor"},
	records.Person,
	records.Action("merge", "Merge duplicates", records.Writes(ProfileScope)),
	records.Action("import", "Import", records.Writes(ProfileScope)),
	records.Reaches(access.Assigned("donors"), access.Own("donors")),
	records.NamedBy(NameSQL),
)

// Module is the module donors.
var Module = records.Module{
	Entities: []*records.Entity{Donors},
	Before:   map[*records.Entity]records.Rule{Donors: requireName},
	Routes:   mountMerging,
}

// NameSQL joins the columns of a name. It names an organisation by its own name, and not by its contact person.
func NameSQL(part func(string) sqlpart.Part, asKey bool) sqlpart.Part {
	first, last, organization := part("profile.firstName"), part("profile.lastName"), part("profile.organizationName")
	person := sqlpart.Concat("coalesce(", first, " || ' ', '') || ", last)
	if asKey {
		person = sqlpart.Concat(last, " || coalesce(' ' || ", first, ", '')")
	}
	return sqlpart.Concat("coalesce(CASE WHEN ", part("profile.kind"), " = 'organization' THEN ", organization, " END, ", person, ", ", organization, ")")
}

func requireName(_ *httpapi.Call, change records.Change) error {
	if after := change.After; after != nil && after["profile.lastName"] == nil && after["profile.organizationName"] == nil {
		if after["profile.kind"] == "organization" {
			return fault.Invalid("profile.organizationName", "is required, unless there is a lastName")
		}
		return fault.Invalid("profile.lastName", "is required, unless there is an organizationName")
	}
	return nil
}

// Through returns the reaches of an entity whose records belong to a donor, by their column donor_id.
func Through(table string) records.Option {
	through := func(reach access.Reach, label, because, becauseNot string) access.Reach {
		return access.Reach{Key: reach.Key, Label: label, From: reach.From, Because: because, BecauseNot: becauseNot, Select: func(viewer access.Viewer) sqlpart.Part {
			return sqlpart.Concat("SELECT id FROM {", table, "} given WHERE donor_id IN (", reach.Select(viewer), ")")
		}}
	}
	return records.Reaches(
		through(access.Assigned("donors"), "Those of the donors assigned to them", "its donor is assigned to them", "its donor is not assigned to them"),
		through(access.Own("donors"), "Their own, as a donor", "they are its donor", "they are not its donor"))
}
