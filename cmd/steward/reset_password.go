package main

import (
	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/httpapi/account"
)

func resetPasswordCommand(s *settings) *cobra.Command {
	var rescue account.Rescue
	var fromStdin bool
	cmd := &cobra.Command{
		Use:   "reset-password",
		Short: "Let someone back into their account, without mail",
		Long: `Print a link with which the user chooses a new password, or set one from standard input.

A new password ends the account's sessions, API keys and single sign-on links.`,
		Example: "  steward reset-password --email ada@hill.example --public-url https://steward.example.org\n" +
			"  steward reset-password --email ada@hill.example --remove-second-factor --password-stdin < password.txt",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if fromStdin {
				password, err := readPassword(cmd)
				if err != nil {
					return err
				}
				rescue.Password = &password
			}
			return s.withApp(cmd, func(program *app.App) error {
				rescued, err := rescue.Run(cmd.Context(), program.Env)
				if err == nil {
					reportRescue(cmd, rescue, rescued)
				}
				return err
			})
		},
	}
	cmd.Flags().StringVar(&rescue.Email, "email", "", "the account's `email`")
	cmd.Flags().BoolVar(&fromStdin, "password-stdin", false, "read the new password from standard input, and print no link")
	cmd.Flags().BoolVar(&rescue.RemoveFactor, "remove-second-factor", false, "also remove a second factor that was lost, and end the sessions")
	require(cmd, "email")
	return cmd
}

func reportRescue(cmd *cobra.Command, rescue account.Rescue, rescued account.Rescued) {
	if rescued.Link == "" {
		say(cmd, "%s has the new password. Its sessions, API keys and single sign-on links have ended.", rescue.Email)
	} else {
		say(cmd, "Give this link to %s alone. It works once, within a day:\n%s", rescue.Email, rescued.Link)
	}
	switch {
	case rescued.HadFactor && rescue.RemoveFactor:
		say(cmd, "The second factor is removed.")
	case rescued.HadFactor:
		say(cmd, "Signing in still takes the second factor. If that is lost, add --remove-second-factor.")
	case rescue.RemoveFactor:
		say(cmd, "The account had no second factor.")
	}
	if !rescued.IsActive {
		say(cmd, "The account is deactivated. A platform admin has to activate it first.")
	}
}
