package donations

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
)

// These match text as tabular.Key gives it.
var (
	statusPaid = regexp.MustCompile(`^(completed?|paid|succeeded|success(ful)?|publish(ed)?|renewal|` +
		`subscription|(closed)?won|` +
		`received|cleared|settled|captured|processed|confirmed|deposited|ok|abgeschlossen|bezahlt|مكتمل|مدفوع)$`)
	statusUnpaid = regexp.MustCompile(`cancel|fail|pending|abandon|declin|denied|reject|revok|void|` +
		`expired|refund|reversed|` +
		`returned|bounced|chargeback|chargedback|lost|pledged|promised|prospect|inprogress|processing|incomplete|unpaid|` +
		`not(paid|received|completed)|unsuccess|error|overdue|awaiting|onhold|preapprov|^test|template|scheduled|trash|` +
		`storniert|fehlgeschlagen|ausstehend|erstattet|ملغ|فشل|معلق|مسترد`)

	ownStatuses = strings.Fields("draft approved posted")
	testWords   = strings.Fields("test testmode sandbox true yes y 1 x")
	liveWords   = strings.Fields("live livemode production false no n 0")
	// otherKinds are what a column such as Type may call a row that is no gift.
	otherKinds = strings.Fields("refund refundreversal chargeback fee feereversal payout withdrawal pledge")
)

var paymentStatusColumn = imports.Extra{
	Key: "paymentStatus", Label: "Payment status", IsAside: true, Otherwise: statusField,
	Synonyms: "donation status, contribution status, transaction status, gift status, status, stage, الحالة",
	Fits: func(text string) bool {
		return statusPaid.MatchString(tabular.Key(text)) || statusUnpaid.MatchString(tabular.Key(text))
	},
}

// "Payment mode" is live or test in GiveWP, and elsewhere cash or cheque.
var testColumn = imports.Extra{
	Key: "isTest", Label: "Test payment", IsAside: true, Otherwise: methodField,
	Synonyms: "test, test mode, is test, test transaction, test donation, payment mode, mode",
	Fits: func(text string) bool {
		return slices.Contains(testWords, tabular.Key(text)) || slices.Contains(liveWords, tabular.Key(text))
	},
}

// Skips says why a row is no gift that has been received, or nothing.
func (g *giftRows) Skips(row tabular.Row) (reason messages.Text) {
	statusAt, testAt := g.Column(paymentStatusColumn.Key), g.Column(testColumn.Key)
	status, test := row.At(statusAt).Text, row.At(testAt).Text
	statusKey, testKey := tabular.Key(status), tabular.Key(test)
	switch {
	case slices.Contains(testWords, testKey):
		return textTestPayment
	case testKey != "" && !slices.Contains(liveWords, testKey):
		g.WarnSome(g.CellAt(row, testAt), textUnclearTest.With("value", messages.Shorten(test, 60)))
	}
	for _, column := range g.kindColumns {
		if kind := row.At(column).Text; slices.Contains(otherKinds, tabular.Key(kind)) {
			return textNoGift.With("kind", kind)
		}
	}
	switch {
	case statusKey == "" || statusPaid.MatchString(statusKey) || slices.Contains(ownStatuses, statusKey):
	case statusUnpaid.MatchString(statusKey) && !strings.HasPrefix(statusKey, "part"):
		if len(g.byReference[row.At(g.Column(referenceField)).Text]) == 1 {
			g.Warn(g.CellAt(row, statusAt), textWithdrawnGift)
		}
		return textUnpaid.With("status", status)
	default:
		g.WarnSome(g.CellAt(row, statusAt), textUnclearStatus.With("status", messages.Shorten(status, 60)))
	}
	return messages.Text{}
}
