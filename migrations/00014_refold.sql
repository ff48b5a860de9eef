-- +goose Up
-- Keys fold Arabic digits, Persian letters, presentation forms and invisible marks.
-- +steward refold
SELECT 1;
