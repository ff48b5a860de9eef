package donations

import (
	"io"

	"steward/modules/donors"
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/documents"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

func mountReceipts(r *httpapi.Router) {
	get := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (shownReceipt, error) {
		return showing(findReceipt(c.Context, sqlpart.New("r.id = ?", c.ID("id"))))
	})
	annual := httpapi.Handle(func(c *httpapi.Call, request annualRequest) (shownReceipt, error) {
		return showing(issueAnnual(c, request))
	})
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (shownReceipt, error) {
		return showing(findReceipt(c.Context, sqlpart.New("r.id = ?", c.ResultID)))
	})
	byID := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (files.Attachment, error) {
		return download(c, sqlpart.New("r.id = ?", c.ID("id")))
	})
	r.Group("Receipts")
	r.GET("donations/:id/receipt", "Download a donation's receipt as a PDF", httpapi.Handle(downloadCurrent), readers, httpapi.WritesOnGET)
	r.GET("receipts", "List receipts, cancelled and replaced ones too, newest first", httpapi.Run(listReceipts), readers, httpapi.Aggregate)
	r.GET("receipts/:id", "Read a receipt", get, readers, httpapi.Aggregate)
	r.GET("receipts/:id/pdf", "Download a receipt as a PDF", byID, readers, httpapi.WritesOnGET)
	r.POST("receipts/:id/print", "Read a receipt in order to print it, after which it is a copy", httpapi.Handle(printReceipt), readers, httpapi.Aggregate, httpapi.Replay(replay))
	r.POST("receipts/:id/mail", "Mail a receipt's PDF to the donor; once a mail is accepted it is a copy", httpapi.Handle(mailReceipt), readers, httpapi.Aggregate, httpapi.Replay(httpapi.Handle(lastMailing)))
	r.GET("receipts/:id/mail", "List what became of a receipt's mail, newest first", httpapi.Handle(listMailings), readers, httpapi.Aggregate)
	r.POST("donors/:id/annual-receipts", "Get a donor's receipt for a year, issuing it if need be", annual, readers, httpapi.Aggregate, httpapi.Replay(replay))
}

// entitled holds where a column names a donor whose receipts the caller reads: it takes the
// details and donor of their gifts, and their profile and contacts.
func entitled(c *module.Context, donorID string) sqlpart.Part {
	return entitledBy(c.Access, c.Viewer, donorID)
}

func entitledBy(granted *access.Access, viewer access.Viewer, donorID string) sqlpart.Part {
	gifts, givers := granted.To(Donations.Entity), granted.To(donors.Donors.Entity)
	return sqlpart.And(
		gifts.ReadableThrough(viewer, donorID, Donations.ScopeBit(detailsScope)), gifts.ReadableThrough(viewer, donorID, Donations.ScopeBit(donorScope)),
		sqlpart.Or(sqlpart.New(donorID+" IS NULL"), sqlpart.And(
			givers.Readable(viewer, donorID, donors.Donors.ScopeBit(donors.ProfileScope)), givers.Readable(viewer, donorID, donors.Donors.ScopeBit(donors.ContactsScope)))))
}

func permitDonor(c *module.Context, donorID string) error {
	if err := donors.Donors.RequireNameable(c, donorID); err != nil {
		return err
	}
	if found, err := c.Tx.Count(sqlpart.Concat("{donors} r WHERE ", sqlpart.And(sqlpart.New("r.id = ?", donorID), entitled(c, "r.id")))); found == 0 {
		return fault.OrElse(err, fault.InsufficientScope)
	}
	return nil
}

type receiptQuery struct {
	lists.Paging
	DonorID    store.ID `json:"donorId"`
	DonationID store.ID `json:"donationId"`
	Year       int64    `json:"year"`
}

