package proof

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
)

// oddTexts go into paths, queries and JSON strings.
var oddTexts = []string{
	"", " ", "\x00", "a\x00b", "\xff\xfe", "\u202e\U0001F600", "İıß", "'", `"`, `\`, "%", "_", "%00", "../..", "?", "$1", "{members}", "{>members}", "' OR 1=1 --", "a\r\nX-Added: 1",
	"-", ",", ".", "a.b.c.d", "-1", "0", "1e999", "NaN", "0x10", "9223372036854775807", "-9223372036854775808", "99999999999999999999", "92233720368547758.07", "0.000000000000000000001",
	"0000-00-00", "0000-01-01", "0001-01-01", "9999-12-31", "2027-02-30", "9999-12-31T23:59:59-23:59", "0000-01-01T00:00:00+23:59", "2027-03-10T25:00:00Z",
	"00000000-0000-0000-0000-000000000000", "null", "{}", "[]", "XXX", "JPY", "BHD", strings.Repeat("é", 5000), strings.Repeat("a,", 3000), strings.Repeat("a ", 99),
}

// oddJSON goes in place of any value, or of the whole body.
var oddJSON = []string{
	"null", "true", "0", "-0", "-1", "0.5", "1e308", "-1e308", "1e999", "1e-320", "2147483648", "9223372036854775807", "-9223372036854775808", "18446744073709551616",
	"[]", "{}", "[null]", "[[]]", "[{}]", `[""]`, `{"":null}`, `{"a":1,"a":2}`, `"\ud800"`, `"\u0000"`, "{", `{"a"`, "\xef\xbb\xbf{}", "{}{}",
	strings.Repeat("[", 20_000) + strings.Repeat("]", 20_000), "[" + strings.Repeat("null,", 40_000) + "null]", `"` + strings.Repeat("a", 1<<20) + `"`,
}

var oddFiles = []string{"", "\x00", "PK\x03\x04", "PK\x05\x06" + strings.Repeat("\x00", 18), "\xff\xfe\x00", `"`, "id\n\x00\n", "id,id\n1,2,3\n", "%PDF", strings.Repeat(",", 600) + "a"}

var oddHeaders = []string{"Content-Type", "If-Match", "Idempotency-Key", "Cookie", "Origin", "User-Agent", "Range", "X-Org"}

const hole = "hole-for-odd-json"

// withHole returns a copy of a JSON value in which one part, chosen at random, is the hole.
func (a *asker) withHole(value any) any {
	if object, ok := value.(M); ok && len(object) > 0 && a.chance(90) {
		copied, key := maps.Clone(object), pick(a.dice, slices.Sorted(maps.Keys(object)))
		copied[key] = a.withHole(object[key])
		return copied
	}
	if list, ok := value.([]any); ok && a.chance(20) {
		return slices.Repeat(list, 1100)
	} else if ok && len(list) > 0 && a.chance(70) {
		return []any{a.withHole(list[0])}
	}
	return hole
}

func (a *asker) oddBody(t *testing.T, r request) string {
	t.Helper()
	// Optional keys are seldom in a plausible body, and need their turn too.
	if object, ok := r.body.(M); ok && a.chance(50) {
		if keys := slices.Sorted(maps.Keys(resolve(r.RequestBody.Schema()).Properties)); len(keys) > 0 {
			key := pick(a.dice, keys)
			object[key] = a.withHole(a.value(key, resolve(r.RequestBody.Schema()).Properties[key]))
		}
	} else {
		r.body = a.withHole(r.body)
	}
	body, err := json.Marshal(r.body)
	Must(t, err)
	odd, err := json.Marshal(pick(a.dice, oddTexts))
	if Must(t, err); a.chance(45) {
		odd = []byte(pick(a.dice, oddJSON))
	}
	return strings.Replace(string(body), `"`+hole+`"`, string(odd), 1)
}

// spoil changes one thing in a plausible request, so that the odd value gets past the other checks.
func (a *asker) spoil(t *testing.T, r *request, c *Client) *Client {
	t.Helper()
	odd := pick(a.dice, oddTexts)
	ways := []func(){func() {
		c = c.With(pick(a.dice, oddHeaders), strings.Map(func(r rune) rune { return max(r, '!') }, odd))
	}}
	for i, step := range strings.Split(r.Route.Path, "/") {
		if strings.HasPrefix(step, ":") {
			ways = append(ways, func() { r.steps[i] = url.PathEscape(odd) })
		}
	}
	for _, parameter := range r.Parameters {
		if name := parameter.Name; name == "filter" {
			paths := append(slices.Sorted(maps.Keys(a.fieldsOf(r.Operation))), odd)
			spoilFilter := func() {
				r.query.Set(fmt.Sprintf("filter[%s][%s]", pick(a.dice, paths), pick(a.dice, strings.Fields("ne lt gte in contains null"))), odd)
			}
			ways = append(ways, spoilFilter, spoilFilter, spoilFilter)
		} else if parameter.In == "query" {
			ways = append(ways, func() { r.query.Set(name, odd) })
		}
	}
	for range 6 {
		if r.file != nil {
			ways = append(ways, func() { r.file = new(pick(a.dice, append(oddFiles, strings.Replace(*r.file, a.word(), odd, 1)))) })
		} else if r.body != nil {
			ways = append(ways, func() { r.body = a.oddBody(t, *r) })
		}
	}
	pick(a.dice, ways)()
	return c
}

// A hang fails the test by its timeout, with the stack of the request.
func TestNoInputGetsA500(t *testing.T) {
	t.Parallel()
	forEachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		w := newWorld(t, seed)
		tokens := map[httpapi.Class]string{httpapi.PlatformClass: w.Operator().Token, httpapi.VendorClass: w.supplierToken}
		original := takeSnapshot(t, w.Server)
		a := &asker{dice: newDice(seed, 1), rows: original, ownMemberID: w.Owner.MemberID}
		var owner *Client
		statuses := map[int]int{}
		for i, operation := range described().Operations {
			// What succeeds uses the world up, and may end the session.
			if i%60 == 0 || owner.Get("admin/tenant").Status != http.StatusOK {
				owner = original.serve(t, w.Store.Dir, today.Add(clockLead)).Anonymous().As(w.Owner.Token).At(w.ID).With("X-Internal-API-Key", internalKey)
			}
			caller, tries := owner, 8
			if token := tokens[operation.Class]; token != "" {
				caller = owner.As(token)
			}
			if operation.RequestBody != nil {
				tries *= 4
			}
			for range tries * *effort {
				r := a.ask(operation)
				c := a.spoil(t, &r, caller)
				reply := r.send(c)
				if statuses[reply.Status]++; reply.Status >= http.StatusInternalServerError {
					t.Errorf("%s %.200v: %s", r, c.Header, lastLine(c.Server.Logged()))
				}
			}
		}
		if t.Log("answers by status:", statuses); statuses[http.StatusBadRequest] < len(described().Operations) || statuses[http.StatusOK] < len(described().Operations) {
			t.Error("the run tried too little")
		}
	})
}

func lastLine(text string) string {
	return fmt.Sprintf("%.1500s", text[strings.LastIndex(strings.TrimSpace(text), "\n")+1:])
}
