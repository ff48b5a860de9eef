package main

import (
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/seed"
)

func seedFileCommand(s *settings) *cobra.Command {
	var dryRun bool
	cmd := &cobra.Command{
		Use:   "file FILE.yaml",
		Short: "Create or update tenants, custom roles and invites from a file",
		Long: `Create or update tenants, custom roles and invites from a file. Safe to repeat; nothing is removed.

  tenants:
    - code: hill
      name: Hill School
      package: school
      ownerEmail: head@hill.example
      roles:
        - label: School Nurse
          grants:
            - {entity: students, reach: all, scopes: {anagraphic: READ, sensitive: WRITE}}
      invites:
        - {email: nurse@hill.example, roles: [school-nurse]}`,
		Args: oneFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			content, err := os.ReadFile(filepath.Clean(args[0]))
			if err != nil {
				return err
			}
			file, err := seed.ParseFile(args[0], content)
			if err != nil {
				return err
			}
			return s.withApp(cmd, func(program *app.App) error {
				lines, err := file.Apply(cmd.Context(), program.Env, dryRun)
				for _, line := range lines {
					say(cmd, "%s", line)
				}
				if err == nil && len(lines) == 0 {
					say(cmd, "Nothing to change.")
				} else if err == nil && dryRun {
					say(cmd, "Dry run: nothing was saved.")
				}
				return err
			})
		},
	}
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "show the difference and save nothing")
	return cmd
}
