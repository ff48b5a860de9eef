package jobs

import (
	"errors"

	"github.com/go-json-experiment/json"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

var (
	errTooMany = fault.Conflict(textTooMany)
	errEnded   = fault.InvalidState(textEnded)
)

// JobReport is a long job as whoever queued it sees it.
type JobReport struct {
	ID         string          `json:"id" format:"uuid"`
	Kind       string          `json:"kind" doc:"Such as audit.verify."`
	Status     string          `json:"status" validate:"oneof=queued running succeeded failed cancelled"`
	Done       int64           `json:"done"`
	Total      int64           `json:"total" doc:"Zero while it is unknown."`
	Result     *map[string]any `json:"result" doc:"Depends on the kind. Null too if you could no longer start such a job."`
	Failure    *string         `json:"failure" doc:"The code of the error that ended the job."`
	CreatedAt  store.Instant   `json:"createdAt"`
	FinishedAt *store.Instant  `json:"finishedAt"`
}

// ResultID lets a repeated request find the job that the first one queued.
func (r JobReport) ResultID() string { return r.ID }

// FilteredByScope says that the result is shown only to a caller who meets the job's Need.
func (JobReport) FilteredByScope() {}

// Query picks among the caller's jobs.
type Query struct {
	lists.Paging
	Status *string `json:"status" validate:"omitnil,oneof=queued running succeeded failed cancelled"`
}

// own holds for the jobs that the caller queued under this profile, and in no higher capacity.
func own(c *module.Context) sqlpart.Part {
	mine := sqlpart.New("is_listed AND queued_by = ? AND profile = ?", c.UserID, c.Access.Profile)
	switch c.Actor.Via {
	case audit.ViaPlatform:
		return mine
	case "":
		return sqlpart.And(mine, sqlpart.New("via <> ?", audit.ViaPlatform))
	case audit.ViaAPIKey:
		return sqlpart.And(mine, sqlpart.New("api_key_id = ?", c.Actor.APIKeyID))
	}
	return sqlpart.False
}

// List returns the caller's long jobs, newest first.
func List(c *module.Context, query Query) (reports lists.List[JobReport], err error) {
	where := own(c)
	if query.Status != nil {
		where = sqlpart.And(where, sqlpart.New("status = ?", *query.Status))
	}
	columns := sqlpart.New("id, kind, status, done, total, result, failure, created_at, finished_at")
	page, err := lists.Query[row](c.Tx, query.Paging, columns, sqlpart.Concat("{jobs} j WHERE ", where), sqlpart.New("id DESC"))
	if err != nil {
		return reports, err
	}
	reports.Meta, reports.Data = page.Meta, make([]JobReport, len(page.Data))
	for i := range page.Data {
		if reports.Data[i], err = page.Data[i].report(c); err != nil {
			return reports, err
		}
	}
	return reports, nil
}

// Read returns one of the caller's long jobs.
func Read(c *module.Context, id string) (JobReport, error) {
	found, err := store.Find[row](c.Tx, sqlpart.And(byID(id), own(c)), "")
	if len(found) == 0 {
		return JobReport{}, fault.OrElse(err, fault.NotFound)
	}
	return found[0].report(c)
}

// Cancel stops one of the caller's long jobs. The steps that it has done stay done.
func Cancel(c *module.Context, id string) (JobReport, error) {
	job, err := Read(c, id)
	if err != nil || job.Status == Cancelled {
		return job, err
	}
	if job.FinishedAt != nil {
		return job, errEnded
	}
	// The job of a restored tenant may have no entry yet.
	if err := end(c.Tx, id, byID(id), store.Values{"status": Cancelled}); err != nil && !errors.Is(err, errClaimLost) {
		return job, err
	}
	return Read(c, id)
}

func (r *row) report(c *module.Context) (JobReport, error) {
	shown := JobReport{
		ID: r.ID, Kind: r.Kind, Status: r.Status, Failure: r.Failure, CreatedAt: r.CreatedAt, FinishedAt: r.FinishedAt,
	}
	if !c.Services.Queue.MayRead(c, r.Kind) {
		return shown, nil
	}
	shown.Done, shown.Total = r.Done, r.Total
	if r.Result == nil {
		return shown, nil
	}
	err := json.Unmarshal([]byte(*r.Result), &shown.Result)
	return shown, err
}
