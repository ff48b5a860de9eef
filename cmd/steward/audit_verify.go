package main

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/audit"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type tenantVerdict struct {
	TenantID string `json:"tenantId"`
	Code     string `json:"code"`
	audit.Verdict
}

func auditVerifyCommand(s *settings) *cobra.Command {
	var tenant, head string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Find edited, removed or reordered audit entries",
		Long: `Find edited, removed or reordered audit entries, and print each tenant's head.

Keep the head elsewhere and pass it as --head next time: whoever can write the database can
rebuild a chain, but not one that passes through the head you kept.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if head != "" && tenant == "" {
				return errors.New("--head needs --tenant")
			}
			if digest, err := hex.DecodeString(head); head != "" && (err != nil || len(digest) != sha256.Size) {
				return errors.New("--head must be a head as this command prints it: 64 hexadecimal digits")
			}
			return s.withApp(cmd, func(program *app.App) error {
				verdicts, err := verifyTrails(cmd, program, tenant, head)
				if err != nil {
					return err
				}
				return reportVerdicts(cmd, verdicts, asJSON)
			})
		},
	}
	cmd.Flags().StringVar(&tenant, "tenant", "", "the tenant's `code` or id (default: every tenant)")
	cmd.Flags().StringVar(&head, "head", "", "a `hash` printed earlier, which must still be on the chain")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	return cmd
}

func verifyTrails(cmd *cobra.Command, program *app.App, only, head string) ([]tenantVerdict, error) {
	where := sqlpart.True
	if only != "" {
		id, err := findTenant(cmd, program, only)
		if err != nil {
			return nil, err
		}
		where = sqlpart.New("id = ?", id)
	}
	var tenants []tenancy.Tenant
	err := program.DB.Read(cmd.Context(), store.Global, func(tx *store.Tx) (err error) {
		tenants, err = store.Find[tenancy.Tenant](tx, where, "code")
		return err
	})
	if err != nil {
		return nil, err
	}
	// A scheduled check that is pointed at the wrong place must not pass.
	if len(tenants) == 0 {
		return nil, errors.New("this store has no tenants; check --data or --database-url")
	}
	var verdicts []tenantVerdict
	for _, tenant := range tenants {
		err := program.DB.Read(cmd.Context(), tenant.ID, func(tx *store.Tx) error {
			verdict, err := audit.Verify(tx, head)
			verdicts = append(verdicts, tenantVerdict{tenant.ID, tenant.Code, verdict})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return verdicts, nil
}

func reportVerdicts(cmd *cobra.Command, verdicts []tenantVerdict, asJSON bool) (err error) {
	for _, verdict := range verdicts {
		if !verdict.Intact {
			err = errors.Join(err, fmt.Errorf("the trail of %s is damaged: %s", verdict.Code, *verdict.Problem))
		} else if !asJSON {
			say(cmd, "%s: intact, %d entries, head %s", verdict.Code, verdict.Entries, verdict.Head)
		}
	}
	if asJSON {
		return errors.Join(sayJSON(cmd, verdicts), err)
	}
	return err
}
