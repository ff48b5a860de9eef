-- A tenant's OpenID Connect provider.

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
