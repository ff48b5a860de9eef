package donations

import (
	"strings"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/money"
	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
)

// rowKind is what a row of a provider's export does.
type rowKind int

const (
	giftRow rowKind = iota
	refundRow
	// disputeRow is a refund that the payer's bank forced, and reversalRow brings a refund's money back.
	disputeRow
	reversalRow
)

// payment is a row of a provider's export.
type payment struct {
	imports.ImportedRow
	kind rowKind
	// reference is the row's own id, and about that of the row which it undoes.
	reference, about string
	day, currency    string
	email, note      string
	amount, fee      money.Amount
	// isReturned holds if a gift's status says that some of it went back.
	isReturned bool
	// These are for an export that has no rows for refunds and disputes. refundedSoFar is a running total.
	refundedSoFar, lost    money.Amount
	refundedOn, disputedOn string
	isWon                  bool
}

func (p *payment) skip(reason messages.Text) { p.Skip(reason) }
func (p *payment) at() imports.At            { return imports.At{Row: p.Row} }

// provider books the payments of one export.
type provider struct {
	*givers
	name  string
	gifts *imports.Register
	// refunds knows the provider's ids of the refunds that have been booked, and claimed has them by Steward's.
	refunds *imports.Aliases
	claimed map[string]*imports.Alias
	// disputed holds the gifts that have a booked dispute.
	disputed map[string]bool
	// These hold rows of the file: by their ids, the gifts by their payer's name, and the refunds by their gift.
	byReference         map[string]*payment
	byPayer, refundRows map[string][]*payment
}

// columnsOf finds a provider's columns, each under one of its headings, and asks for those that it needs.
func columnsOf(j *imports.Job, provider string, headings map[string][]string, needed ...string) map[string]int {
	columns := map[string]int{}
	for key, names := range headings {
		columns[key] = j.Table.Find(names...)
	}
	for _, key := range needed {
		if columns[key] < 0 {
			j.Fail(imports.At{Row: j.Table.Header.Number, Column: headings[key][0]},
				textMissingColumn.With("provider", provider))
		}
	}
	return columns
}

func allHeadings(headings map[string][]string) (all []string) {
	for _, names := range headings {
		all = append(all, names...)
	}
	return all
}

// providerRow reads the cells of a row by the keys of a provider's headings.
type providerRow struct {
	*imports.Job
	row     tabular.Row
	columns map[string]int
}

func (r providerRow) text(key string) string   { return r.row.At(r.columns[key]).Text }
func (r providerRow) at(key string) imports.At { return r.CellAt(r.row, r.columns[key]) }

// amount reads a cell without its sign, and reports whether it had one.
func (r providerRow) amount(key string) (amount money.Amount, isNegative bool) {
	if r.text(key) == "" {
		return "", false
	}
	quantity, err := r.Numbers.Read(r.row.At(r.columns[key]))
	if err != nil {
		r.Refuse(r.row, r.columns[key], err)
	}
	decimal, isNegative := strings.CutPrefix(quantity.Decimal, "-")
	return money.Amount(decimal), isNegative
}

// currency reads a code, which Stripe writes in small letters.
func (r providerRow) currency(key string) string {
	return strings.ToUpper(tabular.Plain(r.text(key)))
}

// check refuses a row that is to be booked, and lacks an amount or a currency.
func (r providerRow) check(p *payment, amountKey string) {
	if r.text(amountKey) == "" {
		r.Fail(r.at(amountKey), textNoAmount)
	}
	if len(p.currency) != len("EUR") {
		r.Fail(r.at("currency"), textNoCurrencyCode.With("value", messages.Shorten(r.text("currency"), 60)))
	}
}

// day is the tenant's date, which around New Year decides a receipt's year.
func (r providerRow) day(moment imports.Moment) string {
	day, err := r.Day(r.row, moment, 1)
	if err != nil {
		r.Refuse(r.row, moment.Date, err)
	}
	return day
}

func (r providerRow) dayIfAny(key string) string {
	if r.text(key) == "" {
		return ""
	}
	return r.day(imports.On(r.columns[key]))
}

func importPayments(j *imports.Job, name string, read func(tabular.Row, *payment)) error {
	if j.Failures() > 0 {
		return nil
	}
	payments := make([]*payment, len(j.Table.Body))
	for i, row := range j.Table.Body {
		payments[i] = &payment{ImportedRow: imports.ImportedRow{Row: row.Number}}
		if j.IsWhole(row) {
			read(row, payments[i])
		}
	}
	if j.Failures() > 0 {
		return nil
	}
	p, err := newProvider(j, name, payments)
	if err != nil {
		return err
	}
	err = j.Call.InBulk(func() error { return p.book(payments) })
	for _, each := range payments {
		j.Add(each.ImportedRow)
	}
	return err
}

