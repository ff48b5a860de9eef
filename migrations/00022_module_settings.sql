-- +goose Up
-- Modules declare their own settings, so a new one needs no column here.
ALTER TABLE tenants ADD COLUMN module_settings {{text}} NOT NULL DEFAULT '{}';
{{if postgres}}
UPDATE tenants SET module_settings = json_build_object(
	'projectManagersAssignMembers', project_managers_assign_members, 'receiptStatement', receipt_statement)::text;
{{else}}
UPDATE tenants SET module_settings = json_object(
	'projectManagersAssignMembers', json(iif(project_managers_assign_members, 'true', 'false')), 'receiptStatement', receipt_statement);
{{end}}
ALTER TABLE tenants DROP COLUMN project_managers_assign_members;
ALTER TABLE tenants DROP COLUMN receipt_statement;
