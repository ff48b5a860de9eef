// Package admin serves a tenant's own administration: roles, members, invites, settings,
// explanations and the audit trail.
package admin

import (
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/httpapi/jobsapi"
	"steward/platform/records"
)

// handlers holds what the routes that show records need.
type handlers struct{ registry *records.Registry }

// Routes declares the routes of this package. All that they change goes through tenancy's
// delegation check.
func Routes(r *httpapi.Router, registry *records.Registry) {
	h := handlers{registry}

	r.Group("Discovery")
	r.GET("catalog", "Every entity's scopes, fields and links, for drawing forms", httpapi.Handle(h.catalog), httpapi.Members)

	r.Group("Roles")
	r.GET("admin/roles", "List custom and preset roles", httpapi.Handle(listRoles), httpapi.Managers)
	r.POST("admin/roles", "Create a custom role", httpapi.Handle(createRole), httpapi.Managers, httpapi.Creates, httpapi.Replay(httpapi.Handle(replayRole)))
	r.GET("admin/roles/:id", "Read a role", httpapi.Handle(readRole), httpapi.Managers)
	r.PATCH("admin/roles/:id", "Change a custom role", httpapi.HandlePatch(changeRole), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/roles/:id", "Delete a custom role", httpapi.Handle(deleteRole), httpapi.Managers, httpapi.Conditional)
	r.POST("admin/roles/:id/preview", "See who would gain and lose by a change",
		httpapi.HandlePatch(previewRole), httpapi.Managers, httpapi.Conditional, httpapi.Repeatable)
	r.GET("admin/permission-matrix", "All that a role can hold", httpapi.Handle(h.matrix), httpapi.Managers)

	r.Group("Members")
	r.GET("admin/members", "List members", httpapi.Handle(listMembers), httpapi.Managers)
	r.POST("admin/members/bulk", "Change several members, all or nothing", httpapi.Handle(changeInBulk), httpapi.Managers, httpapi.Replay(httpapi.Handle(replayBulk)))
	r.GET("admin/members/:id", "Read a member, with the source of each permission", httpapi.Handle(h.readMember), httpapi.Managers)
	r.PATCH("admin/members/:id", "Change a member",
		httpapi.HandlePatch(h.changeMember), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/members/:id", "Remove a member", httpapi.Handle(removeMember), httpapi.Managers, httpapi.Conditional)
	r.PUT("admin/members/:id/roles/:key", "Give a role, or change its dates",
		httpapi.Handle(h.giveRole), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/members/:id/roles/:key", "Take a role away",
		httpapi.Handle(takeRole), httpapi.Managers, httpapi.Conditional)
	r.PUT("admin/members/:id/overrides/:permission", "Grant or revoke one permission, or with <entity>.* all of an entity's",
		httpapi.Handle(h.setOverride), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/members/:id/overrides/:permission", "Remove an override, or with <entity>.* all of an entity's",
		httpapi.Handle(dropOverride), httpapi.Managers, httpapi.Conditional)
	r.PUT("admin/members/:id/assignments/:entity/:recordId", "Assign a record",
		h.tie(access.Assignment, "member.assigned"), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/members/:id/assignments/:entity/:recordId", "Remove an assignment",
		untie(access.Assignment, "member.unassigned"), httpapi.Managers, httpapi.Conditional)
	r.PUT("admin/members/:id/records/:entity/:recordId", "Link a member to their own record",
		h.tie(access.RecordLink, "member.linked"), httpapi.Managers, httpapi.Conditional)
	r.DELETE("admin/members/:id/records/:entity/:recordId", "Remove a record link",
		untie(access.RecordLink, "member.unlinked"), httpapi.Managers, httpapi.Conditional)

	r.Group("Invites")
	replayInvite := httpapi.Replay(httpapi.Handle(replayInvite))
	r.GET("admin/invites", "List invites", httpapi.Handle(listInvites), httpapi.Managers)
	r.POST("admin/invites", "Invite someone", httpapi.Handle(createInvite), httpapi.Managers, httpapi.Creates, replayInvite)
	r.POST("admin/invites/:id/resend", "Replace an invite's link and restart its seven days", httpapi.Handle(resendInvite), httpapi.Managers, replayInvite)
	r.DELETE("admin/invites/:id", "Withdraw an invite", httpapi.Handle(withdrawInvite), httpapi.Managers)

	r.Group("Mail")
	r.GET("admin/mail", "List what became of the last 30 days' mail, newest first", httpapi.Handle(listMail), httpapi.Managers)

	r.Group("Explaining access")
	r.GET("admin/explain", "Why a member holds or lacks a permission", httpapi.Handle(h.explain), httpapi.Managers)
	r.GET("admin/who-can", "Who can see a record", httpapi.Handle(whoCan), httpapi.Managers)
	r.POST("admin/view-as", "Get a read-only token with a member's access", httpapi.Handle(viewAs), httpapi.Owners, httpapi.Replay(httpapi.Handle(viewAs)))

	r.Group("Audit")
	readsTrail, flushed := httpapi.Needs(Audit.ToRead("entries")), httpapi.Before(flushTrail)
	r.GET("admin/audit", "List audit entries, newest first", httpapi.Handle(h.listAudit), readsTrail, flushed)
	r.GET("admin/audit/actors", "List who has acted on the trail, removed members too",
		httpapi.Handle(listActors), readsTrail, flushed, httpapi.Aggregate)
	r.GET("admin/alerts", "List alerts, newest first", httpapi.Handle(h.listAlerts), readsTrail, flushed)
	r.GET("admin/audit/verify", "Check the hash chain", httpapi.Handle(verifyAudit), readsTrail, flushed)
	r.POST("admin/audit/verifications", "Check the hash chain in the background, as one of your jobs",
		httpapi.Run(startVerification), readsTrail, flushed, httpapi.Creates, jobsapi.Replay)

	r.Group("Tenant")
	r.GET("admin/tenant", "Read the settings and subscription", httpapi.Handle(readTenant), httpapi.Managers)
	r.PATCH("admin/tenant", "Change the settings", httpapi.HandlePatch(changeTenant), httpapi.Managers, httpapi.Conditional)
	r.PUT("admin/add-ons/:key", "Take an add-on", httpapi.Handle(takeAddOn), httpapi.Owners)
	r.DELETE("admin/add-ons/:key", "Give up an add-on; its data is hidden, not deleted", httpapi.Handle(dropAddOn), httpapi.Owners)
}
