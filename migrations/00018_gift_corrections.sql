-- Why a gift was rejected, and what was done to its fee after it was posted.

-- +goose Up
ALTER TABLE donations ADD COLUMN rejection_reason {{text}};
ALTER TABLE donations ADD COLUMN rejection_reason_key {{text}};
ALTER TABLE donations ADD COLUMN is_dismissed BOOLEAN;

-- The fee that a gift was posted with is its present one less these differences.
CREATE TABLE donation_fee_changes (
	{{tenant}},
	id {{text}} NOT NULL,
	donation_id {{text}} NOT NULL,
	changed_on {{text}} NOT NULL,
	difference BIGINT NOT NULL CHECK (difference <> 0),
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, donation_id) REFERENCES donations (tenant_id, id)
);
CREATE INDEX donation_fee_changes_by_donation ON donation_fee_changes (tenant_id, donation_id);
{{isolate "donation_fee_changes"}}
