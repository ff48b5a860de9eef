package main

import (
	"strings"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/seed"
)

func seedDemoCommand(s *settings) *cobra.Command {
	var students int
	var password string
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Create a demo school and NGO, with one account for each preset role",
		Long:  "Create a demo school and NGO, with one account for each preset role. If they exist, only a given password is set.",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return s.withApp(cmd, func(program *app.App) error { return seedDemo(cmd, program, students, password) })
		},
	}
	cmd.Flags().IntVar(&students, "students", seed.DemoStudents, "`number` of students")
	cmd.Flags().StringVar(&password, "demo-password", "", "`password` of the demo accounts (default: a random one)")
	return cmd
}

func seedDemo(cmd *cobra.Command, program *app.App, students int, password string) error {
	demo, err := seed.Demo(cmd.Context(), program.Env, students, password)
	if err != nil {
		return err
	}
	for _, tenant := range demo.Tenants {
		say(cmd, "%s (%s)\n  x-org: %s\n  %s", tenant.Name, tenant.Code, tenant.ID, strings.Join(tenant.Emails, "\n  "))
	}
	if !demo.Tenants[0].IsNew && cmd.Flags().Changed("students") {
		say(cmd, "The school was there already, and keeps its size.")
	}
	if demo.Password == "" {
		say(cmd, "The demo was there already, and keeps its password. --demo-password sets a new one.")
	} else {
		say(cmd, "Password: %s", demo.Password)
	}
	return nil
}
