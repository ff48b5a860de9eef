package store

import (
	"context"
	"fmt"
)

// RestrictedRole is the role that transactions take on when the URL names a user who would skip
// row-level security.
const RestrictedRole = "steward_restricted"

// roleToTake is worked out from the user's row of pg_roles. Roles are shared by the cluster, and
// since PostgreSQL 16 nobody but a role's maker can hand it out. So a user who finds the role made
// by another installation gets one of their own.
const roleToTake = `CASE
	WHEN NOT (rolsuper OR rolbypassrls) THEN ''
	WHEN current_setting('server_version_num')::int < 160000 THEN '` + RestrictedRole + `'
	WHEN NOT pg_has_role(to_regrole('` + RestrictedRole + `'), 'SET, MEMBER WITH ADMIN OPTION')
		THEN '` + RestrictedRole + `_' || oid
	ELSE '` + RestrictedRole + `' END`

// setUpRole is formatted with the role's name. An installation in another database may be creating it too.
const setUpRole = `DO $$
DECLARE missing regclass;
BEGIN
	IF to_regrole('%[1]s') IS NULL THEN
		BEGIN
			CREATE ROLE %[1]s NOLOGIN;
		EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
		END;
	END IF;
	IF EXISTS (SELECT FROM pg_roles WHERE rolname = '%[1]s' AND (rolsuper OR rolbypassrls)) THEN
		RAISE 'the role %[1]s must not skip row-level security';
	END IF;
	IF current_setting('server_version_num')::int < 160000 THEN
		IF NOT pg_has_role('%[1]s', 'MEMBER') THEN
			GRANT %[1]s TO CURRENT_USER;
		END IF;
	ELSIF NOT pg_has_role('%[1]s', 'SET') THEN
		-- Its maker is a member who may not switch to it. Older servers cannot parse this grant.
		EXECUTE 'GRANT %[1]s TO CURRENT_USER WITH SET TRUE';
	END IF;
	IF NOT has_schema_privilege('%[1]s', current_schema(), 'USAGE') THEN
		EXECUTE format('GRANT USAGE ON SCHEMA %%I TO %[1]s', current_schema());
	END IF;
	FOR missing IN SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
		WHERE n.nspname = current_schema() AND c.relkind = 'r' AND NOT has_table_privilege('%[1]s', c.oid, 'SELECT')
	LOOP
		EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %%s TO %[1]s', missing);
	END LOOP;
END $$`

func (e *postgresEngine) afterMigration(ctx context.Context) error {
	// An ordinary owner needs no second role, because the policies are forced.
	if e.role == "" {
		return nil
	}
	if _, err := e.pool.ExecContext(ctx, fmt.Sprintf(setUpRole, e.role)); err != nil {
		return fmt.Errorf("set up the role %s, or connect as a user without BYPASSRLS: %w", e.role, err)
	}
	return nil
}
