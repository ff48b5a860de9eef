package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime/debug"
	"strconv"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/httpapi/metrics"
	"steward/platform/httpapi/sso"
	"steward/seed"
)

const shutdownGrace = 20 * time.Second

type serveFlags struct {
	address, metricsAddress, demoPassword string
	demo                                  bool
	accounts                              accountSettings
	network                               networkSettings
}

func serveCommand(s *settings) *cobra.Command {
	var flags serveFlags
	cmd := &cobra.Command{
		Use:     "serve",
		Short:   "Migrate the store, then serve the API and the web app",
		Example: "  steward serve --demo\n  steward serve --addr :8080 --public-url https://steward.example.org",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return flags.run(cmd, s) },
	}
	cmd.Flags().StringVar(&flags.address, "addr", defaultAddress, "`address` to listen on")
	cmd.Flags().StringVar(&flags.metricsAddress, "metrics-addr", "", "`address` for Prometheus metrics, which asks for no token (default: none)")
	flags.accounts.declare(cmd)
	flags.network.declare(cmd)
	cmd.Flags().BoolVar(&flags.demo, "demo", false, "seed the demo if it is not there, and print its accounts")
	cmd.Flags().StringVar(&flags.demoPassword, "demo-password", "", "`password` of the demo accounts (default: a random one)")
	return cmd
}

func (f serveFlags) run(cmd *cobra.Command, s *settings) (err error) {
	// Listening comes first, so that a taken port does not swallow the demo's one-time password.
	listener, err := new(net.ListenConfig).Listen(cmd.Context(), "tcp", f.address)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	defer func() { _ = listener.Close() }()
	config, err := s.config(cmd, reachableAt(listener))
	if err != nil {
		return err
	}
	if err := errors.Join(f.accounts.apply(&config), f.network.apply(&config)); err != nil {
		return err
	}
	counted := metrics.New(version())
	if f.metricsAddress != "" {
		config.Edge.Observe = counted.Observe
	}
	program, err := app.Open(cmd.Context(), config)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, program.Close()) }()
	handler, err := program.Handler()
	if err != nil {
		return err
	}
	if f.metricsAddress != "" {
		server, err := serveMetrics(cmd.Context(), program, f.metricsAddress, counted.Handler(program.DB))
		if err != nil {
			return fmt.Errorf("--metrics-addr: %w", err)
		}
		defer func() { _ = server.Close() }()
	}
	if err := sso.EndDisallowedSessions(cmd.Context(), program.Env); err != nil {
		return err
	}
	if f.demo {
		if err := seedDemo(cmd, program, seed.DemoStudents, f.demoPassword); err != nil {
			return err
		}
		say(cmd, "\nOpen %[1]s, or read the API at %[1]s/docs\n", program.PublicURL)
	}
	debug.FreeOSMemory() // Starting leaves garbage that an idle server would hold for minutes.
	return serve(cmd.Context(), program, listener, handler)
}

// reachableAt is the listener's address as a browser on this machine would write it.
func reachableAt(listener net.Listener) string {
	if address, ok := listener.Addr().(*net.TCPAddr); ok && address.IP.IsUnspecified() {
		return "localhost:" + strconv.Itoa(address.Port)
	}
	return listener.Addr().String()
}

// newServer has no WriteTimeout, since the guard starts that time when the answer is ready.
func newServer(log *slog.Logger, handler http.Handler) *http.Server {
	return &http.Server{
		Handler: handler, MaxHeaderBytes: 64 << 10, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 5 * time.Minute, IdleTimeout: 2 * time.Minute,
	}
}

func serveMetrics(ctx context.Context, program *app.App, address string, handler http.Handler) (*http.Server, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	server := newServer(program.Log, handler)
	server.WriteTimeout = time.Minute
	program.Log.Info("serving metrics", "url", "http://"+listener.Addr().String()+"/metrics")
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			program.Log.Error("metrics are no longer served", "error", err)
		}
	}()
	return server, nil
}

// serve answers requests until ctx ends, then lets those under way finish.
func serve(ctx context.Context, program *app.App, listener net.Listener, handler http.Handler) error {
	server := newServer(program.Log, handler)
	ctx, cancel := context.WithCancel(ctx)
	var background sync.WaitGroup
	defer background.Wait()
	defer cancel()
	background.Go(func() { program.RunWorkers(ctx) })

	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	program.Log.Info("listening", "addr", listener.Addr().String(), "database", program.DB.Dialect, "version", version())
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	program.Log.Info("shutting down")
	grace, stop := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer stop()
	if err := server.Shutdown(grace); err != nil {
		program.Log.Warn("requests were cut off", "after", shutdownGrace.String())
		return server.Close()
	}
	return nil
}
