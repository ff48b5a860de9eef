package donations_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/emersion/go-smtp"

	. "steward/cmd/steward/apptest"
)

func mailingBooks(t *testing.T) (b books, box *Mailbox, gift, path string) {
	t.Helper()
	box = NewMailbox(t)
	b = newBooks(t, box.Connect)
	b.Owner.Patch("donors/"+b.donor, M{"contacts": M{"email": "ada@example.org"}}).OK()
	gift = b.posted(b.gift("25"))
	return b, box, gift, "receipts/" + b.finance.IDs("receipts")[0] + "/mail"
}

func TestMailTakesAReceiptToTheDonorAlone(t *testing.T) {
	t.Parallel()
	b, box, gift, path := mailingBooks(t)
	b.finance.Post(path, M{"to": "eve@example.org"}).Invalid("to")
	once := b.finance.With("Idempotency-Key", "k")
	Equal(t, once.Post(path, nil).OK().String("id"), once.Post(path, nil).OK().String("id"))
	got := box.One(b.Server)
	Equal(t, []string{got.To, got.Subject}, []string{"ada@example.org", "Your receipt 2026-00001 from Hill School"})
	Contains(t, TextOfPDF(got.Files["receipt-2026-00001.pdf"]), "Ada Okafor", "25.00 EUR")
	Lacks(t, TextOfPDF(got.Files["receipt-2026-00001.pdf"]), "COPY")
	Contains(t, b.finance.Get(gift+"/receipt").PDFText(), "COPY")
	Equal(t, b.finance.Get(path).Strings("data.*.status"), []string{"sent"})
	trail := b.Owner.Get("admin/audit?event=receipt.mailed")
	Equal(t, trail.Strings("data.*.actorId"), []string{b.finance.UserID})
	Lacks(t, trail.Text, "ada@")

	giver := b.JoinAs("donors", b.donor, "donor")
	giver.Patch("auth/account", M{"preferredLang": "ar"}).OK()
	giver.Post("receipts/"+giver.Post("donors/"+b.donor+"/annual-receipts", M{"year": 2026}).String("id")+"/mail", nil).OK()
	got = box.One(b.Server)
	Equal(t, []string{got.To, got.Subject}, []string{"ada@example.org", "إيصالك لعام 2026 من Hill School"})
	Contains(t, TextOfPDF(got.Files["receipt-2026-A00001.pdf"]), "Annual")

	giver.Post(path, nil).OK()
	giver.Post(path, nil).OK()
	giver.Post(path, nil).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS")
	b.refund(gift, "5").OK()
	Equal(t, len(box.Take(b.Server)), 0)
	b.finance.Post(path, nil).Refused(http.StatusConflict, "INVALID_STATE")
}

func TestMailOfAReceiptIsRefusedWhereADownloadIs(t *testing.T) {
	t.Parallel()
	b, box, gift, path := mailingBooks(t)
	stranger := b.JoinAs("donors", b.Owner.Create("donors", M{"profile": M{"lastName": "Other"}}), "donor")
	manager := b.JoinWith(M{"tenantRole": "ADMIN", "roles": []string{"executive"}})
	b.Owner.Patch(manager.Path(), M{"delegation": M{"canManageUsers": true}}).OK()
	for _, reader := range []*Client{manager, stranger, b.AddTenant("ngo").Owner} {
		reader.Post(path, nil).Refused(http.StatusNotFound, "NOT_FOUND")
		reader.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	b.Owner.As(b.Owner.Post("admin/view-as", M{"memberId": b.finance.MemberID}).String("accessToken")).Post(path, nil).Refused(http.StatusForbidden, "READ_ONLY")
	b.finance.On(b.SecondNode()).Post(path, nil).Refused(http.StatusConflict, "MAIL_OFF")
	Equal(t, len(box.Take(b.Server)), 0)

	b.finance.Post(path, nil).OK()
	Contains(t, b.Owner.Get("admin/mail").Text, `"receipt"`)
	Lacks(t, manager.Get("admin/mail").OK().Text, `"receipt"`)

	b.Owner.Patch("donors/"+b.donor, M{"contacts": M{"email": nil}}).OK()
	b.finance.Post(path, nil).Refused(http.StatusConflict, "NO_EMAIL_ADDRESS")
	b.Owner.Patch("donors/"+b.donor, M{"profile": M{"lastName": "حداد"}, "contacts": M{"email": "ada@example.org"}}).OK()
	b.finance.Post(gift+"/reissue-receipt", nil).OK()
	Contains(t, b.finance.Post("receipts/"+b.finance.IDs("receipts")[0]+"/mail", nil).Refused(http.StatusConflict, "INVALID_STATE").Text, "script")
}

func TestMailUsesUpTheOriginalOnlyOnceItIsAccepted(t *testing.T) {
	t.Parallel()
	b, box, gift, path := mailingBooks(t)
	box.Answer(func(step, _ string) error {
		if step == "RCPT" {
			return &smtp.SMTPError{Code: 550, EnhancedCode: smtp.EnhancedCode{5, 1, 1}, Message: "No such user"}
		}
		return nil
	})
	b.finance.Post(path, nil).OK()
	Equal(t, len(box.Take(b.Server)), 0)
	Equal(t, b.finance.Get(path).Strings("data.*.status"), []string{"failed"})
	Equal(t, b.finance.Get("receipts").Bool("data.0.isCopy"), false)

	box.Answer(func(string, string) error { return nil })
	b.finance.Post(path, nil).OK()
	b.finance.Post(path, nil).OK()
	var areCopies []bool
	for _, got := range box.Take(b.Server) {
		areCopies = append(areCopies, strings.Contains(TextOfPDF(got.Files["receipt-2026-00001.pdf"]), "COPY"))
	}
	Equal(t, areCopies, []bool{false, true})
	Contains(t, b.finance.Get(gift+"/receipt").PDFText(), "COPY")
}

func TestMailThatWaitedBehindADownloadIsACopy(t *testing.T) {
	t.Parallel()
	b, box, gift, path := mailingBooks(t)
	b.finance.Post(path, nil).OK()
	Lacks(t, b.finance.Get(gift+"/receipt").PDFText(), "COPY")
	Contains(t, TextOfPDF(box.One(b.Server).Files["receipt-2026-00001.pdf"]), "COPY")
}
