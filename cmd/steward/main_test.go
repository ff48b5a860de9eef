package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

const asProgram = "RUN_AS_STEWARD"

// TestMain lets the test binary stand in for the program, so that tests run real processes.
func TestMain(m *testing.M) {
	if os.Getenv(asProgram) == "" {
		os.Exit(m.Run())
	}
	main()
}

func command(t *testing.T, place store.Config, line string) *exec.Cmd {
	t.Helper()
	process := exec.CommandContext(t.Context(), os.Args[0], strings.Fields(line)...) //nolint:gosec // It runs this test binary.
	process.Env = append(os.Environ(), asProgram+"=1", "STEWARD_DATA="+place.Dir, "STEWARD_DATABASE_URL="+place.URL)
	process.Stdin = strings.NewReader(Password + "\r\n")
	return process
}

// run returns standard output, or after a failure "failed: " and standard error.
func run(t *testing.T, place store.Config, line string) string {
	t.Helper()
	var complaint bytes.Buffer
	process := command(t, place, line)
	process.Stderr = &complaint
	output, err := process.Output()
	if err != nil {
		return "failed: " + complaint.String()
	}
	return string(output)
}

const seedHill = "seed tenant --code hill --name Hill --package school --owner-email head@hill.example"

func TestCommandsWorkBesideARunningServer(t *testing.T) {
	t.Parallel()
	server := Start(t)
	var seeded struct{ TenantID, MemberID string }
	Must(t, json.Unmarshal([]byte(run(t, server.Store, seedHill+" --owner-password-stdin --json")), &seeded))
	owner := server.Login("head@hill.example", seeded.TenantID)
	Equal(t, owner.IDs("admin/members"), []string{seeded.MemberID})

	Contains(t, run(t, server.Store, "operator create --email ops@example.org --password-stdin"), "is a platform admin")
	server.Login("ops@example.org", "").Get("/api/platform/tenants").OK()
	Contains(t, run(t, server.Store, "seed tenant --code b --name B --package ngo --owner-email b@example.org --public-url https://b.example/"), "https://b.example/invite#token=")
	Equal(t, run(t, server.Store, "explain --tenant hill --member HEAD@hill.example --permission students.delete"), "Allowed by role Administrator: it covers all records\n")

	file := filepath.Join(t.TempDir(), "tenants.yaml")
	Must(t, os.WriteFile(file, []byte("tenants: [{code: hill, name: Hilltop, package: school}]"), 0o600))
	Contains(t, run(t, server.Store, "seed file --dry-run "+file), `"Hill" -> "Hilltop"`, "nothing was saved")
	Contains(t, run(t, server.Store, "seed file "+file), `"Hill" -> "Hilltop"`)
	Equal(t, owner.Get("admin/tenant").String("nameEn"), "Hilltop")

	head := owner.Get("admin/audit/verify").String("head")
	Contains(t, run(t, server.Store, "audit verify"), "b: intact", "hill: intact", head)
	Contains(t, run(t, server.Store, "audit verify --tenant b --head "+head), "failed: ", "not on the chain")
}

func TestAMistakeOnTheCommandLineIsNamed(t *testing.T) {
	t.Parallel()
	place := NewStore(t)
	for line, says := range map[string]string{
		"seed tenant --code hill":                           "owner-email",
		seedHill + " --timezone Rome":                       "timezone",
		seedHill + " --package gold":                        "school, ngo, complete",
		seedHill + " --public-url hill.example":             "--public-url",
		"seed tenat":                                        "tenat",
		"seed demo --students 1":                            "--students",
		"seed demo --demo-password short":                   "password",
		"serve --addr nowhere":                              "--addr",
		"serve --addr 127.0.0.1:0 --internal-api-key short": "--internal-api-key",
		"serve --addr 127.0.0.1:0 --metrics-addr nowhere":   "--metrics-addr",
		"serve --addr 127.0.0.1:0 --trusted-proxies proxy":  "--trusted-proxies",
		"serve --addr 127.0.0.1:0 --cors-origins *":         "--cors-origins",
		"serve --addr 127.0.0.1:0 --rate-limit -1":          "--rate-limit",
		"migrate --log-level loud":                          "--log-level",
		"migrate --database":                                "--help",
		"explain --tenant x --member y --permission z.w":    `no tenant "x"`,
	} {
		Contains(t, run(t, place, line), "failed: steward: ", says)
	}
}

