package donors

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

// DonorProfile is the capacity in which a donor signs in.
const DonorProfile access.Profile = "donor"

// The scopes that say who a donor is.
const (
	ProfileScope  = "profile"
	ContactsScope = "contacts"
)

type donor struct {
	Profile struct {
		Kind             field.Text `label:"Kind" is:"column" options:"person organization" default:"person"`
		FirstName        field.Text `label:"First name" is:"name"`
		LastName         field.Text `label:"Last name" is:"name"`
		OrganizationName field.Text `label:"Organisation" is:"name"`
	} `label:"Profile" about:"Who the donor is."`
	Contacts struct {
		Email    field.Text `label:"Email" is:"email,search,column"`
		Phone    field.Text `label:"Phone" is:"phone,search,needed"`
		Address  field.Text `label:"Address" is:"address,needed"`
		City     field.Text `label:"City" is:"column"`
		State    field.Text `label:"State or province"`
		Postcode field.Text `label:"Postcode" is:"postcode"`
		Country  field.Text `label:"Country"`
	} `label:"Contacts" about:"Email, phone and postal address."`
	Consent struct {
		AllowEmail field.Bool `label:"May be emailed"`
		AllowPhone field.Bool `label:"May be phoned"`
		AllowPost  field.Bool `label:"May be sent post"`
	} `label:"Consent" about:"How the donor has agreed to be contacted. Empty means that they have not said."`
	Sensitive struct {
		TaxID field.Text `label:"Tax number"`
		Notes field.Text `label:"Notes" is:"long"`
	} `label:"Sensitive" about:"Tax number and private notes. Every read is audited."`
	Others records.Others
}

// Donor names the fields of a donor.
var Donor = field.Declare[donor]()

// Donors are the people and organisations who give.
var Donors = records.Define[donor](
	records.Names{Key: "donors", Module: "donors", Label: "Donors", Noun: "donor"},
	records.Person,
	records.Action("merge", "Merge duplicates", records.Writes(ProfileScope)),
	records.Action("import", "Import", records.Writes(ProfileScope)),
	records.Reaches(access.Assigned("donors"), access.Own("donors")),
	records.NamedBy(NameSQL),
)

var merging = Donors.To("merge")

// NameSQL joins the columns of a name. It names an organisation by its own name, and not by its contact person.
func NameSQL(part func(field.Any) sqlpart.Part, asKey bool) sqlpart.Part {
	first, last, organization := part(Donor.Profile.FirstName), part(Donor.Profile.LastName), part(Donor.Profile.OrganizationName)
	person := sqlpart.Concat("coalesce(", first, " || ' ', '') || ", last)
	if asKey {
		person = sqlpart.Concat(last, " || coalesce(' ' || ", first, ", '')")
	}
	return sqlpart.Concat("coalesce(CASE WHEN ", part(Donor.Profile.Kind), " = 'organization' THEN ", organization, " END, ", person, ", ", organization, ")")
}

func requireName(_ *module.Context, change records.Change) error {
	profile, after := Donor.Profile, change.After
	switch {
	case after == nil || profile.LastName.IsSet(after) || profile.OrganizationName.IsSet(after):
		return nil
	case profile.Kind.Get(after) == "organization":
		return fault.Invalid(profile.OrganizationName.Path(), textOrganizationNameRequired)
	}
	return fault.Invalid(profile.LastName.Path(), textLastNameRequired)
}

// Through returns the reaches of an entity whose records belong to a donor, by their column donor_id.
func Through(table sqlpart.Part) records.Option {
	through := func(reach access.Reach, label, because, becauseNot string) access.Reach {
		return access.Reach{Key: reach.Key, Label: label, From: reach.From, Because: because, BecauseNot: becauseNot, Select: func(viewer access.Viewer) sqlpart.Part {
			return sqlpart.Concat("SELECT id FROM ", table, " given WHERE donor_id IN (", reach.Select(viewer), ")")
		}}
	}
	return records.Reaches(
		through(access.Assigned("donors"), "Those of the donors assigned to them", "its donor is assigned to them", "its donor is not assigned to them"),
		through(access.Own("donors"), "Their own, as a donor", "they are its donor", "they are not its donor"))
}
