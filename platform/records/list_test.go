package records_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func lastNames(client *Client, query string) string {
	client.T.Helper()
	return strings.Join(client.Get("students?"+query).OK().Strings("data.*.anagraphic.lastName"), " ")
}

func TestSortingFilteringAndSearching(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	zed := school.Person("students", "Zed", M{"financial": M{"discountPercent": 9}, "sensitive": M{"attentionFlag": true}, "enrollment": M{"enrollmentDate": "2024-09-01"}})
	school.Person("students", "abel", M{"financial": M{"discountPercent": 10.5}, "contacts": M{"email": "a_b@example.org"}, "enrollment": M{"status": "withdrawn"}})
	school.Person("students", "Élan", M{"sensitive": M{"attentionFlag": false}, "enrollment": M{"studentNumber": "100%", "enrollmentDate": "2025-09-01"}})
	school.Person("students", "أحمد")
	for query, want := range map[string]string{
		"":                                       "abel Élan Zed أحمد",
		"sort=-anagraphic.lastName":              "أحمد Zed Élan abel",
		"sort=-createdAt":                        "أحمد Élan abel Zed",
		"sort=anagraphic.firstName":              "Zed abel Élan أحمد",
		"sort=financial.discountPercent":         "Zed abel Élan أحمد",
		"sort=-financial.discountPercent":        "abel Zed Élan أحمد",
		"sort=sensitive.attentionFlag":           "Élan Zed abel أحمد",
		"sort=enrollment.status,-createdAt":      "أحمد Élan Zed abel",
		"limit=3&page=2":                         "أحمد",
		"page=9":                                 "",
		"q=ELAN":                                 "Élan",
		"q=" + url.QueryEscape("zéd  alex"):      "Zed",
		"q=" + url.QueryEscape("احمد"):           "أحمد",
		"q=%25":                                  "Élan",
		"q=_":                                    "abel",
		"q=%5C":                                  "",
		"q=%27+OR+1%3D1":                         "",
		"filter[anagraphic.lastName]=Zed":        "Zed",
		"filter[anagraphic.lastName]=zed":        "",
		"filter[id][in]=" + strings.ToUpper(zed): "Zed",

		"filter[anagraphic.lastName][contains]=LA":                                          "Élan",
		"filter[anagraphic.lastName][gte]=E&filter[anagraphic.lastName][lt]=z":              "Élan",
		"filter[anagraphic.lastName][in]=Zed,abel":                                          "abel Zed",
		"filter[financial.discountPercent][gt]=9":                                           "abel",
		"filter[financial.discountPercent][lte]=9":                                          "Zed",
		"filter[financial.discountPercent][null]=true":                                      "Élan أحمد",
		"filter[sensitive.attentionFlag]=false":                                             "Élan",
		"filter[sensitive.attentionFlag][ne]=true":                                          "abel Élan أحمد",
		"filter[enrollment.enrollmentDate][lt]=2025-01-01":                                  "Zed",
		"filter[enrollment.status]=enrolled&filter[contacts.email][null]=false":             "",
		"filter[createdAt][gt]=2001-01-01T00:00:00Z&filter[enrollment.status][ne]=enrolled": "abel",
	} {
		if got := lastNames(school.Owner, query); got != want {
			t.Errorf("%s: got %q, want %q", query, got, want)
		}
	}
	Equal(t, school.Owner.Get("students?limit=3&page=2").At("meta"), any(M{"page": 2.0, "limit": 3.0, "total": 4.0, "totalPages": 2.0}))
	Equal(t, school.Owner.Get("rooms").Text, `{"data":[],"meta":{"page":1,"limit":25,"total":0,"totalPages":0}}`)
}

func TestABadQueryIsNamed(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for _, query := range []string{
		"page=0", "page=x", "limit=201", "limit=0", "limit=1&limit=2", "fitler[id]=1", "filter=x", "q=%00", "q=" + strings.Repeat("a+", 11),
		"sort=lastName", "sort=anagraphic.lastName%3Bdrop", "sort=contacts.emergencyContacts", "sort=id,id,id,id,id,id", "sort=,",
		"filter[nothing]=1", "filter[anagraphic.lastName][like]=x", "filter[anagraphic.lastName][ne][x]=1", "filter[id]=7",
		"filter[anagraphic.dateOfBirth]=soon", "filter[anagraphic.dateOfBirth][contains]=20", "filter[sensitive.attentionFlag][gt]=true",
		"filter[financial.discountPercent]=NaN", "filter[contacts.email][null]=maybe", "filter[contacts.emergencyContacts]=x",
		"filter[anagraphic.lastName][in]=" + strings.Repeat("a,", 200),
	} {
		parameter, _, _ := strings.Cut(query, "=")
		owner.Get("students?" + query).Invalid(parameter)
	}
}

func TestHiddenValuesDecideNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine := school.Person("students", "Mine", M{"scoring": M{"notes": "m"}, "contacts": M{"email": "secret@example.org"}})
	school.Person("students", "Last", M{"scoring": M{"notes": "z"}, "contacts": M{"email": "secret@example.org"}})
	school.Person("students", "First", M{"scoring": M{"notes": "a"}, "documents": M{"passportNumber": "YA123"}})

	both := school.Teacher([]string{mine}, "teacher", "accountant")
	for query, want := range map[string]string{
		"sort=scoring.notes": "Mine Last First", "sort=-scoring.notes": "Mine Last First", "q=secret": "Mine", "q=YA123": "First",
		"filter[scoring.notes]=z": "", "filter[scoring.notes][gte]=a": "Mine", "filter[scoring.notes][contains]=a": "",
		"filter[scoring.notes][null]=true": "First Last", "filter[scoring.notes][ne]=z": "First Last Mine", "filter[scoring.notes][in]=a,m,z": "Mine",
	} {
		if got := lastNames(both, query); got != want || both.Get("students?"+query).Int("meta.total") != len(strings.Fields(want)) {
			t.Errorf("%s: got %q, want %q", query, got, want)
		}
	}
	Equal(t, both.Get("students").Strings("data.*.scoring.notes"), []string{"<nil>", "<nil>", "m"})

	visitor := school.Join("external_staff")
	Equal(t, lastNames(visitor, "q=secret")+lastNames(visitor, "q=YA123"), "")
	for _, query := range []string{"sort=scoring.notes", "filter[scoring.notes]=a", "filter[scoring.notes][null]=true", "filter[financial.discountPercent]=junk"} {
		visitor.Get("students?"+query).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	}

	role, _ := school.Role(Grant("students", "all", "scoring:READ"))
	nameless := school.Join(role)
	Equal(t, nameless.Get("students").Strings("data.*.scoring.notes"), []string{"m", "z", "a"})
	Equal(t, nameless.IDs("students?q=mine"), nil)
}
