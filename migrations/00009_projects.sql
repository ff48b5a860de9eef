-- The projects module. Amounts are in the currency's minor units.

-- +goose Up
CREATE TABLE projects (
	{{record}},
	{{required "name"}},
	{{folded "description"}},
	{{folded "status"}},
	starts_on {{text}},
	ends_on {{text}},
	{{required "visibility"}},
	is_hidden BOOLEAN NOT NULL,
	amount BIGINT CHECK (amount >= 0),
	currency {{text}},
	PRIMARY KEY (tenant_id, id)
);
CREATE INDEX projects_by_name ON projects (tenant_id, name_key, id);
{{isolate "projects"}}

CREATE TABLE supplier_links (
	{{record}},
	project_id {{text}} NOT NULL,
	{{required "supplier"}},
	{{folded "message"}},
	expires_at {{text}} NOT NULL,
	revoked_at {{text}},
	issued_by {{text}} NOT NULL,
	issuer_profile {{text}} NOT NULL,
	issuer_was_platform_admin BOOLEAN NOT NULL,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, project_id) REFERENCES projects (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX supplier_links_by_project ON supplier_links (tenant_id, project_id);
{{isolate "supplier_links"}}

-- editors holds the ids of the users who entered or edited it, with spaces between.
-- submitted is the JSON that a supplier sent.
CREATE TABLE project_expenses (
	{{record}},
	project_id {{text}} NOT NULL,
	{{required "description"}},
	amount BIGINT NOT NULL CHECK (amount > 0),
	currency {{text}} NOT NULL,
	spent_on {{text}} NOT NULL,
	{{folded "category"}},
	{{folded "supplier"}},
	{{folded "reference"}},
	status {{text}} NOT NULL,
	receipt_id {{text}},
	{{folded "receipt_name"}},
	supplier_link_id {{text}},
	entered_by {{text}},
	decided_by {{text}},
	editors {{text}} NOT NULL,
	was_approved BOOLEAN,
	submitted {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, project_id) REFERENCES projects (tenant_id, id),
	FOREIGN KEY (tenant_id, supplier_link_id) REFERENCES supplier_links (tenant_id, id)
);
CREATE INDEX project_expenses_by_project ON project_expenses (tenant_id, project_id, spent_on);
CREATE INDEX project_expenses_by_link ON project_expenses (tenant_id, supplier_link_id) WHERE supplier_link_id IS NOT NULL;
{{isolate "project_expenses"}}

-- assignee_id is a member's. It has no foreign key, since a task outlasts a membership.
CREATE TABLE project_tasks (
	{{record}},
	project_id {{text}} NOT NULL,
	{{required "title"}},
	{{folded "description"}},
	status {{text}} NOT NULL,
	due_on {{text}},
	assignee_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, project_id) REFERENCES projects (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX project_tasks_by_project ON project_tasks (tenant_id, project_id);
CREATE INDEX project_tasks_by_assignee ON project_tasks (tenant_id, assignee_id) WHERE assignee_id IS NOT NULL;
{{isolate "project_tasks"}}

CREATE TABLE project_notes (
	{{record}},
	project_id {{text}} NOT NULL,
	{{required "body"}},
	author_id {{text}},
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, project_id) REFERENCES projects (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX project_notes_by_project ON project_notes (tenant_id, project_id);
{{isolate "project_notes"}}

{{documents "project_documents" "projects"}}

{{if postgres}}
-- The second net. A transaction declares its member, and the levels that member holds with each
-- reach, as words such as projects.notes.read@visible. Which projects those reach is decided here.
-- A scope of [a-z]+ stands for any. Without a declaration nothing is reached.
CREATE FUNCTION holds_on_projects(scope text, level text, reach text) RETURNS boolean LANGUAGE sql STABLE
RETURN coalesce(current_setting('steward.grants', true), '') ~ (' (projects\.' || scope || '\.' || level || '@' || reach || '|\*\.' || level || ') ');

CREATE FUNCTION reaches_project(project text, visibility text, is_hidden boolean, scope text, level text) RETURNS boolean LANGUAGE sql STABLE
RETURN holds_on_projects(scope, level, 'all')
	OR (NOT is_hidden AND visibility = 'tenant' AND holds_on_projects(scope, level, 'visible'))
	OR ((holds_on_projects(scope, level, 'assigned') OR (NOT is_hidden AND holds_on_projects(scope, level, 'visible'))) AND EXISTS (
		SELECT FROM member_ties tie WHERE tie.tenant_id = current_setting('steward.tenant', true) AND tie.member_id = current_setting('steward.member', true)
		AND tie.kind = 'assignment' AND tie.entity = 'projects' AND tie.record_id = project));

CREATE FUNCTION can_access_project(project text, visibility text, is_hidden boolean, scope text) RETURNS boolean LANGUAGE sql STABLE
RETURN reaches_project(project, visibility, is_hidden, scope, 'read');

CREATE FUNCTION can_manage_project(project text, visibility text, is_hidden boolean, scope text) RETURNS boolean LANGUAGE sql STABLE
RETURN reaches_project(project, visibility, is_hidden, scope, 'write');

-- Write on any scope may raise a project's version. Its other columns need their own scope.
{{$own := "can_%s_project(id, visibility, is_hidden, '%s')"}}
{{restrict "projects" (printf $own "access" "[a-z]+") (printf $own "manage" "[a-z]+")}}
CREATE POLICY may_create ON projects AS RESTRICTIVE FOR INSERT WITH CHECK ({{printf $own "manage" "details"}});
CREATE POLICY may_remove ON projects AS RESTRICTIVE FOR DELETE USING ({{printf $own "manage" "details"}});

-- +goose StatementBegin
CREATE FUNCTION require_project_scope() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF NOT can_manage_project(OLD.id, OLD.visibility, OLD.is_hidden, TG_ARGV[0]) THEN
		RAISE insufficient_privilege USING MESSAGE = 'this needs write on the project''s ' || TG_ARGV[0];
	END IF;
	RETURN NEW;
END $$;
-- +goose StatementEnd
CREATE TRIGGER details_need_write BEFORE UPDATE OF id, name, name_key, description, description_key, status, status_key, starts_on, ends_on, visibility, is_hidden
	ON projects FOR EACH ROW EXECUTE FUNCTION require_project_scope('details');
CREATE TRIGGER budget_needs_write BEFORE UPDATE OF amount, currency ON projects FOR EACH ROW EXECUTE FUNCTION require_project_scope('budget');

{{$child := "%s IN (SELECT p.id FROM projects p WHERE can_%s_project(p.id, p.visibility, p.is_hidden, '%s'))"}}
{{restrict "project_expenses" (printf $child "project_id" "access" "expenses") (printf $child "project_id" "manage" "expenses")}}
{{restrict "supplier_links" (printf $child "project_id" "access" "expenses") (printf $child "project_id" "manage" "expenses")}}
{{restrict "project_tasks" (printf $child "project_id" "access" "tasks") (printf $child "project_id" "manage" "tasks")}}
{{restrict "project_notes" (printf $child "project_id" "access" "notes") (printf $child "project_id" "manage" "notes")}}
{{restrict "project_documents" (printf $child "record_id" "access" "documents") (printf $child "record_id" "manage" "documents")}}
{{end}}
