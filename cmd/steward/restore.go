package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"steward/platform/store"
	"steward/platform/store/backup"
)

func restoreCommand(s *settings) *cobra.Command {
	var onlyCheck bool
	cmd := &cobra.Command{
		Use:   "restore FILE",
		Short: "Fill an empty store from an archive",
		Long: `Fill an empty store from an archive that steward backup wrote, on either kind of database.
Start the server afterwards. A damaged archive changes nothing, and a failure leaves the store empty.`,
		Example: "  steward restore --data /var/lib/steward steward.tar.gz\n  steward restore --check steward.tar.gz",
		Args:    oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			if onlyCheck {
				contents, err := backup.Check(cmd.Context(), s.store(), args[0])
				if err == nil {
					sayContents(cmd, args[0]+" is whole", contents)
				}
				return err
			}
			storage, err := s.storage(cmd.Context())
			if err != nil {
				return err
			}
			contents, err := backup.Restore(cmd.Context(), s.store(), storage, args[0])
			if errors.Is(err, store.ErrNotEmpty) {
				return fmt.Errorf("%w; restore into a new --data folder or a new database", err)
			}
			if err != nil {
				return err
			}
			if sayContents(cmd, "Restored "+args[0], contents); contents.Tenant != "" {
				say(cmd, "Its accounts have no passwords. Let people in with steward reset-password.")
			}
			return nil
		},
	}
	cmd.Flags().BoolVar(&onlyCheck, "check", false, "only check that the archive is whole and that this release can read it")
	return cmd
}
