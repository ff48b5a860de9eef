package tenancy

import (
	"slices"

	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// holding is a row that hangs on a member.
type holding interface {
	store.Model
	// key picks the row among the member's, and terms is the rest of what it says.
	key() holdingKey
	terms() holdingKey
	where() sqlpart.Part
}

type holdingKey [3]string

func (r MemberRole) key() holdingKey { return holdingKey{r.RoleKey} }
func (r MemberRole) terms() holdingKey {
	return holdingKey{string(store.Text(r.ValidFrom)), string(store.Text(r.ValidUntil))}
}
func (r MemberRole) where() sqlpart.Part { return sqlpart.New("role_key = ?", r.RoleKey) }

func (o MemberOverride) key() holdingKey { return holdingKey{o.Permission} }
func (o MemberOverride) terms() holdingKey {
	return holdingKey{string(o.Effect), store.Text(o.Reach), string(store.Text(o.ValidUntil))}
}
func (o MemberOverride) where() sqlpart.Part { return sqlpart.New("permission = ?", o.Permission) }

func (t MemberTie) key() holdingKey   { return holdingKey{string(t.Kind), t.Entity, t.RecordID} }
func (t MemberTie) terms() holdingKey { return holdingKey{} }
func (t MemberTie) where() sqlpart.Part {
	return sqlpart.New("kind = ? AND entity = ? AND record_id = ?", string(t.Kind), t.Entity, t.RecordID)
}

func find[T holding](rows []T, like T) (T, bool) {
	if i := slices.IndexFunc(rows, func(row T) bool { return row.key() == like.key() }); i >= 0 {
		return rows[i], true
	}
	return *new(T), false
}

func drop[T holding](rows []T, like T) []T {
	return slices.DeleteFunc(rows, func(row T) bool { return row.key() == like.key() })
}

// put keeps a row that already says the same, and with it who gave it.
func put[T holding](rows []T, row T) []T {
	if held, ok := find(rows, row); ok && held.terms() == row.terms() {
		return rows
	}
	return append(drop(rows, row), row)
}

// notIn returns the rows that others lacks or has on other terms.
func notIn[T holding](rows, others []T) []T {
	known := make(map[[2]holdingKey]bool, len(others))
	for _, other := range others {
		known[[2]holdingKey{other.key(), other.terms()}] = true
	}
	return slices.DeleteFunc(slices.Clone(rows), func(row T) bool { return known[[2]holdingKey{row.key(), row.terms()}] })
}
