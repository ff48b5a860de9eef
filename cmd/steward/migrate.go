package main

import (
	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
)

func migrateCommand(s *settings) *cobra.Command {
	return &cobra.Command{
		Use:   "migrate",
		Short: "Bring the store to this release's format",
		Long:  "Bring the store to this release's format. Every other command that opens the store does so too.",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return s.withApp(cmd, func(program *app.App) error {
				say(cmd, "The store (%s) is at format %d.", program.DB.Dialect, program.DB.Version)
				return nil
			})
		},
	}
}
