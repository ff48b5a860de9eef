package donors_test

import (
	"maps"
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func person(first, last string, groups ...M) M {
	body := M{"profile": M{"firstName": first, "lastName": last}}
	for _, more := range groups {
		maps.Copy(body, more)
	}
	return body
}

func gift(donor string) M {
	return M{"details": M{"receivedOn": "2026-03-02", "amount": "5", "currency": "EUR"}, "donor": M{"donorId": donor}}
}

func TestADonorIsNamedAsAPersonOrAnOrganisation(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	ngo.Owner.Post("donors", M{"profile": M{"firstName": "Ada"}}).Invalid("profile.lastName")
	ngo.Owner.Post("donors", M{"profile": M{"kind": "organization"}}).Invalid("profile.organizationName")
	okafor, trust := ngo.Owner.Create("donors", person("Ada", "Okafor")), ngo.Owner.Create("donors", M{"profile": M{"kind": "organization", "lastName": "Zhu", "organizationName": "Linden Trust"}})
	ngo.Owner.Patch("donors/"+okafor, M{"profile": M{"lastName": nil}}).Invalid("profile.lastName")
	Equal(t, ngo.Owner.IDs("donors"), []string{trust, okafor})
	ngo.Owner.Create("donations", gift(okafor))
	ngo.Owner.Create("donations", gift(trust))
	Equal(t, ngo.Owner.Get("donations/approvals").Strings("data.*.donorName"), []string{"Ada Okafor", "Linden Trust"})
	ngo.Owner.Delete("donors/"+okafor).Refused(http.StatusConflict, "IN_USE")
}

func TestDuplicatesAreSuggestedButNotHouseholds(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	finance, home := ngo.Join("finance_officer"), M{"contacts": M{"email": "Home@example.org"}}
	paul, _ := finance.Create("donors", person("Paul", "Müller", home)), finance.Create("donors", person("Paula", "Müller", home))
	again := finance.Create("donors", person("paul", "Muller"))
	finance.Create("donors", person("Jo", "Lee", M{"contacts": M{"email": "a@example.org"}}))
	finance.Create("donors", person("Jo", "Lee", M{"contacts": M{"email": "b@example.org"}}))
	finance.Create("donors", person("Maria", "Rossi", M{"contacts": M{"phone": "+44 7700 900123"}}))
	finance.Create("donors", person("M.", "Rossi", M{"contacts": M{"phone": "07700900123"}}))
	found := finance.Get("donors/duplicates").OK()
	Equal(t, found.Strings("data.*.matches"), []string{"[similarName phone]", "[name]"})
	Equal(t, []string{found.String("data.1.first.id"), found.String("data.1.second.id")}, []string{paul, again})

	finance.Put("donors/"+again+"/not-duplicates/"+paul, nil).OK()
	Equal(t, finance.Get("donors/duplicates").Int("meta.total"), 1)
	finance.Delete("donors/" + paul + "/not-duplicates/" + again).Is(http.StatusNoContent)
	namesOnly, _ := ngo.Role(Grant("donors", "all", "profile:WRITE", "merge"))
	blind := ngo.Join(namesOnly).Get("donors/duplicates").OK()
	Equal(t, blind.Strings("data.*.matches"), []string{"[name]", "[name]"})
	Lacks(t, blind.Text, "@")
	ngo.Join("fundraiser").Get("donors/duplicates").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestAMergeMovesEveryReferenceAndLosesNothing(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	owner, finance, fundraiser := ngo.Owner, ngo.Join("finance_officer"), ngo.Join("fundraiser")
	owner.Create("custom-fields", M{"entity": "donors", "key": "source", "label": "Source", "type": "TEXT"})
	kept := owner.Create("donors", person("Ada", "Okafor", M{
		"contacts": M{"email": "new@example.org", "address": "1 New Road"}, "consent": M{"allowEmail": true}, "sensitive": M{"notes": "First"},
	}))
	other := fundraiser.Create("donors", person("A.", "Okafor", M{
		"contacts": M{"email": "old@example.org", "phone": "1", "address": "9 Old Road", "city": "Oldtown"}, "consent": M{"allowEmail": false, "allowPhone": true, "allowPost": true},
		"sensitive": M{"notes": "Second"}, "others": M{"customFields": M{"source": "Gala"}},
	}))
	given := "donations/" + fundraiser.Create("donations", gift(other))
	finance.Post(given+"/approve", nil).OK()
	finance.Post(given+"/post", nil).OK()
	fundraiser.Create("pledges", M{"details": M{"donorId": other, "amount": "5", "currency": "EUR", "startsOn": "2026-03-02"}})
	fundraiser.Create("interactions", M{"details": M{"donorId": other, "occurredOn": "2026-03-02", "summary": "Called"}})
	merge, order := "donors/"+kept+"/merge", M{"duplicateId": other, "moveAssignments": true}

	finance.Post(merge, M{"duplicateId": kept}).Invalid("duplicateId")
	ngo.FailAt("DELETE FROM donors", func() { finance.Post(merge, order).Is(http.StatusInternalServerError) })
	Equal(t, owner.Get(given).String("donor.donorId"), other)
	Lacks(t, finance.Post(merge, order).OK().Text, "Second")

	merged := fundraiser.Get("donors/" + kept).OK()
	var values []any
	for field := range strings.FieldsSeq("contacts.email contacts.phone contacts.city consent.allowEmail consent.allowPhone consent.allowPost sensitive.notes others.customFields.source") {
		values = append(values, merged.At(field))
	}
	Equal(t, values, []any{"new@example.org", "1", nil, false, true, nil, "First\n\nSecond", "Gala"})
	Contains(t, owner.Get("donors/"+kept+"/history").Text, "old@example.org", "Oldtown")
	Lacks(t, ngo.Join("executive").Get("donors/"+kept+"/history").OK().Text, "old@example.org")
	owner.Get("donors/"+other).Refused(http.StatusNotFound, "NOT_FOUND")
	for _, list := range []string{"donations?filter[donor.donorId]=", "pledges?filter[details.donorId]=", "interactions?filter[details.donorId]=", "receipts?donorId="} {
		Equal(t, len(fundraiser.IDs(list+kept)), 1)
	}
	Equal(t, owner.Get("receipts").String("data.0.content.donorName"), "A. Okafor")
	Equal(t, owner.Get("admin/audit/verify").Bool("intact"), true)
}

func TestAMergeHandsNobodyAnothersRecord(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	finance, both := ngo.Join("finance_officer"), ngo.Join("finance_officer", "fundraiser")
	kept, other, own := ngo.Owner.Create("donors", person("A", "B")), ngo.Owner.Create("donors", person("A", "B")), both.Create("donors", person("A", "B"))
	both.Post("donors/"+own+"/merge", M{"duplicateId": other}).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")

	// A duplicate that a fundraiser has made does not bring them the real donor.
	planter := ngo.Join("fundraiser")
	planted := planter.Create("donors", person("A", "Planted"))
	pending := ngo.Owner.Invite(M{"roles": []string{"fundraiser"}, "assignments": []M{{"entity": "donors", "id": planted}}}).OK()
	finance.Post("donors/"+kept+"/merge", M{"duplicateId": planted}).OK()
	Equal(t, planter.IDs("donors"), nil)
	ngo.Accept(pending.String("token")).OK()

	invite := ngo.Owner.Invite(M{"roles": []string{"donor"}, "records": []M{{"entity": "donors", "id": kept}}}).OK()
	finance.Post("donors/"+kept+"/merge", M{"duplicateId": other}).Refused(http.StatusConflict, "CONFLICT")
	giver := ngo.JoinAs("donors", other, "donor")
	finance.Post("donors/"+kept+"/merge", M{"duplicateId": other, "endPortalAccess": true}).OK()
	Equal(t, giver.IDs("donors"), nil)
	ngo.Accept(invite.String("token")).Refused(http.StatusBadRequest, "INVITE_INVALID")

	ngo.Owner.Delete("donors/" + kept).OK()
	Lacks(t, ngo.Owner.Get("admin/audit?limit=200").Text, "Planted")
	Equal(t, ngo.Owner.Get("admin/audit/verify").Bool("intact"), true)
}
