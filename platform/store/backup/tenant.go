package backup

import (
	"database/sql"
	"fmt"
	"maps"
	"slices"
	"strings"

	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	tenantsTable  = "tenants"
	accountsTable = "accounts"
)

// sharedOfAccount is all that leaves with a tenant. A column added later stays behind unless it is named here.
var sharedOfAccount = []string{
	"id", "email", "email_key", "first_name", "first_name_key", "last_name", "last_name_key", "display_name_ar", "display_name_ar_key",
	"preferred_lang", "is_verified", "is_active", "token_version", "created_at", "updated_at",
}

// secretsOfTenant stay behind, so that no credential of this installation opens the next.
var secretsOfTenant = []string{"api_keys.token_hash"}

// scrambledOfTenant are secrets too, but a row cannot do without them.
var scrambledOfTenant = map[string]string{"invites": "token_hash"}

// scrambling follows inspect, in the export of one tenant, by giving each row a hash that no known token has.
func (d *dump) scrambling(table store.Table, inspect func(cells []any)) func(cells []any) {
	column, hasSecret := scrambledOfTenant[table.Name]
	if d.Tenant == "" || !hasSecret {
		return inspect
	}
	at := table.Index(column)
	return func(cells []any) {
		inspect(cells)
		cells[at] = &sql.NullString{String: secret.Digest(secret.NewToken()), Valid: true}
	}
}

// writeOne exports a tenant, with its row of tenants and the accounts that it refers to.
func (d *dump) writeOne(tx *store.Tx, tenantIDs []string) error {
	var tenantID string
	wanted := strings.ToLower(d.Tenant)
	found, err := tx.One(sqlpart.New("SELECT id, code FROM tenants WHERE code = ? OR id = ?", wanted, wanted), &tenantID, &d.header.Tenant)
	if err != nil {
		return err
	}
	if !found {
		return fmt.Errorf("there is no tenant %q", d.Tenant)
	}
	var tenants, accounts store.Table
	for _, table := range d.adminTx.Tables {
		switch {
		case table.Name == tenantsTable:
			tenants, d.header.Columns[table.Name] = table, columnsOf(table)
		case table.Name == accountsTable:
			accounts, d.header.Columns[table.Name] = table, exportedColumns(table)
		case table.OfTenant():
			d.header.Columns[table.Name] = slices.DeleteFunc(columnsOf(table), func(column string) bool {
				return slices.Contains(secretsOfTenant, table.Name+"."+column)
			})
		}
	}
	if err := d.archive.addDocument(headerEntry, d.header); err != nil {
		return err
	}
	if err := d.copyAccounts(tenantID, accounts); err != nil {
		return err
	}
	if err := d.copyRows(tx, tenants, sqlpart.New("id = ?", tenantID), nil); err != nil {
		return err
	}
	if err := d.copyTenant(tenantID); err != nil {
		return err
	}
	return d.checkRestrictedTables(tenantIDs)
}

// exportedColumns has those that are shared, and those that a row cannot do without.
func exportedColumns(accounts store.Table) (names []string) {
	for _, column := range accounts.Columns {
		if slices.Contains(sharedOfAccount, column.Name) || !column.IsOptional {
			names = append(names, column.Name)
		}
	}
	return names
}

// copyAccounts leaves the transaction at Global.
func (d *dump) copyAccounts(tenantID string, accounts store.Table) error {
	accountIDs, err := d.accountsOf(tenantID)
	if err != nil {
		return err
	}
	tx, err := d.adminTx.Enter(store.Global)
	if err != nil {
		return err
	}
	withhold := func(cells []any) {
		for i, column := range accounts.Columns {
			if !slices.Contains(sharedOfAccount, column.Name) {
				cells[i] = blankCell(column.Kind)
			}
		}
	}
	for some := range slices.Chunk(accountIDs, store.MaxListed) {
		if err := d.copyRows(tx, accounts, sqlpart.In("id", some), withhold); err != nil {
			return err
		}
	}
	return nil
}

func (d *dump) accountsOf(tenantID string) ([]string, error) {
	tx, err := d.adminTx.Enter(tenantID)
	if err != nil {
		return nil, err
	}
	accountIDs := map[string]bool{}
	for _, table := range d.adminTx.Tables {
		if !table.OfTenant() {
			continue
		}
		for _, key := range table.ForeignKeys {
			if _, isExported := d.header.Columns[key.Target]; !isExported {
				return nil, fmt.Errorf("the table %s refers to %s, which cannot leave with a tenant", table.Name, key.Target)
			}
		}
		for _, column := range table.Columns {
			if !namesAccount(table, column) {
				continue
			}
			found, err := store.Column[string](tx, sqlpart.New("SELECT DISTINCT "+column.Name+" FROM "+source(table)+" WHERE "+column.Name+" IS NOT NULL"))
			if err != nil {
				return nil, err
			}
			for _, id := range found {
				accountIDs[id] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(accountIDs)), nil
}

// namesAccount also knows the columns that say who did something, which have no foreign key.
// It trusts no column that a user fills in, or a tenant could ask for a stranger's account.
func namesAccount(table store.Table, column store.TableColumn) bool {
	if column.Kind == store.TextKind && (strings.HasSuffix(column.Name, "_by") || column.Name == "actor_id" || column.Name == "author_id") {
		return true
	}
	return slices.ContainsFunc(table.ForeignKeys, func(key store.ForeignKey) bool {
		return key.Target == accountsTable && slices.Contains(key.Columns, column.Name)
	})
}

// checkRestrictedTables has to count for every tenant, since a census is of a whole table.
func (d *dump) checkRestrictedTables(tenantIDs []string) error {
	for _, table := range d.adminTx.Tables {
		if !table.OfTenant() || !d.adminTx.IsRestricted(table) {
			continue
		}
		var seen int64
		for _, tenantID := range tenantIDs {
			tx, err := d.adminTx.Enter(tenantID)
			if err != nil {
				return err
			}
			count, err := tx.Count(sqlpart.New(source(table)))
			if err != nil {
				return err
			}
			seen += int64(count)
		}
		if err := d.checkComplete(table, seen); err != nil {
			return err
		}
	}
	return nil
}
