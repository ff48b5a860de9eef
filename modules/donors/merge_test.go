package donors_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

var allConsents = M{"allowEmail": true, "allowPhone": true, "allowPost": true}

// address reads street|city|postcode|country.
func address(text string) M {
	contacts := M{}
	for i, part := range strings.Split(text, "|") {
		contacts[[]string{"address", "city", "postcode", "country"}[i]] = part
	}
	return contacts
}

func addressOf(donor *Reply) string {
	text := fmt.Sprintf("%v|%v|%v|%v", donor.At("contacts.address"), donor.At("contacts.city"),
		donor.At("contacts.postcode"), donor.At("contacts.country"))
	return strings.TrimRight(strings.ReplaceAll(text, "<nil>", ""), "|")
}

func TestAMergeKeepsOneAddressWholeAsItsPreviewSays(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	finance := ngo.Join("finance_officer")
	for _, c := range []struct {
		kept, other, want string
		allowPost         any
	}{
		{"12 High St", "12 High St.|Leeds|LS1 4AB|UK", "12 High St|Leeds|LS1 4AB|UK", true},
		{"12 High Street|Leeds||UK", "12 high st|LEEDS|LS1|United Kingdom", "12 High Street|Leeds|LS1|UK", true},
		{"12 High St, Leeds", "12 High St|Leeds|LS1", "12 High St|Leeds|LS1", true},
		{"12 High St|Leeds", "12 High Street, LEEDS||LS1", "12 High St|Leeds|LS1", true},
		{"12 High St, York", "12 High St|Leeds|LS1", "12 High St, York", nil},
		{"12 High St|York", "12 High St|Leeds|LS1|UK", "12 High St|York", nil},
		{"Via Roma 1|Torino", "|Berlin|10115|Germany", "Via Roma 1|Torino", nil},
		{"Via Roma 1, Torino", "|Berlin|10115|Germany", "Via Roma 1, Torino", nil},
		{"|Berlin|10115|Germany", "Via Roma 1|Torino", "Via Roma 1|Torino", true},
		{"|Torino", "|Berlin|10115|Germany", "|Torino", nil},
		{"Via Roma 1|Torino", "|Torino|10121|Italy", "Via Roma 1|Torino|10121|Italy", nil},
		{"|Torino|10121", "Via Roma 1|Torino", "Via Roma 1|Torino|10121", true},
		{"", "|Berlin|10115", "|Berlin|10115", true},
	} {
		kept := finance.Create("donors", person("John", "Smith", M{"contacts": address(c.kept)}))
		other := ngo.Owner.Create("donors", person("John", "Smith", M{"contacts": address(c.other), "consent": allConsents}))
		preview := finance.Get("donors/" + kept + "/merge-preview/" + other).OK()
		Equal(t, addressOf(finance.Get("donors/"+kept)), c.kept)
		for _, donor := range []*Reply{preview, finance.Post("donors/"+kept+"/merge", M{"duplicateId": other}).OK()} {
			Equal(t, []any{addressOf(donor), donor.At("consent.allowPost")}, []any{c.want, c.allowPost})
		}
	}
}

func TestAMergeKeepsConsentForAnotherSpellingOfOneContact(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for consent, contacts := range map[any]M{
		true: {"email": "john@example.org", "phone": "+44 7700 900123"},
		nil:  {"email": "jon@example.org", "phone": "+44 7700 900124"},
	} {
		kept := owner.Create("donors", person("J", "S", M{"contacts": M{"email": "John@Example.org", "phone": "07700 900123"}}))
		other := owner.Create("donors", person("J", "S", M{"contacts": contacts, "consent": allConsents}))
		merged := owner.Post("donors/"+kept+"/merge", M{"duplicateId": other}).OK()
		Equal(t, []any{merged.At("consent.allowEmail"), merged.At("consent.allowPhone")}, []any{consent, consent})
	}
}

func TestAMergePreviewShowsOnlyWhatIsReadOnBoth(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	finance, both, fundraiser := ngo.Join("finance_officer"), ngo.Join("finance_officer", "fundraiser"), ngo.Join("fundraiser")
	own := both.Create("donors", person("A", "B", M{"sensitive": M{"notes": "Mine"}}))
	other := fundraiser.Create("donors", person("A", "B", M{"sensitive": M{"notes": "Theirs"}}))
	preview := "donors/" + own + "/merge-preview/" + other
	Lacks(t, both.Get(preview).OK().Text+finance.Get(preview).OK().Text, "Theirs")
	Equal(t, ngo.Owner.Get(preview).String("sensitive.notes"), "Mine\n\nTheirs")
	reads := ngo.Owner.Get("admin/audit?event=access.sensitive_read&actorId=" + ngo.Owner.UserID)
	SameSet(t, reads.Strings("data.0.recordIds"), own, other)
	finance.Get("donors/" + own + "/merge-preview/" + own).Invalid("otherId")

	assignees := "donors/" + other + "/assignees"
	Equal(t, finance.IDs(assignees), []string{fundraiser.MemberID})
	Lacks(t, finance.Get(assignees).Text, "@")
	for _, path := range []string{preview, assignees} {
		fundraiser.Get(path).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		ngo.AddTenant("ngo").Owner.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	}
}

func TestAKnownDonorIsHintedAtOnlyToThoseWhoReadThem(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	finance, theirs, stranger := ngo.Join("finance_officer"), ngo.Join("fundraiser"), ngo.Join("fundraiser")
	known := theirs.Create("donors", person("Pat", "O'Hara", M{"contacts": M{"email": "pat@example.org"}}))
	const path = "donors/lookalikes?firstName=pat&lastName=OHara&email="
	for _, reader := range []*Client{finance, theirs} {
		found := reader.Get(path + "Pat@Example.org").OK()
		Equal(t, []string{found.String("data.0.donor.id"), found.Strings("data.*.matches")[0]}, []string{known, "[name email]"})
		Equal(t, reader.Get(path+"other@example.org").Int("meta.total"), 0)
	}
	Equal(t, stranger.Get(path+"pat@example.org").Int("meta.total"), 0)
	Equal(t, finance.Get("donors/lookalikes?email=pat@example.org").Int("meta.total"), 0)

	namesOnly, _ := ngo.Role(Grant("donors", "all", "profile:WRITE", "create"))
	blind := ngo.Join(namesOnly)
	Equal(t, blind.Get(path+"pat@example.org").OK().Text, blind.Get(path+"other@example.org").Text)
	ngo.Join("executive").Get(path).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}
