package seed

import (
	"context"
	"crypto/rand"
	"fmt"
	"strings"

	"steward/modules/donations"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// DemoStudents is the size of the demo school unless another is asked for.
const DemoStudents = 300

const (
	minDemoStudents = 2
	maxDemoStudents = 1_000_000
)

// SeededDemo tells how to get into the demo.
type SeededDemo struct {
	Tenants []DemoTenant
	// Password is empty if the demo existed and no new one was given.
	Password string
}

// DemoTenant is one of the demo's tenants.
type DemoTenant struct {
	ID, Code, Name string
	Emails         []string
	IsNew          bool
}

// persona is who a demo account belongs to.
type persona struct {
	first, last string
	record      *tenancy.RecordRef
}

type demoPlan struct {
	code, name, nameAr, packageKey string
	addOns                         []string
	// roles has a preset for each account; the first is the owner's.
	roles   []string
	builder func(tx *store.Tx, tenant *tenancy.Tenant) demoBuilder
}

// demoBuilder fills a tenant in two steps, since accounts are linked to records and sign work.
type demoBuilder interface {
	// records returns, by role, the personas that stand for one of them.
	records() (map[string]persona, error)
	// work is given each role's account.
	work(accounts map[string]demoAccount) error
}

type demoAccount struct{ userID, memberID string }

func demoEmail(role string) string { return role + "@demo.example" }

// Demo creates the demo's tenants where they are missing. Given a password, it also sets that
// on the accounts of those that exist.
func Demo(ctx context.Context, env *httpapi.Env, students int, password string) (seeded SeededDemo, err error) {
	if students < minDemoStudents || students > maxDemoStudents {
		return seeded, fault.Invalid("--students", textStudentCount.With("least", minDemoStudents, "most", maxDemoStudents))
	}
	setPassword := password != ""
	if !setPassword {
		password = strings.ToLower(rand.Text()[:16])
	}
	hash, err := identity.HashPassword(ctx, password, "")
	if err != nil {
		return seeded, err
	}
	for _, plan := range []demoPlan{
		{
			code: "demo-school", name: "Riverside International School", nameAr: "مدرسة ريفرسايد الدولية", packageKey: "school",
			roles:   strings.Fields("admin secretary principal teacher external_teacher staff external_staff student referent accountant admissions"),
			builder: func(tx *store.Tx, tenant *tenancy.Tenant) demoBuilder { return newSchoolBuilder(tx, tenant, students) },
		},
		{
			code: "demo-ngo", name: "Clearwater Foundation", nameAr: "مؤسسة كليرووتر", packageKey: "ngo",
			roles:  strings.Fields("admin member project_manager partner fundraiser finance_officer executive donor auditor"),
			addOns: []string{"crm"}, builder: newNGOBuilder,
		},
	} {
		wanted := tenancy.NewTenant(plan.code, plan.name, plan.packageKey, "UTC")
		wanted.NameAr, wanted.Currency, wanted.AddOns = &plan.nameAr, new("EUR"), plan.addOns
		wanted.Address, wanted.RegistrationNumber = new("1 Harbour Road\n04100 Riverside"), new("DEMO-0001")
		donations.Settings.Set(wanted, donations.TenantSettings{ReceiptStatement: new("No goods or services were given in return for this gift.")})
		err := inTenant(ctx, env, wanted, func(tx *store.Tx, admin *tenancy.Administration, created bool) error {
			seeded.Tenants = append(seeded.Tenants, DemoTenant{tx.TenantID, plan.code, admin.Tenant().NameEn, plan.emails(), created})
			if setPassword = setPassword || created; created {
				if err := plan.create(tx, admin); err != nil {
					return err
				}
			}
			if !setPassword {
				return nil
			}
			return plan.setPassword(tx, hash)
		})
		if err != nil {
			return seeded, fmt.Errorf("seed %s: %w", plan.code, err)
		}
	}
	if setPassword {
		seeded.Password = password
	}
	return seeded, nil
}

func (p demoPlan) emails() []string {
	emails := make([]string, len(p.roles))
	for i, role := range p.roles {
		emails[i] = demoEmail(role)
	}
	return emails
}

func (p demoPlan) create(tx *store.Tx, admin *tenancy.Administration) error {
	builder, accounts := p.builder(tx, admin.Tenant()), map[string]demoAccount{}
	personas, err := builder.records()
	if err != nil {
		return err
	}
	names := newNamer(uint64(len(p.roles)))
	for i, role := range p.roles {
		who, ok := personas[role]
		if !ok {
			someone := names.person(names.family(), i%2 == 0)
			who = persona{first: someone.first, last: someone.last}
		}
		account, _, err := ensureAccount(tx, identity.Account{Email: demoEmail(role), FirstName: who.first, LastName: who.last})
		if err != nil {
			return err
		}
		offer := tenancy.Offer{Roles: []string{role}}
		if i == 0 {
			offer = admin.OwnerOffer()
		} else if who.record != nil {
			offer.Records = []tenancy.RecordRef{*who.record}
		}
		member, err := admin.AddMember(account.ID, offer)
		if err != nil {
			return err
		}
		accounts[role] = demoAccount{account.ID, member.ID}
	}
	if err := builder.work(accounts); err != nil {
		return err
	}
	return audit.Append(tx, audit.Event{Actor: audit.CommandLine, Name: "tenant.demo_seeded", Entity: tenancy.TenantEntity, RecordID: tx.TenantID})
}

// setPassword touches only demo accounts that are members of this demo tenant.
func (p demoPlan) setPassword(tx *store.Tx, hash string) error {
	theirs := sqlpart.And(sqlpart.In("email", p.emails()), sqlpart.New("id IN (SELECT user_id FROM {members} m)"))
	_, err := tx.Update(identity.Account{}.TableName(), store.Values{"password_hash": hash}, theirs)
	return err
}
