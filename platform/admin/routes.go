// Package admin serves a tenant's own administration: roles, members, invites, settings,
// explanations and the audit trail.
package admin

import (
	"steward/platform/access"
	"steward/platform/guard"
	"steward/platform/records"
)

// handlers holds what the routes that show records need.
type handlers struct{ registry *records.Registry }

// Routes declares the routes of this package. All that they change goes through tenancy's
// delegation check.
func Routes(r *guard.Router, registry *records.Registry) {
	h := handlers{registry}

	r.Group("Discovery")
	r.GET("catalog", "Every entity's scopes, fields and links, for drawing forms", guard.Handle(h.catalog), guard.Members)

	r.Group("Roles")
	r.GET("admin/roles", "List custom and preset roles", guard.Handle(listRoles), guard.Managers)
	r.POST("admin/roles", "Create a custom role", guard.Handle(createRole), guard.Managers, guard.Creates, guard.Replay(guard.Handle(replayRole)))
	r.GET("admin/roles/:id", "Read a role", guard.Handle(readRole), guard.Managers)
	r.PATCH("admin/roles/:id", "Change a custom role", guard.HandlePatch(changeRole), guard.Managers, guard.Conditional)
	r.DELETE("admin/roles/:id", "Delete a custom role", guard.Handle(deleteRole), guard.Managers, guard.Conditional)
	r.POST("admin/roles/:id/preview", "See who would gain and lose by a change",
		guard.HandlePatch(previewRole), guard.Managers, guard.Conditional, guard.Repeatable)
	r.GET("admin/permission-matrix", "All that a role can hold", guard.Handle(h.matrix), guard.Managers)

	r.Group("Members")
	r.GET("admin/members", "List members", guard.Handle(listMembers), guard.Managers)
	r.POST("admin/members/bulk", "Change several members, all or nothing", guard.Handle(changeInBulk), guard.Managers, guard.Replay(guard.Handle(replayBulk)))
	r.GET("admin/members/:id", "Read a member, with the source of each permission", guard.Handle(h.readMember), guard.Managers)
	r.PATCH("admin/members/:id", "Change a member",
		guard.HandlePatch(h.changeMember), guard.Managers, guard.Conditional)
	r.DELETE("admin/members/:id", "Remove a member", guard.Handle(removeMember), guard.Managers, guard.Conditional)
	r.PUT("admin/members/:id/roles/:key", "Give a role, or change its dates",
		guard.Handle(h.giveRole), guard.Managers, guard.Conditional)
	r.DELETE("admin/members/:id/roles/:key", "Take a role away",
		guard.Handle(takeRole), guard.Managers, guard.Conditional)
	r.PUT("admin/members/:id/overrides/:permission", "Grant or revoke one permission, or with <entity>.* all of an entity's",
		guard.Handle(h.setOverride), guard.Managers, guard.Conditional)
	r.DELETE("admin/members/:id/overrides/:permission", "Remove an override, or with <entity>.* all of an entity's",
		guard.Handle(dropOverride), guard.Managers, guard.Conditional)
	r.PUT("admin/members/:id/assignments/:entity/:recordId", "Assign a record",
		h.tie(access.Assignment, "member.assigned"), guard.Managers, guard.Conditional)
	r.DELETE("admin/members/:id/assignments/:entity/:recordId", "Remove an assignment",
		untie(access.Assignment, "member.unassigned"), guard.Managers, guard.Conditional)
	r.PUT("admin/members/:id/records/:entity/:recordId", "Link a member to their own record",
		h.tie(access.RecordLink, "member.linked"), guard.Managers, guard.Conditional)
	r.DELETE("admin/members/:id/records/:entity/:recordId", "Remove a record link",
		untie(access.RecordLink, "member.unlinked"), guard.Managers, guard.Conditional)

	r.Group("Invites")
	replayInvite := guard.Replay(guard.Handle(replayInvite))
	r.GET("admin/invites", "List invites", guard.Handle(listInvites), guard.Managers)
	r.POST("admin/invites", "Invite someone", guard.Handle(createInvite), guard.Managers, guard.Creates, replayInvite)
	r.POST("admin/invites/:id/resend", "Replace an invite's link and restart its seven days", guard.Handle(resendInvite), guard.Managers, replayInvite)
	r.DELETE("admin/invites/:id", "Withdraw an invite", guard.Handle(withdrawInvite), guard.Managers)

	r.Group("Mail")
	r.GET("admin/mail", "List what became of the last 30 days' mail, newest first", guard.Handle(listMail), guard.Managers)

	r.Group("Explaining access")
	r.GET("admin/explain", "Why a member holds or lacks a permission", guard.Handle(h.explain), guard.Managers)
	r.GET("admin/who-can", "Who can see a record", guard.Handle(whoCan), guard.Managers)
	r.POST("admin/view-as", "Get a read-only token with a member's access", guard.Handle(viewAs), guard.Owners, guard.Replay(guard.Handle(viewAs)))

	r.Group("Audit")
	readsTrail, flushed := guard.Read(Audit, "entries"), guard.Before(flushTrail)
	r.GET("admin/audit", "List audit entries, newest first", guard.Handle(h.listAudit), readsTrail, flushed)
	r.GET("admin/audit/actors", "List who has acted on the trail, removed members too",
		guard.Handle(listActors), readsTrail, flushed, guard.Aggregate)
	r.GET("admin/alerts", "List alerts, newest first", guard.Handle(h.listAlerts), readsTrail, flushed)
	r.GET("admin/audit/verify", "Check the hash chain", guard.Handle(verifyAudit), readsTrail, flushed)

	r.Group("Tenant")
	r.GET("admin/tenant", "Read the settings and subscription", guard.Handle(readTenant), guard.Managers)
	r.PATCH("admin/tenant", "Change the settings", guard.HandlePatch(changeTenant), guard.Managers, guard.Conditional)
	r.PUT("admin/add-ons/:key", "Take an add-on", guard.Handle(takeAddOn), guard.Owners)
	r.DELETE("admin/add-ons/:key", "Give up an add-on; its data is hidden, not deleted", guard.Handle(dropAddOn), guard.Owners)
}
