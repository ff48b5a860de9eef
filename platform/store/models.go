package store

import (
	"context"
	"database/sql"
	"errors"
	"reflect"

	"gorm.io/gorm"
	"gorm.io/gorm/schema"

	"steward/platform/store/sqlpart"
)

// GORM maps structs to rows, behind functions that always add the tenant. No *gorm.DB leaves
// this package, since Or, Save, Raw and Joins each have a way around a tenant condition.

// Model is a struct that mirrors a table, less its tenant_id.
type Model interface{ TableName() string }

// Find returns the models that meet a condition on their own columns, in the given order.
func Find[T Model](tx *Tx, where sqlpart.Part, order string) ([]T, error) {
	var models []T
	table := (*new(T)).TableName()
	if err := tx.checkTenant(table); err != nil {
		return nil, err
	}
	if compiled, err := tx.db.compile(where.Text); err != nil || compiled.tenantArg {
		return nil, errors.Join(err, errors.New("store: a condition on other tables needs Scan"))
	}
	where = tx.within(table, where)
	err := tx.orm().Where(gorm.Expr(where.Text, where.Args...)).Order(order).Find(&models).Error
	return models, err
}

// First returns the model that meets a condition, or nil.
func First[T Model](tx *Tx, condition string, args ...any) (*T, error) {
	models, err := Find[T](tx, sqlpart.New(condition, args...), "")
	if err != nil || len(models) == 0 {
		return nil, err
	}
	return &models[0], nil
}

// Scan returns the rows of any query as structs, matching columns to fields by name.
func Scan[T any](tx *Tx, query sqlpart.Part) ([]T, error) {
	rows, err := tx.rows(query)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	var structs []T
	if rows.Next() {
		// Given a slice, ScanRows reads on to the end.
		err = tx.orm().ScanRows(rows, &structs)
	}
	return structs, errors.Join(err, rows.Err())
}

// Create inserts a model.
func (tx *Tx) Create(model Model) error {
	values, err := tx.ValuesOf(model)
	if err != nil {
		return err
	}
	return tx.Insert(model.TableName(), values)
}

// Replace writes a model over the row that meets a condition, but for the columns to keep.
func (tx *Tx) Replace(model Model, where sqlpart.Part, keep ...string) error {
	values, err := tx.ValuesOf(model)
	if err != nil {
		return err
	}
	for _, column := range keep {
		delete(values, column)
	}
	_, err = tx.Update(model.TableName(), values, where)
	return err
}

// ValuesOf returns every column of a struct, zero values included.
func (tx *Tx) ValuesOf(model any) (Values, error) {
	parsed, err := schema.Parse(model, &tx.db.schemas, tx.db.orm.NamingStrategy)
	if err != nil {
		return nil, err
	}
	values := make(Values, len(parsed.DBNames))
	for name, field := range parsed.FieldsByDBName {
		if field.Creatable {
			values[name], _ = field.ValueOf(tx.ctx, reflect.ValueOf(model))
		}
	}
	return values, nil
}

func (tx *Tx) orm() *gorm.DB {
	session := tx.db.orm.Session(&gorm.Session{NewDB: true, Context: tx.ctx})
	session.Statement.ConnPool = ormReader{tx: tx}
	return session
}

// ormReader sends GORM's queries through the transaction. Finding needs no other method.
type ormReader struct {
	gorm.ConnPool
	tx *Tx
}

func (r ormReader) QueryContext(_ context.Context, text string, args ...any) (*sql.Rows, error) {
	return r.tx.query(text, args)
}
