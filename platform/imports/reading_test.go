package imports_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func donorOf(c *Client, imported *Reply, item int) *Reply {
	c.T.Helper()
	return c.Get("donors/" + imported.OK().Strings("items.*.id")[item]).OK()
}

func consentsOf(c *Client, imported *Reply, item int) []any {
	c.T.Helper()
	return values(donorOf(c, imported, item), "consent.allowEmail", "consent.allowPhone", "consent.allowPost")
}

func TestAnOptOutNeverBecomesConsent(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	email, phone, post := []any{false, nil, nil}, []any{nil, false, nil}, []any{nil, nil, false}
	for heading, want := range map[string][]any{
		"Do Not Email": email, "do_not_email": email, "DONOTEMAIL": email, "Don't e-mail": email, "Email Opt Out": email,
		"HasOptedOutOfEmail": email, "No Bulk Emails (User Opt Out)": email, "Unsubscribed": email, "Email (opt-out)": email,
		"Do Not Call": phone, "Do Not Phone": phone, "No calls (yes/no)": phone, "Do Not Mail": post, "No post": post,
		"npsp__Do_Not_Contact__c": {false, false, false}, "عدم التواصل": {false, false, false},
	} {
		saved := owner.Import("donors", fmt.Sprintf("Last name,%[1]s\n%[2]s,TRUE\n%[2]s,0", heading, Unique("n")))
		Equal(t, append(consentsOf(owner, saved, 0), heading), append(want, heading))
		Equal(t, consentsOf(owner, saved, 1), []any{nil, nil, nil})
		Contains(t, saved.Warnings(), "is an opt-out")
	}
	for heading, want := range map[string]bool{
		"Never send the bulletin": false, "Keine Werbung": false, "Suppressed": false,
		"Bulletin (yes/no)": true, "Not opted out": true, "Opt in / opt out": true,
	} {
		mapping := "mapping=" + url.QueryEscape(`{"#2":"consent.allowEmail"}`)
		saved := owner.Import("donors", "Last name,"+heading+"\n"+Unique("n")+",yes", mapping)
		Equal(t, []any{heading, consentsOf(owner, saved, 0)[0]}, []any{heading, want})
	}

	const header = "Last name,Email,Email consent,Do not email,Unsubscribed\n"
	agreed := owner.Import("donors", header+"Hale,hale@example.org,yes,no,no")
	Equal(t, consentsOf(owner, agreed, 0)[0], true)
	refused := owner.Import("donors", header+"Hale,hale@example.org,yes,no,true")
	Equal(t, []any{refused.Outcomes(), consentsOf(owner, refused, 0)[0]}, []any{"updated", false})
	Contains(t, refused.Warnings(), "both gives and refuses")
	Equal(t, owner.Import("donors", header+"Hale,hale@example.org,,no,no").Outcomes(), "unchanged")
}

func TestAGuessedColumnNeedsValuesThatFitAndTheRightToWrite(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	const file = "Name,Type,Mail,Do not call\nUna Hale,Major,weekly,1\nTom Reed,Lapsed,never,1"
	finance := ngo.Join("finance_officer")
	saved := finance.Import("donors", file)
	Equal(t, saved.Outcomes(), "created created")
	Contains(t, saved.Warnings(), `"Type" has values that do not fit Kind`, `"Mail" has values that do not fit Email`,
		`"Do not call" would go into a section that you may not write`)
	Equal(t, consentsOf(ngo.Owner, saved, 0), []any{nil, nil, nil})
	columns := finance.Upload(http.MethodPost, "donors/import/columns", "a.csv", file).OK()
	Equal(t, columns.At("columns.1.field"), nil)
	Contains(t, columns.String("columns.1.remark"), "do not fit")

	// A slip among values that fit, and a column that has the field's own name, are faults of their rows.
	Equal(t, finance.Import("donors", "Name,Type\nA Lee,Individual\nB Lee,Indvidual").Problems(), []string{"3 Type"})
	Equal(t, finance.Import("donors", "Name,Kind\nA Lee,Major").Problems(), []string{"2 Kind"})
}

func TestTheWordNullIsAnEmptyCellButMayBeAName(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	saved := owner.Import("students", `Pupil No,Pupil first name,Pupil surname,Sex,Disability,Medical problems,Phone,Mother first name,Mother last name
7,Una,Null,null,NULL,None,n/a,NULL,NULL
8,Tom,NULL,,\N,,,,`)
	paths := strings.Fields("enrollment.studentNumber anagraphic.lastName anagraphic.gender " +
		"sensitive.disabilityInfo sensitive.medicalProblems")
	Equal(t, values(studentOf(owner, saved, 0), paths...), []any{"7", "Null", nil, nil, "None"})
	Equal(t, values(studentOf(owner, saved, 1), paths...), []any{"8", "NULL", nil, nil, nil})
	Equal(t, owner.IDs("referents"), nil)
	SameSet(t, saved.Strings("warnings.*.column"),
		"Sex", "Disability", "Phone", "Mother first name", "Mother last name", "Disability", "Pupil surname")

	many := owner.Import("donors", "Last name,Notes\n"+strings.Repeat("Hale,NULL\n", 50), "dryRun=true")
	Equal(t, strings.Count(many.Warnings(), "an empty cell"), 21)
	Contains(t, many.Warnings(), "and so in later rows")
}

