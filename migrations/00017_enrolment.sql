-- What a departure ended, and the enrolments of students who have left and come back.

-- +goose Up
ALTER TABLE enrollment_events ADD COLUMN ended_places {{text}};

CREATE TABLE former_enrollments (
	{{tenant}},
	student_id {{text}} NOT NULL,
	id {{text}} NOT NULL,
	began_on {{text}},
	left_on {{text}} NOT NULL,
	PRIMARY KEY (tenant_id, student_id, id),
	FOREIGN KEY (tenant_id, student_id) REFERENCES students (tenant_id, id) ON DELETE CASCADE
) {{narrow}};

{{if postgres}}
ALTER TABLE students NO FORCE ROW LEVEL SECURITY;
ALTER TABLE enrollment_events NO FORCE ROW LEVEL SECURITY;
{{end}}
-- A departure that a later enrolment or application followed ends an enrolment, which the step before it began.
INSERT INTO former_enrollments (tenant_id, student_id, id, began_on, left_on)
SELECT step.tenant_id, step.student_id, step.id, step.previous_on, step.effective_on
FROM (
	SELECT tenant_id, student_id, id, kind, effective_on,
		lag(kind) OVER steps AS previous_kind, lag(effective_on) OVER steps AS previous_on
	FROM enrollment_events WHERE kind IN ('admitted', 'enrolled', 'withdrawn', 'graduated')
	WINDOW steps AS (PARTITION BY tenant_id, student_id ORDER BY id)
) step JOIN students student ON student.tenant_id = step.tenant_id AND student.id = step.student_id
WHERE step.kind IN ('withdrawn', 'graduated') AND coalesce(step.previous_kind, 'enrolled') = 'enrolled'
	AND (student.status = 'applicant' OR student.enrollment_date >= step.effective_on);
{{if postgres}}
ALTER TABLE students FORCE ROW LEVEL SECURITY;
ALTER TABLE enrollment_events FORCE ROW LEVEL SECURITY;
{{end}}
{{isolate "former_enrollments"}}
