-- The students module.

-- +goose Up
CREATE TABLE students (
	{{record}},
	{{required "first_name"}},
	{{required "last_name"}},
	{{folded "middle_name"}},
	{{folded "nick_name"}},
	date_of_birth {{text}},
	{{folded "place_of_birth"}},
	{{folded "gender"}},
	{{folded "nationality"}},
	{{folded "tax_code"}},
	photo {{text}},
	{{folded "email"}},
	{{folded "home_phone"}},
	{{folded "home_address"}},
	{{folded "home_city"}},
	{{folded "home_state"}},
	{{folded "home_postcode"}},
	{{folded "home_country"}},
	emergency_contacts {{text}},
	{{folded "student_number"}},
	{{required "status"}},
	enrollment_date {{text}},
	exit_date {{text}},
	academic_year_id {{text}},
	department_id {{text}},
	grade_id {{text}},
	attention_flag BOOLEAN,
	{{folded "medical_problems"}},
	{{folded "disability_info"}},
	{{folded "dietary_restrictions"}},
	{{folded "psychological_notes"}},
	{{folded "passport_number"}},
	passport_issue_date {{text}},
	passport_expiry_date {{text}},
	{{folded "identity_card_number"}},
	identity_card_issue_date {{text}},
	identity_card_expiry_date {{text}},
	{{folded "attendance_notes"}},
	{{folded "scoring_notes"}},
	{{folded "billing_name"}},
	discount_percent DOUBLE PRECISION,
	{{folded "financial_notes"}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, student_number),
	FOREIGN KEY (tenant_id, academic_year_id) REFERENCES academic_years (tenant_id, id),
	FOREIGN KEY (tenant_id, department_id) REFERENCES departments (tenant_id, id),
	FOREIGN KEY (tenant_id, grade_id) REFERENCES grades (tenant_id, id)
);
CREATE INDEX students_by_name ON students (tenant_id, last_name_key, first_name_key, id);
CREATE INDEX students_by_academic_year ON students (tenant_id, academic_year_id) WHERE academic_year_id IS NOT NULL;
CREATE INDEX students_by_department ON students (tenant_id, department_id) WHERE department_id IS NOT NULL;
CREATE INDEX students_by_grade ON students (tenant_id, grade_id) WHERE grade_id IS NOT NULL;
{{isolate "students"}}

{{documents "student_documents" "students"}}

CREATE TABLE referents (
	{{record}},
	{{required "first_name"}},
	{{required "last_name"}},
	{{folded "middle_name"}},
	{{folded "nick_name"}},
	date_of_birth {{text}},
	{{folded "place_of_birth"}},
	{{folded "gender"}},
	{{folded "nationality"}},
	{{folded "tax_code"}},
	photo {{text}},
	{{folded "email"}},
	{{folded "phone"}},
	{{folded "home_address"}},
	{{folded "home_city"}},
	{{folded "home_state"}},
	{{folded "home_postcode"}},
	{{folded "home_country"}},
	{{folded "passport_number"}},
	passport_issue_date {{text}},
	passport_expiry_date {{text}},
	{{folded "identity_card_number"}},
	identity_card_issue_date {{text}},
	identity_card_expiry_date {{text}},
	{{folded "medical_problems"}},
	{{folded "sensitive_notes"}},
	{{folded "custody_notes"}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX referents_by_name ON referents (tenant_id, last_name_key, first_name_key, id);
{{isolate "referents"}}

{{documents "referent_documents" "referents"}}

CREATE TABLE guardian_links (
	{{tenant}},
	student_id {{text}} NOT NULL,
	referent_id {{text}} NOT NULL,
	relationship {{text}},
	can_write BOOLEAN NOT NULL,
	priority BIGINT,
	valid_from {{text}},
	valid_until {{text}},
	PRIMARY KEY (tenant_id, student_id, referent_id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id) ON DELETE CASCADE,
	FOREIGN KEY (tenant_id, referent_id) REFERENCES referents (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX guardian_links_by_referent ON guardian_links (tenant_id, referent_id, student_id, valid_from, valid_until);
{{isolate "guardian_links"}}

-- A class that has had students is part of their history, so it cannot be deleted.
CREATE TABLE class_students (
	{{tenant}},
	class_id {{text}} NOT NULL,
	student_id {{text}} NOT NULL,
	valid_from {{text}},
	valid_until {{text}},
	sequence BIGINT NOT NULL,
	PRIMARY KEY (tenant_id, class_id, student_id, sequence),
	FOREIGN KEY (tenant_id, class_id) REFERENCES classes (tenant_id, id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX class_students_by_student ON class_students (tenant_id, student_id, class_id, valid_from, valid_until);
{{isolate "class_students"}}
