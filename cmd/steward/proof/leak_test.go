package proof

import (
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
)

// inTenant lists the operations that a member calls in a tenant. The others get no tenant's transaction from the guard.
func inTenant() []*httpapi.Operation {
	return slices.DeleteFunc(slices.Clone(described().Operations), func(o *httpapi.Operation) bool {
		return !slices.Contains([]httpapi.Class{httpapi.TenantClass, httpapi.MixedClass, httpapi.InternalClass}, o.Class)
	})
}

// tally counts, over all subjects, what the test has really tried.
type tally struct{ pairs, rolledBack atomic.Int64 }

func TestWhatAMemberMayNotReadCannotAffectWhatTheyGet(t *testing.T) {
	t.Parallel()
	forEachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		w, counts := newWorld(t, seed), &tally{}
		subjects := w.subjects()
		t.Cleanup(func() {
			t.Logf("%d subjects sent %d requests to both worlds; %d were refused after a write", len(subjects), counts.pairs.Load(), counts.rolledBack.Load())
		})
		for _, s := range subjects {
			own := newDice(seed, w.Uint64())
			t.Run(s.String(), func(t *testing.T) {
				token, m := w.cast(t, s)
				original := takeSnapshot(t, w.Server)
				t.Parallel()
				newTrial(t, w, original, m, token, own, counts).run()
			})
		}
	})
}

// trial is one subject's visit to a world and its twin.
type trial struct {
	t *testing.T
	*asker
	twin         *twin
	full, sparse *Client
	counts       *tally
	// known holds the ids that both worlds started with.
	known                map[string]bool
	isShutOut, hasWorked map[*httpapi.Operation]bool
	// hasParted says that a write went another way in each world, after which they cannot be compared.
	hasParted                   bool
	hasWritten, hasMergedHidden bool
}

func newTrial(t *testing.T, w *world, original snapshot, m *model, token string, d dice, counts *tally) *trial {
	t.Helper()
	other := newTwin(t, original, m, d)
	enter := func(rows snapshot) *Client {
		return rows.serve(t, w.Store.Dir, today.Add(clockLead)).Anonymous().As(token).At(w.ID).With("X-Internal-API-Key", internalKey)
	}
	isFavoured := func(table string, r row) bool {
		return other.sees(table, r.id()) || (m.registry.Entity(table) == nil && other.find(table, r.id()) != nil)
	}
	known := map[string]bool{}
	for _, rows := range original {
		for _, r := range rows {
			known[r.id()] = true
		}
	}
	return &trial{
		t: t, asker: &asker{dice: d, rows: original, isFavoured: isFavoured, ownMemberID: m.memberID}, twin: other,
		full: enter(withNeighbour(original)), sparse: enter(other.snapshot), counts: counts, known: known,
		isShutOut: map[*httpapi.Operation]bool{}, hasWorked: map[*httpapi.Operation]bool{},
	}
}

// run reads, writes, reads what has come of that, and deletes.
func (r *trial) run() {
	operations := inTenant()
	for _, urgent := range needsFreshWorld {
		for _, operation := range operations {
			if r.twin.rank == ownerRank && urgent.MatchString(nameOf(operation)) {
				r.try(operation, 1)
			}
		}
	}
	for _, phase := range []struct {
		methods string
		tries   int
	}{{"GET", 3}, {"POST PUT PATCH", 2}, {"GET", 1}, {"DELETE", 1}} {
		// What is deep in a path is deleted before what holds it.
		if phase.methods == http.MethodDelete {
			slices.SortStableFunc(operations, func(a, b *httpapi.Operation) int {
				return strings.Count(b.Route.Path, "/") - strings.Count(a.Route.Path, "/")
			})
		}
		for _, operation := range operations {
			if strings.Contains(phase.methods, operation.Route.Method) && !r.hasParted {
				r.try(operation, phase.tries**effort)
			}
		}
	}
	if r.hasParted && r.twin.rank == ownerRank {
		r.t.Error("the worlds parted before every route had succeeded")
	}
}

var gateRefusals = []any{"INSUFFICIENT_SCOPE", "ACTION_NOT_PERMITTED", "MODULE_NOT_ENABLED"}

