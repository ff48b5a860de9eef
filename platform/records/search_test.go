package records_test

import (
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestSearchFindsEverySpelling(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	for _, pupil := range [][3]string{
		{"Pat", "Vale", "(202) 555-0143"}, {"Una", "Smith-O'Hara", "07700 900123"}, {"Ann", "Cole", "+44 (0)113 496 0000"},
		{"عبد الله", "Nasser", "٠٧٩١٢٣٤٥٦٧"}, {"عبدالرحمن", "Haddad", "3035550199"}, {"علی", "کریمی", "+33 7700 900123"},
	} {
		school.Owner.Create("students", M{"anagraphic": M{"firstName": pupil[0], "lastName": pupil[1]}, "contacts": M{"homePhone": pupil[2]}})
	}
	for typed, want := range map[string]string{
		"2025550143": "Vale", "+1 202 555 0143": "Vale", "٢٠٢٥٥٥": "Vale", "(303) 555-0199": "Haddad", "0791234567": "Nasser",
		"+44 7700 900123": "Smith-O'Hara", "Una +447700900123": "Smith-O'Hara", "0113 4960000": "Cole", "+441134960000": "Cole",
		"عبدالله": "Nasser", "عبد الرحمن": "Haddad", "علي كريمي": "کریمی",
		"ohara": "Smith-O'Hara", "O’Hara": "Smith-O'Hara", "smithohara": "Smith-O'Hara",
		"Vale, Pat": "Vale", "Vale,Pat": "Vale", "Vale - Pat": "Vale",
		"Vale, Ann": "", "vle": "", "2025550144": "", "tho": "",
	} {
		if got := lastNames(school.Owner, "q="+url.QueryEscape(typed)); got != want {
			t.Errorf("%q found %q, want %q", typed, got, want)
		}
	}
	key, _ := school.Role(Grant("students", "all", "anagraphic:READ"))
	Equal(t, lastNames(school.Join(key), "q=2025550143"), "")
	school.Owner.Get("students?q=" + strings.Repeat("a,", 11)).Invalid("q")
}

func TestSearchCoversTheRelatedNamesThatTheCallerReads(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	donor := ngo.Owner.Create("donors", M{"profile": M{"firstName": "Pat", "lastName": "O'Hara"}})
	fund := ngo.Named("funds", "Wells")
	details := M{"receivedOn": ngo.Day(0), "amount": "5.00", "currency": "USD"}
	ngo.Owner.Create("donations", M{"details": details})
	details["fundId"] = fund
	gift := ngo.Owner.Create("donations", M{"details": details, "donor": M{"donorId": donor}})
	call := ngo.Owner.Create("interactions", M{"details": M{"donorId": donor, "occurredOn": ngo.Day(0), "summary": "Thanked"}})
	promised := M{"donorId": donor, "amount": "50.00", "currency": "USD", "startsOn": ngo.Day(0)}
	pledge := ngo.Owner.Create("pledges", M{"details": promised})
	Equal(t, ngo.Owner.IDs("pledges?q=ohara"), []string{pledge})
	Equal(t, ngo.Owner.IDs("pledges?q=vale"), nil)
	for _, typed := range []string{"ohara", "O'Hara, Pat", "wells pat"} {
		Equal(t, ngo.Owner.IDs("donations?q="+url.QueryEscape(typed)), []string{gift})
	}
	Equal(t, ngo.Owner.IDs("interactions?q=pat+thanked"), []string{call})

	gifts, donors := Grant("donations", "all", "details:READ", "donor:READ"), Grant("donors", "all", "profile:READ")
	for _, c := range []struct {
		grants []M
		want   []string
	}{
		{[]M{gifts, donors}, []string{gift}},
		{[]M{gifts}, nil},
		{[]M{gifts, Grant("donors", "all", "contacts:READ")}, nil},
		{[]M{Grant("donations", "all", "details:READ"), donors}, nil},
	} {
		key, _ := ngo.Role(c.grants...)
		Equal(t, ngo.Join(key).IDs("donations?q=ohara"), c.want)
	}
}
