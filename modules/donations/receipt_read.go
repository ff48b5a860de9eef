package donations

import (
	"steward/modules/donors"
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// entitled holds where a column names a donor whose receipts the caller reads: it takes the
// details and donor of their gifts, and their profile and contacts.
func entitled(c *module.Context, donorID string) sqlpart.Part {
	return entitledBy(c.Access, c.Viewer, donorID)
}

func entitledBy(granted *access.Access, viewer access.Viewer, donorID string) sqlpart.Part {
	gifts, givers := granted.To(Donations.Entity), granted.To(donors.Donors.Entity)
	return sqlpart.And(
		gifts.ReadableThrough(viewer, donorID, Donations.ScopeBit(detailsScope)),
		gifts.ReadableThrough(viewer, donorID, Donations.ScopeBit(donorScope)),
		sqlpart.Or(sqlpart.New(donorID+" IS NULL"), sqlpart.And(
			givers.Readable(viewer, donorID, donors.Donors.ScopeBit(donors.ProfileScope)),
			givers.Readable(viewer, donorID, donors.Donors.ScopeBit(donors.ContactsScope)))))
}

func permitDonor(c *module.Context, donorID string) error {
	if err := donors.Donors.RequireNameable(c, donorID); err != nil {
		return err
	}
	if found, err := donors.Donors.Rows(c).Where(field.RowID.Is(donorID), entitled(c, "r.id")).Exists(); !found {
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
	rows := receipts.Rows(c)
	if query.DonorID != "" {
		rows = rows.Where(sqlpart.New("r.donor_id = ?", query.DonorID))
	}
	if query.DonationID != "" {
		rows = rows.Where(sqlpart.New("r.donation_id = ?", query.DonationID))
	}
	if query.Year != 0 {
		rows = rows.Where(sqlpart.New("r.year = ?", query.Year))
	}
	list, err := lists.Query[Receipt](c.Tx, query.Paging, sqlpart.New("r.*"), rows.From(), sqlpart.New("r.id DESC"))
	for i := 0; i < len(list.Data) && err == nil; i++ {
		err = list.Data[i].noteIfOutdated(c.Tx)
	}
	return list, err
}

func findReceipt(c *module.Context, which sqlpart.Part) (*Receipt, error) {
	found, err := records.Scan[Receipt](receipts.Rows(c).Where(which).OrderBy("r.id DESC"))
	if len(found) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return &found[0], found[0].noteIfOutdated(c.Tx)
}

type shownReceipt struct {
	Receipt
	FitsPDF bool `json:"fitsPdf" doc:"False if some of its text is in a script that the PDF cannot show; print the page instead."`
}

// ResultID lets a repeated request find the receipt.
func (r shownReceipt) ResultID() string { return r.ID }

func getReceipt(c *module.Context, id string) (shownReceipt, error) {
	return showing(findReceipt(c, field.RowID.Is(id)))
}

func showing(r *Receipt, err error) (shownReceipt, error) {
	if err != nil {
		return shownReceipt{}, err
	}
	return shownReceipt{*r, r.fitsPDF()}, nil
}
