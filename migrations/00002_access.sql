-- Who belongs to a tenant, and what they have been given.

-- +goose Up
CREATE TABLE members (
	{{tenant}},
	id {{text}} NOT NULL,
	user_id {{text}} NOT NULL REFERENCES accounts (id),
	tenant_role {{text}} NOT NULL,
	is_active BOOLEAN NOT NULL,
	modules {{text}} NOT NULL,
	can_bypass_data_scope BOOLEAN NOT NULL,
	delegation {{text}} NOT NULL,
	access_version BIGINT NOT NULL,
	created_at {{text}} NOT NULL,
	updated_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (user_id, tenant_id)
);
{{isolate "members"}}
{{if postgres}}
-- Signing in lists an account's tenants before any of them is chosen.
CREATE POLICY own_memberships ON members FOR SELECT USING (user_id = current_setting('steward.account', true));
{{end}}

CREATE TABLE custom_roles (
	{{tenant}},
	id {{text}} NOT NULL,
	role_key {{text}} NOT NULL,
	label {{text}} NOT NULL,
	description {{text}},
	profile {{text}} NOT NULL,
	is_default BOOLEAN NOT NULL,
	inherits {{text}} NOT NULL,
	grants {{text}} NOT NULL,
	known_scopes {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, role_key)
);
{{isolate "custom_roles"}}

-- role_key has no foreign key, because presets live in code.
CREATE TABLE member_roles (
	{{tenant}},
	member_id {{text}} NOT NULL,
	role_key {{text}} NOT NULL,
	valid_from {{text}},
	valid_until {{text}},
	given_by {{text}} REFERENCES accounts (id),
	given_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, member_id, role_key),
	FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX member_roles_by_role ON member_roles (tenant_id, role_key);
{{isolate "member_roles"}}

CREATE TABLE member_overrides (
	{{tenant}},
	member_id {{text}} NOT NULL,
	permission {{text}} NOT NULL,
	effect {{text}} NOT NULL,
	reach {{text}},
	valid_until {{text}},
	given_by {{text}} REFERENCES accounts (id),
	given_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, member_id, permission),
	FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
{{isolate "member_overrides"}}

-- Assigned records (kind 'assignment') and a member's own records (kind 'link').
CREATE TABLE member_ties (
	{{tenant}},
	member_id {{text}} NOT NULL,
	kind {{text}} NOT NULL,
	entity {{text}} NOT NULL,
	record_id {{text}} NOT NULL,
	given_by {{text}} REFERENCES accounts (id),
	given_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, member_id, kind, entity, record_id),
	FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX member_ties_by_record ON member_ties (tenant_id, record_id);
{{isolate "member_ties"}}

CREATE TABLE invites (
	{{tenant}},
	id {{text}} NOT NULL,
	email {{text}} NOT NULL,
	offer {{text}} NOT NULL,
	token_hash {{text}} NOT NULL,
	invited_by {{text}} REFERENCES accounts (id),
	issuer_was_platform_admin BOOLEAN NOT NULL,
	created_at {{text}} NOT NULL,
	expires_at {{text}} NOT NULL,
	withdrawn_at {{text}},
	accepted_at {{text}},
	member_id {{text}},
	made_account BOOLEAN NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, token_hash)
);
CREATE INDEX invites_by_email ON invites (tenant_id, email);
{{isolate "invites"}}

CREATE TABLE idempotency_keys (
	{{tenant}},
	key_hash {{text}} NOT NULL,
	body_hash {{text}} NOT NULL,
	result_id {{text}} NOT NULL,
	created_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, key_hash)
) {{narrow}};
CREATE INDEX idempotency_keys_by_age ON idempotency_keys (tenant_id, created_at);
{{isolate "idempotency_keys"}}
