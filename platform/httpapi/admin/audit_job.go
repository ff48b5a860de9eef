package admin

import (
	"steward/platform/audit"
	"steward/platform/jobs"
	"steward/platform/module"
)

// verification checks the trail a few hundred entries at a time, where one request would take too long.
var verification = jobs.Long[verifyQuery, audit.Walk]{Name: "audit.verify", Need: Audit.ToRead("entries"), Step: verifySome}

func verifySome(c *module.Context, query verifyQuery, walk *audit.Walk) (jobs.Progress, error) {
	verdict, isOver, err := walk.Advance(c.Tx, query.Head)
	if isOver {
		return jobs.Finished(verdict), err
	}
	return jobs.Progress{Done: walk.Seq, Total: verdict.Entries}, err
}

func startVerification(c *module.Context, query verifyQuery) (jobs.JobReport, error) {
	id, err := verification.Queue(c, query)
	if err != nil {
		return jobs.JobReport{}, err
	}
	return jobs.Read(c, id)
}
