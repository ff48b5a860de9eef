package records

import "steward/platform/records/field"

// At stands in for a declared field.
func At(path string) field.Key { return field.At(path) }

// TextAt stands in for a declared text field.
func TextAt(path string) field.Text { return field.Text{Key: At(path)} }

// Stored returns optional text as Values holds it: nil if it is blank.
func Stored[T ~string](text T) any { return field.Stored(text) }
