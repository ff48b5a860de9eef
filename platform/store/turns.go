package store

import (
	"context"
	"sync"
)

// turns lets one goroutine at a time hold a key, and remembers only keys that are wanted.
type turns struct {
	mutex  sync.Mutex
	queues map[string]*queue
}

type queue struct {
	turn   chan struct{}
	length int
}

func (t *turns) wait(ctx context.Context, key string) (release func(), err error) {
	t.mutex.Lock()
	if t.queues == nil {
		t.queues = map[string]*queue{}
	}
	q := t.queues[key]
	if q == nil {
		q = &queue{turn: make(chan struct{}, 1)}
		t.queues[key] = q
	}
	q.length++
	t.mutex.Unlock()

	leave := func() {
		t.mutex.Lock()
		defer t.mutex.Unlock()
		if q.length--; q.length == 0 {
			delete(t.queues, key)
		}
	}
	select {
	case q.turn <- struct{}{}:
		return func() { <-q.turn; leave() }, nil
	case <-ctx.Done():
		leave()
		return nil, ctx.Err()
	}
}
