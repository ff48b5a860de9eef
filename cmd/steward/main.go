// Steward runs schools and NGOs, with access control at its core.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once.
	context.AfterFunc(ctx, stop)
	if err := rootCommand().ExecuteContext(ctx); err != nil {
		fmt.Fprintln(os.Stderr, "steward:", err)
		os.Exit(1)
	}
}

func rootCommand() *cobra.Command {
	var s settings
	root := &cobra.Command{
		Use:   "steward",
		Short: "Run schools and NGOs, with access control at the core",
		Long: `Steward runs schools and NGOs, with access control at the core.

Every flag is also an environment variable: --database-url is STEWARD_DATABASE_URL.
Every command but restore works while a server is running.`,
		Example:           "  steward serve --demo",
		SilenceErrors:     true,
		SilenceUsage:      true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error { return readEnvironment(cmd) },
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	s.declare(root)
	root.AddCommand(
		serveCommand(&s), migrateCommand(&s), explainCommand(&s), routesCommand(), versionCommand(),
		backupCommand(&s), restoreCommand(&s),
		group("seed", "Create tenants, roles and demo data", seedTenantCommand(&s), seedDemoCommand(&s), seedFileCommand(&s)),
		group("operator", "Manage platform admins", operatorCreateCommand(&s)),
		resetPasswordCommand(&s), group("signing-key", "Manage the key that signs tokens", signingKeyRotateCommand(&s)),
		group("mail", "Check the mail settings", mailTestCommand(&s)),
		group("audit", "Check the audit trail", auditVerifyCommand(&s)),
		importCommand(&s),
	)
	return root
}

// group runs, so that a misspelt subcommand is an error and not a page of help.
func group(name, summary string, commands ...*cobra.Command) *cobra.Command {
	parent := &cobra.Command{Use: name, Short: summary, Args: cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() }}
	parent.AddCommand(commands...)
	return parent
}
