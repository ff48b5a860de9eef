-- A custom role's version, for its ETag, and who made it and when. Older roles keep nulls.

-- +goose Up
ALTER TABLE custom_roles ADD COLUMN version BIGINT NOT NULL DEFAULT 1;
ALTER TABLE custom_roles ADD COLUMN created_by {{text}} REFERENCES accounts (id);
ALTER TABLE custom_roles ADD COLUMN created_at {{text}};
ALTER TABLE custom_roles ADD COLUMN updated_at {{text}};
