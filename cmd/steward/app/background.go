package app

import (
	"context"
	"errors"
	"maps"
	"sync"
	"time"

	"steward/modules"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/httpapi/admin"
	"steward/platform/identity"
	"steward/platform/jobs"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

// declareWork tells the queue and the outbox what the platform and the modules do in the background.
func (a *App) declareWork() error {
	a.Jobs = jobs.New(&a.Services)
	a.Queue = a.Jobs
	a.Jobs.Chore("server.sweep", jobs.Hourly(0), a.sweep)

	a.Mail.Kinds = admin.MailKinds(a.Env)
	for _, part := range a.Parts {
		maps.Copy(a.Mail.Kinds, part.Notices)
	}
	if a.Mail.IsOn() {
		a.Mail.QueueDelivery = a.Jobs.Task(mail.DeliveryTask, jobs.MailPool, a.Mail.Deliver)
	}

	declared := admin.Module.Work(access.AdminModule)
	for _, m := range modules.All {
		declared = append(declared, m.Work(m.Key)...)
	}
	return a.Jobs.Declare(declared...)
}

func (a *App) sweep(ctx context.Context) error {
	err := a.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		return errors.Join(identity.SweepSessions(tx), throttle.Sweep(tx))
	})
	return errors.Join(err, a.Files.Sweep(ctx), a.DB.Write(ctx, store.Global, mail.Sweep))
}

// RunWorkers does the background work until ctx ends. All of it is safe on several nodes at once.
func (a *App) RunWorkers(ctx context.Context) {
	var flushing sync.WaitGroup
	defer flushing.Wait()
	flushing.Go(func() { a.flushTrail(ctx) })
	if err := a.Jobs.Work(ctx); err != nil {
		a.Log.Error("the job queue did not start or stop cleanly", "error", err)
	}
}

// flushTrail is no job, since the entries wait in this node's memory.
func (a *App) flushTrail(ctx context.Context) {
	for flushes := time.Tick(audit.FlushInterval); ; {
		select {
		case <-ctx.Done():
			return
		case <-flushes:
			if err := a.Recorder.FlushAll(context.WithoutCancel(ctx)); err != nil {
				a.Log.Error("background work failed and will be tried again", "error", err)
			}
		}
	}
}
