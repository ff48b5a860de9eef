package donations

import (
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/messages/mail"
	"steward/platform/module"
)

func receiptRoutes(r *httpapi.Router) {
	readers := httpapi.Needs(reading)
	showAgain := httpapi.Replay(httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (shownReceipt, error) {
		return getReceipt(c.Context, c.ResultID)
	}))
	send := httpapi.Handle(func(c *httpapi.Call, request mailRequest) (*mail.Delivery, error) {
		mailedID, err := mailReceipt(c.Context, c.ID("id"), request)
		if err != nil {
			return nil, err
		}
		c.ResultID = mailedID
		return lastMailing(c.Context, mailedID)
	})
	showSent := httpapi.Replay(httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*mail.Delivery, error) {
		return lastMailing(c.Context, c.ResultID)
	}))
	r.Group("Receipts")
	r.GET("donations/:id/receipt", "Download a donation's receipt as a PDF",
		downloading(downloadCurrent), readers, httpapi.WritesOnGET)
	r.GET("receipts", "List receipts, cancelled and replaced ones too, newest first",
		httpapi.Run(listReceipts), readers, httpapi.Aggregate)
	r.GET("receipts/:id", "Read a receipt", httpapi.RunByID(getReceipt), readers, httpapi.Aggregate)
	r.GET("receipts/:id/pdf", "Download a receipt as a PDF", downloading(downloadReceipt), readers, httpapi.WritesOnGET)
	r.POST("receipts/:id/print", "Read a receipt in order to print it, after which it is a copy",
		httpapi.RunByID(printReceipt), readers, httpapi.Aggregate, showAgain)
	r.POST("receipts/:id/mail", "Mail a receipt's PDF to the donor; once a mail is accepted it is a copy",
		send, readers, httpapi.Aggregate, showSent)
	r.GET("receipts/:id/mail", "List what became of a receipt's mail, newest first",
		httpapi.RunOn(listMailings), readers, httpapi.Aggregate)
	r.POST("donors/:id/annual-receipts", "Get a donor's receipt for a year, issuing it if need be",
		httpapi.RunOn(issueAnnual), readers, httpapi.Aggregate, showAgain)
}

// downloading links a PDF with gaps to the receipt's page.
func downloading(work func(c *module.Context, id string) (receiptPDF, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (files.Attachment, error) {
		pdf, err := work(c.Context, c.ID("id"))
		if pdf.pageURL != "" {
			c.Header().Set("Link", "<"+pdf.pageURL+`>; rel="alternate"; type="text/html"`)
		}
		return pdf.Attachment, err
	})
}