func listReceipts(c *module.Context, query receiptQuery) (lists.List[Receipt], error) {
	where := entitled(c, "r.donor_id")
	if query.DonorID != "" {
		where = sqlpart.And(where, sqlpart.New("r.donor_id = ?", query.DonorID))
	}
	if query.DonationID != "" {
		where = sqlpart.And(where, sqlpart.New("r.donation_id = ?", query.DonationID))
	}
	if query.Year != 0 {
		where = sqlpart.And(where, sqlpart.New("r.year = ?", query.Year))
	}
	from := sqlpart.Concat("{receipts} r WHERE ", where)
	list, err := lists.Query[Receipt](c.Tx, query.Paging, sqlpart.New("r.*"), from, sqlpart.New("r.id DESC"))
	for i := 0; i < len(list.Data) && err == nil; i++ {
		err = list.Data[i].noteIfOutdated(c.Tx)
	}
	return list, err
}

func findReceipt(c *module.Context, which sqlpart.Part) (*Receipt, error) {
	found, err := store.Scan[Receipt](c.Tx, sqlpart.Concat("SELECT r.* FROM {receipts} r WHERE ", sqlpart.And(which, entitled(c, "r.donor_id")), " ORDER BY r.id DESC LIMIT 1"))
	if len(found) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return &found[0], found[0].noteIfOutdated(c.Tx)
}

type shownReceipt struct {
	Receipt
	FitsPDF bool `json:"fitsPdf" doc:"False if some of its text is in a script that the PDF cannot show; print the page instead."`
}

func showing(r *Receipt, err error) (shownReceipt, error) {
	if err != nil {
		return shownReceipt{}, err
	}
	return shownReceipt{*r, r.fitsPDF()}, nil
}

// markPrinted uses up the original. Someone who views as another member gets a copy, and uses up nothing.
func (r *Receipt) markPrinted(c *module.Context) error {
	if c.IsReadOnly() {
		r.IsPrinted = true
		return nil
	}
	if err := useUpOriginal(c.Tx, r.ID); err != nil {
		return err
	}
	return c.Audit(r.event("printed"))
}

func useUpOriginal(tx *store.Tx, id string) error {
	_, err := tx.Update(Receipt{}.TableName(), store.Values{"is_printed": true}, sqlpart.New("id = ?", id))
	return err
}

func printReceipt(c *httpapi.Call, _ httpapi.None) (shownReceipt, error) {
	r, err := openReceipt(c.Context, sqlpart.New("r.id = ?", c.ID("id")))
	if err != nil {
		return shownReceipt{}, err
	}
	c.ResultID = r.ID
	return showing(r, r.markPrinted(c.Context))
}

func downloadCurrent(c *httpapi.Call, _ httpapi.None) (none files.Attachment, err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return none, err
	}
	var status string
	found, err := c.Tx.One(sqlpart.Concat("SELECT status FROM {donations} r WHERE ", sqlpart.And(sqlpart.New("r.id = ?", c.ID("id")), entitled(c.Context, "r.donor_id"))), &status)
	if !found {
		return none, fault.OrElse(err, fault.InsufficientScope)
	}
	if status != posted {
		return none, fault.InvalidState("A donation has a receipt once it is posted")
	}
	return download(c, sqlpart.New("r.donation_id = ?", c.ID("id")))
}

func download(c *httpapi.Call, which sqlpart.Part) (none files.Attachment, err error) {
	r, err := openReceipt(c.Context, which)
	if err != nil {
		return none, err
	}
	pageURL := r.pageURL(c.Context)
	// A PDF with a gap is no receipt, so the original is still to be had from the page.
	if !r.fitsPDF() {
		c.Header().Set("Link", "<"+pageURL+`>; rel="alternate"; type="text/html"`)
	} else if err := r.markPrinted(c.Context); err != nil {
		return none, err
	}
	content, err := r.layOut(c.Tx.Now).Bytes(pageURL)
	return files.Attachment{Name: r.fileName(), ContentType: documents.ContentType, Write: func(out io.Writer) error {
		_, err := out.Write(content)
		return err
	}}, err
}

func (r *Receipt) pageURL(c *module.Context) string {
	return c.Services.PublicURL + "/receipts/" + r.ID
}

func (r *Receipt) fileName() string { return "receipt-" + r.Number + ".pdf" }
