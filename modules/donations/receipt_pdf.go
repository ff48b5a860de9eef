package donations

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"steward/platform/documents"
	"steward/platform/store"
)

func (r *Receipt) fitsPDF() bool {
	content := r.Content
	return documents.CanShow(joinGiven("\n", content.OrganizationEn, store.Text(content.OrganizationAddress), store.Text(content.RegistrationNumber),
		store.Text(content.Statement), store.Text(content.DonorName), store.Text(content.DonorAddress)))
}

func prefixed(prefix string, text *string) string {
	if text == nil {
		return ""
	}
	return prefix + *text
}

func (r *Receipt) layOut(now time.Time) *documents.Document {
	content, title := r.Content, "Donation receipt"
	if r.DonationID == nil {
		title = fmt.Sprintf("Annual donation receipt for %d", r.Year)
	}
	page := documents.New("Receipt "+r.Number, now)
	page.Heading(content.OrganizationEn)
	page.Text(store.Text(content.OrganizationAddress), prefixed("Registration number: ", content.RegistrationNumber))
	page.Title(title)
	page.Text("Number "+r.Number+", issued on "+string(r.IssuedOn), prefixed("It replaces receipt ", r.ReplacesNumber))
	switch r.Status {
	case cancelled:
		page.Heading("CANCELLED: this receipt is no longer valid")
	case replaced:
		page.Heading(prefixed("REPLACED by receipt ", r.ReplacedByNumber))
	}
	if r.IsOutdated {
		page.Heading("OUT OF DATE: there are more gifts in this year")
	}
	if r.IsPrinted {
		page.Heading("COPY of a receipt that was issued earlier")
	}
	page.Heading("Received from")
	page.Text(cmp.Or(store.Text(content.DonorName), "An unnamed donor"), store.Text(content.DonorAddress))
	page.Heading("Given")
	page.Table(giftTable(content.Gifts))
	for _, total := range content.Totals {
		page.Heading("Total: " + total.String())
	}
	if r.DonationID == nil {
		page.Text("This sums up the receipts listed above. It is not a further gift.")
	}
	page.Text(store.Text(content.Statement))
	return page
}

func giftTable(gifts []ReceiptGift) (columns []documents.Column, rows [][]string) {
	columns = []documents.Column{
		{Title: "Received on", Share: 1}, {Title: "Receipt", Share: 1}, {Title: "Amount", Share: 1, IsNumber: true},
	}
	const fundPlace = 2
	hasFunds := slices.ContainsFunc(gifts, func(gift ReceiptGift) bool { return gift.Fund != nil })
	if hasFunds {
		columns = slices.Insert(columns, fundPlace, documents.Column{Title: "Restricted to", Share: 2})
	}
	for _, gift := range gifts {
		row := []string{string(gift.ReceivedOn), gift.ReceiptNumber, gift.String()}
		if hasFunds {
			row = slices.Insert(row, fundPlace, printableFund(store.Text(gift.Fund)))
		}
		rows = append(rows, row)
	}
	return columns, rows
}

// printableFund keeps a fund's name from costing a donor their PDF, which is a receipt without it.
func printableFund(name string) string {
	if documents.CanShow(name) {
		return name
	}
	return "A restricted fund"
}

func (s ReceiptSum) String() string { return s.Amount.Grouped() + " " + s.Currency }
