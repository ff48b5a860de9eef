package seed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

var errRehearsed = errors.New("rolled back on purpose")

// Apply makes the store agree with the file, and returns a line for each difference. It first
// does all the work and rolls it back, so a mistake anywhere in the file saves nothing.
func (f *File) Apply(ctx context.Context, env *httpapi.Env, dryRun bool) ([]string, error) {
	lines, err := f.pass(ctx, env, true)
	if err != nil {
		return nil, err
	}
	if dryRun {
		return lines, nil
	}
	return f.pass(ctx, env, false)
}

func (f *File) pass(ctx context.Context, env *httpapi.Env, rehearsal bool) (lines []string, err error) {
	for i, wanted := range f.Tenants {
		run := tenantRun{file: f, path: fmt.Sprintf("tenants[%d]", i), wanted: wanted, env: env, rehearsal: rehearsal}
		fresh := tenancy.NewTenant(wanted.Code, wanted.Name, wanted.Package, "UTC")
		wanted.applyTo(fresh)
		started := false
		err := inTenant(ctx, env, fresh, func(tx *store.Tx, admin *tenancy.Administration, created bool) error {
			started, run.tx, run.admin = true, tx, admin
			if err := run.all(created); err != nil || !rehearsal {
				return err
			}
			return errRehearsed
		})
		if err != nil && !started {
			return lines, f.locate(run.path, err)
		}
		if err != nil && !errors.Is(err, errRehearsed) {
			return lines, err
		}
		lines = append(lines, run.lines...)
	}
	return lines, nil
}

func (t fileTenant) applyTo(tenant *tenancy.Tenant) {
	tenant.NameEn, tenant.Package = t.Name, t.Package
	tenant.Timezone, tenant.NameAr, tenant.Currency = cmp.Or(t.Timezone, tenant.Timezone), cmp.Or(t.NameAr, tenant.NameAr), cmp.Or(t.Currency, tenant.Currency)
	if t.AddOns != nil {
		tenant.AddOns = t.AddOns
	}
}

// tenantRun is the work on one tenant of a file.
type tenantRun struct {
	file      *File
	path      string
	wanted    fileTenant
	env       *httpapi.Env
	rehearsal bool
	tx        *store.Tx
	admin     *tenancy.Administration
	lines     []string
}

func (r *tenantRun) report(format string, args ...any) {
	r.lines = append(r.lines, fmt.Sprintf(format, args...))
}

func (r *tenantRun) reportChanges(subject string, changes audit.Changes) {
	for _, field := range slices.Sorted(maps.Keys(changes)) {
		r.report("~ %s: %s %s -> %s", subject, field, changes[field].From, changes[field].To)
	}
}

func (r *tenantRun) all(created bool) error {
	if err := r.file.locate(r.path, r.tenant(created)); err != nil {
		return err
	}
	if err := r.file.locate(r.path+".ownerEmail", r.owner(created)); err != nil {
		return err
	}
	for _, i := range inheritanceOrder(r.wanted.Roles) {
		if err := r.file.locate(fmt.Sprintf("%s.roles[%d]", r.path, i), r.role(r.wanted.Roles[i])); err != nil {
			return err
		}
	}
	for i, invite := range r.wanted.Invites {
		if err := r.file.locate(fmt.Sprintf("%s.invites[%d]", r.path, i), r.invite(invite)); err != nil {
			return err
		}
	}
	return nil
}

func (r *tenantRun) tenant(created bool) error {
	if created {
		r.report("+ tenant %s (%s, package %s)", r.wanted.Code, r.wanted.Name, r.wanted.Package)
		return nil
	}
	_, changes, err := r.admin.ChangeTenant(func(tenant *tenancy.Tenant) error {
		r.wanted.applyTo(tenant)
		return nil
	})
	if err != nil {
		return err
	}
	r.reportChanges("tenant "+r.wanted.Code, changes)
	// Invites are checked against the entitlements as they are now.
	r.admin, err = r.env.Tenancy.Operate(r.tx, audit.CommandLine)
	return err
}

