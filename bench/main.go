// Bench loads a real Steward over loopback, beside a server without access control and, if one is
// given, PocketBase. docs/performance.md explains the method. Run it from the project's root.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"time"
)

const (
	connections = 16
	pageLength  = 50
)

type options struct {
	students, rounds int
	duration         time.Duration
	databaseURL      string
	against          string
	scale            bool
	pocketBase       pocketBaseLogin
}

func main() {
	var o options
	flag.IntVar(&o.students, "students", 5000, "the size of the school")
	flag.DurationVar(&o.duration, "time", 2*time.Second, "how long each round lasts, after a second to warm up")
	flag.IntVar(&o.rounds, "rounds", 3, "how often to measure each figure; the median is shown")
	flag.StringVar(&o.databaseURL, "database-url", "", "a postgres:// `URL`; the run makes a schema of its own there, and drops it")
	flag.StringVar(&o.against, "against", "", "the `path` of another build of Steward, such as a release, to measure beside this one")
	flag.BoolVar(&o.scale, "scale", false, "compare with ten times the students, and with 1,000 tenants")
	flag.StringVar(&o.pocketBase.address, "pocketbase", "", "the `host:port` of a running PocketBase, in which the run makes and drops collections named bench_*")
	flag.StringVar(&o.pocketBase.email, "pocketbase-email", "", "its superuser's `email`")
	flag.StringVar(&o.pocketBase.password, "pocketbase-password", "", "its superuser's `password`")
	baselineOn := flag.String("serve-baseline", "", "internal: be the server without access control, at this address")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	var err error
	if *baselineOn != "" {
		err = serveBaseline(ctx, *baselineOn)
	} else {
		err = run(ctx, o)
	}
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, o options) (err error) {
	if o.students < 2000 || o.rounds < 1 {
		return errors.New("-students must be at least 2000, so that each connection has a teacher, and -rounds at least 1")
	}
	site, err := newSite(ctx, o.databaseURL)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, site.clear()) }()
	fmt.Printf("%d students, %d connections, the median of %d rounds of %s, %d cores shared with the load\n\n", o.students, connections, o.rounds, o.duration, runtime.NumCPU())
	if o.scale {
		return measureScale(ctx, site, o)
	}
	return compare(ctx, site, o)
}
