-- Mail that waits, and what became of it. The table belongs to no tenant, so that one query finds
-- what is due and no tenant's long write holds up the others' mail.

-- +goose Up
CREATE TABLE outbox (
	id {{text}} NOT NULL PRIMARY KEY,
	for_tenant {{text}} REFERENCES tenants (id),
	kind {{text}} NOT NULL,
	about_id {{text}},
	-- The address, the words and the attachment. It is null once the status is no longer 'queued'.
	content {{text}},
	status {{text}} NOT NULL,
	failure {{text}},
	attempts BIGINT NOT NULL,
	created_at {{text}} NOT NULL,
	due_at {{text}} NOT NULL,
	expires_at {{text}} NOT NULL,
	finished_at {{text}}
);
CREATE INDEX outbox_by_status ON outbox (status, due_at);
CREATE INDEX outbox_by_tenant ON outbox (for_tenant, id);
CREATE INDEX outbox_by_about ON outbox (about_id);