// book takes one step at a time over all rows, since an export may start with its latest.
func (p *provider) book(payments []*payment) error {
	for step, book := range []func(*payment) error{p.bookGift, p.pairRefund, p.bookReversal, p.bookRefund} {
		for i, each := range payments {
			if each.Outcome != imports.Skipped {
				if err := p.Blame(each.Row, &imports.Entry{}, book(each)); err != nil {
					return err
				}
			}
			if step == 0 {
				p.Progress.Report(i+1, len(payments))
			}
		}
	}
	return nil
}

func newProvider(j *imports.Job, name string, payments []*payment) (p *provider, err error) {
	p = &provider{
		name: name, claimed: map[string]*imports.Alias{}, disputed: map[string]bool{},
		byReference: map[string]*payment{}, byPayer: map[string][]*payment{}, refundRows: map[string][]*payment{},
	}
	for _, each := range payments {
		if each.reference != "" {
			p.byReference[each.reference] = each
		}
		if payer := fold.Name(each.Name); payer != "" && each.kind == giftRow {
			p.byPayer[payer] = append(p.byPayer[payer], each)
		}
	}
	if p.givers, err = newGivers(j); err != nil {
		return nil, err
	}
	p.gifts, err = imports.NewRegister(j.Call, giftSubject, "import", amountField, currencyField, statusField,
		refundedField)
	if err != nil {
		return nil, err
	}
	if p.refunds, err = imports.LoadAliases(j.Call, "refunds."+strings.ToLower(name)); err != nil {
		return nil, err
	}
	for _, alias := range p.refunds.All() {
		p.noteAlias(alias)
	}
	return p, nil
}

// bookGift leaves a gift that is there as it is, since someone may have corrected or approved it.
func (p *provider) bookGift(each *payment) error {
	if each.kind != giftRow {
		return nil
	}
	if each.reference == "" {
		return fault.Invalid(referenceField, fault.TextRequired)
	}
	gift := p.entryOf(each)
	p.Show(each.Row, gift)
	id, err := p.gifts.Match(gift.Draft, nil)
	if id != "" || err != nil {
		each.Record(imports.Saved{ID: id, Outcome: imports.Unchanged})
		p.compare(each, p.gifts.Record(id))
		return err
	}
	if id, err = p.payerOf(each); err != nil {
		return err
	} else if id != "" {
		gift.Draft[donorField] = id
	}
	saved, err := p.gifts.Save("", gift)
	each.Record(saved)
	return err
}

func (p *provider) entryOf(each *payment) *imports.Entry {
	draft := records.Draft{
		referenceField: each.reference, receivedField: each.day, amountField: each.amount, currencyField: each.currency,
		methodField: strings.ToLower(p.name),
	}
	if each.fee != "" {
		draft[feeField] = each.fee
	}
	switch mayNote := p.Call.Access.To(Donations.Entity).Union.Write&Donations.ScopeBit(records.OthersScope) != 0; {
	case each.note == "":
	case mayNote:
		draft[noteField] = each.note
	default:
		p.WarnSome(each.at(), textPayersNote)
	}
	return &imports.Entry{Draft: draft}
}

// payerOf may give no donor. Nobody can correct a provider's file, so the gift still comes in.
func (p *provider) payerOf(each *payment) (id string, err error) {
	if each.Name == "" {
		if each.email != "" {
			p.Warn(each.at(), textNamelessPayer)
		}
		return "", nil
	}
	giver := &imports.Entry{Draft: donors.SplitName(each.Name)}
	if each.email != "" {
		giver.Draft[donors.EmailField] = each.email
	}
	id, err = p.find(each.Row, giver)
	if refusal := fault.As(err); refusal != nil {
		p.Warn(each.at(), textDonorRefused.With("reason", refusal.Sentence()))
		return "", nil // The refusal has become a warning.
	}
	return id, err
}

// minorOf is the amount of a gift, as it is stored or as a file gave it. Saving reports one that does not fit.
func minorOf(gift records.Draft) int64 {
	if amount, isWritten := gift[amountField].(money.Amount); isWritten {
		minor, _ := amount.Minor(gift.Text(currencyField))
		return minor
	}
	return gift.Int(amountField)
}

func (p *provider) compare(each *payment, stored records.Draft) {
	given, _ := each.amount.Minor(each.currency)
	if stored[amountField] != nil && (given != minorOf(stored) || stored[currencyField] != each.currency) {
		p.Warn(each.at(), textOtherAmount)
	}
}
