-- What the records of every module share.

-- +goose Up
CREATE TABLE custom_fields (
	{{tenant}},
	id {{text}} NOT NULL,
	entity {{text}} NOT NULL,
	key {{text}} NOT NULL,
	label {{text}} NOT NULL,
	scope {{text}} NOT NULL,
	type {{text}} NOT NULL,
	options {{text}} NOT NULL,
	is_required BOOLEAN NOT NULL,
	sort_order BIGINT NOT NULL,
	created_at {{text}} NOT NULL,
	updated_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, entity, key)
);
{{isolate "custom_fields"}}

-- An empty value has no row. Dates and choices are text.
CREATE TABLE custom_values (
	{{tenant}},
	record_id {{text}} NOT NULL,
	field_id {{text}} NOT NULL,
	{{folded "text_value"}},
	number_value DOUBLE PRECISION,
	boolean_value BOOLEAN,
	PRIMARY KEY (tenant_id, record_id, field_id),
	FOREIGN KEY (tenant_id, field_id) REFERENCES custom_fields (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX custom_values_by_field ON custom_values (tenant_id, field_id, record_id);
{{isolate "custom_values"}}

-- What another system, or an imported row, calls a record. origin is the organisation that a
-- roster put it under, detail is JSON, and is_ended says that a later roster dropped it.
CREATE TABLE import_keys (
	{{tenant}},
	kind {{text}} NOT NULL,
	name {{text}} NOT NULL,
	record_id {{text}} NOT NULL,
	origin {{text}} NOT NULL,
	detail {{text}} NOT NULL,
	is_ended BOOLEAN NOT NULL,
	PRIMARY KEY (tenant_id, kind, name)
) {{narrow}};
CREATE INDEX import_keys_by_record ON import_keys (tenant_id, record_id);
{{isolate "import_keys"}}

CREATE TABLE number_series (
	{{tenant}},
	name {{text}} NOT NULL,
	last_number BIGINT NOT NULL,
	PRIMARY KEY (tenant_id, name)
) {{narrow}};
{{isolate "number_series"}}

-- Uploads that no row names, and that are to be removed. It belongs to no tenant, so that one sweep finds all.
CREATE TABLE loose_files (
	file_key {{text}} NOT NULL PRIMARY KEY,
	loose_at {{text}} NOT NULL
) {{narrow}};
