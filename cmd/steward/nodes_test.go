package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	. "steward/cmd/steward/apptest"
	"steward/platform/files"
	"steward/platform/files/s3test"
	"steward/platform/store"
)

// node is a server in a process of its own. Clients reach it by On(node.Server).
type node struct {
	*Server
	process *exec.Cmd
	// printed is its log until it was ready.
	printed string
}

// startProcess returns what a process printed until it was ready, and kills it when the test ends.
func startProcess(t *testing.T, process *exec.Cmd, ready string) string {
	t.Helper()
	pipe, err := process.StderrPipe()
	Must(t, err)
	Must(t, process.Start())
	t.Cleanup(func() { _, _ = process.Process.Kill(), process.Wait() })
	output := bufio.NewReader(pipe)
	printed := readUntil(t, output, ready)
	go func() { _, _ = io.Copy(io.Discard, output) }()
	return printed
}

func startNode(t *testing.T, beside *Server, place store.Config, flags string) node {
	t.Helper()
	n := node{Server: beside.SecondNode(), process: command(t, place, "serve --addr 127.0.0.1:0 "+flags)}
	n.printed = startProcess(t, n.process, `"msg":"listening"`)
	n.URL = "http://" + regexp.MustCompile(`"addr":"(.+?)"`).FindStringSubmatch(n.printed)[1]
	return n
}

func s3Flags(bucket files.S3Config) string {
	return fmt.Sprintf(" --s3-endpoint %s --s3-bucket %s --s3-access-key %s --s3-secret-key %s ", bucket.Endpoint, bucket.Bucket, bucket.AccessKey, bucket.SecretKey)
}

// startPgBouncer lends few connections for a transaction at a time, and returns the store's URL through it.
func startPgBouncer(t *testing.T, direct string) string {
	t.Helper()
	database, err := pgconn.ParseConfig(direct)
	Must(t, err)
	free, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	Must(t, free.Close())
	login := "user=" + database.User
	if database.Password != "" {
		login += " password='" + strings.ReplaceAll(database.Password, "'", "''") + "'"
	}
	settings := fmt.Sprintf(`[databases]
steward = host=%s port=%d dbname=%s %s connect_query='SET search_path = %s'
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`, database.Host, database.Port, database.Database, login, database.RuntimeParams["search_path"], free.Addr().(*net.TCPAddr).Port)
	if os.Getuid() == 0 {
		settings += "user = nobody\n"
	}
	file := filepath.Join(t.TempDir(), "pgbouncer.ini")
	Must(t, os.WriteFile(file, []byte(settings), 0o600))
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program = "/usr/sbin/pgbouncer"
	}
	startProcess(t, exec.CommandContext(t.Context(), program, file), "process up") //nolint:gosec // The test wrote the file.
	return (&url.URL{Scheme: "postgres", User: url.User(database.User), Host: free.Addr().String(), Path: "steward"}).String()
}

func TestTwoNodesActAsOne(t *testing.T) {
	t.Parallel()
	if PostgresURL() == "" {
		t.Skip("needs PostgreSQL: set STEWARD_TEST_DATABASE_URL, as .ci/run does")
	}
	t.Run("connected directly", func(t *testing.T) {
		school := NewTenant(t)
		checkTwoNodes(t, school, school.Store.URL)
	})
	t.Run("through PgBouncer", func(t *testing.T) {
		school := StartOn(t, NewStore(t)).AddTenant("complete")
		pooled := store.Config{Dir: t.TempDir(), URL: startPgBouncer(t, school.Store.URL)}
		flags, archive := checkTwoNodes(t, school, pooled.URL), filepath.Join(t.TempDir(), "archive")
		Contains(t, run(t, pooled, "backup"+flags+archive), "1 upload(s)")
	})
}

