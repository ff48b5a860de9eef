-- Work that waits, and the tables with which River shares it out among the nodes.

-- +goose Up
-- What a module's job was given, whom it runs as, and how far it is.
CREATE TABLE jobs (
	{{tenant}},
	id {{text}} NOT NULL,
	kind {{text}} NOT NULL,
	-- These two are null once the job has ended.
	args {{text}},
	state {{text}},
	queued_by {{text}},
	via {{text}} NOT NULL,
	profile {{text}} NOT NULL,
	api_key_id {{text}},
	-- Set where the system has named a member to run as.
	member_id {{text}},
	language {{text}} NOT NULL,
	is_listed BOOLEAN NOT NULL,
	status {{text}} NOT NULL,
	done BIGINT NOT NULL,
	total BIGINT NOT NULL,
	result {{text}},
	failure {{text}},
	created_at {{text}} NOT NULL,
	starts_at {{text}} NOT NULL,
	finished_at {{text}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX jobs_by_owner ON jobs (tenant_id, queued_by, id) WHERE is_listed;
{{isolate "jobs"}}

-- When each piece of work is due. The table belongs to no tenant, so that one query finds what is
-- due, and holds nothing but ids and times.
CREATE TABLE job_queue (
	id {{text}} NOT NULL PRIMARY KEY,
	pool {{text}} NOT NULL,
	-- Empty for the server's own work.
	for_tenant {{text}} NOT NULL,
	kind {{text}} NOT NULL,
	subject {{text}} NOT NULL,
	attempts BIGINT NOT NULL,
	-- While a node holds the entry, due_at is the end of its lease.
	claim {{text}},
	due_at {{text}} NOT NULL
);
CREATE INDEX job_queue_by_due ON job_queue (due_at, id);
CREATE INDEX job_queue_by_lane ON job_queue (pool, for_tenant, due_at, id);
CREATE INDEX job_queue_by_claim ON job_queue (claim) WHERE claim IS NOT NULL;

INSERT INTO job_queue (id, pool, for_tenant, kind, subject, attempts, due_at)
SELECT id, 'mail', coalesce(for_tenant, ''), 'mail.deliver', id, 0, due_at FROM outbox WHERE status = 'queued';

-- The last time of each schedule that has been dealt with, on the tenant's clock.
CREATE TABLE schedule_marks (
	name {{text}} NOT NULL,
	for_tenant {{text}} NOT NULL,
	wall_time {{text}} NOT NULL,
	PRIMARY KEY (name, for_tenant)
) {{narrow}};

-- River's queries fix the names, types and order of these columns. This is its schema 8, less the
-- indexes for searching by arguments.
{{$moment := "timestamp"}}{{$json := "blob"}}{{$serial := "integer PRIMARY KEY AUTOINCREMENT"}}
{{$now := "(datetime('now', 'subsec'))"}}{{$empty := "(jsonb('{}'))"}}
{{if postgres}}
{{$moment = "timestamptz"}}{{$json = "jsonb"}}{{$serial = "bigserial PRIMARY KEY"}}
{{$now = "now()"}}{{$empty = "'{}'"}}
CREATE TYPE river_job_state AS ENUM
	('available', 'cancelled', 'completed', 'discarded', 'pending', 'retryable', 'running', 'scheduled');
-- +goose StatementBegin
CREATE FUNCTION river_job_state_in_bitmask(states bit(8), state river_job_state) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
	SELECT get_bit(states, 8 - array_position(
		'{available,cancelled,completed,discarded,pending,retryable,running,scheduled}'::text[], state::text)) = 1
$$;
-- +goose StatementEnd
{{end}}
CREATE TABLE river_job (
	id {{$serial}},
	args {{$json}} NOT NULL DEFAULT {{$empty}},
	attempt smallint NOT NULL DEFAULT 0,
	attempted_at {{$moment}},
	attempted_by {{if postgres}}text[]{{else}}blob{{end}},
	created_at {{$moment}} NOT NULL DEFAULT {{$now}},
	errors {{if postgres}}jsonb[]{{else}}blob{{end}},
	finalized_at {{$moment}},
	kind text NOT NULL,
	max_attempts smallint NOT NULL DEFAULT 25,
	metadata {{$json}} NOT NULL DEFAULT {{$empty}},
	priority smallint NOT NULL DEFAULT 1,
	queue text NOT NULL DEFAULT 'default',
	state {{if postgres}}river_job_state{{else}}text{{end}} NOT NULL DEFAULT 'available',
	scheduled_at {{$moment}} NOT NULL DEFAULT {{$now}},
	tags {{if postgres}}varchar(255)[] NOT NULL DEFAULT '{}'{{else}}blob NOT NULL DEFAULT (jsonb('[]')){{end}},
	unique_key {{if postgres}}bytea{{else}}blob{{end}},
	unique_states {{if postgres}}bit(8){{else}}integer{{end}}
);
CREATE INDEX river_job_prioritized_fetching_index ON river_job (state, queue, priority, scheduled_at, id);
CREATE INDEX river_job_state_and_finalized_at_index ON river_job (state, finalized_at) WHERE finalized_at IS NOT NULL;
-- An insert names this index by its condition, so the condition is River's to the letter.
CREATE UNIQUE INDEX river_job_unique_idx ON river_job (unique_key)
WHERE unique_key IS NOT NULL AND unique_states IS NOT NULL AND
{{- if postgres}} river_job_state_in_bitmask(unique_states, state);
{{- else}} CASE state
	WHEN 'available' THEN unique_states & (1 << 0) WHEN 'cancelled' THEN unique_states & (1 << 1)
	WHEN 'completed' THEN unique_states & (1 << 2) WHEN 'discarded' THEN unique_states & (1 << 3)
	WHEN 'pending' THEN unique_states & (1 << 4) WHEN 'retryable' THEN unique_states & (1 << 5)
	WHEN 'running' THEN unique_states & (1 << 6) WHEN 'scheduled' THEN unique_states & (1 << 7)
	ELSE 0 END >= 1;
{{- end}}

CREATE {{if postgres}}UNLOGGED {{end}}TABLE river_leader (
	elected_at {{$moment}} NOT NULL,
	expires_at {{$moment}} NOT NULL,
	leader_id text NOT NULL,
	name text NOT NULL PRIMARY KEY DEFAULT 'default'
);

CREATE TABLE river_queue (
	name text NOT NULL PRIMARY KEY,
	created_at {{$moment}} NOT NULL DEFAULT {{$now}},
	metadata {{$json}} NOT NULL DEFAULT {{$empty}},
	paused_at {{$moment}},
	updated_at {{$moment}} NOT NULL DEFAULT {{$now}}
);

CREATE TABLE river_notification (
	id {{$serial}},
	created_at {{$moment}} NOT NULL DEFAULT {{$now}},
	payload text NOT NULL,
	topic text NOT NULL
);
