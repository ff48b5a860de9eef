package donations

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"steward/modules/donors"
	"steward/platform/audit"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// A receipt's statuses.
const (
	valid     = "valid"
	cancelled = "cancelled"
	replaced  = "replaced"
)

var receipts = &records.OwnTable{
	Name: "receipts", Privacy: records.PrivacyPersonal, Label: "Receipts",
	Readable: func(c *module.Context) sqlpart.Part { return entitled(c, "r.donor_id") },
}

// Receipt is a document that has been issued. Only its status ever changes.
type Receipt struct {
	ID               string         `json:"id" format:"uuid"`
	Number           string         `json:"number" doc:"2026-00001 for a gift received in 2026, and 2026-A00001 for an annual receipt."`
	Year             int64          `json:"year"`
	DonationID       *string        `json:"donationId" format:"uuid" doc:"Null for an annual receipt."`
	DonorID          *string        `json:"donorId" format:"uuid"`
	IssuedOn         store.Date     `json:"issuedOn"`
	Status           string         `json:"status" validate:"oneof=valid cancelled replaced"`
	ReplacesNumber   *string        `json:"replacesNumber"`
	ReplacedByNumber *string        `json:"replacedByNumber"`
	IsPrinted        bool           `json:"isCopy" doc:"The original has been printed, downloaded or mailed, so this one says that it is a copy."`
	IsOutdated       bool           `json:"isOutdated" gorm:"-" doc:"A valid annual receipt whose donor has more gifts in its year by now. Downloading, printing or mailing it issues its replacement, and gives that."`
	Content          ReceiptContent `json:"content" gorm:"serializer:document"`
}

// TableName implements store.Model.
func (Receipt) TableName() string { return receipts.Name }

// ReceiptContent is what a receipt said when it was issued. Its JSON is part of the storage format.
type ReceiptContent struct {
	OrganizationEn      string        `json:"organizationEn"`
	OrganizationAr      *string       `json:"organizationAr"`
	OrganizationAddress *string       `json:"organizationAddress"`
	RegistrationNumber  *string       `json:"registrationNumber"`
	Statement           *string       `json:"statement" doc:"On goods or services given in return."`
	DonorName           *string       `json:"donorName"`
	DonorAddress        *string       `json:"donorAddress"`
	Gifts               []ReceiptGift `json:"gifts"`
	Totals              []ReceiptSum  `json:"totals" doc:"By currency."`
}

// ReceiptGift is one donation on a receipt, less what has been refunded of it.
type ReceiptGift struct {
	ReceivedOn    store.Date `json:"receivedOn"`
	ReceiptNumber string     `json:"receiptNumber"`
	Fund          *string    `json:"fund" doc:"The name of the fund, if it is restricted."`
	ReceiptSum
}

// ReceiptSum is an amount in a currency.
type ReceiptSum struct {
	Amount   money.Amount `json:"amount"`
	Currency string       `json:"currency"`
}

// Heading returns what every receipt for a donor, or for none, says today. It reads the donor
// whatever the caller may, since a receipt is shown only to those who read the donor.
func Heading(tx *store.Tx, tenant *tenancy.Tenant, donorID string) (ReceiptContent, error) {
	content := ReceiptContent{
		OrganizationEn: tenant.NameEn, OrganizationAr: tenant.NameAr, OrganizationAddress: tenant.Address,
		RegistrationNumber: tenant.RegistrationNumber, Statement: Settings.Get(tenant).ReceiptStatement,
	}
	var street, city, state, postcode, country *string
	name := donors.NameSQL(func(part field.Any) sqlpart.Part { return sqlpart.New(donors.Donors.Field(part.Path()).Column()) }, false)
	everyDonor := records.Unguarded("donors", "a receipt names its donor whoever issues it, and only their readers see it")
	query := sqlpart.Concat("SELECT ", name, ", address, city, state, postcode, country FROM ", everyDonor,
		" r WHERE ", field.RowID.Is(donorID))
	_, err := tx.One(query, &content.DonorName, &street, &city, &state, &postcode, &country)
	town := joinGiven(" ", store.Text(postcode), store.Text(city))
	content.DonorAddress = store.Optional(joinGiven("\n", store.Text(street), town, store.Text(state), store.Text(country)))
	return content, err
}

