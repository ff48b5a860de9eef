package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"steward/cmd/steward/app"
	"steward/migrations"
	"steward/platform/files"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/tenancy"
)

const defaultAddress = "127.0.0.1:8080"

// settings holds the flags that every command takes.
type settings struct {
	data, databaseURL, publicURL, logLevel string
	smtpURL, mailFrom                      string
	s3                                     files.S3Config
}

func (s *settings) declare(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.StringVar(&s.data, "data", "./steward-data", "`folder` for uploads and the SQLite file")
	flags.StringVar(&s.databaseURL, "database-url", "", "postgres://... `URL` to use in place of SQLite")
	flags.StringVar(&s.publicURL, "public-url", "", "`URL` at which users reach the server, for links (default: its own address)")
	flags.StringVar(&s.logLevel, "log-level", "info", "`level` of the log: debug, info, warn or error")
	flags.StringVar(&s.smtpURL, "smtp-url", "", "smtp:// or smtps:// `URL` of the mail server; better given as STEWARD_SMTP_URL (default: no mail)")
	flags.StringVar(&s.mailFrom, "mail-from", "", "`address` that mail comes from")
	flags.StringVar(&s.s3.Endpoint, "s3-endpoint", "", "`URL` of S3-compatible storage, to keep uploads there in place of --data")
	flags.StringVar(&s.s3.Bucket, "s3-bucket", "", "`name` of the bucket")
	flags.StringVar(&s.s3.AccessKey, "s3-access-key", "", "`id` of the key to the bucket")
	flags.StringVar(&s.s3.SecretKey, "s3-secret-key", "", "`secret` of that key; better given as STEWARD_S3_SECRET_KEY")
	flags.StringVar(&s.s3.Region, "s3-region", "", "`region` of the bucket (default: the one in an Amazon endpoint, else us-east-1)")
	flags.StringVar(&s.s3.Prefix, "s3-prefix", "", "`path` in the bucket under which uploads go")
}

// readEnvironment fills each flag that was not given from its STEWARD_ variable.
func readEnvironment(cmd *cobra.Command) (err error) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		name := "STEWARD_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		if value := os.Getenv(name); value != "" && !flag.Changed {
			if cause := cmd.Flags().Set(flag.Name, value); cause != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", name, cause))
			}
		}
	})
	return err
}

func (s *settings) config(cmd *cobra.Command, address string) (app.Config, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(s.logLevel)) != nil {
		return app.Config{}, errors.New("--log-level must be debug, info, warn or error")
	}
	publicURL, ok := parseOrigin(cmp.Or(s.publicURL, "http://"+address))
	if !ok {
		return app.Config{}, errors.New("--public-url must be a scheme and a host, such as https://steward.example.org")
	}
	relay, err := mail.NewRelay(s.smtpURL, s.mailFrom)
	if err != nil {
		return app.Config{}, err
	}
	if relay != nil && s.publicURL == "" {
		return app.Config{}, errors.New("--smtp-url needs --public-url, for the links in mail")
	}
	storage, err := s.storage(cmd.Context())
	if err != nil {
		return app.Config{}, err
	}
	return app.Config{
		Store: s.store(), Blobs: storage, PublicURL: publicURL, Relay: relay,
		Log: slog.New(slog.NewJSONHandler(cmd.ErrOrStderr(), &slog.HandlerOptions{Level: level})),
	}, nil
}

func (s *settings) store() store.Config {
	return store.Config{Dir: s.data, URL: s.databaseURL, Migrations: migrations.For}
}

// storage takes any S3 setting as a wish for S3, so that half of them cannot send uploads to the disk.
func (s *settings) storage(ctx context.Context) (files.Storage, error) {
	if s.s3 == (files.S3Config{}) {
		return files.InFolder(s.data), nil
	}
	return files.OpenS3(ctx, s.s3)
}

// withApp runs a command's work on the open store.
func (s *settings) withApp(cmd *cobra.Command, work func(*app.App) error) error {
	config, err := s.config(cmd, defaultAddress)
	if err != nil {
		return err
	}
	program, err := app.Open(cmd.Context(), config)
	if err != nil {
		return err
	}
	return errors.Join(work(program), program.Close())
}

// findTenant resolves the flag --tenant.
func findTenant(cmd *cobra.Command, program *app.App, codeOrID string) (id string, err error) {
	err = program.DB.Read(cmd.Context(), store.Global, func(tx *store.Tx) error {
		id, err = tenancy.FindTenantID(tx, codeOrID)
		return err
	})
	if err == nil && id == "" {
		err = fmt.Errorf("there is no tenant %q", codeOrID)
	}
	return id, err
}

func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("name one file: %s", cmd.UseLine())
	}
	return nil
}

func require(cmd *cobra.Command, flags ...string) {
	for _, name := range flags {
		cobra.CheckErr(cmd.MarkFlagRequired(name))
	}
}
