package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"steward/platform/audit"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	manyTenants  = 1000
	trailEntries = 500_000
)

func measureScale(ctx context.Context, site *site, o options) error {
	var sizes []contender
	var large *school
	var largePlace store.Config
	for _, size := range []struct{ students, teachers, tenants int }{{o.students, connections, 1}, {10 * o.students, connections, 1}, {100, 1, manyTenants}} {
		place, steward, s, err := prepare(ctx, site, size.students, size.teachers)
		if err != nil {
			return err
		}
		works := s.scripts("", s.asThemselves)
		if size.tenants == 1 {
			large, largePlace = s, place
		} else if works[teachersPage], err = spread(ctx, place, s.teachers[0], size.tenants); err != nil {
			return err
		}
		sizes = append(sizes, contender{name: fmt.Sprintf("%d × %d", size.tenants, size.students), server: steward, works: works})
	}
	results, err := takeTurns(ctx, sizes, teachersPage, o)
	if err != nil {
		return err
	}
	fmt.Println("| Teacher's page, tenants × students | Requests/s | p50 | p99 | Memory | Cost |\n|---|---|---|---|---|---|")
	for i, r := range results {
		fmt.Printf("| %s | %s | %.2f× |\n", sizes[i].name, r, results[0].perSecond/r.perSecond)
	}
	return measureSlowLists(ctx, largePlace, large, o)
}

func measureSlowLists(ctx context.Context, place store.Config, s *school, o options) error {
	if err := lengthenTrail(ctx, place, s); err != nil {
		return err
	}
	fmt.Printf("\n| One admin, %d students, %d audit entries | p50 | p99 |\n|---|---|---|\n", 10*o.students, trailEntries)
	pupil := idOf(s.teachers[0].pupils[0])
	for _, list := range [][2]string{
		{"First page", pagePath},
		{"Last page", fmt.Sprint(pagePath, "&page=", 10*o.students/pageLength)},
		{"Search", pagePath + "&q=mar"},
		{"Sorted by a field without an index", studentsPath + "?limit=50&sort=-anagraphic.dateOfBirth"},
		{"Audit list", "/api/v1/admin/audit?limit=50"},
		{"Audit list, by event", "/api/v1/admin/audit?limit=50&event=students.updated"},
		{"Audit list, by record", "/api/v1/admin/audit?limit=50&recordId=" + pupil},
		{"A record's history", studentsPath + "/" + pupil + "/history"},
	} {
		r, err := measure(ctx, &process{address: s.admin.address}, []script{inTurn(s.admin.get(list[1], []byte(`{"data":[{"id":`)))}, o.duration)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.1f ms | %.1f ms |\n", list[0], r.p50.Seconds()*1000, r.p99.Seconds()*1000)
	}
	return nil
}

func lengthenTrail(ctx context.Context, place store.Config, s *school) (err error) {
	db, err := store.Open(ctx, place)
	if err != nil {
		return err
	}
	var events []audit.Event
	for _, t := range s.teachers {
		for _, pupil := range t.pupils {
			event := audit.Event{Actor: audit.CommandLine, Name: "students.updated", Entity: "students", RecordID: idOf(pupil), Scopes: []string{"attendance"}, Changes: audit.Changes{}}
			event.Changes.Note("attendance.notes", nil, "A note")
			events = append(events, event)
		}
	}
	for left := trailEntries; left > 0 && err == nil; left -= len(events) {
		err = db.Write(ctx, s.admin.tenantID, func(tx *store.Tx) error { return audit.Append(tx, events[:min(left, len(events))]...) })
	}
	return errors.Join(err, db.Close(), analyse(ctx, place))
}

// copiedTables is what a teacher's page needs, in the order of their references.
var copiedTables = strings.Fields("members member_roles member_ties academic_years departments grades rooms classes teachers class_teachers students class_students")

// spread copies a teacher's school into many tenants, and has the connections visit them all in turn.
func spread(ctx context.Context, place store.Config, t *teacher, tenants int) (scripts []script, err error) {
	db, err := store.Open(ctx, place)
	if err != nil {
		return nil, err
	}
	rows, err := readSchool(ctx, db, t.tenantID)
	visits := []exchange{t.get(pagePath, t.page)}
	for len(visits) < tenants && err == nil {
		visitor, tenant := t.client, maps.Clone(rows["tenants"][0])
		visitor.tenantID = store.NewID()
		tenant["id"], tenant["code"] = visitor.tenantID, fmt.Sprint("copy-", len(visits))
		visits = append(visits, visitor.get(pagePath, t.page))
		err = db.Write(ctx, visitor.tenantID, func(tx *store.Tx) error {
			err := tx.Insert("tenants", tenant)
			for i := 0; i < len(copiedTables) && err == nil; i++ {
				err = tx.InsertAll(copiedTables[i], rows[copiedTables[i]])
			}
			return err
		})
	}
	for share := range slices.Chunk(visits, (tenants+connections-1)/connections) {
		scripts = append(scripts, inTurn(share...))
	}
	return scripts, errors.Join(err, db.Close(), analyse(ctx, place))
}

func readSchool(ctx context.Context, db *store.DB, tenantID string) (map[string][]store.Values, error) {
	rows := map[string][]store.Values{}
	return rows, db.ReadAllTenants(ctx, func(whole *store.AdminTx) error {
		tx, err := whole.Enter(tenantID)
		for _, table := range whole.Tables {
			query := sqlpart.New("SELECT * FROM {" + table.Name + "} r")
			if table.Name == "tenants" {
				query = sqlpart.New("SELECT * FROM tenants WHERE id = ?", tenantID)
			} else if !slices.Contains(copiedTables, table.Name) {
				continue
			}
			if err != nil {
				break
			}
			err = tx.Each(query, func(row store.Row) error {
				values, targets := make([]any, len(table.Columns)), make([]any, len(table.Columns))
				for i := range values {
					targets[i] = &values[i]
				}
				named, err := store.Values{}, row.Scan(targets...)
				for i, column := range table.Columns {
					named[column.Name] = values[i]
				}
				delete(named, store.TenantColumn)
				rows[table.Name] = append(rows[table.Name], named)
				return err
			})
		}
		return err
	})
}
