package proof

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/access"
	"steward/platform/base/fold"
	"steward/platform/records"
	"steward/platform/store"
)

// twin is a world on its way to having nothing in common with the original but what the subject
// may read: hidden rows go, and hidden values change.
type twin struct {
	snapshot
	*model
	readLevels
	dice
	covered string
}

// childTables gives the entity, the column with the record's id, and the scope that governs each row.
var childTables = map[string]string{
	"student_documents": "students record_id documents", "referent_documents": "referents record_id documents",
	"teacher_documents": "teachers record_id documents", "staff_documents": "staff record_id documents",
	"enrollment_events": "students student_id enrollment", "attendance_entries": "students student_id attendance", "marks": "students student_id scoring",
	"invoices": "students student_id financial", "invoice_instalments": "students student_id financial", "payments": "students student_id financial",
	"credit_notes": "students student_id financial", "payment_refunds": "students student_id financial",
	"study_plans": "curricula curriculum_id configuration", "donation_refunds": "donations donation_id details",
	"donation_fee_changes": "donations donation_id payment",
	"project_expenses":     "projects project_id expenses", "supplier_links": "projects project_id expenses",
	"project_tasks": "projects project_id tasks", "project_notes": "projects project_id notes", "project_documents": "projects record_id documents",
}

// sharedTables hold nothing of records. They are the same in both worlds.
var sharedTables = strings.Fields(`tenants accounts sessions refresh_tokens signing_keys throttles members custom_roles member_roles member_overrides
	idempotency_keys job_queue number_series loose_files audit_heads audit_record_sets account_tokens second_factors recovery_codes sso_secrets`)

// otherTables says, for each table that is no entity's and no plain child, whether the subject may know of a row.
func (w *twin) otherTables() map[string]func(row) bool {
	isManager := w.rank != ""
	isOwnOrManaged := func(r row) bool { return isManager || r["user_id"] == w.userID }
	definitions := w.snapshot["custom_fields"]
	return map[string]func(row) bool{
		"custom_fields": func(r row) bool { return w.reads(r.text("entity"), "*", r.text("scope")) },
		"custom_values": func(r row) bool {
			field := snapshot{"": definitions}.find("", r.text("field_id"))
			return w.reads(field.text("entity"), r.text("record_id"), field.text("scope"))
		},
		"guardian_links": func(r row) bool {
			return w.reads("students", r.text("student_id"), "contacts") && w.sees("referents", r.text("referent_id"))
		},
		"class_students": func(r row) bool {
			student := r.text("student_id")
			// An exception: a register or a grid shows who is in the class.
			return w.reads("students", student, "enrollment") || w.writes("students", student, "attendance") || w.writes("students", student, "scoring")
		},
		"former_enrollments": func(r row) bool { return w.knowsWhenEnrolled(r.text("student_id")) },
		"class_teachers": func(r row) bool {
			return slices.Contains(w.tied(w.snapshot, "link", "teachers"), r.text("teacher_id")) ||
				(w.reads("classes", r.text("class_id"), "configuration") && w.sees("teachers", r.text("teacher_id")))
		},
		"assessments": func(r row) bool {
			return w.reads("students", "*", "scoring") && (w.profile.IsEmployee() || r.is("is_published"))
		},
		"rollovers": func(row) bool { return w.reads("students", "*", "enrollment") },
		"donor_distinctions": func(r row) bool {
			return w.sees("donors", r.text("first_id")) && w.sees("donors", r.text("second_id"))
		},
		"import_keys": func(r row) bool { return w.seesSome(r.text("record_id")) },
		"receipts": func(r row) bool {
			return w.reads("donations", r.text("donation_id"), "details") || (r["donation_id"] == nil && w.sees("donors", r.text("donor_id")))
		},
		"member_ties": func(r row) bool {
			// Exceptions: a manager gets the ids of every member's records, and a task takes only a member of its project.
			id := r.text("record_id")
			// Another: whoever merges a donor is told to whom they are assigned.
			if r["kind"] == string(access.Assignment) && w.mergesDonors(id) {
				return true
			}
			return isManager || r["member_id"] == w.memberID || w.reads("projects", id, "details") || w.writes("projects", id, "tasks")
		},
		"jobs":          func(r row) bool { return r["queued_by"] == w.userID },
		"api_keys":      isOwnOrManaged,
		"sso_links":     isOwnOrManaged,
		"sso_providers": func(row) bool { return w.rank == ownerRank },
		"invites":       func(row) bool { return isManager },
		"outbox":        func(r row) bool { return isManager || r["kind"] == "receipt" },
		"audit_entries": w.knowsOfEntry,
	}
}

func (w *twin) seesSome(id string) bool {
	return slices.ContainsFunc(w.registry.Entities, func(entity *records.Entity) bool { return w.sees(entity.Key, id) })
}

