package jobs

import (
	"errors"
	"fmt"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// origin is who queued a job and in which capacity. It holds no access, which is decided at each step.
type origin struct {
	QueuedBy *string
	Via      string
	Profile  access.Profile
	APIKeyID *string
	MemberID *string
	Language string
}

func originOf(c *module.Context, job definition, request module.JobRequest) (origin, error) {
	from := origin{
		QueuedBy: store.Optional(c.Actor.UserID), Via: c.Actor.Via, Profile: c.Access.Profile,
		APIKeyID: store.Optional(c.Actor.APIKeyID), Language: string(c.Language),
	}
	if request.MemberID != "" {
		if from.Via != audit.ViaSystem || job.as != nil {
			return from, errors.New("jobs: only the system names a member, and only for a job without As")
		}
		from.MemberID, from.Profile = &request.MemberID, access.Profile(request.Profile)
	}
	if job.as == nil && from.actor() == nil {
		return from, fmt.Errorf("jobs: %s needs As, since it cannot run as a caller who came by %q", job.name, from.Via)
	}
	return from, nil
}

// isPersonal holds for someone who can come back to ask about the job.
func (o origin) isPersonal() bool {
	return o.QueuedBy != nil && (o.Via == "" || o.Via == audit.ViaPlatform || o.Via == audit.ViaAPIKey)
}

// actor returns nil for a capacity that cannot be taken up again, such as a supplier's link.
func (o origin) actor() module.Actor {
	switch {
	case o.MemberID != nil:
		return module.AsMember(*o.MemberID, o.Profile)
	case o.isPersonal():
		return o.asPerson
	case o.Via == audit.ViaCLI:
		return module.AsOperator
	case o.Via == audit.ViaSystem:
		return module.AsSystem("the system queued this job, and has given its reason there")
	}
	return nil
}

// asPerson gives no more than the request had: a key stays narrowed, and a platform admin who
// came by a tenant's single sign-on stays a member.
func (o origin) asPerson(c *module.Context) (err error) {
	if o.APIKeyID != nil {
		c.Caller, err = c.Services.Tenancy.CallerOfKey(c.Tx, *o.APIKeyID)
	} else {
		issuer := tenancy.Issuer{UserID: *o.QueuedBy, Profile: o.Profile, WasPlatformAdmin: o.Via == audit.ViaPlatform}
		c.Caller, err = c.Services.Tenancy.CallerOfIssuer(c.Tx, issuer)
	}
	if err != nil {
		return err
	}
	c.Tx.SetPolicyContext(c.PolicyContext())
	c.Language = messages.LanguageOf(o.Language)
	return nil
}

// within refuses an actor whose tenant is suspended, or who lacks a module.
func within(moduleKey string, actor module.Actor) module.Actor {
	return func(c *module.Context) error {
		if err := actor(c); err != nil {
			return err
		}
		if !c.Tenant.IsActive {
			return fault.TenantInactive
		}
		if !c.Access.IsEntitledTo(moduleKey) || !c.Access.HasModule(moduleKey) {
			return fault.ModuleNotEnabled
		}
		return nil
	}
}
