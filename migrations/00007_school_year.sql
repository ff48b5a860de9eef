-- Enrolment history, attendance and marks.

-- +goose Up
-- Only the student is a foreign key, so that a grade or class made by mistake can be deleted.
CREATE TABLE enrollment_events (
	{{record}},
	student_id {{text}} NOT NULL,
	kind {{text}} NOT NULL,
	effective_on {{text}} NOT NULL,
	status {{text}} NOT NULL,
	academic_year_id {{text}},
	department_id {{text}},
	grade_id {{text}},
	class_id {{text}},
	{{folded "note"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX enrollment_events_by_student ON enrollment_events (tenant_id, student_id, effective_on);
{{isolate "enrollment_events"}}

-- The key is what lets a year be rolled over only once.
CREATE TABLE rollovers (
	{{tenant}},
	from_year_id {{text}} NOT NULL,
	to_year_id {{text}} NOT NULL,
	effective_on {{text}} NOT NULL,
	counts {{text}} NOT NULL,
	recorded_by {{text}} NOT NULL,
	created_at {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, from_year_id),
	FOREIGN KEY (tenant_id, from_year_id) REFERENCES academic_years (tenant_id, id),
	FOREIGN KEY (tenant_id, to_year_id) REFERENCES academic_years (tenant_id, id)
);
{{isolate "rollovers"}}

CREATE TABLE attendance_entries (
	{{record}},
	student_id {{text}} NOT NULL,
	class_id {{text}} NOT NULL,
	taken_on {{text}} NOT NULL,
	status {{text}} NOT NULL,
	{{folded "reason"}},
	recorded_by {{text}},
	excused_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, class_id, taken_on, student_id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, class_id) REFERENCES classes (tenant_id, id)
);
CREATE INDEX attendance_entries_by_student ON attendance_entries (tenant_id, student_id, taken_on, status);
CREATE INDEX attendance_entries_by_day ON attendance_entries (tenant_id, taken_on, status);
{{isolate "attendance_entries"}}

CREATE TABLE assessments (
	{{record}},
	class_id {{text}} NOT NULL,
	{{required "title"}},
	held_on {{text}} NOT NULL,
	academic_year_id {{text}},
	{{folded "term"}},
	max_score DOUBLE PRECISION CHECK (max_score > 0),
	weight DOUBLE PRECISION NOT NULL CHECK (weight >= 0),
	is_published BOOLEAN NOT NULL,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, class_id) REFERENCES classes (tenant_id, id),
	FOREIGN KEY (tenant_id, academic_year_id) REFERENCES academic_years (tenant_id, id)
);
CREATE INDEX assessments_by_class ON assessments (tenant_id, class_id, held_on);
{{isolate "assessments"}}

CREATE TABLE marks (
	{{record}},
	student_id {{text}} NOT NULL,
	assessment_id {{text}} NOT NULL,
	score DOUBLE PRECISION,
	{{folded "comment"}},
	recorded_by {{text}},
	PRIMARY KEY (tenant_id, id),
	UNIQUE (tenant_id, assessment_id, student_id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id),
	FOREIGN KEY (tenant_id, assessment_id) REFERENCES assessments (tenant_id, id)
);
CREATE INDEX marks_by_student ON marks (tenant_id, student_id);
{{isolate "marks"}}
