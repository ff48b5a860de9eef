package donations

import (
	"io"

	"steward/platform/base/fault"
	"steward/platform/documents"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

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
	_, err := tx.Update(receipts.Name, store.Values{"is_printed": true}, sqlpart.New("id = ?", id))
	return err
}

func printReceipt(c *module.Context, id string) (shownReceipt, error) {
	r, err := openReceipt(c, field.RowID.Is(id))
	if err != nil {
		return shownReceipt{}, err
	}
	return showing(r, r.markPrinted(c))
}

// receiptPDF is a receipt to download.
type receiptPDF struct {
	files.Attachment
	// pageURL is set if the PDF has gaps, and says where the whole receipt is.
	pageURL string
}

func downloadCurrent(c *module.Context, donationID string) (none receiptPDF, err error) {
	if _, err := c.Require(reading, donationID); err != nil {
		return none, err
	}
	var status string
	gift := Donations.Rows(c, detailsScope, donorScope).
		Where(field.RowID.Is(donationID), entitled(c, Donation.Donor.DonorID.SQL()))
	found, err := c.Tx.One(gift.Select(Donation.Details.Status.SQL()), &status)
	if !found {
		return none, fault.OrElse(err, fault.InsufficientScope)
	}
	if status != posted {
		return none, fault.InvalidState(textReceiptOncePosted)
	}
	return download(c, sqlpart.New("r.donation_id = ?", donationID))
}

func downloadReceipt(c *module.Context, id string) (receiptPDF, error) {
	return download(c, field.RowID.Is(id))
}

func download(c *module.Context, which sqlpart.Part) (pdf receiptPDF, err error) {
	r, err := openReceipt(c, which)
	if err != nil {
		return pdf, err
	}
	pageURL := c.Services.PublicURL + "/receipts/" + r.ID
	// A PDF with a gap is no receipt, so the original is still to be had from the page.
	if !r.fitsPDF() {
		pdf.pageURL = pageURL
	} else if err := r.markPrinted(c); err != nil {
		return pdf, err
	}
	content, err := r.layOut(c.Tx.Now).Bytes(pageURL)
	pdf.Name, pdf.ContentType = r.fileName(), documents.ContentType
	pdf.Write = func(out io.Writer) error {
		_, err := out.Write(content)
		return err
	}
	return pdf, err
}

func (r *Receipt) fileName() string { return "receipt-" + r.Number + ".pdf" }
