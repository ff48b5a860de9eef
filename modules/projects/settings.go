package projects

import "steward/platform/tenancy"

// TenantSettings is what a tenant's admins decide about projects.
type TenantSettings struct {
	ManagersAssignMembers bool `json:"projectManagersAssignMembers"`
}

// Settings reads them.
var Settings = tenancy.SettingsOf[TenantSettings]{Defaults: TenantSettings{ManagersAssignMembers: true}}
