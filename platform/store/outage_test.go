package store_test

import (
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const hangGuard = 25 * time.Second

// relay stands between a server and PostgreSQL, and fails as a database or a network can.
type relay struct {
	// Connections made in an earlier era swallow what they get, for good. While hanging, so do new ones.
	era                  atomic.Int64
	isHanging, isStopped atomic.Bool
	clients              sync.Map
}

type gate struct {
	io.Writer
	isOpen func() bool
}

func (g gate) Write(bytes []byte) (int, error) {
	if !g.isOpen() {
		return len(bytes), nil
	}
	return g.Writer.Write(bytes)
}

// through starts the relay, and points a server at it.
func (r *relay) through(t *testing.T) func(*app.Config) {
	t.Helper()
	database, err := pgconn.ParseConfig(PostgresURL())
	Must(t, err)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	t.Cleanup(func() { Must(t, listener.Close()); r.stop() })
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			go r.carry(t, client, net.JoinHostPort(database.Host, strconv.Itoa(int(database.Port))))
		}
	}()
	return func(config *app.Config) {
		address, err := url.Parse(config.Store.URL)
		Must(t, err)
		address.Host = listener.Addr().String()
		config.Store.URL = address.String()
	}
}

func (r *relay) carry(t *testing.T, client net.Conn, database string) {
	t.Helper()
	r.clients.Store(client, nil)
	defer func() { _ = client.Close() }()
	server, err := new(net.Dialer).DialContext(t.Context(), "tcp", database)
	if err != nil {
		return
	}
	defer func() { _ = server.Close() }()
	if r.isStopped.Load() {
		return
	}
	born, isDead := r.era.Load(), r.isHanging.Load()
	isOpen := func() bool { return !isDead && r.era.Load() == born }
	go func() { _, _ = io.Copy(gate{client, isOpen}, server) }()
	_, _ = io.Copy(gate{server, isOpen}, client)
}

func (r *relay) hang() { r.isHanging.Store(true); r.era.Add(1) }

func (r *relay) stop() {
	r.isStopped.Store(true)
	for client := range r.clients.Range {
		_ = client.(net.Conn).Close()
	}
}

func (r *relay) mend() { r.isHanging.Store(false); r.isStopped.Store(false) }

// guarded stops the relay if work hangs, so that the test can end.
func (r *relay) guarded(t *testing.T, work func()) {
	t.Helper()
	guard := time.AfterFunc(hangGuard, r.stop)
	if work(); !guard.Stop() {
		t.Fatal("it hung")
	}
}

func awaitRecovery(t *testing.T, owner *Client) {
	t.Helper()
	for deadline := time.Now().Add(hangGuard); owner.Get("/readyz").Status != http.StatusOK; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the server did not recover")
		}
	}
	owner.Create("rooms", M{"configuration": M{"name": "After"}})
}

// The parts spend their time waiting, so they run side by side whatever the number of cores.
func TestAnOutageIsToldFromAWait(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	var parts sync.WaitGroup
	parts.Go(func() { t.Run("an outage is 503 until it ends", checkOutages) })
	parts.Go(func() { t.Run("connections dropped in silence are replaced", checkSilentDrop) })
	parts.Go(func() { t.Run("a write outwaits a long import", checkLongWait) })
	parts.Wait()
}

func checkOutages(t *testing.T) {
	var line relay
	school := Start(t, line.through(t)).AddTenant("school")
	refused := func(reply *Reply) { reply.Refused(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE") }

	line.stop()
	refused(school.Owner.Get("students"))
	refused(school.Owner.Get("/readyz"))
	school.Owner.Get("/healthz").OK()
	line.mend()
	awaitRecovery(t, school.Owner)

	// It hangs at a commit, with more requests behind it than the pool has connections.
	line.guarded(t, func() {
		var requests sync.WaitGroup
		err := school.DB.Write(t.Context(), school.ID, func(*store.Tx) error {
			line.hang()
			for range 20 {
				requests.Go(func() { refused(school.Owner.Get("students")) })
				requests.Go(func() { refused(school.Owner.Post("rooms", M{"configuration": M{"name": "During"}})) })
			}
			return nil
		})
		Equal(t, errors.Is(err, store.ErrUnavailable), true)
		requests.Wait()
	})
	Contains(t, school.Logged(), "PostgreSQL does not answer")
	// The database has let go of the lost commit's lock, as after a restart.
	line.stop()
	line.mend()
	awaitRecovery(t, school.Owner)
	Lacks(t, school.Owner.Get("rooms").OK().Text, "During")
}

func checkSilentDrop(t *testing.T) {
	var line relay
	school := Start(t, line.through(t)).AddTenant("school")
	time.Sleep(1500 * time.Millisecond) // Only a connection that has been idle is checked.
	line.era.Add(1)
	line.guarded(t, func() { school.Owner.Get("students").OK() })
}

func checkLongWait(t *testing.T) {
	school := Start(t).AddTenant("school")
	owner := school.Owner.On(school.SecondNode())
	var waiting sync.WaitGroup
	var isDone atomic.Bool
	Must(t, school.DB.Write(t.Context(), school.ID, func(tx *store.Tx) error {
		keepalive, err := store.Column[string](tx, sqlpart.New("SELECT current_setting('tcp_keepalives_idle')"))
		Must(t, err)
		Equal(t, keepalive, []string{"15"})
		waiting.Go(func() { owner.Create("rooms", M{"configuration": M{"name": "Patient"}}); isDone.Store(true) })
		time.Sleep(5500 * time.Millisecond) // By then an outage would have been declared.
		Equal(t, isDone.Load(), false)
		return nil
	}))
	waiting.Wait()
	Equal(t, len(owner.IDs("rooms")), 1)
}