func (r *tenantRun) owner(created bool) error {
	email := identity.NormalEmail(r.wanted.OwnerEmail)
	if email == "" {
		if created {
			return errors.New("a new tenant needs an ownerEmail")
		}
		return nil
	}
	if !created {
		memberID, invite, err := findOwner(r.tx, r.admin.Tenant(), email)
		if err != nil || memberID != nil || invite.ExpiresAt > r.tx.Stamp() {
			return err
		}
	}
	invite, err := inviteOwner(r.tx, r.admin, email)
	if err != nil {
		return err
	}
	return r.announce("+", invite)
}

// inheritanceOrder puts each role after those of the file that it inherits, where it can.
func inheritanceOrder(roles []tenancy.NewRole) (order []int) {
	visited := make([]bool, len(roles))
	var visit func(int)
	visit = func(i int) {
		if i < 0 || visited[i] {
			return
		}
		visited[i] = true
		for _, key := range roles[i].Inherits {
			visit(slices.IndexFunc(roles, func(role tenancy.NewRole) bool { return role.Key() == key }))
		}
		order = append(order, i)
	}
	for i := range roles {
		visit(i)
	}
	return order
}

func (r *tenantRun) role(wanted tenancy.NewRole) error {
	stored := r.admin.RoleSet.Role(wanted.Key())
	if stored == nil || stored.IsPreset {
		role, err := r.admin.CreateRole(wanted)
		if err == nil {
			r.report("+ role %s in %s", role.Key, r.wanted.Code)
			r.reportHoldings("+", r.admin.RoleSet.Holdings(role.Key))
		}
		return err
	}
	profile, terms, err := wanted.Resolve(r.admin.RoleSet.Catalog)
	if err != nil {
		return err
	}
	if profile != stored.Profile {
		return fault.Invalid("basePresetKey", textProfileFixed.With("from", stored.Profile, "to", profile))
	}
	before := r.admin.RoleSet.Holdings(stored.Key)
	_, changes, err := r.admin.UpdateRole(stored, terms)
	if err != nil {
		return err
	}
	_, grantsChanged := changes["grants"]
	delete(changes, "grants")
	r.reportChanges(fmt.Sprintf("role %s in %s", stored.Key, r.wanted.Code), changes)
	if after := r.admin.RoleSet.Holdings(stored.Key); grantsChanged {
		r.report("~ role %s in %s: grants", stored.Key, r.wanted.Code)
		r.reportHoldings("+", after.Beyond(before))
		r.reportHoldings("-", before.Beyond(after))
	}
	return nil
}

func (r *tenantRun) reportHoldings(sign string, holdings access.Holdings) {
	for _, target := range holdings.Targets() {
		for _, permission := range target.Entity.Permissions(holdings[target]) {
			r.report("    %s %s (%s)", sign, permission.Name, target.ReachOf().Key)
		}
	}
}

// invite leaves a member, and a live invite with the same offer, as they are.
func (r *tenantRun) invite(wanted tenancy.NewInvite) error {
	email := identity.NormalEmail(wanted.Email)
	if member, err := tenancy.FindMemberByEmail(r.tx, email); member != nil || err != nil {
		return err
	}
	if email == identity.NormalEmail(r.wanted.OwnerEmail) {
		return fault.Invalid("email", textOwnersEmail)
	}
	if wanted.TenantRole.AtLeast(access.Manager) {
		if _, err := trustedAccount(r.tx, email); err != nil {
			return err
		}
	}
	sign := "+"
	if open, err := openInvite(r.tx, email); err != nil {
		return err
	} else if open != nil {
		if open.ExpiresAt > r.tx.Stamp() && len(audit.Diff(open.Offer, r.admin.Complete(wanted.Offer))) == 0 {
			return nil
		}
		if err := r.admin.Withdraw(open.ID); err != nil {
			return err
		}
		sign = "~"
	}
	invite, err := r.admin.Invite(wanted)
	if err != nil {
		return err
	}
	return r.announce(sign, invite)
}

func (r *tenantRun) announce(sign string, invite *tenancy.Invite) error {
	r.report("%s invite %s to %s as %s with roles %v", sign, invite.Email, r.wanted.Code, invite.Offer.TenantRole, invite.Offer.Roles)
	if !r.rehearsal {
		r.report("    %s", invite.Link(r.env.PublicURL))
	}
	return mailInvite(r.env, r.tx, r.admin.Tenant(), invite)
}
