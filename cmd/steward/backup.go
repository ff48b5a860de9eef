package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"steward/modules"
	"steward/platform/module/manifest"
	"steward/platform/store"
	"steward/platform/store/backup"
)

func backupCommand(s *settings) *cobra.Command {
	options := backup.Options{Release: version(), Files: manifest.FilesOf(modules.All)}
	cmd := &cobra.Command{
		Use:   "backup FILE",
		Short: "Write the database, uploads and keys into one archive",
		Long: `Write the database, uploads and keys into one archive, as they were at one moment.
The server can go on running. The archive restores into SQLite or PostgreSQL alike.

It is not encrypted, and whoever reads it can sign in as anyone: guard it like the server.`,
		Example: "  steward backup steward.tar.gz\n  steward backup --tenant hill hill.tar.gz",
		Args:    oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			// An empty variable in a script must not hand one tenant the data of all.
			if cmd.Flags().Changed("tenant") && options.Tenant == "" {
				return errors.New("--tenant must name a tenant")
			}
			storage, err := s.storage(cmd.Context())
			if err != nil {
				return err
			}
			contents, err := backup.Create(cmd.Context(), s.store(), storage, args[0], options)
			switch {
			case errors.Is(err, store.ErrNoStore):
				return fmt.Errorf("%w; check --data or --database-url", err)
			case errors.Is(err, backup.ErrUploadLost):
				return fmt.Errorf("%w; check that --data and the --s3 settings are the server's, or go on without it with --allow-lost-uploads", err)
			case err != nil:
				return err
			}
			sayContents(cmd, "Wrote "+args[0], contents)
			return nil
		},
	}
	cmd.Flags().StringVar(&options.Tenant, "tenant", "", "export only the tenant with this `code` or id, without passwords or keys")
	cmd.Flags().BoolVar(&options.AllowLostUploads, "allow-lost-uploads", false, "list the uploads that the storage has lost, and do not fail")
	return cmd
}

func sayContents(cmd *cobra.Command, done string, contents backup.Contents) {
	what := fmt.Sprintf("%d tenant(s)", contents.Tenants)
	if contents.Tenant != "" {
		what = "only the tenant " + contents.Tenant
	}
	say(cmd, "%s: %s, %d rows and %d upload(s), as of %s (store format %d).",
		done, what, contents.Rows, contents.Uploads, contents.CreatedAt.Time().Format("2006-01-02 15:04:05 MST"), contents.Migration)
	for _, key := range contents.Deleted {
		cmd.PrintErrf("warning: the archive lacks the upload %s, which was deleted while the backup ran\n", key)
	}
	for _, key := range contents.Lost {
		cmd.PrintErrf("warning: the archive lacks the upload %s, which the storage had lost\n", key)
	}
}
