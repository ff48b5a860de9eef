-- The school module.

-- +goose Up
CREATE TABLE academic_years (
	{{record}},
	{{required "name"}},
	starts_on {{text}} NOT NULL,
	ends_on {{text}} NOT NULL,
	is_current BOOLEAN NOT NULL,
	terms {{text}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX academic_years_by_name ON academic_years (tenant_id, name_key, id);
{{isolate "academic_years"}}

CREATE TABLE departments (
	{{record}},
	{{required "name"}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX departments_by_name ON departments (tenant_id, name_key, id);
{{isolate "departments"}}

CREATE TABLE grades (
	{{record}},
	{{required "name"}},
	department_id {{text}},
	sort_order BIGINT,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, department_id) REFERENCES departments (tenant_id, id)
);
CREATE INDEX grades_by_name ON grades (tenant_id, name_key, id);
CREATE INDEX grades_by_department ON grades (tenant_id, department_id) WHERE department_id IS NOT NULL;
{{isolate "grades"}}

CREATE TABLE rooms (
	{{record}},
	{{required "name"}},
	{{folded "type"}},
	capacity BIGINT,
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX rooms_by_name ON rooms (tenant_id, name_key, id);
{{isolate "rooms"}}

CREATE TABLE curricula (
	{{record}},
	{{required "name"}},
	department_id {{text}},
	academic_year_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, department_id) REFERENCES departments (tenant_id, id),
	FOREIGN KEY (tenant_id, academic_year_id) REFERENCES academic_years (tenant_id, id)
);
CREATE INDEX curricula_by_name ON curricula (tenant_id, name_key, id);
{{isolate "curricula"}}

CREATE TABLE study_plans (
	{{record}},
	curriculum_id {{text}} NOT NULL,
	{{required "subject_label"}},
	grade_id {{text}},
	academic_year_id {{text}},
	weekly_hours DOUBLE PRECISION,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, curriculum_id) REFERENCES curricula (tenant_id, id),
	FOREIGN KEY (tenant_id, grade_id) REFERENCES grades (tenant_id, id),
	FOREIGN KEY (tenant_id, academic_year_id) REFERENCES academic_years (tenant_id, id)
);
CREATE INDEX study_plans_by_curriculum ON study_plans (tenant_id, curriculum_id);
{{isolate "study_plans"}}

CREATE TABLE classes (
	{{record}},
	{{required "name"}},
	{{folded "code"}},
	{{folded "subject"}},
	academic_year_id {{text}},
	grade_id {{text}},
	room_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, academic_year_id) REFERENCES academic_years (tenant_id, id),
	FOREIGN KEY (tenant_id, grade_id) REFERENCES grades (tenant_id, id),
	FOREIGN KEY (tenant_id, room_id) REFERENCES rooms (tenant_id, id)
);
CREATE INDEX classes_by_name ON classes (tenant_id, name_key, id);
CREATE INDEX classes_by_academic_year ON classes (tenant_id, academic_year_id) WHERE academic_year_id IS NOT NULL;
CREATE INDEX classes_by_grade ON classes (tenant_id, grade_id) WHERE grade_id IS NOT NULL;
CREATE INDEX classes_by_room ON classes (tenant_id, room_id) WHERE room_id IS NOT NULL;
{{isolate "classes"}}

CREATE TABLE teachers (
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
	{{folded "employee_number"}},
	{{folded "job_title"}},
	department_id {{text}},
	hired_on {{text}},
	left_on {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, department_id) REFERENCES departments (tenant_id, id)
);
CREATE INDEX teachers_by_name ON teachers (tenant_id, last_name_key, first_name_key, id);
CREATE INDEX teachers_by_department ON teachers (tenant_id, department_id) WHERE department_id IS NOT NULL;
{{isolate "teachers"}}

{{documents "teacher_documents" "teachers"}}

CREATE TABLE staff (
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
	{{folded "employee_number"}},
	{{folded "job_title"}},
	department_id {{text}},
	hired_on {{text}},
	left_on {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, department_id) REFERENCES departments (tenant_id, id)
);
CREATE INDEX staff_by_name ON staff (tenant_id, last_name_key, first_name_key, id);
CREATE INDEX staff_by_department ON staff (tenant_id, department_id) WHERE department_id IS NOT NULL;
{{isolate "staff"}}

{{documents "staff_documents" "staff"}}

CREATE TABLE class_teachers (
	{{tenant}},
	class_id {{text}} NOT NULL,
	teacher_id {{text}} NOT NULL,
	valid_from {{text}},
	valid_until {{text}},
	PRIMARY KEY (tenant_id, class_id, teacher_id),
	FOREIGN KEY (tenant_id, class_id) REFERENCES classes (tenant_id, id) ON DELETE CASCADE,
	FOREIGN KEY (tenant_id, teacher_id) REFERENCES teachers (tenant_id, id) ON DELETE CASCADE
) {{narrow}};
CREATE INDEX class_teachers_by_teacher ON class_teachers (tenant_id, teacher_id, class_id, valid_from, valid_until);
{{isolate "class_teachers"}}
