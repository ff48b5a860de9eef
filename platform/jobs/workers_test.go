package jobs_test

import (
	"bufio"
	"context"
	"fmt"
	"log/slog"
	"os"
	"os/exec"
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/access"
	"steward/platform/jobs"
	"steward/platform/module"
	"steward/platform/store"
)

const victimDir, victimURL = "VICTIM_DIR", "VICTIM_URL"

// TestMain lets the test binary stand in for a node that is killed.
func TestMain(m *testing.M) {
	if os.Getenv(victimDir) == "" {
		os.Exit(m.Run())
	}
	if err := workUntilKilled(); err != nil {
		panic(err)
	}
}

// workUntilKilled stops for good within the third step, which has by then made its mark.
func workUntilKilled() error {
	place := store.Config{Dir: os.Getenv(victimDir), URL: os.Getenv(victimURL)}
	program, err := app.Open(context.Background(), app.Config{Store: place, Log: slog.Default()})
	if err != nil {
		return err
	}
	hanging := counting
	hanging.Step = func(c *module.Context, words []string, done *int) (jobs.Progress, error) {
		progress, err := markNext(c, words, done)
		if *done == 3 {
			fmt.Println("hanging")
			time.Sleep(time.Hour)
		}
		return progress, err
	}
	if err := program.Jobs.Declare(jobs.Declarations{Module: access.AdminModule, Jobs: []jobs.AnyJob{hanging}}); err != nil {
		return err
	}
	return program.Jobs.Work(context.Background())
}

func TestAJobSurvivesAKillAndNoStepTakesEffectTwice(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	declare(t, school.Server, counting)
	id := start(t, school, as(school.Owner), counting, "a", "b", "c", "d")

	victim := exec.CommandContext(t.Context(), os.Args[0]) //nolint:gosec // It runs this test binary.
	victim.Env, victim.Stderr = append(os.Environ(), victimDir+"="+school.Store.Dir, victimURL+"="+school.Store.URL), t.Output()
	output, err := victim.StdoutPipe()
	Must(t, err)
	Must(t, victim.Start())
	_, err = bufio.NewReader(output).ReadString('\n')
	Must(t, err)
	Must(t, victim.Process.Kill())
	Contains(t, fmt.Sprint(victim.Wait()), "killed")
	Equal(t, marks(t, school), []string{"a", "b"})

	school.Advance(time.Minute)
	school.StartWorkers()
	Equal(t, school.Owner.AwaitJob(id).Int("result.marked"), 4)
	Equal(t, marks(t, school), []string{"a", "b", "c", "d"})
}

func TestOneTenantsBacklogDoesNotStarveAnother(t *testing.T) {
	t.Parallel()
	busy, stuck, begun := NewTenant(t), counting, make(chan struct{}, 20)
	stuck.Name, stuck.Need = "test.stuck", access.Need{}
	stuck.Prepare = func(ctx context.Context, _ []string, _ *int) error {
		begun <- struct{}{}
		<-ctx.Done()
		return ctx.Err()
	}
	declare(t, busy.Server, counting, stuck)
	for range cap(begun) {
		start(t, busy, as(busy.Owner), stuck, "late")
	}
	quiet := busy.AddTenant("school")
	stop := busy.StartWorkers()
	<-begun
	Equal(t, quiet.Owner.AwaitJob(start(t, quiet, as(quiet.Owner), counting, "prompt")).String("status"), "succeeded")

	// A shutdown hands back what was under way, and does not count that try.
	stop()
	Equal(t, column(t, busy, "SELECT id FROM job_queue WHERE claim IS NOT NULL OR attempts > 0"), nil)
	Lacks(t, busy.Logged(), `"level":"ERROR"`, `"level":"WARN"`)
}

func TestWorkersOfTwoNodesDoEachJobOnceAndSendMail(t *testing.T) {
	t.Parallel()
	box, sent := NewMailbox(t), make(chan struct{}, 1)
	box.Answer(func(step, _ string) error {
		if step == "DATA" {
			sent <- struct{}{}
		}
		return nil
	})
	school := Start(t, box.Connect).AddTenant("school")
	for _, node := range []*Server{school.Server, school.SecondNode(box.Connect)} {
		declare(t, node, counting)
		node.StartWorkers()
	}
	var ids, words []string
	for i := range 8 {
		words = append(words, fmt.Sprint("first", i), fmt.Sprint("second", i))
		ids = append(ids, start(t, school, as(school.Owner), counting, words[2*i:]...))
	}
	for _, id := range ids {
		school.Owner.AwaitJob(id)
	}
	SameSet(t, marks(t, school), words...)
	school.Owner.Invite(nil).OK()
	<-sent
}
