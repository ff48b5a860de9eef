-- Who last edited an expense or a note, and why an expense was rejected.

-- +goose Up
ALTER TABLE project_expenses ADD COLUMN edited_by {{text}};
ALTER TABLE project_expenses ADD COLUMN edited_at {{text}};
ALTER TABLE project_expenses ADD COLUMN rejection_reason {{text}};
ALTER TABLE project_expenses ADD COLUMN rejection_reason_key {{text}};
ALTER TABLE project_expenses ADD COLUMN is_dismissed BOOLEAN;
ALTER TABLE project_notes ADD COLUMN edited_by {{text}};
ALTER TABLE project_notes ADD COLUMN edited_at {{text}};
