package jobs

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const (
	marks = "schedule_marks"
	// requeueMark is missing from a store that has just been upgraded or restored.
	requeueMark = "jobs.requeue"
	// marksAtOnce keeps the transaction short when many tenants are due together.
	marksAtOnce = 200
)

// timetable is when an entry of a kind is queued. Without a module it is the server's, and follows UTC.
type timetable struct {
	kind, module string
	when         When
}

// markKey names a schedule in one tenant.
type markKey struct{ name, tenantID string }

// move takes a mark from one wall time to a later one. from is empty for a schedule's first sight.
type move struct {
	markKey
	from, to store.Instant
	fires    bool
}

// Chore declares recurring work of the server itself, which is safe to do twice.
func (q *Queue) Chore(name string, when When, work func(context.Context) error) {
	q.timetables = append(q.timetables, timetable{kind: name, when: when})
	q.Task(name, WorkPool, func(ctx context.Context, _ string) (time.Time, error) { return time.Time{}, work(ctx) })
}

func (q *Queue) declareSchedule(moduleKey string, schedule Schedule) error {
	if schedule.When.latest == nil || schedule.As == nil || schedule.Run == nil || moduleKey == "" {
		return fmt.Errorf("the schedule %q needs a module, As, Run, and a When that exists", schedule.Name)
	}
	q.timetables = append(q.timetables, timetable{kind: schedule.Name, module: moduleKey, when: schedule.When})
	return q.handle(schedule.Name, func(ctx context.Context, claimed *entry) error {
		return q.services.Run(ctx, claimed.ForTenant, within(moduleKey, schedule.As), func(c *module.Context) error {
			zone := c.Tenant.In(c.Tx.Now).Location()
			from, to, _ := strings.Cut(claimed.Subject, " ")
			due := Due{At: sameClockIn(zone, store.Instant(to).Time()), Previous: sameClockIn(zone, store.Instant(from).Time())}
			if err := refuseDryRun(c, schedule.Run(c, due)); err != nil {
				return err
			}
			return claimed.remove(c.Tx)
		})
	})
}

// queueSchedules queues each schedule whose time has come since its mark. Any node may, at any time.
func (q *Queue) queueSchedules(ctx context.Context) error {
	var moves []move
	var isNewStore bool
	err := q.services.DB.Read(ctx, store.Global, func(tx *store.Tx) error {
		marked, err := readMarks(tx)
		if err != nil {
			return err
		}
		isNewStore = marked[markKey{name: requeueMark}] == ""
		moves, err = q.dueMoves(tx, marked)
		return err
	})
	if err == nil && isNewStore {
		err = q.requeueAll(ctx)
	}
	if err != nil {
		return err
	}
	for some := range slices.Chunk(moves, marksAtOnce) {
		err := q.services.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
			for _, next := range some {
				if err := next.apply(tx); err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func readMarks(tx *store.Tx) (map[markKey]store.Instant, error) {
	marked := map[markKey]store.Instant{}
	err := tx.Each(sqlpart.New("SELECT name, for_tenant, wall_time FROM schedule_marks"), func(row store.Row) error {
		var key markKey
		var wallTime store.Instant
		err := row.Scan(&key.name, &key.tenantID, &wallTime)
		marked[key] = wallTime
		return err
	})
	return marked, err
}

func (q *Queue) dueMoves(tx *store.Tx, marked map[markKey]store.Instant) (moves []move, err error) {
	var tenants []tenancy.Tenant
	if slices.ContainsFunc(q.timetables, func(t timetable) bool { return t.module != "" }) {
		if tenants, err = tenancy.AllTenants(tx); err != nil {
			return nil, err
		}
	}
	consider := func(times timetable, tenantID string, now time.Time, applies func() bool) {
		key := markKey{times.kind, tenantID}
		latest := store.At(times.when.latest(sameClockIn(time.UTC, now)))
		if from := marked[key]; latest > from {
			moves = append(moves, move{markKey: key, from: from, to: latest, fires: from != "" && applies()})
		}
	}
	for _, times := range q.timetables {
		if times.module == "" {
			consider(times, store.Global, tx.Now.UTC(), func() bool { return true })
			continue
		}
		for i := range tenants {
			tenant := &tenants[i]
			consider(times, tenant.ID, tenant.In(tx.Now), func() bool { return q.isLive(tenant, times.module, tx.Now) })
		}
	}
	return moves, nil
}

func (q *Queue) isLive(tenant *tenancy.Tenant, moduleKey string, now time.Time) bool {
	entitled := tenant.Entitlements(q.services.Tenancy.Catalog, now)
	return tenant.IsActive && (moduleKey == access.AdminModule || slices.Contains(entitled, moduleKey))
}

// apply queues nothing if another node has moved the mark first.
func (m move) apply(tx *store.Tx) error {
	if m.from == "" {
		_, err := tx.InsertNew(marks, store.Values{"name": m.name, "for_tenant": m.tenantID, "wall_time": m.to})
		return err
	}
	unmoved := sqlpart.New("name = ? AND for_tenant = ? AND wall_time = ?", m.name, m.tenantID, m.from)
	won, err := tx.Update(marks, store.Values{"wall_time": m.to}, unmoved)
	if won == 0 || !m.fires || err != nil {
		return err
	}
	due := entry{
		ID: store.NewID(), Pool: WorkPool, ForTenant: m.tenantID, Kind: m.name,
		Subject: string(m.from + " " + m.to), DueAt: tx.Stamp(),
	}
	return tx.Insert(entries, due.values())
}

func (q *Queue) requeueAll(ctx context.Context) error {
	var tenantIDs []string
	err := q.services.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		tenantIDs, err = store.Column[string](tx, sqlpart.New("SELECT id FROM tenants"))
		return err
	})
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		if err := q.services.DB.Write(ctx, tenantID, requeue); err != nil {
			return err
		}
	}
	return q.services.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		return move{markKey: markKey{name: requeueMark}, to: tx.Stamp()}.apply(tx)
	})
}
