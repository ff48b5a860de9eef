package apptest

import (
	"bytes"
	"log/slog"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"steward/cmd/steward/app"
	"steward/platform/store"
)

// Password is every test account's.
const Password = "quiet orchard ladder 4172"

// Server is the program, listening on loopback until its test ends. It does background work only when asked.
type Server struct {
	*app.App
	Store store.Config
	URL   string

	t        testing.TB
	http     *httptest.Server
	skew     *atomic.Int64
	observer atomic.Pointer[func(string) error]
	log      lockedBuffer
}

// Start runs a server on an empty store.
func Start(t testing.TB, configure ...func(*app.Config)) *Server {
	t.Helper()
	return start(t, MigratedStore(t), new(atomic.Int64), configure)
}

// StartOn is Start on a given store. A test that alters the schema passes a NewStore.
func StartOn(t testing.TB, place store.Config, configure ...func(*app.Config)) *Server {
	t.Helper()
	return start(t, place, new(atomic.Int64), configure)
}

// StartAt is StartOn with a clock that starts at another time.
func StartAt(t testing.TB, place store.Config, now time.Time, configure ...func(*app.Config)) *Server {
	t.Helper()
	skew := new(atomic.Int64)
	skew.Store(int64(time.Until(now)))
	return start(t, place, skew, configure)
}

// SecondNode runs another server on the same store and clock, with caches of its own.
func (s *Server) SecondNode(configure ...func(*app.Config)) *Server {
	s.t.Helper()
	return start(s.t, s.Store, s.skew, configure)
}

func start(t testing.TB, place store.Config, skew *atomic.Int64, configure []func(*app.Config)) *Server {
	t.Helper()
	s := &Server{t: t, Store: place, skew: skew}
	config := app.Config{
		Store: place, PublicURL: "https://steward.example",
		Log: slog.New(slog.NewJSONHandler(&s.log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}
	config.Store.Clock = s.Now
	config.Store.Observe = func(statement string) error {
		if observe := s.observer.Load(); observe != nil {
			return (*observe)(statement)
		}
		return nil
	}
	for _, change := range configure {
		change(&config)
	}
	var err error
	s.App, err = app.Open(t.Context(), config)
	Must(t, err)
	t.Cleanup(func() { Must(t, s.DB.Close()) })
	handler, err := s.Handler()
	Must(t, err)
	s.http = httptest.NewServer(handler)
	s.URL = s.http.URL
	t.Cleanup(s.http.Close)
	return s
}

// Now is the server's time.
func (s *Server) Now() time.Time { return time.Now().Add(time.Duration(s.skew.Load())) }

// Advance moves the server's clock. Clients refresh their tokens by themselves.
func (s *Server) Advance(by time.Duration) { s.skew.Add(int64(by)) }

// Instant is a moment after the server's now, as the API takes it.
func (s *Server) Instant(after time.Duration) string { return string(store.At(s.Now().Add(after))) }

// Day is a date some days after the server's today, in UTC.
func (s *Server) Day(after int) string {
	return string(store.DateOf(s.Now().UTC().AddDate(0, 0, after)))
}

// Observe shows each SQL statement to observe while work runs. An error fails the statement.
func (s *Server) Observe(observe func(statement string) error, work func()) {
	s.observer.Store(&observe)
	defer s.observer.Store(nil)
	work()
}

// Statements returns the SQL that work causes, apart from beginning and ending transactions.
func (s *Server) Statements(work func()) (statements []string) {
	var mutex sync.Mutex
	s.Observe(func(statement string) error {
		mutex.Lock()
		defer mutex.Unlock()
		statements = append(statements, statement)
		return nil
	}, work)
	return statements
}

// Logged returns all that the server has logged.
func (s *Server) Logged() string {
	s.log.mutex.Lock()
	defer s.log.mutex.Unlock()
	return s.log.buffer.String()
}

type lockedBuffer struct {
	mutex  sync.Mutex
	buffer bytes.Buffer
}

func (b *lockedBuffer) Write(text []byte) (int, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.buffer.Write(text)
}
