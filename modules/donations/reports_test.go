package donations_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestAFundShowsSpendingOnlyToThoseWhoReadIt(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	project := b.Owner.Create("projects", M{"details": M{"name": "Well"}})
	tied := M{"configuration": M{"name": "Wells", "isRestricted": true, "projectId": project}}
	fund, sibling := b.finance.Create("funds", tied), b.finance.Create("funds", tied)
	b.refund(b.posted(b.gift("100", M{"fundId": fund})), "10").OK()
	b.posted(b.gift("1", M{"fundId": sibling}))
	b.approved(b.gift("7", M{"fundId": fund}))
	expense := M{"description": "Pipes", "amount": "33.33", "currency": "EUR", "spentOn": "2026-03-02"}
	b.Owner.Create("projects/"+project+"/expenses", expense)
	b.finance.Post("projects/"+project+"/expenses/"+b.Owner.Create("projects/"+project+"/expenses", expense)+"/approve", nil).OK()

	path := "funds/" + fund + "/balance"
	Equal(t, b.finance.Get(path).At("currencies"), any([]any{M{"currency": "EUR", "received": "90.00", "othersOnProject": "1.00", "spent": "33.33", "left": "57.67"}}))
	treasurer, _ := b.Role(Grant("donations", "all", "details:READ"), Grant("funds", "all", "configuration:READ"), Grant("projects", "all", "details:READ"))
	Lacks(t, b.Join(treasurer).Get(path).OK().Text, "33.33", "57.67")
	Equal(t, b.Join("fundraiser").Get(path).At(""), any(M{"isComplete": false, "currencies": []any{}}))
	b.JoinAs("donors", b.donor, "donor").Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestReportsAreNetOfRefundsAndKeepCurrenciesApart(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	campaign := b.finance.Create("campaigns", M{"configuration": M{"name": "=Run", "goal": "300", "currency": "EUR"}})
	inCampaign, quiet := M{"campaignId": campaign}, b.gift("4", M{"receivedOn": "2026-04-01"})
	quiet["donor"], quiet["payment"] = M{"donorId": b.donor, "isAnonymous": true}, M{"fee": "0.30", "reference": "TX9"}
	b.refund(b.posted(b.gift("110", inCampaign)), "10").OK()
	b.posted(b.gift("500", inCampaign, M{"currency": "JPY", "receivedOn": "2026-03-03"}))
	b.posted(quiet)
	executive, auditor := b.Join("executive"), b.Join("auditor")

	months := executive.Get("donations/summary?by=month").OK()
	Equal(t, [][]string{months.Strings("data.*.key"), months.Strings("data.*.net")}, [][]string{{"2026-03", "2026-03", "2026-04"}, {"100.00", "500", "4.00"}})
	Equal(t, executive.Get("donations/summary?by=campaign").Strings("data.*.name"), []string{"=Run", "=Run", "<nil>"})
	Equal(t, auditor.Get("donations/summary?by=campaign&from=2026-03-03").Strings("data.*.name"), []string{"<nil>", "<nil>"})
	Equal(t, executive.Get("campaigns/"+campaign+"/progress").Strings("currencies.*.percent"), []string{"33", "<nil>"})
	executive.Get("donations/summary?by=donor").Invalid("by")
	auditor.Get("donations/summary?donorId="+b.donor).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")

	journal := b.finance.Get("donations/journal")
	Equal(t, [][]string{journal.Column("kind"), journal.Column("amount"), journal.Column("donor"), journal.Column("campaign")[:1]}, [][]string{
		{"donation", "donation", "donation", "fee", "refund"}, {"110.00", "500", "4.00", "0.30", "10.00"}, {"Ada Okafor", "Ada Okafor", "", "", "Ada Okafor"}, {"'=Run"},
	})
	Equal(t, b.finance.Get("donations/journal?from=2026-04-02").Column("date"), []string{"2026-04-05"})
	Lacks(t, auditor.Get("donations/journal").OK().Text, "Okafor")
	Lacks(t, executive.Get("donations/journal").OK().Text, "0.30", "TX9")
	b.Join("fundraiser").Get("donations/journal").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestAPledgeIsPaidFromItsFirstInstalmentOn(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	id := b.finance.Create("pledges", M{"details": M{"donorId": b.donor, "amount": "100", "currency": "EUR", "startsOn": "2024-01-31", "frequency": "monthly", "instalments": 3}})
	path, pays := "pledges/"+id, M{"pledgeId": id}
	b.Owner.Post("donations", b.gift("5", pays, M{"currency": "USD"})).Invalid("details.pledgeId")
	b.refund(b.posted(b.gift("50", pays)), "10").OK()
	b.approved(b.gift("60", pays))
	b.finance.Patch(path, M{"details": M{"currency": "USD"}}).Refused(http.StatusConflict, "IN_USE")

	schedule := b.JoinAs("donors", b.donor, "donor").Get(path + "/schedule").OK()
	Equal(t, [][]string{schedule.Strings("instalments.*.dueOn"), schedule.Strings("instalments.*.paid"), schedule.Strings("instalments.*.status")},
		[][]string{{"2024-01-31", "2024-02-29", "2024-03-31"}, {"33.34", "6.66", "0.00"}, {"paid", "overdue", "overdue"}})
	Equal(t, b.finance.Get("pledges/overdue").Strings("data.*.overdue"), []string{"60.00"})
	role, _ := b.Role(Grant("pledges", "all", "details:READ"))
	blind := b.Join(role)
	Lacks(t, blind.Get(path+"/schedule").OK().Text, "6.66", "40.00", `"overdue",`, "Okafor")
	Equal(t, blind.Get("pledges/overdue").Int("meta.total"), 0)
}

func TestADonorLapsesWithoutAGiftThatWasKept(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	lapsed := b.donor
	b.posted(b.gift("5", M{"receivedOn": b.Day(-400)}))
	b.finance.Post(b.posted(b.gift("5", M{"receivedOn": b.Day(0)}))+"/refunds", M{"amount": "5", "refundedOn": b.Day(0), "reason": "Bounced"}).OK()
	b.donor = b.Owner.Create("donors", M{"profile": M{"lastName": "Recent"}})
	b.posted(b.gift("5", M{"receivedOn": b.Day(-100)}))
	Equal(t, b.finance.Get("donations/lapsed-donors").Strings("data.*.donorId"), []string{lapsed})
	Equal(t, b.finance.Get("donations/lapsed-donors?months=2").Strings("data.*.donorId"), []string{b.donor, lapsed})
	Equal(t, b.Join("fundraiser").Get("donations/lapsed-donors").Int("meta.total"), 0)
	b.Join("auditor").Get("donations/lapsed-donors").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestAPeriodCannotEndBeforeItBegins(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for _, path := range []string{"donations/summary", "donations/journal"} {
		owner.Get(path + "?from=2026-02-02&to=2026-02-02").OK()
		owner.Get(path + "?from=2026-02-02&to=2026-02-01").Invalid("to")
	}
}
