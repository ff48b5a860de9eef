package promises

import (
	"bufio"
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"mime"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

var released = flag.String("record", "", "the binary of a release, to be recorded in testdata")

// program is a release's binary, with a store of its own.
type program struct {
	t         *testing.T
	data, url string
}

func TestRecordARelease(t *testing.T) {
	if *released == "" {
		t.Skip("runs once for each release: see docs/architecture.md")
	}
	p := &program{t: t, data: t.TempDir()}
	seeded := p.run("seed", "demo", "--students", "12", "--demo-password", Password)
	stop := p.serve()
	kept := p.addWhatTheDemoLacks()
	stop()

	var format int
	raw := Raw(t, store.Config{Dir: p.data})
	Must(t, raw.QueryRowContext(t.Context(), "SELECT max(version_id) FROM goose_db_version").Scan(&format))
	folder := filepath.Join("testdata", fmt.Sprintf("%05d", format))
	Must(t, os.Mkdir(folder, 0o750))
	snapshot := filepath.Join(t.TempDir(), "copy")
	Exec(t, raw, "VACUUM INTO $1", snapshot)
	database, err := os.ReadFile(filepath.Clean(snapshot))
	Must(t, err)
	writeZipped(t, filepath.Join(folder, storeFile), database)
	Must(t, os.CopyFS(filepath.Join(folder, uploadsDir), os.DirFS(filepath.Join(p.data, uploadsDir))))
	p.run("backup", filepath.Join(folder, backupFile))
	writeZipped(t, filepath.Join(folder, openAPIFile), []byte(p.run("routes", "--openapi")))
	Must(t, os.WriteFile(filepath.Join(folder, commandsFile), []byte(strings.Join(p.commands(), "\n")+"\n"), 0o600))

	defer p.serve()()
	kept.At = time.Now()
	emails := regexp.MustCompile(`\w+@demo\.example`).FindAllString(seeded, -1)
	for _, email := range slices.Compact(slices.Sorted(slices.Values(emails))) {
		kept.Readers = append(kept.Readers, p.readAs(email)...)
	}
	encoded, err := json.Marshal(kept) //nolint:gosec // The tokens open only the recorded demo store.
	Must(t, err)
	writeZipped(t, filepath.Join(folder, answersFile), encoded)
}

func (p *program) command(words ...string) *exec.Cmd {
	process := exec.CommandContext(p.t.Context(), *released, words...) //nolint:gosec // The developer names the binary.
	process.Env = []string{"STEWARD_DATA=" + p.data, "STEWARD_PUBLIC_URL=" + publicURL}
	return process
}

func (p *program) run(words ...string) string {
	output, err := p.command(words...).Output()
	Must(p.t, err)
	return string(output)
}

func (p *program) serve() (stop func()) {
	process := p.command("serve", "--addr", "127.0.0.1:0", "--rate-limit", "0")
	log, err := process.StderrPipe()
	Must(p.t, err)
	Must(p.t, process.Start())
	var line struct{ Addr string }
	for lines := bufio.NewScanner(log); line.Addr == "" && lines.Scan(); {
		_ = json.Unmarshal(lines.Bytes(), &line) // Not every line is JSON.
	}
	go func() { _, _ = io.Copy(io.Discard, log) }()
	p.url = "http://" + line.Addr + "/api/v1/"
	return func() {
		Must(p.t, process.Process.Signal(os.Interrupt))
		Must(p.t, process.Wait())
	}
}

var (
	flagInHelp     = regexp.MustCompile(`(?m)^ +(?:-\w, )?(--[\w-]+)`)
	commandsInHelp = regexp.MustCompile(`(?s)Commands:\n(.*?)\n\n`)
)

// commands lists each command with each of its flags.
func (p *program) commands(words ...string) (lines []string) {
	help := p.run(append(words, "--help")...)
	for _, found := range flagInHelp.FindAllStringSubmatch(help, -1) {
		lines = append(lines, strings.Join(append(words, found[1]), " "))
	}
	for _, block := range commandsInHelp.FindAllStringSubmatch(help, -1) {
		for line := range strings.Lines(block[1]) {
			if name := strings.Fields(line)[0]; name != "help" && name != "completion" {
				lines = append(lines, p.commands(append(slices.Clone(words), name)...)...)
			}
		}
	}
	return lines
}

// caller is a signed-in member of a tenant of the program.
type caller struct {
	*program
	token, org string
}

func (c caller) call(method, path, contentType string, body []byte) answer {
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.url+path, bytes.NewReader(body))
	Must(c.t, err)
	request.Header = http.Header{"Content-Type": {contentType}, "Authorization": {"Bearer " + c.token}, "X-Org": {c.org}}
	response, err := http.DefaultClient.Do(request)
	Must(c.t, err)
	defer func() { Must(c.t, response.Body.Close()) }()
	text, err := io.ReadAll(response.Body)
	Must(c.t, err)
	kind, _, _ := mime.ParseMediaType(response.Header.Get("Content-Type"))
	return answer{path, response.StatusCode, bodyOf(c.t, response.StatusCode, kind, string(text))}
}

func (c caller) post(path string, body M) M {
	encoded, err := json.Marshal(body)
	Must(c.t, err)
	return c.created(c.call(http.MethodPost, path, "application/json", encoded))
}

func (c caller) created(got answer) M {
	if got.Status >= http.StatusBadRequest {
		c.t.Fatalf("%s: %d %v", got.Path, got.Status, got.Body)
	}
	return got.Body.(M)
}

// signIn returns the session, and a caller for each of its tenants by their codes.
func (p *program) signIn(email string) (M, map[string]caller) {
	session, callers := caller{program: p}.post("auth/login", M{"email": email, "password": Password}), map[string]caller{}
	for _, membership := range session["memberships"].([]any) {
		of := membership.(M)
		callers[of["code"].(string)] = caller{p, session["accessToken"].(string), of["tenantId"].(string)}
	}
	return session, callers
}

// The pupil whose stored search keys a later release has to refold.
const persianName, persianPhone = "کریمی", "۰۹۱۲ ۵۵۵ ۰۱۴۳"

func (p *program) addWhatTheDemoLacks() recording {
	session, tenants := p.signIn("admin@demo.example")
	admin := tenants["demo-school"]
	admin.post("custom-fields", M{"entity": "students", "key": "busStop", "label": "Bus stop", "type": "SELECT", "options": []string{"Mill"}})
	pupil := admin.post("students", M{
		"anagraphic": M{"firstName": "Ali", "lastName": persianName}, "contacts": M{"homePhone": persianPhone},
		"others": M{"customFields": M{"busStop": "Mill"}},
	})
	const upload = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"note.txt\"\r\n\r\nkept\r\n--edge--\r\n"
	admin.created(admin.call(http.MethodPost, fmt.Sprint("students/", pupil["id"], "/documents"), "multipart/form-data; boundary=edge", []byte(upload)))
	role := admin.post("admin/roles", M{"label": "Nurse", "grants": []M{Grant("students", "all", "anagraphic:READ", "sensitive:WRITE")}})
	charity := tenants["demo-ngo"]
	charity.importFiles()
	return recording{
		SchoolID: admin.org, CharityID: charity.org, Headers: exportHeaders(admin, charity),
		RefreshToken: session["refreshToken"].(string),
		APIKey:       admin.post("api-keys", M{"name": "Nightly"})["token"].(string),
		InviteToken:  admin.post("admin/invites", M{"email": "late@example.org", "roles": []any{role["key"]}})["token"].(string),
	}
}
