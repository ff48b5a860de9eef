package donors

import (
	"regexp"

	"steward/platform/imports"
	"steward/platform/records"
)

// The paths of the fields that say who a donor is.
var (
	EmailField        = Donor.Contacts.Email.Path()
	FirstNameField    = Donor.Profile.FirstName.Path()
	LastNameField     = Donor.Profile.LastName.Path()
	OrganizationField = Donor.Profile.OrganizationName.Path()
	kindField         = Donor.Profile.Kind.Path()
)

// Subject matches donors by name with email, since a household shares an address.
var Subject = imports.Subject{
	Entity: Donors, SplitName: SplitName, WholeName: wholeName, Keys: []imports.Key{{Path: EmailField, WithName: true}},
	Consents: map[imports.Channel]string{
		imports.ByEmail: Donor.Consent.AllowEmail.Path(), imports.ByPhone: Donor.Consent.AllowPhone.Path(), imports.ByPost: Donor.Consent.AllowPost.Path(),
	},
	OptionWords: map[string]string{"organization": "organisation org company business", "person": "individual household"},
	Synonyms: map[string]string{
		kindField:                       "donor type, contact type, type",
		OrganizationField:               "organization, organisation name, company, company name, account 1 name, المؤسسة",
		"name":                          "account name, household name, المتبرع, اسم المتبرع",
		Donor.Sensitive.Notes.Path():    "note, comments",
		Donor.Consent.AllowEmail.Path(): "email consent, email opt in, may email, ok to email",
		Donor.Consent.AllowPhone.Path(): "phone consent, phone opt in, may call, ok to call",
		Donor.Consent.AllowPost.Path():  "post consent, mail consent, mail opt in, ok to mail",
	},
}

// Import imports donors.
var Import = &imports.Importer{
	Subject: Subject, Action: "import", OtherNouns: "contact, contact 1, constituent, supporter",
	Follow: func(*imports.Job) (imports.Follower, error) { return kinds{}, nil },
}

var legalForm = regexp.MustCompile(`(?i)[ ,](ltd|limited|llc|llp|inc|plc|corp|gmbh|e\.v|b\.v|s\.a|s\.p\.a|s\.r\.l|` +
	`foundation|trust|stiftung|fund|charity|association|society|company|corporation)\.?$`)

var household = regexp.MustCompile(`(?i) (household|family)$`)

// wholeName keeps the name of a row that calls its donor an organisation in one piece.
func wholeName(row records.Draft, name string) records.Draft {
	if row[kindField] != "organization" || row[OrganizationField] != nil {
		return nil
	}
	return records.Draft{OrganizationField: name}
}

// SplitName turns a name in one cell into a donor's fields.
func SplitName(name string) records.Draft {
	if legalForm.MatchString(name) {
		return records.Draft{OrganizationField: name}
	}
	first, last := imports.SplitName(name)
	if household.MatchString(name) {
		first, last = "", name
	}
	if first == "" {
		return records.Draft{LastNameField: last}
	}
	return records.Draft{FirstNameField: first, LastNameField: last}
}

// PresumeKind makes a new donor who has only an organisation's name an organisation.
func PresumeKind(entry *imports.Entry) {
	if entry.Draft[OrganizationField] != nil && entry.Draft[LastNameField] == nil {
		entry.Defaults = records.Draft{kindField: "organization"}
	}
}

type kinds struct{}

func (kinds) Before(line *imports.Line) error { PresumeKind(line.Own); return nil }
func (kinds) After(*imports.Line) error       { return nil }
func (kinds) Finish() error                   { return nil }
