-- The extension that a document had before it was renamed.

-- +goose Up
ALTER TABLE teacher_documents ADD COLUMN extension {{text}};
ALTER TABLE staff_documents ADD COLUMN extension {{text}};
ALTER TABLE student_documents ADD COLUMN extension {{text}};
ALTER TABLE referent_documents ADD COLUMN extension {{text}};
ALTER TABLE project_documents ADD COLUMN extension {{text}};
