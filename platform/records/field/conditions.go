package field

import "steward/platform/store/sqlpart"

// Column is the field's column, without an alias.
func (f Of[T]) Column() string { return f.column }

// SQL is the field's column among rows named r, as all conditions have it.
func (f Of[T]) SQL() string { return "r." + f.column }

// Is holds where the field has the value.
func (f Of[T]) Is(value T) sqlpart.Part { return f.compare(" = ?", value) }

// IsNot holds where the field has another value, or none.
func (f Of[T]) IsNot(value T) sqlpart.Part { return f.compare(" IS DISTINCT FROM ?", value) }

// Before holds where the field is less than the value.
func (f Of[T]) Before(value T) sqlpart.Part { return f.compare(" < ?", value) }

// After holds where the field is more than the value.
func (f Of[T]) After(value T) sqlpart.Part { return f.compare(" > ?", value) }

// AtMost holds where the field is the value, or less.
func (f Of[T]) AtMost(value T) sqlpart.Part { return f.compare(" <= ?", value) }

// AtLeast holds where the field is the value, or more.
func (f Of[T]) AtLeast(value T) sqlpart.Part { return f.compare(" >= ?", value) }

// OneOf holds where the field has one of the values.
func (f Of[T]) OneOf(values ...T) sqlpart.Part { return sqlpart.In(f.SQL(), values) }

// Among holds where the field has one of the values that a query yields.
func (f Of[T]) Among(query sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat(f.SQL(), " IN (", query, ")")
}

// IsNull holds where the field is empty, or may not be read.
func (f Of[T]) IsNull() sqlpart.Part { return sqlpart.New(f.SQL() + " IS NULL") }

// NotNull holds where the field has a value.
func (f Of[T]) NotNull() sqlpart.Part { return sqlpart.New(f.SQL() + " IS NOT NULL") }

func (f Of[T]) compare(operator string, value T) sqlpart.Part {
	return sqlpart.New(f.SQL()+operator, value)
}
