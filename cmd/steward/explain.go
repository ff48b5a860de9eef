package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type explainFlags struct {
	tenant, member, permission, record, profile string
	asJSON                                      bool
}

func explainCommand(s *settings) *cobra.Command {
	var f explainFlags
	cmd := &cobra.Command{
		Use:     "explain",
		Short:   "Say why a member holds or lacks a permission",
		Example: "  steward explain --tenant demo-school --member teacher@demo.example --permission students.scoring.write",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return s.withApp(cmd, func(program *app.App) error { return f.run(cmd, program) })
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.tenant, "tenant", "", "the tenant's `code` or id")
	flags.StringVar(&f.member, "member", "", "the member's `email` or id")
	flags.StringVar(&f.permission, "permission", "", "a `permission`, such as students.sensitive.read")
	flags.StringVar(&f.record, "record", "", "the `id` of a record (default: any record)")
	flags.StringVar(&f.profile, "profile", "", "the `profile` they sign in under (default: their first)")
	flags.BoolVar(&f.asJSON, "json", false, "print {allowed, reasons} as JSON")
	require(cmd, "tenant", "member", "permission")
	return cmd
}

func (f explainFlags) run(cmd *cobra.Command, program *app.App) error {
	tenantID, err := findTenant(cmd, program, f.tenant)
	if err != nil {
		return err
	}
	var explanation access.Explanation
	err = program.DB.Read(cmd.Context(), tenantID, func(tx *store.Tx) error {
		inquiry, err := f.inquiry(tx)
		if err != nil {
			return err
		}
		operator, err := program.Tenancy.Operate(tx, audit.CommandLine)
		if err != nil {
			return err
		}
		if explanation, err = operator.Explain(inquiry, program.Registry.Name); errors.Is(err, fault.NotFound) {
			return fmt.Errorf("%s has no such member or record", f.tenant)
		}
		return err
	})
	if err != nil {
		return err
	}
	if f.asJSON {
		return sayJSON(cmd, explanation)
	}
	for _, reason := range explanation.Reasons {
		say(cmd, "%s", reason.Message)
	}
	return nil
}

func (f explainFlags) inquiry(tx *store.Tx) (inquiry tenancy.Inquiry, err error) {
	inquiry.Permission = f.permission
	if f.profile != "" {
		if err := inquiry.Profile.UnmarshalText([]byte(f.profile)); err != nil {
			return inquiry, fmt.Errorf("--profile %w", err)
		}
	}
	var isID bool
	if f.record != "" {
		if inquiry.RecordID, isID = store.ParseID(f.record); !isID {
			return inquiry, fault.Invalid("--record", textFlagNotUUID)
		}
	}
	if inquiry.MemberID, isID = store.ParseID(f.member); isID {
		return inquiry, nil
	}
	member, err := tenancy.FindMemberByEmail(tx, identity.NormalEmail(f.member))
	if member == nil {
		return inquiry, fault.OrElse(err, fault.Invalid("--member",
			textNoSuchMember.With("member", f.member, "tenant", f.tenant)))
	}
	inquiry.MemberID = member.ID
	return inquiry, nil
}
