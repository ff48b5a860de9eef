package donations

import (
	"cmp"
	"slices"
	"strings"

	"steward/modules/donors"
	"steward/platform/approval"
	"steward/platform/fault"
	"steward/platform/imports"
	"steward/platform/money"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tabular"
)

// payment is a row of a provider's export.
type payment struct {
	imports.ImportedRow
	// reference is the row's own id. refundOf is set if the row is a refund, whose size is then amount.
	reference, refundOf string
	day, currency       string
	email               string
	amount, fee         money.Amount
	// refundedSoFar is the running total of a provider that has no rows for refunds.
	refundedSoFar money.Amount
	refundedOn    string
}

func (p *payment) skip(reason string) { p.Outcome, p.Reason = imports.Skipped, reason }

// provider books the payments of one export.
type provider struct {
	*givers
	name  string
	gifts *imports.Register
	// refunds knows the provider's ids of the refunds that have been booked.
	refunds *imports.Aliases
	claimed map[string]bool
}

// columnsOf finds a provider's columns, each under one of its headings, and asks for those that it needs.
func columnsOf(j *imports.Job, provider string, headings map[string][]string, needed ...string) map[string]int {
	columns := map[string]int{}
	for key, names := range headings {
		columns[key] = j.Table.Find(names...)
	}
	for _, key := range needed {
		if columns[key] < 0 {
			j.Fail(imports.At{Row: j.Table.Header.Number, Column: headings[key][0]}, "This looks like an export from %s, but it lacks this column; export it again with all columns", provider)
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

// amountIn reads a cell without its sign, and reports whether it had one.
func amountIn(j *imports.Job, row tabular.Row, column int) (amount money.Amount, isNegative bool) {
	if row.At(column).Text == "" {
		return "", false
	}
	quantity, err := j.Numbers.Read(row.At(column))
	if err != nil {
		j.Refuse(row, column, err)
	}
	decimal, isNegative := strings.CutPrefix(quantity.Decimal, "-")
	return money.Amount(decimal), isNegative
}

// importPayments books gifts before refunds, since an export may start with its latest row.
func importPayments(j *imports.Job, name string, read func(tabular.Row, *payment)) (err error) {
	if j.Failures() > 0 {
		return nil
	}
	payments := make([]*payment, len(j.Table.Body))
	for i, row := range j.Table.Body {
		if payments[i] = (&payment{ImportedRow: imports.ImportedRow{Row: row.Number}}); j.IsWhole(row) {
			read(row, payments[i])
		}
	}
	if j.Failures() > 0 {
		return nil
	}
	p, err := newProvider(j, name)
	if err != nil {
		return err
	}
	err = j.Call.InBulk(func() error {
		for i, each := range slices.Concat(payments, payments) {
			book := p.bookGift
			if i >= len(payments) {
				book = p.bookRefund
			}
			if each.Outcome != imports.Skipped {
				if err := j.Blame(each.Row, &imports.Entry{}, book(each)); err != nil {
					return err
				}
			}
			j.Progress.Report((i+1)/2, len(payments))
		}
		return nil
	})
	for _, each := range payments {
		j.Add(each.ImportedRow)
	}
	return err
}

func newProvider(j *imports.Job, name string) (p *provider, err error) {
	p = &provider{name: name, claimed: map[string]bool{}}
	if p.givers, err = newGivers(j); err != nil {
		return nil, err
	}
	if p.gifts, err = imports.NewRegister(j.Call, giftSubject, "import", amountField, currencyField, statusField); err != nil {
		return nil, err
	}
	if p.refunds, err = imports.LoadAliases(j.Call, "refunds."+strings.ToLower(name)); err != nil {
		return nil, err
	}
	for _, alias := range p.refunds.All() {
		p.claimed[alias.Detail] = true
	}
	return p, nil
}

// bookGift leaves a gift that is there as it is, since someone may have corrected or approved it.
func (p *provider) bookGift(each *payment) error {
	if each.refundOf != "" {
		return nil
	}
	if each.reference == "" {
		return fault.Invalid(referenceField, "is required")
	}
	gift := &imports.Entry{Draft: records.Draft{
		referenceField: each.reference, receivedField: each.day, amountField: each.amount, currencyField: each.currency, "details.method": strings.ToLower(p.name),
	}}
	if each.fee != "" {
		gift.Draft[feeField] = each.fee
	}
	p.Show(each.Row, gift)
	id, err := p.gifts.Match(gift.Draft, nil)
	if id != "" || err != nil {
		each.Record(imports.Saved{ID: id, Outcome: imports.Unchanged})
		p.compare(each, p.gifts.Record(id))
		return err
	}
	if each.Name != "" {
		giver := &imports.Entry{Draft: donors.SplitName(each.Name)}
		if each.email != "" {
			giver.Draft[donors.EmailField] = each.email
		}
		if id, err = p.find(each.Row, giver); id != "" {
			gift.Draft[donorField] = id
		} else if refusal := fault.As(err); refusal != nil {
			// Nobody can correct a provider's file, so the gift still comes in.
			p.Warn(imports.At{Row: each.Row}, "The gift has no donor: %s", refusal.Message)
		} else if err != nil {
			return err
		}
	} else if each.email != "" {
		p.Warn(imports.At{Row: each.Row}, "The payer has no name, and an email alone is no match, so the gift has no donor")
	}
	saved, err := p.gifts.Save("", gift)
	each.Record(saved)
	return err
}

func (p *provider) compare(each *payment, stored records.Values) {
	minor, isStored := stored[amountField].(int64)
	if amount, isNew := stored[amountField].(money.Amount); isNew {
		minor, _ = amount.Minor(each.currency)
		isStored = true
	}
	if given, _ := each.amount.Minor(each.currency); isStored && (given != minor || stored[currencyField] != each.currency) {
		p.Warn(imports.At{Row: each.Row}, "The donation with this reference has another amount, and was left as it is")
	}
}

func (p *provider) bookRefund(each *payment) (err error) {
	id := each.ID()
	if each.refundOf != "" {
		if id, err = p.gifts.Match(records.Draft{referenceField: each.refundOf}, nil); id == "" {
			each.skip("It refunds a payment that is no donation here")
			p.Warn(imports.At{Row: each.Row}, "This refund's payment is neither in the file nor in Steward; import the earlier export, then this one again")
			return err
		}
		each.Record(imports.Saved{ID: id, Outcome: imports.Unchanged})
		if p.refunds.Get(each.reference).RecordID == id {
			return nil
		}
	} else if id == "" || each.refundedSoFar.IsZero() {
		return nil
	}
	if p.gifts.Record(id)[statusField] == approval.Rejected {
		p.Warn(imports.At{Row: each.Row}, "The donation was rejected, so its refund was left out")
		return nil
	}
	earlier, err := Refunds.Load(p.Call, sqlpart.New("r.donation_id = ?", id))
	if err != nil {
		return err
	}
	minor, err := cmp.Or(each.refundedSoFar, each.amount).Minor(each.currency)
	if err != nil {
		return fault.Invalid(refundedField, "%s", err)
	}
	if each.refundOf == "" {
		return p.catchUp(each, id, minor, earlier)
	}
	// Someone may have entered this refund by hand.
	at := slices.IndexFunc(earlier, func(refund records.Values) bool { return refund.Int("amount") == minor && !p.claimed[refund.ID()] })
	refundID := ""
	if at >= 0 {
		refundID = earlier[at].ID()
		p.Warn(imports.At{Row: each.Row}, "The donation has a refund of this amount already, which was taken to be this one")
	} else if refundID, err = p.refund(each, id, minor, each.day); err != nil {
		return err
	}
	p.claimed[refundID] = true
	return p.refunds.Set(imports.Alias{Name: each.reference, RecordID: id, Detail: refundID})
}

// catchUp books what a running total has grown by. An older export changes nothing.
func (p *provider) catchUp(each *payment, id string, total int64, earlier []records.Values) (err error) {
	for _, refund := range earlier {
		total -= refund.Int("amount")
	}
	if total > 0 {
		_, err = p.refund(each, id, total, cmp.Or(each.refundedOn, max(each.day, string(p.Call.Today()))))
	}
	return err
}

func (p *provider) refund(each *payment, id string, minor int64, day string) (refundID string, err error) {
	order := refundOrder{Amount: money.Format(minor, each.currency), RefundedOn: store.Date(day), Reason: "Refunded through " + p.name}
	var row records.Values
	err = p.gifts.Act(id, "refund", "refunded", func(stored records.Values) (values records.Values, err error) {
		if stored[currencyField] != each.currency {
			return nil, fault.Invalid(currencyField, "is not that of the donation which it refunds")
		}
		row, values, err = order.against(p.Call, stored)
		return values, err
	})
	if err != nil {
		return "", err
	}
	each.Changed(refundedField)
	err = Refunds.Save(p.Call, records.Change{After: row})
	return row.ID(), err
}
