-- +goose Up
ALTER TABLE donations ADD COLUMN internal_note {{text}};
ALTER TABLE donations ADD COLUMN internal_note_key {{text}};

-- The day on which the money of a chargeback came back.
ALTER TABLE donation_refunds ADD COLUMN reversed_on {{text}};
