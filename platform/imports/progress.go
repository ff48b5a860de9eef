package imports

import (
	"sync"
	"sync/atomic"

	"steward/platform/module"
	"steward/platform/store"
)

// Progress is told how far an import has come. It may be nil.
type Progress func(done, total int)

// Report tells it.
func (p Progress) Report(done, total int) {
	if p != nil {
		p(done, total)
	}
}

// running holds the imports of this process. Nothing can be stored while one holds its transaction.
var running sync.Map

type runKey struct{ tenantID, userID, key string }

type counter struct{ done, total atomic.Int64 }

// Track lets the caller ask for an import's progress until stop is called.
func Track(c *module.Context, progressKey store.ID) (progress Progress, stop func()) {
	key, count := runKey{c.Tenant.ID, c.UserID, string(progressKey)}, &counter{}
	running.Store(key, count)
	return func(done, total int) {
		count.total.Store(int64(total))
		count.done.Store(int64(done))
	}, func() { running.Delete(key) }
}

// ImportProgress is how far an import has come.
type ImportProgress struct {
	IsRunning bool  `json:"isRunning" doc:"False before and after, and on another node."`
	Done      int64 `json:"done"`
	Total     int64 `json:"total"`
}

// ReadProgress says how far the caller's import with a progress key has come.
func ReadProgress(c *module.Context, progressKey string) (ImportProgress, error) {
	stored, _ := running.Load(runKey{c.Tenant.ID, c.UserID, progressKey})
	if count, isRunning := stored.(*counter); isRunning {
		return ImportProgress{true, count.done.Load(), count.total.Load()}, nil
	}
	return ImportProgress{}, nil
}
