package proof

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// isExcepted holds for the answers that docs/access.md lists as giving something away.
func isExcepted(q request, reply *Reply) bool {
	for code, about := range map[string]string{
		"IN_USE": "", "CONFLICT": "studentNumber|lowered below|endPortalAccess", "DELEGATION_EXCEEDED": "widen your own access", "VALIDATION_FAILED": "pledge.* donor",
	} {
		if reply.At("code") == code && regexp.MustCompile(about).MatchString(reply.Text) {
			return true
		}
	}
	return nameOf(q.Operation) == "GET admin/audit/verify"
}

// byVersion matches the fields that a merge changes on the records that it moves.
var byVersion = regexp.MustCompile(`\b(version|updatedAt)\b`)

// mayDiffer holds for two answers whose difference docs/access.md lists.
func (r *trial) mayDiffer(q request, inFull, inSparse *Reply) bool {
	if isExcepted(q, inFull) || isExcepted(q, inSparse) {
		return true
	} else if inFull.Status != http.StatusOK || inSparse.Status != http.StatusOK {
		return false
	}
	if r.hasMergedHidden && byVersion.MatchString(q.query.Get("sort")+" "+q.query.Get("filter")) {
		return true
	}
	// Whoever may delete a record is told that something keeps it, and whose own record it is.
	if strings.HasSuffix(nameOf(q.Operation), "/deletion") {
		return slices.Equal(inFull.Strings("dependants"), inSparse.Strings("dependants"))
	}
	// A manager is told who reaches a record, even by way of a hidden link.
	asksAboutReach := q.query.Has("recordId") && r.hidesAReach()
	switch nameOf(q.Operation) {
	case "GET admin/who-can":
		return asksAboutReach
	case "GET admin/explain":
		return asksAboutReach && inFull.At("allowed") != inSparse.At("allowed")
	case "GET admin/audit":
		return r.hasMergedHidden
	}
	return false
}

// reachColumns holds the columns by which members reach records, and that may be hidden from a manager.
var reachColumns = [][2]string{
	{"class_students", "student_id"}, {"class_teachers", "teacher_id"}, {"guardian_links", "student_id"},
	{"donations", "donor_id"}, {"pledges", "donor_id"}, {"interactions", "donor_id"}, {"projects", "visibility"},
}

func (r *trial) hidesAReach() bool {
	return slices.ContainsFunc(reachColumns, func(at [2]string) bool {
		return !slices.Equal(column(r.rows[at[0]], at[1]), column(r.twin.snapshot[at[0]], at[1]))
	})
}

// noteMerge finds out whether a merge has moved hidden references, each of which leaves an audit entry.
func (r *trial) noteMerge() {
	counts := map[int]bool{}
	for _, world := range []*Client{r.full, r.sparse} {
		Must(r.t, world.Server.DB.Read(r.t.Context(), r.twin.snapshot["tenants"][0].id(), func(tx *store.Tx) error {
			count, err := tx.Count(sqlpart.New("{audit_entries} e"))
			counts[count] = true
			return err
		}))
	}
	r.hasMergedHidden = len(counts) > 1
}
