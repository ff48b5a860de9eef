package donations

import (
	"cmp"
	"slices"
	"time"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type pledge struct {
	Details struct {
		DonorID     store.ID     `label:"Donor" ref:"donors" is:"required,column"`
		Amount      money.Amount `label:"Total pledged" is:"required,column"`
		Currency    string       `label:"Currency" is:"required,currency"`
		StartsOn    store.Date   `label:"First due on" is:"required,column"`
		Frequency   string       `label:"Frequency" is:"column" options:"once weekly monthly quarterly yearly"`
		Instalments int64        `label:"Instalments" is:"column" validate:"min=1,max=600"`
		FundID      store.ID     `label:"Fund" ref:"funds"`
		FundName    string       `label:"Fund name" is:"derived"`
		Remaining   money.Amount `label:"Left to give" is:"derived,column" since:"18"`
	} `label:"Details" about:"What was promised, and when it falls due."`
	Others records.Others
}

// Pledges are promises. Posted donations that name one pay it off.
var Pledges = records.Define[pledge](named("pledges", "Pledges", "pledge"), records.Personal, donors.Through(records.Unguarded("pledges", "a reach finds the pledges of donors")), records.SortedBy("-details.startsOn"))

func mountPledges(r *httpapi.Router) {
	pledgeReaders := httpapi.Needs(Pledges.ToRead(detailsScope))
	r.Group(Pledges.Label)
	r.GET("pledges/:id/schedule", "Read a pledge's instalments, and what is paid of them", httpapi.Handle(readSchedule), pledgeReaders, httpapi.Aggregate)
	r.GET("pledges/overdue", "List the pledges that are behind, longest first", httpapi.Run(listOverduePledges), pledgeReaders, httpapi.Aggregate)
}

func checkPledge(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	if change.After.Int(records.At("details.instalments")) > 1 && change.After[records.At("details.frequency")] == "once" {
		return fault.Invalid("details.frequency", "cannot be once with several instalments")
	}
	if change.Before == nil {
		return nil
	}
	if !change.Touches(records.At("details.donorId"), records.At(currencyField)) {
		return checkLowered(c, change)
	}
	return Pledges.RequireUnused(c, change.Before.ID())
}

// checkLowered leaves alone a pledge that has merely been overpaid.
func checkLowered(c *module.Context, change records.Change) error {
	amount := change.After.Int(records.At(amountField))
	if amount >= change.Before.Int(records.At(amountField)) {
		return nil
	}
	var paid int64
	_, err := c.Tx.One(sqlpart.New("SELECT "+paidOn("p")+" FROM {pledges} p WHERE p.id = ?", change.Before.ID()), &paid)
	if err != nil || amount >= paid {
		return err
	}
	return fault.Conflict("A pledge cannot be lowered below what has been paid of it").
		At(amountField, "must not be below what has been paid")
}

// paidOn is the expression for what is paid of the pledge that an alias names.
func paidOn(alias string) string {
	return "(SELECT " + money.Sum("paying.amount - paying.refunded_amount") +
		" FROM {donations} paying WHERE paying.pledge_id = " + alias + ".id AND paying.status = 'posted')"
}

// knownPaid is paidOn, and null unless the caller reads the gifts of the pledge's donor.
func knownPaid(caller *tenancy.Caller, alias string) sqlpart.Part {
	gifts := caller.Access.To(Donations.Entity)
	knowsGifts := gifts.ReadableThrough(caller.Viewer, alias+".donor_id", Donations.ScopeBit(detailsScope))
	return sqlpart.Concat("CASE WHEN ", knowsGifts, " THEN ", paidOn(alias), " END")
}

func remainingOf(caller *tenancy.Caller, alias string, _ bool) sqlpart.Part {
	return sqlpart.Concat("(SELECT CASE WHEN unpaid < 0 THEN 0 ELSE unpaid END FROM (SELECT ", alias, ".amount - ",
		knownPaid(caller, alias), " AS unpaid) balance)")
}

func checkAgainstPledge(c *module.Context, change records.Change) error {
	if change.After[records.At(pledgeField)] == nil || !change.Touches(records.At(pledgeField), records.At(donorField), records.At(currencyField)) {
		return nil
	}
	fitting := sqlpart.New("{pledges} r WHERE id = ? AND donor_id = ? AND currency = ?", change.After[records.At(pledgeField)], change.After.Text(records.At(donorField)), change.After[records.At(currencyField)])
	if found, err := c.Tx.Count(fitting); found == 0 {
		return fault.OrElse(err, fault.Invalid(pledgeField, "must be a pledge of the same donor, in the same currency"))
	}
	return nil
}

type pledgeStanding struct {
	PledgeID     string        `json:"pledgeId" format:"uuid"`
	DonorID      string        `json:"donorId" format:"uuid"`
	DonorName    *string       `json:"donorName"`
	Currency     string        `json:"currency"`
	Amount       money.Amount  `json:"amount"`
	Paid         *money.Amount `json:"paid" doc:"Posted, net of refunds. Null, like all that follows from it, unless you read the donor's donations."`
	Remaining    *money.Amount `json:"remaining" doc:"The amount less what is paid, overdue or not, and never below zero."`
	Overdue      *money.Amount `json:"overdue"`
	OverdueSince *store.Date   `json:"overdueSince"`
}

type pledgeSchedule struct {
	pledgeStanding
	Instalments []pledgeInstalment `json:"instalments"`
}

type pledgeInstalment struct {
	DueOn  store.Date    `json:"dueOn"`
	Amount money.Amount  `json:"amount"`
	Paid   *money.Amount `json:"paid" doc:"Gifts pay the earliest instalments first."`
	Status *string       `json:"status" validate:"omitnil,oneof=paid overdue upcoming"`
}

type storedPledge struct {
	ID, DonorID, Currency string
	DonorName, Frequency  *string
	Amount                int64
	Instalments, Paid     *int64
	StartsOn              store.Date
}

func loadPledges(c *module.Context, among sqlpart.Part) ([]storedPledge, error) {
	return store.Scan[storedPledge](c.Tx, sqlpart.Concat("SELECT p.*, ", donors.Donors.NameOf(c.Caller, "p.donor_id"),
		" AS donor_name, ", knownPaid(c.Caller, "p"), " AS paid FROM {pledges} p WHERE ",
		sqlpart.And(c.Access.To(Pledges.Entity).Readable(c.Viewer, "p.id", Pledges.ScopeBit(detailsScope)), among), " ORDER BY p.id"))
}

var monthsBetween = map[string]int{"": 1, "monthly": 1, "quarterly": 3, "yearly": 12}

// dueOn keeps to the day of the month, or to the month's last day where that is earlier.
func (p storedPledge) dueOn(instalment int) store.Date {
	if store.Text(p.Frequency) == "weekly" {
		return p.StartsOn.After(7 * instalment)
	}
	start, _ := time.Parse(time.DateOnly, string(p.StartsOn))
	month := start.AddDate(0, monthsBetween[store.Text(p.Frequency)]*instalment, 1-start.Day())
	return store.DateOf(month.AddDate(0, 0, min(start.Day(), month.AddDate(0, 1, -1).Day())-1))
}

func (p storedPledge) schedule(today store.Date) pledgeSchedule {
	format := func(minor int64) *money.Amount { return new(money.Format(minor, p.Currency)) }
	s := pledgeSchedule{pledgeStanding: pledgeStanding{PledgeID: p.ID, DonorID: p.DonorID, DonorName: p.DonorName, Currency: p.Currency, Amount: *format(p.Amount)}}
	unused, overdue := *cmp.Or(p.Paid, new(int64)), int64(0)
	for i, amount := range money.Split(p.Amount, int(*cmp.Or(p.Instalments, new(int64(1))))) {
		part, paid, status := pledgeInstalment{DueOn: p.dueOn(i), Amount: *format(amount)}, min(unused, amount), "upcoming"
		if unused -= paid; paid == amount {
			status = "paid"
		} else if part.DueOn < today && p.Paid != nil {
			status, overdue, s.OverdueSince = "overdue", overdue+amount-paid, cmp.Or(s.OverdueSince, &part.DueOn)
		}
		if p.Paid != nil {
			part.Paid, part.Status = format(paid), &status
		}
		s.Instalments = append(s.Instalments, part)
	}
	if p.Paid != nil {
		s.Paid, s.Remaining, s.Overdue = format(*p.Paid), format(max(0, p.Amount-*p.Paid)), format(overdue)
	}
	return s
}

func readSchedule(c *httpapi.Call, _ httpapi.None) (none pledgeSchedule, err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return none, err
	}
	found, err := loadPledges(c.Context, sqlpart.New("p.id = ?", c.ID("id")))
	if err != nil {
		return none, err
	}
	return found[0].schedule(c.Today()), nil
}

func listOverduePledges(c *module.Context, paging lists.Paging) (lists.List[pledgeStanding], error) {
	pledges, err := loadPledges(c, sqlpart.New("p.starts_on < ?", c.Today()))
	var behind []pledgeStanding
	for _, p := range pledges {
		if standing := p.schedule(c.Today()).pledgeStanding; standing.OverdueSince != nil {
			behind = append(behind, standing)
		}
	}
	slices.SortStableFunc(behind, func(a, b pledgeStanding) int { return cmp.Compare(*a.OverdueSince, *b.OverdueSince) })
	return lists.PageOf(behind, paging), err
}