func joinGiven(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// Numbered gives the receipt the next number of its year. The series moves in the same
// transaction, so a failure or a crash leaves no gap.
func (r Receipt) Numbered(tx *store.Tx, today store.Date) (Receipt, error) {
	series := fmt.Sprintf("%d-", r.Year)
	if r.DonationID == nil {
		series += "A"
	}
	next, err := tx.Reserve("receipts "+series, 1)
	r.ID, r.Number, r.IssuedOn, r.Status, r.IsPrinted = store.NewID(), fmt.Sprintf("%s%05d", series, next), today, valid, false
	return r, err
}

// ForGift makes it the receipt of one gift.
func (r Receipt) ForGift(receivedOn store.Date, minor int64, currency string, fund *string) Receipt {
	sum := ReceiptSum{money.Format(minor, currency), currency}
	r.Content.Gifts, r.Content.Totals = []ReceiptGift{{receivedOn, r.Number, fund, sum}}, []ReceiptSum{sum}
	return r
}

// YearOf is the year whose series numbers the receipt of a gift.
func YearOf(receivedOn store.Date) int64 {
	year, _ := strconv.ParseInt(string(receivedOn[:4]), 10, 64)
	return year
}

func (r Receipt) save(c *module.Context) error {
	if err := c.Tx.Create(r); err != nil {
		return err
	}
	if r.ReplacesNumber != nil {
		if err := r.replace(c, sqlpart.New("number = ?", *r.ReplacesNumber)); err != nil {
			return err
		}
	}
	return c.Audit(r.event("issued"))
}

// replace marks some receipts as replaced by this one.
func (r Receipt) replace(c *module.Context, where sqlpart.Part) error {
	_, err := c.Tx.Update(receipts.Name, store.Values{"status": replaced, "replaced_by_number": r.Number}, where)
	return err
}

func (r Receipt) event(verb string) audit.Event {
	return audit.Event{Name: "receipt." + verb, Entity: Donations.Key, RecordID: store.Text(r.DonationID), Details: map[string]any{"receiptId": r.ID}}
}

func cancel(c *module.Context, where sqlpart.Part) error {
	_, err := c.Tx.Update(receipts.Name, store.Values{"status": cancelled}, sqlpart.And(where, sqlpart.New("status = ?", valid)))
	return err
}

// issueFor issues the first receipt of a donation that is being posted.
func issueFor(c *module.Context, gift records.Values) (r Receipt, err error) {
	receivedOn, donorID := Donation.Details.ReceivedOn.Get(gift), Donation.Donor.DonorID.Get(gift)
	r = Receipt{Year: YearOf(receivedOn), DonationID: new(gift.ID()), DonorID: store.Optional(donorID)}
	if r.Content, err = Heading(c.Tx, c.Tenant, donorID); err != nil {
		return r, err
	}
	if r, err = r.Numbered(c.Tx, c.Today()); err != nil {
		return r, err
	}
	return r, r.saveFor(c, gift, leftOf(gift))
}

func (r Receipt) saveFor(c *module.Context, gift records.Values, minor int64) error {
	fund, err := RestrictedFund(c.Tx, Donation.Details.FundID.Get(gift))
	if err != nil {
		return err
	}
	return r.ForGift(Donation.Details.ReceivedOn.Get(gift), minor, Donation.Details.Currency.Get(gift), fund).save(c)
}

// correctReceipt replaces a gift's receipt with one for what is left, under the old heading unless
// another is given, or cancels it. It cancels the annual receipt that listed it too, and returns
// the gift's number now.
func correctReceipt(c *module.Context, gift records.Values, left int64, heading *ReceiptContent) (number string, err error) {
	issued := records.Unguarded("receipts", "a refund corrects the gift's receipt, though its author may not read that")
	old, err := loadReceipt(c.Tx, issued, sqlpart.New("number = ?", Donation.Details.ReceiptNumber.Get(gift)))
	if err != nil {
		return "", err
	}
	counted := sqlpart.And(annualOf(Donation.Donor.DonorID.Get(gift), old.Year),
		sqlpart.Contains(sqlpart.New("content"), `"receiptNumber":"`+old.Number+`"`))
	if err := cancel(c, sqlpart.Or(counted, sqlpart.New("id = ?", old.ID))); err != nil {
		return "", err
	}
	if left == 0 {
		return old.Number, c.Audit(old.event(cancelled))
	}
	next, err := old.Numbered(c.Tx, c.Today())
	if err != nil {
		return "", err
	}
	next.ReplacesNumber = &old.Number
	if heading != nil {
		next.Content = *heading
	}
	return next.Number, next.saveFor(c, gift, left)
}

// loadReceipt reads a receipt that must be there, as it is stored.
func loadReceipt(tx *store.Tx, table, which sqlpart.Part) (*Receipt, error) {
	found, err := store.Scan[Receipt](tx, sqlpart.Concat("SELECT r.* FROM ", table, " r WHERE ", which))
	if len(found) == 0 {
		return nil, cmp.Or(err, errors.New("donations: a receipt is missing"))
	}
	return &found[0], err
}

func annualOf(donorID string, year int64) sqlpart.Part {
	return sqlpart.New("donor_id = ? AND year = ? AND donation_id IS NULL", donorID, year)
}

// moveReceipts leaves what they say as it was issued.
func moveReceipts(c *module.Context, fromID, toID string) error {
	_, err := c.Tx.Update(receipts.Name, store.Values{"donor_id": toID}, sqlpart.New("donor_id = ?", fromID))
	return err
}
