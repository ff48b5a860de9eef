package donations

import (
	"cmp"
	"slices"
	"time"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type pledge struct {
	Details struct {
		DonorID     field.ID    `label:"Donor" ref:"donors" is:"required,column"`
		Amount      field.Money `label:"Total pledged" is:"required,column"`
		Currency    field.Text  `label:"Currency" is:"required,currency"`
		StartsOn    field.Date  `label:"First due on" is:"required,column"`
		Frequency   field.Text  `label:"Frequency" is:"column" options:"once weekly monthly quarterly yearly"`
		Instalments field.Int   `label:"Instalments" is:"column" validate:"min=1,max=600"`
		FundID      field.ID    `label:"Fund" ref:"funds"`
		FundName    field.Text  `label:"Fund name" is:"derived"`
		Remaining   field.Money `label:"Left to give" is:"derived,column" since:"18"`
	} `label:"Details" about:"What was promised, and when it falls due."`
	Others records.Others
}

// Pledge names the fields of a pledge.
var Pledge = field.Declare[pledge]()

// Pledges are promises. Posted donations that name one pay it off.
var Pledges = records.Define[pledge](named("pledges", "Pledges", "pledge"),
	records.Personal,
	donors.Through(records.Unguarded("pledges", "a reach finds the pledges of donors")),
	records.SortedBy("-details.startsOn"),
)

func checkPledge(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	if Pledge.Details.Instalments.Get(change.After) > 1 && Pledge.Details.Frequency.Get(change.After) == "once" {
		return fault.Invalid(Pledge.Details.Frequency.Path(), textOnceWithInstalments)
	}
	if change.Before == nil {
		return nil
	}
	if !change.Touches(Pledge.Details.DonorID, Pledge.Details.Currency) {
		return checkLowered(c, change)
	}
	return Pledges.RequireUnused(c, change.Before.ID())
}

// checkLowered leaves alone a pledge that has merely been overpaid.
func checkLowered(c *module.Context, change records.Change) error {
	amount := Pledge.Details.Amount.Get(change.After)
	if amount >= Pledge.Details.Amount.Get(change.Before) {
		return nil
	}
	var paid int64
	_, err := c.Tx.One(paidOn(sqlpart.New("?", change.Before.ID())), &paid)
	if err != nil || amount >= paid {
		return err
	}
	return fault.Conflict(textPledgeBelowPaid).
		At(Pledge.Details.Amount.Path(), textBelowPaid)
}

// paidOn selects what is paid of the pledge whose id an expression gives.
func paidOn(pledgeID sqlpart.Part) sqlpart.Part {
	gifts := records.Unguarded("donations", "all of its gifts pay a pledge off; only their readers are shown the sum")
	return sqlpart.Concat("SELECT ", money.Sum("paying.amount - paying.refunded_amount"), " FROM ", gifts,
		" paying WHERE paying.pledge_id = ", pledgeID, " AND paying.status = 'posted'")
}

// knownPaid is paidOn, and null unless the caller reads the gifts of the pledge's donor.
func knownPaid(caller *tenancy.Caller, alias string) sqlpart.Part {
	gifts := caller.Access.To(Donations.Entity)
	knowsGifts := gifts.ReadableThrough(caller.Viewer, alias+".donor_id", Donations.ScopeBit(detailsScope))
	return sqlpart.Concat("CASE WHEN ", knowsGifts, " THEN (", paidOn(sqlpart.New(alias+".id")), ") END")
}

func remainingOf(caller *tenancy.Caller, alias string, _ bool) sqlpart.Part {
	return sqlpart.Concat("(SELECT CASE WHEN unpaid < 0 THEN 0 ELSE unpaid END FROM (SELECT ", alias, ".amount - ",
		knownPaid(caller, alias), " AS unpaid) balance)")
}

func checkAgainstPledge(c *module.Context, change records.Change) error {
	pledgeID, donorID, currency := Donation.Details.PledgeID, Donation.Donor.DonorID, Donation.Details.Currency
	if !pledgeID.IsSet(change.After) || !change.Touches(pledgeID, donorID, currency) {
		return nil
	}
	pledges := records.Unguarded("pledges", "a gift must fit its pledge, whoever edits it")
	fitting := sqlpart.And(field.RowID.Is(pledgeID.Get(change.After)),
		Pledge.Details.DonorID.Is(donorID.Get(change.After)), Pledge.Details.Currency.Is(currency.Get(change.After)))
	if found, err := c.Tx.Count(sqlpart.Concat(pledges, " r WHERE ", fitting)); found == 0 {
		return fault.OrElse(err, fault.Invalid(pledgeID.Path(), textOtherPledge))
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
	return records.Scan[storedPledge](Pledges.Rows(c, detailsScope).Where(among),
		"r.*, ", donors.Donors.NameOf(c.Caller, "r.donor_id"), " AS donor_name, ", knownPaid(c.Caller, "r"), " AS paid")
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
		unused -= paid
		if paid == amount {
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

func readSchedule(c *module.Context, id string) (none pledgeSchedule, err error) {
	if _, err := c.Require(Pledges.ToRead(detailsScope), id); err != nil {
		return none, err
	}
	found, err := loadPledges(c, field.RowID.Is(id))
	if len(found) == 0 {
		return none, fault.OrElse(err, fault.NotFound)
	}
	return found[0].schedule(c.Today()), nil
}

func listOverduePledges(c *module.Context, paging lists.Paging) (lists.List[pledgeStanding], error) {
	pledges, err := loadPledges(c, Pledge.Details.StartsOn.Before(c.Today()))
	var behind []pledgeStanding
	for _, p := range pledges {
		if standing := p.schedule(c.Today()).pledgeStanding; standing.OverdueSince != nil {
			behind = append(behind, standing)
		}
	}
	slices.SortStableFunc(behind, func(a, b pledgeStanding) int { return cmp.Compare(*a.OverdueSince, *b.OverdueSince) })
	return lists.PageOf(behind, paging), err
}
