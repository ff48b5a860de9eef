package donations

import (
	"cmp"
	"net/http"
	"strconv"
	"time"

	"steward/modules/donors"
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/documents"
	"steward/platform/messages/mail"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// ReceiptMailKind names the mail of a receipt, annual or not.
const ReceiptMailKind = "receipt"

// A donor can edit their own address, and so could flood a stranger's.
const (
	maxMailings   = 3
	mailingPeriod = 24 * time.Hour
)

var errNoAddress = fault.New(http.StatusConflict, "NO_EMAIL_ADDRESS", textNoEmailAddress)

// ReceiptMail keeps back a receipt that stopped being right while its mail waited. The PDF is made
// as the mail leaves and the original is used up once it has, so a mail that fails costs nothing,
// and one that waited behind a print is a copy.
var ReceiptMail = mail.Kind{
	IsWanted: isStillRight,
	Attach:   attachReceipt,
	OnSent:   useUpOriginal,
	Visible: func(granted *access.Access, viewer access.Viewer) sqlpart.Part {
		return sqlpart.Concat("about_id IN (SELECT r.id FROM ", mailedReceipts, " r WHERE ",
			entitledBy(granted, viewer, "r.donor_id"), ")")
	},
}

var mailedReceipts = records.Unguarded("receipts", "mail leaves without a caller, and its log adds who reads each receipt")

func isStillRight(tx *store.Tx, id string) (bool, error) {
	found, err := store.Scan[Receipt](tx, sqlpart.Concat("SELECT r.* FROM ", mailedReceipts,
		sqlpart.New(" r WHERE id = ? AND status = ?", id, valid)))
	if len(found) == 0 {
		return false, err
	}
	err = found[0].noteIfOutdated(tx)
	return !found[0].IsOutdated, err
}

func attachReceipt(tx *store.Tx, id string) (*mail.Attachment, error) {
	r, err := loadReceipt(tx, mailedReceipts, field.RowID.Is(id))
	if err != nil {
		return nil, err
	}
	// Only a PDF with gaps links to its page, and none such is mailed.
	content, err := r.layOut(tx.Now).Bytes("")
	return &mail.Attachment{Name: r.fileName(), ContentType: documents.ContentType, Content: content}, err
}

type mailRequest struct {
	Lang *string `json:"lang" validate:"omitnil,oneof=en ar" doc:"For a donor without an account. By default English, with Arabic if the tenant has an Arabic name."`
}

// mailReceipt returns the id of the receipt that it mailed, which is a new one if the old was outdated.
func mailReceipt(c *module.Context, id string, request mailRequest) (mailedID string, err error) {
	r, err := openReceipt(c, field.RowID.Is(id))
	if err != nil {
		return "", err
	}
	message, err := r.envelope(c, store.Text(request.Lang))
	if err != nil {
		return "", err
	}
	if err := r.checkMailable(c, message.To); err != nil {
		return "", err
	}
	if err := c.Services.Mail.Queue(c.Tx, message); err != nil {
		return "", err
	}
	return r.ID, c.Audit(r.event("mailed"))
}

// envelope reads the address of a donor whose contacts the caller reads, as findReceipt has found.
func (r *Receipt) envelope(c *module.Context, lang string) (mail.Message, error) {
	tenant, year := c.Tenant.Name(), strconv.FormatInt(r.Year, 10)
	message := mail.Message{
		Kind: ReceiptMailKind, AboutID: r.ID,
		Subject: textReceiptSubject.With("number", r.Number, "tenant", tenant),
		Body:    textReceiptBody.With("number", r.Number, "tenant", tenant),
	}
	if r.DonationID == nil {
		message.Subject = textAnnualReceiptSubject.With("year", year, "tenant", tenant)
		message.Body = textAnnualReceiptBody.With("year", year, "tenant", tenant, "number", r.Number)
	}
	var email, ownLang *string
	donor := donors.Donors.Rows(c, donors.ContactsScope).Where(field.RowID.Is(store.Text(r.DonorID)))
	_, err := c.Tx.One(donor.Select(donors.Donor.Contacts.Email.SQL(), ", ", languageOfDonor()), &email, &ownLang)
	message.To, message.Lang = store.Text(email), cmp.Or(store.Text(ownLang), lang, mail.LangOfTenant(c.Tenant.NameAr))
	return message, err
}

// languageOfDonor is the expression for the language of the account that is linked to the donor named r.
func languageOfDonor() sqlpart.Part {
	ties := records.Unguarded("member_ties", "a donor's own account decides the language of their mail")
	members := records.Unguarded("members", "a donor's own account decides the language of their mail")
	return sqlpart.Concat("(SELECT min(a.preferred_lang) FROM ", ties, " t JOIN ", members, " m ON m.id = t.member_id",
		" JOIN accounts a ON a.id = m.user_id",
		sqlpart.New(" WHERE t.kind = ? AND t.entity = ? AND t.record_id = r.id)", access.RecordLink, donors.Donors.Key))
}

func (r *Receipt) checkMailable(c *module.Context, to string) error {
	switch {
	case !c.Services.Mail.IsOn():
		return mail.ErrOff
	case r.Status != valid:
		return fault.InvalidState(textReceiptNotValid)
	case to == "":
		return errNoAddress
	case !r.fitsPDF():
		return fault.InvalidState(textReceiptUnfitForPDF)
	}
	mailed, err := mail.CountRecent(c.Tx, ReceiptMailKind, r.ID, mailingPeriod)
	if mailed >= maxMailings {
		return fault.TooFast(textMailedTooOften, mailingPeriod)
	}
	return err
}

func lastMailing(c *module.Context, id string) (*mail.Delivery, error) {
	list, err := listMailings(c, id, lists.Paging{Limit: new(1)})
	if len(list.Data) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return &list.Data[0], nil
}

func listMailings(c *module.Context, id string, paging lists.Paging) (none lists.List[mail.Delivery], err error) {
	r, err := findReceipt(c, field.RowID.Is(id))
	if err != nil {
		return none, err
	}
	return lists.Query[mail.Delivery](c.Tx, paging, mail.DeliveryColumns, mail.Rows(c.Tx, mail.About(ReceiptMailKind, r.ID)), sqlpart.New("id DESC"))
}
