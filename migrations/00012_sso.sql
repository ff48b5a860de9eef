-- A tenant's OpenID Connect provider, and its members' identities there.

-- +goose Up
CREATE TABLE sso_providers (
	{{tenant}},
	kind {{text}} NOT NULL,
	issuer {{text}} NOT NULL,
	directory_id {{text}},
	hosted_domain {{text}},
	client_id {{text}} NOT NULL,
	updated_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id)
) {{narrow}};
{{isolate "sso_providers"}}

-- The table belongs to no tenant, so that the export of one takes no secret along.
CREATE TABLE sso_secrets (
	for_tenant {{text}} NOT NULL PRIMARY KEY REFERENCES tenants (id),
	client_secret {{text}} NOT NULL
) {{narrow}};

-- Who a member is at the tenant's identity provider.
CREATE TABLE sso_links (
	{{tenant}},
	issuer {{text}} NOT NULL,
	subject {{text}} NOT NULL,
	user_id {{text}} NOT NULL REFERENCES accounts (id),
	token_version BIGINT NOT NULL,
	label {{text}},
	created_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, issuer, subject),
	FOREIGN KEY (tenant_id, user_id) REFERENCES members (tenant_id, user_id) ON DELETE CASCADE
) {{narrow}};
CREATE UNIQUE INDEX sso_links_by_user ON sso_links (tenant_id, user_id);
{{isolate "sso_links"}}
