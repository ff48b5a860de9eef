-- The audit trail: one hash chain for each tenant.

-- +goose Up
CREATE TABLE audit_entries (
	{{tenant}},
	seq BIGINT NOT NULL,
	id {{text}} NOT NULL,
	at {{text}} NOT NULL,
	actor_id {{text}},
	via {{text}},
	viewed_as {{text}},
	api_key_id {{text}},
	event {{text}} NOT NULL,
	entity {{text}},
	record_id {{text}},
	related_entity {{text}},
	related_id {{text}},
	record_set {{text}},
	scopes {{text}},
	details {{text}},
	seals {{text}},
	changes {{text}},
	hash {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, seq)
);
CREATE INDEX audit_entries_by_record ON audit_entries (tenant_id, record_id, seq) WHERE record_id IS NOT NULL;
CREATE INDEX audit_entries_by_related ON audit_entries (tenant_id, related_id, seq) WHERE related_id IS NOT NULL;
CREATE INDEX audit_entries_by_set ON audit_entries (tenant_id, record_set, seq) WHERE record_set IS NOT NULL;
CREATE INDEX audit_entries_by_actor ON audit_entries (tenant_id, actor_id, seq);
CREATE INDEX audit_entries_by_api_key ON audit_entries (tenant_id, api_key_id, seq) WHERE api_key_id IS NOT NULL;
CREATE INDEX audit_entries_by_event ON audit_entries (tenant_id, event, seq);
{{isolate "audit_entries"}}

-- The records that one request showed. A page that is read again shares its set.
CREATE TABLE audit_record_sets (
	{{tenant}},
	digest {{text}} NOT NULL,
	record_id {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, digest, record_id)
) {{narrow}};
CREATE INDEX audit_record_sets_by_record ON audit_record_sets (tenant_id, record_id);
{{isolate "audit_record_sets"}}

CREATE TABLE audit_heads (
	{{tenant}} PRIMARY KEY,
	seq BIGINT NOT NULL,
	hash {{text}} NOT NULL
) {{narrow}};
{{isolate "audit_heads"}}

-- Only the column changes may be written again, to erase values.
{{$fixed := "tenant_id, seq, id, at, actor_id, via, viewed_as, api_key_id, event, entity, record_id, related_entity, related_id, record_set, scopes, details, seals, hash"}}
{{if postgres}}
-- +goose StatementBegin
CREATE FUNCTION refuse_audit_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	RAISE 'the audit trail is append-only';
END $$;
-- +goose StatementEnd
CREATE TRIGGER audit_entries_no_delete BEFORE DELETE ON audit_entries FOR EACH ROW EXECUTE FUNCTION refuse_audit_edit();
CREATE TRIGGER audit_entries_no_update BEFORE UPDATE OF {{$fixed}} ON audit_entries FOR EACH ROW EXECUTE FUNCTION refuse_audit_edit();
{{else}}
-- +goose StatementBegin
CREATE TRIGGER audit_entries_no_delete BEFORE DELETE ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER audit_entries_no_update BEFORE UPDATE OF {{$fixed}} ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
-- +goose StatementEnd
{{end}}
