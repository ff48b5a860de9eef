package donations

import (
	"steward/modules/donors"
	"steward/platform/imports"
)

const donorPart = "donor"

// The paths by which the drafts of an import hold a donation's fields.
var (
	receivedField  = Donation.Details.ReceivedOn.Path()
	amountField    = Donation.Details.Amount.Path()
	currencyField  = Donation.Details.Currency.Path()
	methodField    = Donation.Details.Method.Path()
	fundField      = Donation.Details.FundID.Path()
	statusField    = Donation.Details.Status.Path()
	refundedField  = Donation.Details.RefundedAmount.Path()
	donorField     = Donation.Donor.DonorID.Path()
	referenceField = Donation.Payment.Reference.Path()
	feeField       = Donation.Payment.Fee.Path()
	noteField      = Donation.Others.InternalNote.Path()
)

// The synonyms include the headings of CiviCRM, GiveWP and Salesforce NPSP.
var giftSubject = imports.Subject{
	Entity: Donations, Keys: []imports.Key{{Path: referenceField}},
	Synonyms: map[string]string{
		receivedField: "date received, received date, receive date, gift date, payment date, date, received, close date, " +
			"transaction date, date and time, date time, timestamp, paid on, paid at, donated at, datum, data, " +
			"التاريخ, تاريخ التبرع",
		amountField: "gift amount, total amount, gross amount, payment amount, gift, gross, sum, total, betrag, montant, " +
			"importo, المبلغ",
		currencyField: "currency code, currency iso code, currencies, amount currency, ccy, währung, " +
			"devise, valuta, العملة",
		methodField:                        "payment method, payment instrument, payment type, payment gateway, طريقة الدفع",
		fundField:                          "fund name, designation, general accounting unit, gau",
		Donation.Details.CampaignID.Path(): "campaign name, campaign title, primary campaign source",
		Donation.Donor.IsAnonymous.Path():  "anonymous, is anonymous, anonymous donation",
		referenceField: "transaction id, trxn id, gateway transaction id, payment id, payment ref, bank reference, ref, " +
			"reference number, payment check/reference number, check/reference number, check number, cheque number",
		feeField: "fees, fee amount, processing fee, transaction fee",
		noteField: "note, notes, comment, comments, memo, description, donor comment, message, remarks, " +
			"bemerkung, notiz, ملاحظة, ملاحظات",
	},
}

// Import imports donations as drafts, with their donors.
var Import = &imports.Importer{
	OtherNouns: "gift, contribution",
	// In Salesforce's files it holds "Contact1" or "Account1".
	MisleadingHeadings: "donation donor",
	Subject:            giftSubject, Action: "import", Follow: followGifts, Formats: []imports.Format{payPal, stripeBalance, stripe},
	UnlessIDs: map[string]string{donorField: donorPart + ".name"},
	Extras:    append([]imports.Extra{paymentStatusColumn, testColumn}, imports.MomentColumns...),
	Parts: []imports.Part{{
		Subject: donors.Subject, Key: donorPart, Label: "Donor", IsImplied: true,
		Prefixes:   "donor, contact, contact 1, primary contact, constituent, supporter, المتبرع, للمتبرع",
		InTemplate: []string{donors.FirstNameField, donors.LastNameField, donors.OrganizationField, donors.EmailField},
	}},
}
