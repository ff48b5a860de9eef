package donations

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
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

// Skips says why a row is no gift that has been received, or "".
func (g *giftRows) Skips(row tabular.Row) (reason string) {
	statusAt, testAt := g.Column(paymentStatusColumn.Key), g.Column(testColumn.Key)
	status, test := row.At(statusAt).Text, row.At(testAt).Text
	statusKey, testKey := tabular.Key(status), tabular.Key(test)
	switch {
	case slices.Contains(testWords, testKey):
		return "It is a test payment"
	case testKey != "" && !slices.Contains(liveWords, testKey):
		g.WarnSome(g.CellAt(row, testAt), "%.60q does not say whether this is a test, so the gift was taken as real", test)
	}
	for _, column := range g.kindColumns {
		if kind := row.At(column).Text; slices.Contains(otherKinds, tabular.Key(kind)) {
			return "It is no gift: " + kind
		}
	}
	switch {
	case statusKey == "" || statusPaid.MatchString(statusKey) || slices.Contains(ownStatuses, statusKey):
	case statusUnpaid.MatchString(statusKey) && !strings.HasPrefix(statusKey, "part"):
		if len(g.byReference[row.At(g.Column(referenceField)).Text]) == 1 {
			g.Warn(g.CellAt(row, statusAt), "A donation here has this reference; reject or refund it, if this row is about it")
		}
		return "Its status is " + status
	default:
		g.WarnSome(g.CellAt(row, statusAt), "The status is %.60q, and the gift was taken as paid in full; check it", status)
	}
	return ""
}
