package main

import (
	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/identity"
	"steward/platform/store"
)

func signingKeyRotateCommand(s *settings) *cobra.Command {
	var retireOld bool
	cmd := &cobra.Command{
		Use:     "rotate",
		Short:   "Sign with a new key, on every node",
		Long:    "Make the key that signs from now on. No node needs a restart, and tokens and supplier links keep working.",
		Example: "  steward signing-key rotate\n  steward signing-key rotate --retire-old",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return s.withApp(cmd, func(program *app.App) error {
				var keyID string
				err := program.DB.Write(cmd.Context(), store.Global, func(tx *store.Tx) (err error) {
					if keyID, err = identity.RotateKey(tx); err != nil || !retireOld {
						return err
					}
					return identity.RetireOldKeys(tx)
				})
				if err != nil {
					return err
				}
				if say(cmd, "The key %s signs from now on.", keyID); retireOld {
					say(cmd, "The old keys are gone. Everyone has to sign in again, and supplier links have to be issued again.")
				}
				return nil
			})
		},
	}
	cmd.Flags().BoolVar(&retireOld, "retire-old", false, "after a leak: void the old keys at once, and with them all sessions and supplier links")
	return cmd
}
