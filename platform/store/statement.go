package store

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// statement is SQL ready for the driver.
type statement struct {
	text string
	// tenantArg says that the tenant follows the other arguments.
	tenantArg bool
}

// A token is a string literal, a {table} or {>table}, a word, or a placeholder.
var tokens = regexp.MustCompile(`'[^']*'|\{>?\w+\}|\w+|\?`)

// compile numbers the placeholders and turns each {table} into that table's rows of the bound
// tenant. A tenant table named any other way is an error, which is what keeps tenants apart on
// SQLite. {>table} is the target of a write, whose tenant the methods of Tx add.
func (db *DB) compile(text string) (statement, error) {
	if compiled, ok := db.statements.GetIfPresent(text); ok {
		return compiled, nil
	}
	var compiled statement
	var err error
	placeholders := 0
	const tenantMark = "\x00"
	compiled.text = tokens.ReplaceAllStringFunc(text, func(token string) string {
		switch {
		case token == "?":
			placeholders++
			return "$" + strconv.Itoa(placeholders)
		case strings.HasPrefix(token, "{>"):
			return strings.Trim(token, "{>}")
		case strings.HasPrefix(token, "{"):
			compiled.tenantArg = true
			return "(SELECT * FROM " + strings.Trim(token, "{}") + " WHERE tenant_id = " + tenantMark + ")"
		case db.tenantTables[strings.ToLower(token)]:
			err = fmt.Errorf("%w: write {%s}", ErrNoTenant, token)
		}
		return token
	})
	if err != nil {
		return statement{}, err
	}
	compiled.text = strings.ReplaceAll(compiled.text, tenantMark, "$"+strconv.Itoa(placeholders+1))
	db.statements.Set(text, compiled)
	return compiled, nil
}