func checkTwoNodes(t *testing.T, school *Tenant, databaseURL string) (flags string) {
	t.Helper()
	flags = s3Flags(s3test.Start(t))
	var nodes []node
	for range 2 {
		nodes = append(nodes, startNode(t, school.Server, store.Config{Dir: t.TempDir(), URL: databaseURL}, flags))
	}
	one, other := nodes[0].Server, nodes[1].Server

	member := school.Join("admin")
	member.On(other).Get("students").OK()
	school.Owner.On(one).Delete(member.Path() + "/roles/admin").OK()
	member.On(other).Get("students").Is(http.StatusForbidden)
	member.On(other).Get("auth/me").OK()
	member.On(one).Post("auth/logout", nil).OK()
	member.On(other).Get("auth/me").Is(http.StatusUnauthorized)

	project := "projects/" + school.Owner.On(one).Create("projects", M{"details": M{"name": "Well"}})
	document := project + "/documents/" + school.Owner.On(one).Upload("POST", project+"/documents", "plan.txt", "the plan").OK().String("id")
	const rounds = 6
	var requests sync.WaitGroup
	for i := range 2 * rounds {
		owner := school.Owner.On(nodes[i%2].Server)
		requests.Go(func() {
			Equal(t, owner.Get(document+"/content").OK().Text, "the plan")
			owner.With("Idempotency-Key", fmt.Sprint("room-", i/2)).Create("rooms", M{"configuration": M{"name": fmt.Sprint(i / 2)}})
		})
	}
	requests.Wait()

	check := school.Owner.On(one).Create("admin/audit/verifications", nil)
	Equal(t, school.Owner.On(other).AwaitJob(check).Bool("result.intact"), true)

	// Downloads reach the trail in the background, and at the latest when a node stops.
	for _, n := range nodes {
		Must(t, n.process.Process.Signal(syscall.SIGTERM))
	}
	for _, n := range nodes {
		Must(t, n.process.Wait())
	}
	Equal(t, len(school.Owner.IDs("rooms")), rounds)
	Equal(t, school.Owner.Get("admin/audit?event=access.downloaded").Int("meta.total"), 2*rounds)
	Equal(t, school.Owner.Get("admin/audit/verify").Bool("intact"), true)
	return flags
}

// createRoom returns "" if the server did not acknowledge the write.
func createRoom(t *testing.T, at string, as *Client) (id string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, at+"/api/v1/rooms", bytes.NewBufferString(`{"configuration":{"name":"Room"}}`))
	Must(t, err)
	request.Header = http.Header{"Authorization": {"Bearer " + as.Token}, "X-Org": {as.Org}, "Content-Type": {"application/json"}}
	answer, err := http.DefaultClient.Do(request)
	if err != nil {
		return ""
	}
	defer func() { _ = answer.Body.Close() }()
	Equal(t, answer.StatusCode, http.StatusCreated)
	var room struct{ ID string }
	_ = json.NewDecoder(answer.Body).Decode(&room) // The answer may be cut off.
	return room.ID
}

func TestNoAcknowledgedWriteIsLostToAKill(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	victim := startNode(t, school.Server, school.Store, "")
	// With no connection of the test's left open, the next start has to recover SQLite's log.
	Must(t, school.DB.Close())
	Must(t, victim.DB.Close())

	const killAfter = 60
	var count atomic.Int32
	var writers sync.WaitGroup
	acknowledged := make([][]string, 8)
	for i := range acknowledged {
		writers.Go(func() {
			for id := createRoom(t, victim.URL, school.Owner); id != ""; id = createRoom(t, victim.URL, school.Owner) {
				if acknowledged[i] = append(acknowledged[i], id); count.Add(1) == killAfter {
					Equal(t, victim.process.Process.Kill(), nil)
				}
			}
		})
	}
	writers.Wait()
	Equal(t, count.Load() >= killAfter, true)

	owner := school.Owner.On(school.SecondNode())
	owner.Create("rooms", M{"configuration": M{"name": "After"}})
	stored := owner.IDs("rooms?limit=200")
	Contains(t, strings.Join(stored, " "), slices.Concat(acknowledged...)...)
	audited := owner.Get("admin/audit?event=rooms.created&limit=200").OK().Strings("data.*.recordId")
	SameSet(t, audited, stored...)
	Equal(t, owner.Get("admin/audit/verify").Bool("intact"), true)
}
