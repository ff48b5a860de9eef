package main

import (
	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/seed"
)

func operatorCreateCommand(s *settings) *cobra.Command {
	var email string
	cmd := &cobra.Command{
		Use:     "create",
		Short:   "Make a platform admin, who runs every tenant",
		Example: "  steward operator create --email ops@example.org --password-stdin < password.txt",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			password, err := readPassword(cmd)
			if err != nil {
				return err
			}
			return s.withApp(cmd, func(program *app.App) error {
				created, err := seed.Operator(cmd.Context(), program.Env, email, password)
				if err != nil {
					return err
				}
				if say(cmd, "%s is a platform admin.", email); !created {
					cmd.PrintErrln("The account existed, and keeps its password.")
				}
				return nil
			})
		},
	}
	cmd.Flags().StringVar(&email, "email", "", "the admin's `email`")
	cmd.Flags().Bool("password-stdin", false, "read the password from standard input")
	require(cmd, "email", "password-stdin")
	return cmd
}