func TestRoutesAndVersionNeedNoStore(t *testing.T) {
	t.Parallel()
	place := store.Config{Dir: filepath.Join(t.TempDir(), "unused")}
	var routes []M
	Must(t, json.Unmarshal([]byte(run(t, place, "routes --json")), &routes))
	Contains(t, fmt.Sprint(routes),
		"action:link authority:<nil> class:tenant entity:students level:<nil> method:PUT module:students path:/api/v1/students/:id/referents/:referentId scope:<nil>")
	Contains(t, run(t, place, "routes"), "students.admit")
	Contains(t, run(t, place, "version"), "steward ")
	_, err := os.Stat(place.Dir)
	Equal(t, os.IsNotExist(err), true)
}

func TestProcessesThatStartTogetherShareOneStoreAndKey(t *testing.T) {
	t.Parallel()
	place := NewStore(t)
	var starting sync.WaitGroup
	for range 4 {
		starting.Go(func() { Contains(t, run(t, place, "migrate"), "is at format") })
	}
	starting.Wait()
	var keys int
	Must(t, Raw(t, place).QueryRowContext(t.Context(), "SELECT count(*) FROM signing_keys").Scan(&keys))
	Equal(t, keys, 1)
}

func readUntil(t *testing.T, from *bufio.Reader, wanted string) (text string) {
	t.Helper()
	for !strings.Contains(text, wanted) {
		line, err := from.ReadString('\n')
		if text += line; err != nil {
			t.Fatalf("no %q in: %s", wanted, text)
		}
	}
	return text
}

func TestServeFinishesItsWorkWhenToldToStop(t *testing.T) {
	t.Parallel()
	place := NewStore(t)
	process := command(t, place, "serve --demo --addr 127.0.0.1:0")
	pipe, err := process.StdoutPipe()
	Must(t, err)
	process.Stderr = process.Stdout
	Must(t, process.Start())
	output := bufio.NewReader(pipe)
	printed := readUntil(t, output, `"msg":"listening"`)
	Contains(t, printed, "teacher@demo.example", "x-org: ")
	find := func(pattern string) string { return regexp.MustCompile(pattern).FindStringSubmatch(printed)[1] }

	// The server asks for the body once the request is in a handler; it is sent after the signal.
	connection, err := new(net.Dialer).DialContext(t.Context(), "tcp", find(`"addr":"(.+?)"`))
	Must(t, err)
	body, answers := `{"email":"teacher@demo.example","password":"`+find(`Password: (\w+)`)+`"}`, bufio.NewReader(connection)
	_, err = fmt.Fprintf(connection, "POST /api/v1/auth/login HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", len(body))
	Must(t, err)
	readUntil(t, answers, "100 Continue\r\n\r\n")
	Must(t, process.Process.Signal(syscall.SIGTERM))
	readUntil(t, output, "shutting down")
	_, err = io.WriteString(connection, body)
	Must(t, err)
	answer, err := http.ReadResponse(answers, nil)
	Must(t, err)
	Must(t, answer.Body.Close())
	Equal(t, answer.StatusCode, http.StatusOK)
	Must(t, process.Wait())

	var signIns int
	Must(t, Raw(t, place).QueryRowContext(t.Context(), "SELECT count(*) FROM audit_entries WHERE event = 'auth.signed_in'").Scan(&signIns))
	Equal(t, signIns, 1)
}
