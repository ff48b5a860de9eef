package imports

import (
	"sync"
	"sync/atomic"

	"steward/platform/httpapi"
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
func Track(c *httpapi.Call, progressKey store.ID) (progress Progress, stop func()) {
	key, count := runKey{c.Tenant.ID, c.UserID, string(progressKey)}, &counter{}
	running.Store(key, count)
	return func(done, total int) {
		count.total.Store(int64(total))
		count.done.Store(int64(done))
	}, func() { running.Delete(key) }
}

type importProgress struct {
	IsRunning bool  `json:"isRunning" doc:"False before and after, and on another node."`
	Done      int64 `json:"done"`
	Total     int64 `json:"total"`
}

func readProgress(c *httpapi.Call, _ httpapi.None) (importProgress, error) {
	stored, _ := running.Load(runKey{c.Tenant.ID, c.UserID, c.ID("id")})
	if count, isRunning := stored.(*counter); isRunning {
		return importProgress{true, count.done.Load(), count.total.Load()}, nil
	}
	return importProgress{}, nil
}
