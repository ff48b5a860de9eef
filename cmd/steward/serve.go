package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/seed"
)

const (
	minInternalKeyLength = 16
	shutdownGrace        = 20 * time.Second
)

type serveFlags struct {
	address, internalKey, demoPassword string
	demo                               bool
	accounts                           accountSettings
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
	flags.accounts.declare(cmd)
	cmd.Flags().BoolVar(&flags.demo, "demo", false, "seed the demo if it is not there, and print its accounts")
	cmd.Flags().StringVar(&flags.demoPassword, "demo-password", "", "`password` of the demo accounts (default: a random one)")
	cmd.Flags().StringVar(&flags.internalKey, "internal-api-key", "", "`key` that turns on /internal/auth/access for other backends")
	return cmd
}

func (f serveFlags) run(cmd *cobra.Command, s *settings) (err error) {
	if f.internalKey != "" && len(f.internalKey) < minInternalKeyLength {
		return fmt.Errorf("--internal-api-key must have at least %d characters", minInternalKeyLength)
	}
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
	if err := f.accounts.apply(&config); err != nil {
		return err
	}
	config.InternalKey = f.internalKey
	program, err := app.Open(cmd.Context(), config)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, program.Close()) }()
	handler, err := program.Handler()
	if err != nil {
		return err
	}
	if f.demo {
		if err := seedDemo(cmd, program, seed.DemoStudents, f.demoPassword); err != nil {
			return err
		}
		say(cmd, "\nOpen %[1]s, or read the API at %[1]s/docs\n", program.PublicURL)
	}
	return serve(cmd.Context(), program, listener, handler)
}

// reachableAt is the listener's address as a browser on this machine would write it.
func reachableAt(listener net.Listener) string {
	if address, ok := listener.Addr().(*net.TCPAddr); ok && address.IP.IsUnspecified() {
		return "localhost:" + strconv.Itoa(address.Port)
	}
	return listener.Addr().String()
}

// serve answers requests until ctx ends, then lets those under way finish.
func serve(ctx context.Context, program *app.App, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler: handler, MaxHeaderBytes: 64 << 10, ErrorLog: slog.NewLogLogger(program.Log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, WriteTimeout: 2 * time.Minute, IdleTimeout: 2 * time.Minute,
	}
	ctx, cancel := context.WithCancel(ctx)
	var background sync.WaitGroup
	defer background.Wait()
	defer cancel()
	background.Go(func() { program.Tend(ctx) })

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
