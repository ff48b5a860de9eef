package admin

import (
	"steward/platform/access"
	"steward/platform/jobs"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/records/field"
)

type user struct {
	Profile struct {
		FirstName  field.Text `label:"First name" is:"required,name,column"`
		LastName   field.Text `label:"Last name" is:"required,name,column"`
		Email      field.Text `label:"Email" is:"required,email,search,column"`
		TenantRole field.Text `label:"Tenant role" is:"required,column" options:"SUBMITTER USER MANAGER ADMIN TENANT_SUPERADMIN"`
		IsActive   field.Bool `label:"Active" is:"required,column"`
	} `label:"Profile" about:"Each member's name and email."`
}

// Users is the member directory. Its ids are those of users, as in the audit trail.
var Users = records.Define[user](
	records.Names{Key: "users", Module: access.AdminModule, Label: "Users", Noun: "user"},
	records.Personal,
	records.View(`SELECT a.id, m.access_version AS version, m.created_at, m.updated_at, a.first_name, a.first_name_key,
		a.last_name, a.last_name_key, a.email, a.email_key, m.tenant_role, lower(m.tenant_role) AS tenant_role_key,
		(m.is_active AND a.is_active) AS is_active FROM {members} m JOIN accounts a ON a.id = m.user_id`),
)

// Module is the part of the admin module that is made of records and jobs.
var Module = manifest.Module{Entities: []*records.Entity{Users}, Jobs: []jobs.AnyJob{verification}}

// Audit is the trail, as an entity of the access model.
var Audit = &access.Entity{
	Key: "audit", Module: access.AdminModule, Label: "Audit trail", Noun: "audit entry", Source: "{audit_entries}",
	Scopes:  []access.Scope{{Key: "entries", Label: "Entries", Description: "Who did what and when. Values show only to those who may read them."}},
	Reaches: []access.Reach{access.All},
}
