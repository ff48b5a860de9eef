package proof

import (
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/records"
)

// model decides what a subject may read. It follows docs/access.md and shares no code with the
// server, so that a fault there cannot hide itself here.
type model struct {
	subject
	registry         *records.Registry
	memberID, userID string
	// grants count under the subject's profile.
	grants, anyProfile []access.Grant
}

func column(rows []row, name string) (values []string) {
	for _, r := range rows {
		values = append(values, r.text(name))
	}
	return values
}

func (m *model) tied(s snapshot, kind, entity string) []string {
	return column(s.where("member_ties", func(r row) bool {
		return r["member_id"] == m.memberID && r["kind"] == kind && r["entity"] == entity
	}), "record_id")
}

// linked returns today's rows of a link table that start from some records.
func linked(s snapshot, table, from string, ids []string) []row {
	day := today.Format(time.DateOnly)
	return s.where(table, func(r row) bool {
		return slices.Contains(ids, r.text(from)) && r.text("valid_from") <= day && (r["valid_until"] == nil || r.text("valid_until") > day)
	})
}

// reached returns the ids within a reach other than all.
func (m *model) reached(s snapshot, entity, reach string) []string {
	switch {
	case entity == "donations" || entity == "pledges" || entity == "interactions":
		donors := m.reached(s, "donors", reach)
		return column(s.where(entity, func(r row) bool { return slices.Contains(donors, r.text("donor_id")) }), "id")
	case reach == "own":
		return m.tied(s, "link", entity)
	case reach == "assigned":
		return m.tied(s, "assignment", entity)
	case reach == "visible":
		assigned := m.tied(s, "assignment", entity)
		return column(s.where(entity, func(r row) bool {
			return !r.is("is_hidden") && (r["visibility"] == "tenant" || slices.Contains(assigned, r.id()))
		}), "id")
	case reach == "classes" && entity == "referents":
		return column(linked(s, "guardian_links", "student_id", m.reached(s, "students", reach)), "referent_id")
	case reach == "classes":
		return column(linked(s, "class_students", "class_id", m.taught(s)), "student_id")
	case strings.HasPrefix(reach, "children"):
		links := linked(s, "guardian_links", "referent_id", m.tied(s, "link", "referents"))
		return column(slices.DeleteFunc(links, func(r row) bool { return reach == "children_writable" && !r.is("can_write") }), "student_id")
	}
	panic("the model lacks the reach " + reach + " of " + entity)
}

func (m *model) taught(s snapshot) []string {
	return column(linked(s, "class_teachers", "teacher_id", m.tied(s, "link", "teachers")), "class_id")
}

// coverage writes down what each of the subject's narrow grants covers, and how often. Twins must agree on it.
func (m *model) coverage(s snapshot) string {
	var covered []string
	for _, grant := range m.anyProfile {
		if grant.Reach != "all" {
			covered = append(append(covered, grant.Entity), slices.Sorted(slices.Values(m.reached(s, grant.Entity, grant.Reach)))...)
		}
	}
	return strings.Join(covered, " ")
}

// everyRecord is the id on which only the reach all gives a level.
const everyRecord = "every"

// readLevels holds the subject's level by record and scope. The id * stands for some record, and the scope * for some scope.
type readLevels map[[3]string]access.Level

func (m *model) levelsOf(s snapshot) readLevels {
	levels := readLevels{}
	for _, grant := range m.grants {
		ids := append(column(s[grant.Entity], "id"), everyRecord)
		if grant.Reach != "all" {
			ids = m.reached(s, grant.Entity, grant.Reach)
		}
		for scope, level := range grant.Scopes {
			read, write := grant.Entity+"."+scope+".read", grant.Entity+"."+scope+".write"
			if m.keyFor != nil && !slices.Contains(m.keyFor, write) {
				level = access.Read
			}
			if slices.Contains(m.revoked, read) || (m.keyFor != nil && !slices.Contains(m.keyFor, read) && !slices.Contains(m.keyFor, write)) {
				continue
			}
			for _, id := range append(ids, "*") {
				for _, key := range [][3]string{{grant.Entity, id, scope}, {grant.Entity, id, "*"}} {
					if levels[key] != access.Write {
						levels[key] = level
					}
				}
			}
		}
	}
	return levels
}

func (s readLevels) reads(entity, id, scope string) bool {
	return s[[3]string{entity, id, scope}] != ""
}
func (s readLevels) sees(entity, id string) bool { return s.reads(entity, id, "*") }
func (s readLevels) writes(entity, id, scope string) bool {
	return s[[3]string{entity, id, scope}] == access.Write
}

// referrers lists, for each entity of the set-up, the scopes whose writers may list its names.
var referrers = map[string]string{
	"departments":    "students.enrollment teachers.employment staff.employment grades.configuration curricula.configuration",
	"grades":         "students.enrollment classes.configuration curricula.configuration",
	"academic_years": "students.enrollment classes.configuration curricula.configuration",
	"classes":        "students.enrollment students.attendance",
	"rooms":          "classes.configuration",
	"curricula":      "curricula.configuration",
	"funds":          "donations.details pledges.details",
	"campaigns":      "donations.details",
}

func (s readLevels) names(entity string) bool {
	return slices.ContainsFunc(strings.Fields(referrers[entity]), func(referrer string) bool {
		owner, scope, _ := strings.Cut(referrer, ".")
		return s.writes(owner, "*", scope)
	})
}
