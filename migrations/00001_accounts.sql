-- Accounts and tenants. These tables belong to no tenant.
-- Ids are lower-case UUIDs, dates YYYY-MM-DD, and instants RFC 3339 in UTC with six decimals.

-- +goose Up
CREATE TABLE signing_keys (
	id {{text}} NOT NULL PRIMARY KEY,
	generation BIGINT NOT NULL UNIQUE,
	seed {{text}} NOT NULL,
	created_at {{text}} NOT NULL,
	replaced_at {{text}}
);

CREATE TABLE accounts (
	id {{text}} NOT NULL PRIMARY KEY,
	{{required "email"}},
	{{required "first_name"}},
	{{required "last_name"}},
	{{folded "display_name_ar"}},
	preferred_lang {{text}} NOT NULL,
	password_hash {{text}},
	is_verified BOOLEAN NOT NULL,
	is_active BOOLEAN NOT NULL,
	is_platform_admin BOOLEAN NOT NULL,
	token_version BIGINT NOT NULL,
	created_at {{text}} NOT NULL,
	updated_at {{text}} NOT NULL
);
CREATE UNIQUE INDEX accounts_by_email ON accounts (email);

CREATE TABLE second_factors (
	user_id {{text}} NOT NULL PRIMARY KEY REFERENCES accounts (id),
	secret {{text}} NOT NULL,
	-- The time step of the last code that was accepted.
	last_step BIGINT NOT NULL,
	created_at {{text}} NOT NULL,
	confirmed_at {{text}}
) {{narrow}};

CREATE TABLE recovery_codes (
	user_id {{text}} NOT NULL REFERENCES second_factors (user_id) ON DELETE CASCADE,
	code_hash {{text}} NOT NULL,
	PRIMARY KEY (user_id, code_hash)
) {{narrow}};

-- The links that reset a password or verify an email.
CREATE TABLE account_tokens (
	user_id {{text}} NOT NULL REFERENCES accounts (id),
	purpose {{text}} NOT NULL,
	token_hash {{text}} NOT NULL UNIQUE,
	expires_at {{text}} NOT NULL,
	PRIMARY KEY (user_id, purpose)
) {{narrow}};

CREATE TABLE sessions (
	id {{text}} NOT NULL PRIMARY KEY,
	user_id {{text}} NOT NULL REFERENCES accounts (id),
	token_version BIGINT NOT NULL,
	profile {{text}},
	auth_provider {{text}} NOT NULL,
	bound_tenant_id {{text}},
	passed_mfa BOOLEAN NOT NULL,
	address {{text}} NOT NULL,
	user_agent {{text}} NOT NULL,
	created_at {{text}} NOT NULL,
	refreshed_at {{text}} NOT NULL,
	expires_at {{text}} NOT NULL
) {{narrow}};
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

CREATE TABLE refresh_tokens (
	token_hash {{text}} NOT NULL PRIMARY KEY,
	session_id {{text}} NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
	used_at {{text}}
) {{narrow}};
CREATE INDEX refresh_tokens_by_session ON refresh_tokens (session_id, used_at);

CREATE TABLE throttles (
	key_hash {{text}} NOT NULL PRIMARY KEY,
	hits BIGINT NOT NULL,
	resets_at {{text}} NOT NULL
) {{narrow}};

CREATE TABLE tenants (
	id {{text}} NOT NULL PRIMARY KEY,
	code {{text}} NOT NULL UNIQUE,
	name_en {{text}} NOT NULL,
	name_ar {{text}},
	search_key {{text}} NOT NULL,
	timezone {{text}} NOT NULL,
	currency {{text}},
	address {{text}},
	registration_number {{text}},
	receipt_statement {{text}},
	allow_self_approval BOOLEAN NOT NULL,
	project_managers_assign_members BOOLEAN NOT NULL,
	require_mfa BOOLEAN NOT NULL,
	is_active BOOLEAN NOT NULL,
	package {{text}} NOT NULL,
	add_ons {{text}} NOT NULL,
	subscription_ends_at {{text}},
	entitlement_version BIGINT NOT NULL,
	created_at {{text}} NOT NULL
);
