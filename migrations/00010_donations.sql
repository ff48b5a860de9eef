-- The modules donors, donations and crm. Amounts are in the currency's minor units.

-- +goose Up
CREATE TABLE donors (
	{{record}},
	{{required "kind"}},
	{{folded "first_name"}},
	{{folded "last_name"}},
	{{folded "organization_name"}},
	{{folded "email"}},
	{{folded "phone"}},
	{{folded "address"}},
	{{folded "city"}},
	{{folded "state"}},
	{{folded "postcode"}},
	{{folded "country"}},
	allow_email BOOLEAN,
	allow_phone BOOLEAN,
	allow_post BOOLEAN,
	{{folded "tax_id"}},
	{{folded "notes"}},
	PRIMARY KEY (tenant_id, id),
	CHECK (last_name IS NOT NULL OR organization_name IS NOT NULL)
);
{{isolate "donors"}}

-- Pairs that someone has judged to be two different donors.
CREATE TABLE donor_distinctions (
	{{tenant}},
	first_id {{text}} NOT NULL,
	second_id {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, first_id, second_id),
	FOREIGN KEY (tenant_id, first_id) REFERENCES donors (tenant_id, id) ON DELETE CASCADE,
	FOREIGN KEY (tenant_id, second_id) REFERENCES donors (tenant_id, id) ON DELETE CASCADE,
	CHECK (first_id < second_id)
) {{narrow}};
CREATE INDEX donor_distinctions_by_second ON donor_distinctions (tenant_id, second_id);
{{isolate "donor_distinctions"}}

CREATE TABLE funds (
	{{record}},
	{{required "name"}},
	is_restricted BOOLEAN NOT NULL,
	project_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, project_id) REFERENCES projects (tenant_id, id)
);
CREATE INDEX funds_by_name ON funds (tenant_id, name_key, id);
{{isolate "funds"}}

CREATE TABLE campaigns (
	{{record}},
	{{required "name"}},
	goal BIGINT CHECK (goal > 0),
	currency {{text}},
	starts_on {{text}},
	ends_on {{text}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX campaigns_by_name ON campaigns (tenant_id, name_key, id);
{{isolate "campaigns"}}

CREATE TABLE pledges (
	{{record}},
	donor_id {{text}} NOT NULL,
	amount BIGINT NOT NULL CHECK (amount > 0),
	currency {{text}} NOT NULL,
	starts_on {{text}} NOT NULL,
	{{folded "frequency"}},
	instalments BIGINT,
	fund_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, donor_id) REFERENCES donors (tenant_id, id),
	FOREIGN KEY (tenant_id, fund_id) REFERENCES funds (tenant_id, id)
);
CREATE INDEX pledges_by_donor ON pledges (tenant_id, donor_id);
{{isolate "pledges"}}

-- editors holds the ids of the users who entered or edited it, with spaces between.
CREATE TABLE donations (
	{{record}},
	received_on {{text}} NOT NULL,
	amount BIGINT NOT NULL,
	currency {{text}} NOT NULL,
	{{folded "method"}},
	fund_id {{text}},
	campaign_id {{text}},
	pledge_id {{text}},
	{{required "status"}},
	{{folded "receipt_number"}},
	refunded_amount BIGINT NOT NULL,
	editors {{text}} NOT NULL,
	batch_id {{text}},
	donor_id {{text}},
	is_anonymous BOOLEAN NOT NULL,
	{{folded "reference"}},
	fee BIGINT CHECK (fee >= 0),
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, fund_id) REFERENCES funds (tenant_id, id),
	FOREIGN KEY (tenant_id, campaign_id) REFERENCES campaigns (tenant_id, id),
	FOREIGN KEY (tenant_id, pledge_id) REFERENCES pledges (tenant_id, id),
	FOREIGN KEY (tenant_id, donor_id) REFERENCES donors (tenant_id, id),
	CHECK (amount > 0 AND refunded_amount >= 0 AND refunded_amount <= amount)
);
CREATE INDEX donations_by_date ON donations (tenant_id, received_on, id);
CREATE INDEX donations_for_totals ON donations (tenant_id, status, currency, received_on, amount, refunded_amount, fund_id, campaign_id);
CREATE INDEX donations_by_donor ON donations (tenant_id, donor_id) WHERE donor_id IS NOT NULL;
CREATE INDEX donations_by_pledge ON donations (tenant_id, pledge_id) WHERE pledge_id IS NOT NULL;
CREATE INDEX donations_by_batch ON donations (tenant_id, batch_id) WHERE batch_id IS NOT NULL;
{{isolate "donations"}}

CREATE TABLE donation_refunds (
	{{record}},
	donation_id {{text}} NOT NULL,
	amount BIGINT NOT NULL CHECK (amount > 0),
	currency {{text}} NOT NULL,
	refunded_on {{text}} NOT NULL,
	{{required "reason"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, donation_id) REFERENCES donations (tenant_id, id)
);
CREATE INDEX donation_refunds_by_donation ON donation_refunds (tenant_id, donation_id);
{{isolate "donation_refunds"}}

-- A receipt without a donation is an annual one. content is JSON, and is never written again.
CREATE TABLE receipts (
	{{tenant}},
	id {{text}} NOT NULL,
	number {{text}} NOT NULL,
	year BIGINT NOT NULL,
	donation_id {{text}},
	donor_id {{text}},
	issued_on {{text}} NOT NULL,
	status {{text}} NOT NULL,
	replaces_number {{text}},
	replaced_by_number {{text}},
	is_printed BOOLEAN NOT NULL,
	content {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, number),
	FOREIGN KEY (tenant_id, donation_id) REFERENCES donations (tenant_id, id),
	FOREIGN KEY (tenant_id, donor_id) REFERENCES donors (tenant_id, id)
);
CREATE INDEX receipts_by_donation ON receipts (tenant_id, donation_id) WHERE donation_id IS NOT NULL;
CREATE INDEX receipts_by_donor ON receipts (tenant_id, donor_id, year) WHERE donor_id IS NOT NULL;
{{isolate "receipts"}}

CREATE TABLE interactions (
	{{record}},
	donor_id {{text}} NOT NULL,
	occurred_on {{text}} NOT NULL,
	{{folded "kind"}},
	{{required "summary"}},
	follow_up_on {{text}},
	is_done BOOLEAN NOT NULL,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, donor_id) REFERENCES donors (tenant_id, id)
);
CREATE INDEX interactions_by_donor ON interactions (tenant_id, donor_id);
CREATE INDEX interactions_to_follow_up ON interactions (tenant_id, follow_up_on) WHERE follow_up_on IS NOT NULL;
{{isolate "interactions"}}
