package imports_test

import (
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
)

func quietSchool(b *testing.B) *Tenant {
	b.Helper()
	return StartOn(b, NewStore(b), func(config *app.Config) { config.Log = slog.New(slog.DiscardHandler) }).AddTenant("school")
}

// pupils has a guardian for every two children, if it has any.
func pupils(rows int, withGuardians bool) string {
	var file strings.Builder
	file.WriteString("Student ID,First name,Last name,DOB,Sex,Address,Zip,Grade,Class,Parent name,Parent email\n")
	for i := range rows {
		fmt.Fprintf(&file, "%06d,Ada%d,Lee%d,%d/%d/2015,F,%d Mill Lane,0%04d,%d,", i, i*7919%997, i/2*7919%50021, i%28+1, i%12+1, i%200, i%9000, i%12+1)
		if withGuardians {
			fmt.Fprintf(&file, "%d%c,Eve Lee%[3]d,eve%[3]d@example.org", i%12+1, 'A'+i%5, i/2)
		}
		file.WriteString("\n")
	}
	return file.String()
}

// during repeats some work until stop is called, which returns the longest that it took.
func during(pause time.Duration, work func()) (stop func() time.Duration) {
	var longest time.Duration
	var running sync.WaitGroup
	done := make(chan bool)
	running.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(pause):
				start := time.Now()
				work()
				longest = max(longest, time.Since(start))
			}
		}
	})
	return func() time.Duration { close(done); running.Wait(); return longest }
}

// BenchmarkImport times an import into an empty school over loopback, while others read and write.
func BenchmarkImport(b *testing.B) {
	for _, size := range []struct {
		rows          int
		withGuardians bool
	}{{10_000, false}, {100_000, false}, {10_000, true}} {
		b.Run(fmt.Sprintf("rows=%d,guardians=%t", size.rows, size.withGuardians), func(b *testing.B) {
			file := pupils(size.rows, size.withGuardians)
			for b.Loop() {
				b.StopTimer()
				owner := quietSchool(b).Owner
				reader, writer := owner.At(owner.Org), owner.At(owner.Org)
				stopReads := during(100*time.Millisecond, func() { reader.Get("rooms").OK() })
				stopWrites := during(500*time.Millisecond, func() { writer.Create("rooms", M{"configuration": M{"name": Unique("room")}}) })
				b.StartTimer()
				load(b, owner, file)
				b.StopTimer()
				b.ReportMetric(float64(stopReads().Milliseconds()), "ms/longest-read")
				b.ReportMetric(float64(stopWrites().Milliseconds()), "ms/longest-write")
				Equal(b, owner.Get("students?limit=1").Int("meta.total"), size.rows)
				b.StartTimer()
			}
		})
	}
}

func load(b *testing.B, c *Client, file string) {
	b.Helper()
	const part = "--edge\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\n%s\r\n--edge--\r\n"
	drain(b, c, http.MethodPost, "students/import?createMissing=true", fmt.Sprintf(part, file))
}

// drain leaves out the test client, which would hold and check the whole answer.
func drain(b *testing.B, c *Client, method, path, form string) {
	b.Helper()
	request, err := http.NewRequestWithContext(b.Context(), method, c.Server.URL+"/api/v1/"+path, strings.NewReader(form))
	Must(b, err)
	request.Header = http.Header{"Authorization": {"Bearer " + c.Token}, "X-Org": {c.Org}, "Content-Type": {"multipart/form-data; boundary=edge"}}
	answer, err := http.DefaultClient.Do(request)
	Must(b, err)
	_, err = io.Copy(io.Discard, answer.Body)
	Must(b, err)
	Must(b, answer.Body.Close())
	Equal(b, answer.StatusCode, http.StatusOK)
}

// BenchmarkExport reports how much the memory that Go holds grows while 100,000 students are exported.
func BenchmarkExport(b *testing.B) {
	owner := quietSchool(b).Owner
	load(b, owner, pupils(100_000, false))
	held := func() uint64 {
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return stats.Sys - stats.HeapReleased
	}
	for _, format := range []string{"csv", "xlsx"} {
		b.Run(format, func(b *testing.B) {
			debug.FreeOSMemory()
			before := held()
			most := before
			stop := during(20*time.Millisecond, func() { most = max(most, held()) })
			for b.Loop() {
				drain(b, owner, http.MethodGet, "students/export?format="+format, "")
			}
			stop()
			b.ReportMetric(float64(most-before)/(1<<20), "MiB-added")
		})
	}
}
