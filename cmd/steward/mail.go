package main

import (
	"errors"

	"github.com/spf13/cobra"

	"steward/platform/messages/mail"
)

func mailTestCommand(s *settings) *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use:     "test",
		Short:   "Send a test message now",
		Long:    "Send a test message with --smtp-url and --mail-from, and say why if it fails. It needs no store.",
		Example: "  steward mail test --to it@hill.example",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			relay, err := mail.NewRelay(s.smtpURL, s.mailFrom)
			if err != nil {
				return err
			}
			if relay == nil {
				return errors.New("mail is off; set --smtp-url and --mail-from")
			}
			if err := relay.Test(cmd.Context(), to); err != nil {
				return err
			}
			say(cmd, "The SMTP server took a message for %s.", to)
			return nil
		},
	}
	cmd.Flags().StringVar(&to, "to", "", "the recipient's `email`")
	require(cmd, "to")
	return cmd
}
