package main

import (
	"maps"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/records"
	"steward/platform/store"
)

// platformTables belong to no module.
var platformTables = strings.Fields(`accounts account_tokens api_keys audit_entries audit_heads audit_record_sets custom_fields
	custom_roles custom_values idempotency_keys import_keys invites job_queue jobs loose_files member_overrides member_roles
	member_ties members number_series outbox recovery_codes refresh_tokens second_factors sessions signing_keys sso_links sso_providers sso_secrets
	tenants throttles`)

func TestEveryTableOfAModuleSaysHowPersonalItIs(t *testing.T) {
	t.Parallel()
	server := Start(t)
	declared := server.Registry.Privacy()
	Equal(t, declared["students"], records.PrivacyPerson)
	Equal(t, declared["attendance_entries"], records.PrivacyPersonal)
	Equal(t, declared["guardian_links"], records.PrivacyPersonal)
	Equal(t, declared["study_plans"], records.PrivacyNone)
	var stored []string
	Must(t, server.DB.ReadAllTenants(t.Context(), func(all *store.AdminTx) error {
		for _, table := range all.Tables {
			stored = append(stored, table.Name)
		}
		return nil
	}))
	SameSet(t, stored, slices.AppendSeq(slices.Clone(platformTables), maps.Keys(declared))...)
}
