package main

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"steward/migrations"
	"steward/platform/store"
)

const password = "a password for the benchmark"

// site is a temporary folder with the built program, and all that has to be undone at the end.
type site struct {
	dir, binary, databaseURL string
	undo                     []func() error
}

func newSite(ctx context.Context, databaseURL string) (*site, error) {
	dir, err := os.MkdirTemp("", "steward-bench-")
	if err != nil {
		return nil, err
	}
	s := &site{dir: dir, binary: filepath.Join(dir, "steward"), databaseURL: databaseURL, undo: []func() error{func() error { return os.RemoveAll(dir) }}}
	if err := runToEnd(command(ctx, []string{"CGO_ENABLED=0"}, "go", "build", "-o", s.binary, "steward/cmd/steward")); err != nil {
		return nil, errors.Join(err, s.clear())
	}
	return s, nil
}

func (s *site) clear() (err error) {
	for _, undo := range slices.Backward(s.undo) {
		err = errors.Join(err, undo())
	}
	return err
}

// command passes on none of the user's own STEWARD_ settings, which could name a real store.
func command(ctx context.Context, settings []string, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, program, args...) //nolint:gosec // It runs Go, and programs that were just built.
	cmd.Env = append(slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "STEWARD_") }), settings...)
	return cmd
}

func runToEnd(cmd *exec.Cmd) error {
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, output)
	}
	return nil
}

func settingsOf(place store.Config) []string {
	return []string{"STEWARD_DATA=" + place.Dir, "STEWARD_DATABASE_URL=" + place.URL}
}

// seed makes a new store that holds the demo.
func (s *site) seed(ctx context.Context, students int) (place store.Config, err error) {
	name := "bench_" + strings.ToLower(rand.Text())
	place = store.Config{Dir: filepath.Join(s.dir, name), Migrations: migrations.For}
	if s.databaseURL != "" {
		address, err := url.Parse(s.databaseURL)
		if err != nil {
			return place, fmt.Errorf("-database-url: %w", err)
		}
		if err := execute(ctx, s.databaseURL, "CREATE SCHEMA "+name); err != nil {
			return place, err
		}
		s.undo = append(s.undo, func() error {
			return execute(context.WithoutCancel(ctx), s.databaseURL, "DROP SCHEMA "+name+" CASCADE")
		})
		query := address.Query()
		query.Set("search_path", name)
		address.RawQuery = query.Encode()
		place.URL = address.String()
	}
	if err := runToEnd(command(ctx, settingsOf(place), s.binary, "seed", "demo", "--students", strconv.Itoa(students), "--demo-password", password)); err != nil {
		return place, err
	}
	return place, analyse(ctx, place)
}

// onTables runs a statement, with %s for the table, on those of a PostgreSQL store that meet a condition.
func onTables(ctx context.Context, place store.Config, condition, statement string) error {
	return execute(ctx, place.URL, `DO $$ DECLARE name regclass; BEGIN
		FOR name IN SELECT oid FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND `+condition+`
		LOOP EXECUTE format('`+statement+`', name); END LOOP; END $$`)
}

// analyse does at once what autovacuum would do within a minute.
func analyse(ctx context.Context, place store.Config) error {
	if place.URL == "" {
		return nil
	}
	return onTables(ctx, place, "true", "ANALYZE %s")
}

func execute(ctx context.Context, databaseURL, statement string) error {
	db, err := sql.Open("pgx", databaseURL)
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, statement)
	return errors.Join(err, db.Close())
}

// process is a server that the run has started.
type process struct {
	address   string
	cmd       *exec.Cmd
	startedIn time.Duration
}

// startSteward keeps the request log and the rate limit on, the latter set too high to be reached.
func (s *site) startSteward(ctx context.Context, place store.Config, address string) (*process, error) {
	return s.start(ctx, place, address, s.binary, "serve", "--rate-limit", "100000000", "--addr")
}

const anyAddress = "127.0.0.1:0"

// start adds the address to the arguments, and waits until the server is ready.
func (s *site) start(ctx context.Context, place store.Config, address, program string, args ...string) (*process, error) {
	free, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	p := &process{address: free.Addr().String()}
	log, err := os.CreateTemp(s.dir, "log")
	if err := errors.Join(err, free.Close()); err != nil {
		return nil, err
	}
	p.cmd = command(ctx, settingsOf(place), program, append(args, p.address)...)
	p.cmd.Stderr = log
	began := time.Now()
	if err := errors.Join(p.cmd.Start(), log.Close()); err != nil {
		return nil, err
	}
	s.undo = append(s.undo, func() error { p.stop(); return nil })
	for (client{address: p.address}).do(ctx, "GET", "/readyz", nil, nil) != nil {
		if time.Sleep(time.Millisecond); time.Since(began) > time.Minute || ctx.Err() != nil {
			said, _ := os.ReadFile(log.Name())
			return nil, fmt.Errorf("%s did not start: %s", program, said)
		}
	}
	p.startedIn = time.Since(began)
	return p, nil
}

func (p *process) stop() { _, _ = p.cmd.Process.Kill(), p.cmd.Wait() }

// The figures of memory. The resident set includes the pages of the program's file, which the system can drop or share.
const (
	resident = "VmRSS:"
	private  = "RssAnon:"
)

// memory is in MiB, or 0 where it cannot be known.
func (p *process) memory(figure string) (mebibytes float64) {
	if p.cmd == nil {
		return 0
	}
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	_, line, _ := strings.Cut(string(status), figure)
	_, _ = fmt.Sscan(line, &mebibytes)
	return mebibytes / 1024
}