// try calls an operation some times. The owner goes on until it has succeeded, so that every route is covered.
func (r *trial) try(operation *httpapi.Operation, tries int) {
	if slices.ContainsFunc(operation.Parameters, func(p httpapi.Parameter) bool { return p.Name == "filter" }) && !strings.Contains(operation.Route.Path, ":") {
		tries *= 3
	}
	isOwner, gated := r.twin.rank == ownerRank, 0
	var reply *Reply
	for i := 0; (i < tries || (isOwner && !r.hasWorked[operation] && i < 300)) && !r.hasParted && !r.isShutOut[operation]; i++ {
		if reply = r.compare(r.ask(operation)); reply.Status < http.StatusBadRequest {
			r.hasWorked[operation] = true
		} else if slices.Contains(gateRefusals, reply.At("code")) {
			gated++
		}
		// On an entity of which the subject sees something, a refusal may be about one record only.
		entity := operation.Route.Entity
		r.isShutOut[operation] = gated > i && !isOwner && (entity == nil || !r.twin.sees(entity.Key, "*") || i > 1)
	}
	if isOwner && !r.hasWorked[operation] {
		r.t.Errorf("%s never succeeded; give it rows in world_test.go or a hint in hints_test.go. It said: %s", nameOf(operation), reply.Text)
	}
}

var writing = regexp.MustCompile(`^(INSERT|UPDATE|DELETE)\b`)

// compare sends a request to both worlds. If the first refuses it after it has begun to write, the
// second shows whether that leaves anything behind.
func (r *trial) compare(q request) *Reply {
	var inFull *Reply
	statements := r.full.Server.Statements(func() { inFull = q.send(r.full) })
	isRead, isRefused := q.Route.Method == http.MethodGet, inFull.Status >= http.StatusBadRequest
	if r.hasWritten = r.hasWritten || !isRead; inFull.Status >= http.StatusInternalServerError {
		r.t.Errorf("%s: %s", q, inFull.Text)
	}
	// The twin might accept it. A 403 goes there all the same, since it leaves an audit entry.
	if isRefused && inFull.Status != http.StatusForbidden && isExcepted(q, inFull) {
		return inFull
	}
	var before snapshot
	if isRefused && !isRead && slices.ContainsFunc(statements, writing.MatchString) {
		before = r.records()
	}
	inSparse := q.send(r.sparse)
	if r.counts.pairs.Add(1); before != nil {
		r.counts.rolledBack.Add(1)
	}
	if !isRefused && nameOf(q.Operation) == "POST donors/:id/merge" {
		r.noteMerge()
	}
	want, got := whole(r.t, inFull), whole(r.t, inSparse)
	if want != got {
		want, got = r.essence(want), r.essence(got)
	}
	if want != got {
		if r.hasParted = !isRead && (!isRefused || inSparse.Status < http.StatusBadRequest); !r.mayDiffer(q, inFull, inSparse) {
			r.t.Errorf("%s\nwith the hidden data: %s\nwithout it:           %s", q, around(want, got), around(got, want))
		}
	} else if before != nil {
		if difference := cmp.Diff(before, r.records()); difference != "" {
			r.t.Errorf("%s was refused, and changed:\n%s", q, difference)
		}
	}
	return inFull
}

// records is the twin's rows and files, without the tables in which a refusal is noted.
func (r *trial) records() snapshot {
	rows := storedRows(r.t, r.sparse.Server)
	maps.DeleteFunc(rows, func(table string, _ []row) bool {
		return strings.HasPrefix(table, "audit_") || table == "throttles" || table == "outbox" || table == "job_queue"
	})
	rows["uploads"] = []row{{"files": r.sparse.Server.StoredFiles()}}
	return rows
}

var (
	anyID     = regexp.MustCompile(`[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}`)
	anySecret = regexp.MustCompile(`"(token|accessToken|url|digest)":"[^"]*"`)
	// An exception: a record's version tells that it has changed, even if only in a hidden scope.
	anyVersion = regexp.MustCompile(`"updatedAt":"[^"]*"|"version":\d+|Etag:\["\d+"]`)
)

// whole is an answer's status, headers and content, as text.
func whole(t *testing.T, reply *Reply) string {
	t.Helper()
	text := strings.Replace(reply.Text, reply.Header.Get("X-Request-Id"), "", 1)
	if strings.HasPrefix(text, "PK") {
		text = fmt.Sprint(Unzip(t, text))
	} else if strings.HasPrefix(text, "%PDF") {
		text = TextOfPDF(text)
	}
	header := reply.Header.Clone()
	for _, name := range []string{"X-Request-Id", "Date", "Content-Length"} {
		header.Del(name)
	}
	return fmt.Sprint(reply.Status, " ", text, header)
}

// essence leaves out what is random in each world: secrets, and the ids of what is new.
func (r *trial) essence(text string) string {
	if r.hasWritten {
		text = anyVersion.ReplaceAllString(text, "version")
	}
	return anyID.ReplaceAllStringFunc(anySecret.ReplaceAllString(text, "$1"), func(id string) string {
		if r.known[id] {
			return id
		}
		return "new"
	})
}

// around cuts a text to where it starts to differ from another.
func around(text, other string) string {
	at := 0
	for at < min(len(text), len(other)) && text[at] == other[at] {
		at++
	}
	return text[max(0, at-120):min(len(text), at+200)]
}
