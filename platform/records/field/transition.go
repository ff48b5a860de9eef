package field

// Int returns a value, or 0 for nil.
func (v Values) Int(key Key) int64 { number, _ := v[key].(int64); return number }

// Stored returns optional text as Values holds it: nil if it is blank.
func Stored[T ~string](text T) any { return stored(text) }
