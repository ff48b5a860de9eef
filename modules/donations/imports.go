package donations

import (
	"cmp"
	"slices"

	"steward/modules/donors"
	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/imports"
	"steward/platform/records"
)

const referenceField = "payment.reference"

var giftSubject = imports.Subject{
	Entity: Donations, Keys: []imports.Key{{Path: referenceField}},
	Synonyms: map[string]string{
		receivedField:       "date, received, date received, gift date, payment date, datum, data",
		amountField:         "gift, gift amount, gross, sum, total, betrag, montant, importo",
		currencyField:       "währung, devise, valuta",
		"details.method":    "payment method, payment type",
		"details.fundId":    "designation",
		"donor.isAnonymous": "anonymous",
		referenceField:      "ref, transaction id, payment id, payment ref",
		feeField:            "fees",
	},
}

// Import imports donations as drafts, with their donors.
var Import = &imports.Importer{
	Subject: giftSubject, Action: "import", Follow: followGifts, Formats: []imports.Format{payPal, stripe},
	UnlessIDs: map[string]string{donorField: "donor.name"},
	Parts: []imports.Part{{
		Subject: donors.Subject, Key: "donor", Label: "Donor", Prefixes: "donor", IsImplied: true,
		InTemplate: []string{donors.FirstNameField, donors.LastNameField, donors.OrganizationField, donors.EmailField},
	}},
}

// givers finds the donor of a gift, or adds one. It never changes a donor.
type givers struct {
	*imports.Job
	donors *imports.Register
	// stored holds the gifts that were there before. Their donor stays, who may have been merged or corrected.
	stored map[string]records.Values
	// named holds the donor's name on the first row of each gift.
	named map[string]string
}

func newGivers(j *imports.Job) (*givers, error) {
	g := &givers{Job: j, stored: map[string]records.Values{}, named: map[string]string{}}
	gifts, err := Donations.Survey(j.Call, donorField, receivedField)
	if err != nil {
		return nil, err
	}
	for _, gift := range gifts {
		g.stored[gift.ID()] = gift
	}
	if g.donors, err = imports.NewRegister(j.Call, donors.Subject, "import"); err == nil && !g.donors.MayCreate() {
		g.donors.Action = "create"
	}
	return g, err
}

func followGifts(j *imports.Job) (imports.Follower, error) { return newGivers(j) }

func (g *givers) Before(line *imports.Line) error {
	giver := line.Parts[0]
	line.Name = g.donors.Name(giver.Draft)
	if g.refuseSharedReference(line); giver.IsEmpty() || line.Own.Draft[donorField] != nil || g.stored[line.ID()][donorField] != nil {
		return nil
	}
	id, err := g.find(line.Row, giver)
	if id != "" && line.Own.Draft != nil {
		line.Own.Draft[donorField] = id
	}
	return g.Blame(line.Row, giver, err)
}

// refuseSharedReference keeps a gift from being overwritten by another with its reference, as a standing order's would be.
func (g *givers) refuseSharedReference(line *imports.Line) {
	at, name := g.At(line.Row, line.Own, referenceField), g.named[line.ID()]
	day, storedDay := line.Own.Text(receivedField), g.stored[line.ID()].Text(receivedField)
	switch {
	case line.Own.ID != "":
	case day != "" && storedDay != "" && day != storedDay:
		g.Fail(at, "The donation with this reference was received on %s; give another gift another reference, or add a column id to correct the date", storedDay)
	case name != "" && line.Name != "" && name != fold.Name(line.Name):
		g.Fail(at, "An earlier row has this reference and another donor; give each gift its own reference, or none")
	}
}

func (g *givers) After(line *imports.Line) error {
	g.named[line.ID()] = cmp.Or(g.named[line.ID()], fold.Name(line.Name))
	return nil
}

func (*givers) Finish() error { return nil }

func (g *givers) find(row int, giver *imports.Entry) (id string, err error) {
	at, name := g.At(row, giver, ""), g.donors.Name(giver.Draft)
	namesakes := g.donors.Namesakes(giver.Draft)
	switch {
	case giver.ID != "":
		return giver.ID, nil
	case name == "":
		g.Warn(at, "The donor has no name, and an email alone is no match, so the gift has no donor")
		return "", nil
	case g.donors.HasKey(giver.Draft):
		id, err = g.donors.Match(giver.Draft, nil)
	case len(namesakes) > 1:
		// Without an email the row can still mean the one namesake who has none.
		namesakes = slices.DeleteFunc(slices.Clone(namesakes), func(id string) bool { return g.donors.Record(id)[donors.EmailField] != nil })
		if len(namesakes) != 1 {
			return "", fault.Invalid(donors.EmailField, "is needed, since several donors are called %q", name)
		}
		fallthrough
	case len(namesakes) == 1:
		id = namesakes[0]
		g.Warn(at, "The gift was given to the donor %q by name alone; check it before approving", name)
	}
	if id != "" || err != nil {
		return id, err
	}
	donors.PresumeKind(giver)
	saved, err := g.donors.Save("", giver)
	return saved.ID, err
}