func TestAnInstantInAnyImportBecomesTheTenantsDay(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	owner.Patch("admin/tenant", M{"timezone": "America/Chicago"}).OK()
	owner.Create("custom-fields", M{"entity": "teachers", "key": "checked", "label": "Checked", "type": "DATE"})
	saved := owner.Import("teachers", "First name,Last name,DOB,Hire date,Checked (UTC)\n"+
		"Una,Hale,1980-05-06T00:00:00Z,2020-09-01T02:00:00+02:00,2024-03-01 04:00")
	teacher := owner.Get("teachers/" + saved.OK().String("items.0.id"))
	Equal(t, values(teacher, "anagraphic.dateOfBirth", "employment.hiredOn", "others.customFields.checked"),
		[]any{"1980-05-06", "2020-08-31", "2024-02-29"})
	Contains(t, saved.Warnings(), "keeps its day", "fall on another day")
}

func TestTheContactsOfOtherSystemsNeedNoMapping(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	paths := strings.Fields("profile.kind profile.firstName profile.lastName profile.organizationName " +
		"contacts.email contacts.address contacts.city contacts.state contacts.postcode contacts.country")
	civi := owner.Import("donors",
		"Contact ID,Contact Type,Sort Name,Display Name,First Name,Last Name,Organization Name,"+
			"Street Address,Supplemental Address 1,City,Postal Code,County,State,Country,Email\n"+
			`4,Individual,"Hale, Una",Dr. Una Hale,Una,Hale,,1 Elm St,Flat 2,Dover,19901,Kent,DE,United States,una@example.org
5,Organization,Elm Bakery,Elm Bakery,,,Elm Bakery,,,,,,,,
6,Household,Reed Family,Reed Family,,,,,,,,,,,`)
	Equal(t, values(donorOf(owner, civi, 0), paths...),
		[]any{"person", "Una", "Hale", nil, "una@example.org", "1 Elm St, Flat 2", "Dover", "DE", "19901", "United States"})
	Equal(t, values(donorOf(owner, civi, 1), paths[:4]...), []any{"organization", nil, nil, "Elm Bakery"})
	Equal(t, values(donorOf(owner, civi, 2), paths[:4]...), []any{"person", nil, "Reed Family", nil})

	npsp := owner.Import("donors", "First Name,Last Name,Account Name,Mailing Street,Mailing City,Mailing State/Province,"+
		"Mailing Zip/Postal Code,Mailing Country,Personal Email\nTom,Lark,Lark Household,2 Oak Rd,Reno,NV,89501,"+
		"USA,tom@example.org")
	Equal(t, values(donorOf(owner, npsp, 0), paths...),
		[]any{"person", "Tom", "Lark", nil, "tom@example.org", "2 Oak Rd", "Reno", "NV", "89501", "USA"})

	named := owner.Import("donors", "Name,Type\n\"Dr Eve Moss, PhD\",Individual\nGreen Lane Dairy,Company\nMrs Webb,")
	Equal(t, values(donorOf(owner, named, 0), paths[1:4]...), []any{"Eve", "Moss", nil})
	Equal(t, values(donorOf(owner, named, 1), paths[1:4]...), []any{nil, nil, "Green Lane Dairy"})
	Equal(t, values(donorOf(owner, named, 2), paths[1:4]...), []any{"Mrs", "Webb", nil})
	couple := owner.Import("donors", "Name,Email\nMr Lowe,lowe@example.org\nMrs Lowe,lowe@example.org")
	Equal(t, couple.Outcomes(), "created created")
	Contains(t, named.Warnings(), `Of the name "Dr Eve Moss, PhD", only "Eve Moss" was kept`)
}

func TestArabicHeadingsNameAStudentAGuardianAndADonor(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	saved := owner.Import("students", "اسم الطالب,تاريخ الميلاد,اسم ولي الأمر,رقم جوال ولي الأمر,"+
		"البريد الإلكتروني لولي الأمر\nليلى حداد,2016-03-24,عمر حداد,0791234567,omar@example.org")
	student := owner.Get("students/" + saved.OK().String("items.0.id"))
	Equal(t, values(student, "anagraphic.firstName", "contacts.homePhone", "contacts.email"), []any{"ليلى", nil, nil})
	guardians := owner.Get("referents")
	Equal(t, values(guardians, "data.0.anagraphic.firstName", "data.0.contacts.phone", "data.0.contacts.email"),
		[]any{"عمر", "0791234567", "omar@example.org"})

	donor := donorOf(owner, owner.Import("donors", "اسم المتبرع,رقم الهاتف\nهدى نصر,0797654321"), 0)
	Equal(t, values(donor, "profile.lastName", "contacts.phone"), []any{"نصر", "0797654321"})
	for _, heading := range []string{"المتبرع", "اسم المتبرع"} {
		gift := owner.Import("donations", "التاريخ,المبلغ,العملة,"+heading+"\n2026-03-24,50,JOD,هدى نصر", "dryRun=true")
		Equal(t, gift.OK().String("items.0.name"), "هدى نصر")
	}
}

func TestAmountsInAnotherUnitAreWarnedOf(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	mapping := "mapping=" + url.QueryEscape(`{"#3":"details.amount"}`)
	for heading, want := range map[string]bool{
		"Amount (cents)": true, "amount_in_pence": true, "Amount ('000)": true, "Amount (EUR)": false, "Recent gift": false,
	} {
		read := owner.Import("donations", "Date,Currency,"+heading+"\n2026-03-24,EUR,700", "dryRun=true&"+mapping).OK()
		Equal(t, []any{heading, strings.Contains(read.Warnings(), "another unit")}, []any{heading, want})
	}
}

func TestAColumnWhoseHeadingSpeaksAgainstItIsWarnedOf(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for heading, want := range map[string]bool{"Email (do not use)": true, "Email [old]": true, "Email (work)": false} {
		read := owner.Import("donors", "Name,"+heading+"\nUna Hale,una@example.org", "dryRun=true").OK()
		Equal(t, []any{heading, strings.Contains(read.Warnings(), "no longer in use")}, []any{heading, want})
	}
}
