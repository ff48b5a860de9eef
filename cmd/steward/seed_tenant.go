package main

import (
	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/seed"
)

func seedTenantCommand(s *settings) *cobra.Command {
	var request seed.TenantRequest
	var passwordOnStdin, asJSON bool
	cmd := &cobra.Command{
		Use:     "tenant",
		Short:   "Create a tenant and its owner",
		Long:    "Create a tenant and its owner. Without a password, print a link with which the owner joins. Safe to repeat.",
		Example: `  steward seed tenant --code hill --name "Hill School" --package school --owner-email head@hill.example`,
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if passwordOnStdin {
				password, err := readPassword(cmd)
				if err != nil {
					return err
				}
				request.OwnerPassword = &password
			}
			return s.withApp(cmd, func(program *app.App) error {
				seeded, err := seed.Tenant(cmd.Context(), program.Env, request)
				if err != nil {
					return err
				}
				for _, note := range seeded.Notes {
					cmd.PrintErrln(note)
				}
				if asJSON {
					return sayJSON(cmd, seeded)
				}
				if say(cmd, "Tenant %s has the id %s.", request.Code, seeded.TenantID); seeded.InviteURL == "" {
					say(cmd, "%s is its owner.", request.OwnerEmail)
				} else if program.Mail.IsOn() {
					say(cmd, "A running server will mail this link to %s. It works for 7 days:\n%s", request.OwnerEmail, seeded.InviteURL)
				} else {
					say(cmd, "Send this link to %s. It works for 7 days:\n%s", request.OwnerEmail, seeded.InviteURL)
				}
				return nil
			})
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&request.Code, "code", "", "short `code` of lower-case letters, digits and hyphens")
	flags.StringVar(&request.Name, "name", "", "the organisation's `name`")
	flags.StringVar(&request.Package, "package", "", "`package`: school, ngo or complete")
	flags.StringVar(&request.OwnerEmail, "owner-email", "", "the owner's `email`")
	flags.StringVar(&request.Timezone, "timezone", "UTC", "time `zone` that decides the tenant's dates, such as Europe/Rome")
	flags.BoolVar(&passwordOnStdin, "owner-password-stdin", false, "read the owner's password from standard input")
	flags.BoolVar(&asJSON, "json", false, "print {tenantId, memberId, inviteUrl, created} as JSON")
	require(cmd, "code", "name", "package", "owner-email")
	return cmd
}