func newTwin(t *testing.T, original snapshot, m *model, d dice) *twin {
	t.Helper()
	w := &twin{snapshot: original.clone(), model: m, readLevels: m.levelsOf(original), dice: d, covered: m.coverage(original)}
	others := w.otherTables()
	for _, table := range w.tables() {
		if child := m.childTable(table); len(child) > 0 {
			w.keep(table, func(r row) bool { return w.reads(child[0], r.text(child[1]), child[2]) })
		} else if others[table] != nil {
			w.keep(table, others[table])
		} else if w.registry.Entity(table) == nil && !slices.Contains(sharedTables, table) {
			t.Fatalf("say in twin_test.go who may know of the rows of %s", table)
		}
	}
	if !w.profile.IsEmployee() {
		w.hideFromFamily()
	}
	for _, entity := range w.registry.Entities {
		for _, record := range w.snapshot[entity.Key] {
			w.changeHiddenFields(entity, record)
		}
	}
	w.changeReceipts()
	for _, entry := range w.snapshot["audit_entries"] {
		w.changeHiddenPast(t, entry)
	}
	// A record goes once those that referred to it have gone.
	for range 3 {
		for _, entity := range w.registry.Entities {
			w.keep(entity.Key, func(r row) bool { return w.sees(entity.Key, r.id()) || w.names(entity.Key) || w.isReferredTo(r.id()) })
		}
	}
	return w
}

// keep removes a table's other rows, unless the subject's reach depends on them.
func (w *twin) keep(table string, isKnown func(row) bool) {
	givesReach := strings.HasPrefix(table, "class_") || table == "guardian_links" || w.registry.Entity(table) != nil
	for i := len(w.snapshot[table]) - 1; i >= 0; i-- {
		if before := w.snapshot[table]; !isKnown(before[i]) {
			if w.snapshot[table] = slices.Delete(slices.Clone(before), i, i+1); givesReach && w.coverage(w.snapshot) != w.covered {
				w.snapshot[table] = before
			}
		}
	}
}

func (w *twin) isReferredTo(id string) bool {
	for table, rows := range w.snapshot {
		if !strings.HasPrefix(table, "audit_") && slices.ContainsFunc(rows, func(r row) bool { return r.id() != id && r.mentions(id) }) {
			return true
		}
	}
	return false
}

// hideFromFamily removes drafts' marks and unshared documents with their history, and who did what.
func (w *twin) hideFromFamily() {
	var gone []string
	for _, table := range w.tables() {
		w.keep(table, func(r row) bool {
			isUnshared := strings.HasSuffix(table, "_documents") && !r.is("is_shared") && r["uploaded_by"] != w.userID
			if isUnshared || (table == "marks" && w.find("assessments", r.text("assessment_id")) == nil) {
				gone = append(gone, r.id())
				return false
			}
			for _, author := range []string{"recorded_by", "uploaded_by"} {
				if r[author] != nil && r[author] != w.userID && w.childTable(table) != nil {
					r[author] = w.snapshot["accounts"][0].id()
				}
			}
			return true
		})
	}
	w.keep("audit_entries", func(entry row) bool {
		return !slices.ContainsFunc(gone, func(id string) bool { return strings.Contains(entry.text("changes"), id) })
	})
}

func (w *twin) changeHiddenFields(entity *records.Entity, record row) {
	for i, scope := range entity.Scopes {
		for _, field := range entity.Fields(i) {
			if w.reads(entity.Key, record.id(), scope.Key) || (field.IsName && w.names(entity.Key)) || w.bindsAnEdit(entity, record, field) ||
				w.bindsSchoolWork(entity, record, field) {
				continue
			}
			if field.IsDerived() || w.showsOnReceipts(entity, record, field) {
				continue
			}
			name := field.Column()
			before := record[name]
			if record[name] = w.anotherValue(field, record); field.Kind != records.Text && w.coverage(w.snapshot) != w.covered {
				record[name] = before
			}
			if _, isFolded := record[name+"_key"]; isFolded {
				record[name+"_key"] = store.Optional(fold.Key(record.text(name)))
			}
		}
	}
}

// showsOnReceipts holds for an exception: whoever reads a donor's receipts learns which restricted
// funds that donor gave or pledged to.
func (w *twin) showsOnReceipts(entity *records.Entity, fund row, field *records.Field) bool {
	if entity.Key != "funds" || !w.reads("donations", "*", "details") || !w.reads("donations", "*", "donor") {
		return false
	}
	return field.Key == "isRestricted" || (field.IsName && fund.is("is_restricted") &&
		slices.ContainsFunc(slices.Concat(w.snapshot["donations"], w.snapshot["pledges"]), func(r row) bool {
			donor := r.text("donor_id")
			readsDonor := donor == "" || (w.reads("donors", donor, "profile") && w.reads("donors", donor, "contacts"))
			return r["fund_id"] == fund.id() && readsDonor
		}))
}

// mergesDonors holds where the subject may merge this donor.
func (w *twin) mergesDonors(id string) bool {
	return w.writes("donors", id, "profile") &&
		slices.ContainsFunc(w.grants, func(grant access.Grant) bool { return slices.Contains(grant.Actions, "merge") })
}

