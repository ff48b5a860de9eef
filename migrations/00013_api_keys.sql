-- The keys with which members' scripts call the API. A key goes with the membership.

-- +goose Up
CREATE TABLE api_keys (
	{{tenant}},
	id {{text}} NOT NULL,
	user_id {{text}} NOT NULL REFERENCES accounts (id),
	name {{text}} NOT NULL,
	profile {{text}} NOT NULL,
	-- Names with spaces between. Null is all that the member holds.
	permissions {{text}},
	-- Null once the key is revoked, and in the export of one tenant.
	token_hash {{text}},
	token_version BIGINT NOT NULL,
	passed_mfa BOOLEAN NOT NULL,
	from_bound_session BOOLEAN NOT NULL,
	created_at {{text}} NOT NULL,
	expires_at {{text}} NOT NULL,
	last_used_at {{text}},
	revoked_at {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, token_hash),
	FOREIGN KEY (tenant_id, user_id) REFERENCES members (tenant_id, user_id) ON DELETE CASCADE
);
CREATE INDEX api_keys_by_user ON api_keys (tenant_id, user_id);
{{isolate "api_keys"}}
