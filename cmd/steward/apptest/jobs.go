package apptest

import (
	"context"
	"sync"
	"time"
)

// RunJobs does the schedules and jobs that are due by the server's clock. A schedule starts
// counting in a tenant at the first call that finds that tenant.
func (s *Server) RunJobs() {
	s.t.Helper()
	Must(s.t, s.Jobs.RunDue(s.t.Context()))
}

// StartWorkers does the background work as a real server does, until stop is called or the test ends.
func (s *Server) StartWorkers() (stop func()) {
	ctx, cancel := context.WithCancel(s.t.Context())
	var working sync.WaitGroup
	working.Go(func() { s.RunWorkers(ctx) })
	stop = func() { cancel(); working.Wait() }
	s.t.Cleanup(stop)
	return stop
}

// AwaitJob returns one of the client's jobs once workers have brought it to an end.
func (c *Client) AwaitJob(id string) *Reply {
	c.T.Helper()
	for {
		if job := c.Get("jobs/" + id).OK(); job.At("finishedAt") != nil {
			return job
		}
		time.Sleep(50 * time.Millisecond)
	}
}
