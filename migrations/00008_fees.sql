-- School fees. Amounts are in the currency's minor units. Of a stored row, only the running
-- totals paid, credited and refunded are ever written again.

-- +goose Up
CREATE TABLE invoices (
	{{record}},
	student_id {{text}} NOT NULL,
	number BIGINT NOT NULL,
	{{required "description"}},
	{{folded "billing_name"}},
	issued_on {{text}} NOT NULL,
	currency {{text}} NOT NULL,
	amount BIGINT NOT NULL,
	discount_percent DOUBLE PRECISION NOT NULL,
	total BIGINT NOT NULL,
	paid BIGINT NOT NULL,
	credited BIGINT NOT NULL,
	batch_id {{text}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, number),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	CHECK (paid >= 0 AND credited >= 0 AND paid + credited <= total AND total <= amount)
);
CREATE INDEX invoices_by_student ON invoices (tenant_id, student_id);
CREATE INDEX invoices_by_batch ON invoices (tenant_id, batch_id) WHERE batch_id IS NOT NULL;
{{isolate "invoices"}}

-- earlier is the sum of the invoice's instalments before this one.
CREATE TABLE invoice_instalments (
	{{record}},
	student_id {{text}} NOT NULL,
	invoice_id {{text}} NOT NULL,
	sequence BIGINT NOT NULL,
	due_on {{text}} NOT NULL,
	amount BIGINT NOT NULL CHECK (amount >= 0),
	earlier BIGINT NOT NULL,
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, invoice_id, sequence),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, invoice_id) REFERENCES invoices (tenant_id, id)
);
CREATE INDEX invoice_instalments_by_student ON invoice_instalments (tenant_id, student_id);
{{isolate "invoice_instalments"}}

CREATE TABLE payments (
	{{record}},
	student_id {{text}} NOT NULL,
	invoice_id {{text}} NOT NULL,
	number BIGINT NOT NULL,
	paid_on {{text}} NOT NULL,
	currency {{text}} NOT NULL,
	amount BIGINT NOT NULL,
	refunded_amount BIGINT NOT NULL,
	{{folded "method"}},
	{{folded "reference"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, number),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, invoice_id) REFERENCES invoices (tenant_id, id),
	CHECK (amount > 0 AND refunded_amount >= 0 AND refunded_amount <= amount)
);
CREATE INDEX payments_by_student ON payments (tenant_id, student_id);
{{isolate "payments"}}

CREATE TABLE credit_notes (
	{{record}},
	student_id {{text}} NOT NULL,
	invoice_id {{text}} NOT NULL,
	number BIGINT NOT NULL,
	issued_on {{text}} NOT NULL,
	currency {{text}} NOT NULL,
	amount BIGINT NOT NULL CHECK (amount > 0),
	{{required "reason"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, number),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, invoice_id) REFERENCES invoices (tenant_id, id)
);
CREATE INDEX credit_notes_by_student ON credit_notes (tenant_id, student_id);
{{isolate "credit_notes"}}

CREATE TABLE payment_refunds (
	{{record}},
	student_id {{text}} NOT NULL,
	payment_id {{text}} NOT NULL,
	number BIGINT NOT NULL,
	refunded_on {{text}} NOT NULL,
	currency {{text}} NOT NULL,
	amount BIGINT NOT NULL CHECK (amount > 0),
	{{required "reason"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, number),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, payment_id) REFERENCES payments (tenant_id, id)
);
CREATE INDEX payment_refunds_by_student ON payment_refunds (tenant_id, student_id);
{{isolate "payment_refunds"}}