// bindsAnEdit holds for two exceptions. A donation's own rules hold for whoever edits any part of
// it, and a merge takes a yes over only with the contact that it was given for.
func (w *twin) bindsAnEdit(entity *records.Entity, record row, field *records.Field) bool {
	if entity.Key == "donors" && field.Scope() == "contacts" && w.reads(entity.Key, "*", "consent") {
		return w.mergesDonors(record.id())
	}
	return entity.Key == "donations" && w.writes(entity.Key, record.id(), "*") &&
		slices.Contains(strings.Fields("status amount currency refundedAmount fee pledgeId"), field.Key)
}

func (w *twin) anotherValue(field *records.Field, record row) any {
	stored := record[field.Column()]
	switch field.Kind {
	case records.Boolean:
		return !record.is(field.Column())
	case records.Choice:
		return field.Options[(slices.Index(field.Options, record.text(field.Column()))+1)%len(field.Options)]
	case records.Currency:
		return "USD"
	case records.Money:
		if amount, isSet := stored.(int64); isSet && !field.IsReadOnly {
			return amount + 700
		}
		return map[bool]any{true: 0}[field.IsReadOnly]
	}
	if stored != nil && !field.IsRequired && !field.IsName && w.chance(40) {
		return nil
	}
	switch field.Kind {
	case records.Text, records.LongText, records.Phone, records.Email:
		return fmt.Sprint(w.word(), w.Uint32())
	case records.Date:
		return fmt.Sprint("202", w.IntN(9), "-05-05")
	case records.Integer, records.Number:
		return 13 + w.IntN(12)
	case records.Reference:
		if field.IsRequired {
			return pick(w.dice, w.snapshot[field.Target().Key]).id()
		}
	}
	return nil
}

// changeReceipts makes each receipt follow its gift, and changes its words for those who may not read them.
func (w *twin) changeReceipts() {
	for _, receipt := range w.snapshot["receipts"] {
		donor, gift := receipt.text("donor_id"), w.find("donations", receipt.text("donation_id"))
		isShown := w.reads("donors", donor, "profile") && w.reads("donors", donor, "contacts")
		if gift != nil {
			isShown, receipt["donor_id"] = isShown && w.reads("donations", gift.id(), "donor"), gift["donor_id"]
		}
		if !isShown {
			receipt["content"] = strings.ReplaceAll(receipt.text("content"), `"donorName":"`, `"donorName":"Twin `)
		}
	}
}

func (w *twin) knowsOfEntry(entry row) bool {
	entity, id := entry.text("entity"), entry.text("record_id")
	switch {
	case w.sees("audit", "*"): // An exception: its readers see who did what to which id.
		return true
	case w.registry.Entity(entity) == nil || entity == "users":
		return w.rank != ""
	case entry["event"] == entity+".created":
		return w.sees(entity, id)
	}
	return slices.ContainsFunc(strings.Split(entry.text("scopes"), ","), func(scope string) bool { return w.reads(entity, id, scope) })
}

func (w *twin) changeHiddenPast(t *testing.T, entry row) {
	t.Helper()
	if entry["changes"] == nil {
		return
	}
	var parcels map[string]struct {
		Salt   string                                `json:"salt"`
		Values map[string]map[string]json.RawMessage `json:"values"`
	}
	Must(t, json.Unmarshal([]byte(entry.text("changes")), &parcels))
	entity, related, other := entry.text("entity"), entry.text("related_entity"), json.RawMessage(`"twin"`)
	for _, parcel := range parcels {
		for path, change := range parcel.Values {
			scope, _, _ := strings.Cut(path, ".")
			isRead := w.reads(entity, cmp.Or(entry.text("record_id"), everyRecord), scope) && (w.registry.Entity(related) == nil || w.sees(related, entry.text("related_id")))
			if w.registry.Entity(entity) == nil {
				isRead = w.rank != ""
			}
			if !isRead {
				change["from"], change["to"] = other, other
			} else if !w.profile.IsEmployee() && entry["actor_id"] != w.userID {
				change["from"] = other
			}
		}
	}
	encoded, err := json.Marshal(parcels)
	Must(t, err)
	entry["changes"] = string(encoded)
}

// withNeighbour adds a second tenant whose rows have the same ids, so that a query which forgets
// the tenant finds everything twice.
func withNeighbour(original snapshot) snapshot {
	both, tenant := maps.Clone(original), maps.Clone(original["tenants"][0])
	tenant["id"], tenant["code"] = store.NewID(), "neighbour"
	both["tenants"] = []row{original["tenants"][0], tenant}
	for table, rows := range original {
		if len(rows) == 0 || rows[0][store.TenantColumn] == nil || table == "members" {
			continue
		}
		both[table] = slices.Clone(rows)
		for _, r := range rows {
			copied := maps.Clone(r)
			copied[store.TenantColumn] = tenant.id()
			both[table] = append(both[table], copied)
		}
	}
	return both
}
