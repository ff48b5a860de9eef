// Package sqlpart composes SQL text with its arguments. It knows no driver.
package sqlpart

import (
	"strings"
)

// Part is SQL with a ? for each argument. Its text always comes from code, never from a client.
type Part struct {
	Text string
	Args []any
}

// Conditions that hold for every row and for none.
var (
	True  = Part{Text: "TRUE"}
	False = Part{Text: "FALSE"}
)

// New pairs text with its arguments.
func New(text string, args ...any) Part { return Part{text, args} }

// Is reports whether p is the constant other, such as True.
func (p Part) Is(other Part) bool { return p.Text == other.Text }

// Concat joins strings and Parts end to end.
func Concat(pieces ...any) Part {
	var text strings.Builder
	var args []any
	length, count := 0, 0
	for _, piece := range pieces {
		switch piece := piece.(type) {
		case string:
			length += len(piece)
		case Part:
			length, count = length+len(piece.Text), count+len(piece.Args)
		}
	}
	if text.Grow(length); count > 0 {
		args = make([]any, 0, count)
	}
	for _, piece := range pieces {
		switch piece := piece.(type) {
		case string:
			text.WriteString(piece)
		case Part:
			text.WriteString(piece.Text)
			args = append(args, piece.Args...)
		default:
			panic("sqlpart: Concat takes strings and Parts")
		}
	}
	return Part{text.String(), args}
}

// Join puts a separator between parts.
func Join(separator string, parts []Part) Part {
	pieces := make([]any, 0, 2*len(parts))
	for i, part := range parts {
		if i > 0 {
			pieces = append(pieces, separator)
		}
		pieces = append(pieces, part)
	}
	return Concat(pieces...)
}

// And holds where every condition does.
func And(conditions ...Part) Part { return combine(") AND (", True, False, conditions) }

// Or holds where some condition does, so with no conditions it holds nowhere.
func Or(conditions ...Part) Part { return combine(") OR (", False, True, conditions) }

// combine brackets each condition and the whole, so that no OR can escape.
func combine(separator string, neutral, decisive Part, conditions []Part) Part {
	kept := make([]Part, 0, len(conditions))
	for _, condition := range conditions {
		if condition.Is(decisive) {
			return decisive
		}
		if !condition.Is(neutral) {
			kept = append(kept, condition)
		}
	}
	if len(kept) == 0 {
		return neutral
	}
	return Concat("((", Join(separator, kept), "))")
}

// In holds where the column equals one of the values.
func In[T any](column string, values []T) Part {
	if len(values) == 0 {
		return False
	}
	args := make([]any, len(values))
	for i, value := range values {
		args[i] = value
	}
	return Part{column + " IN (" + Marks(len(values)) + ")", args}
}

// Marks returns n placeholders with commas between them.
func Marks(n int) string { return strings.TrimSuffix(strings.Repeat("?,", n), ",") }

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

// Contains holds where the expression has the text in it, wildcards taken literally.
func Contains(expression Part, text string) Part {
	return Concat(expression, New(` LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(text)+"%"))
}

// InOrder holds where the expression has the characters of the text in their order, with anything
// between them. The first few of them must stand together.
func InOrder(expression Part, text string, together int) Part {
	var pattern strings.Builder
	for i, character := range []rune(text) {
		if i == 0 || i >= together {
			pattern.WriteByte('%')
		}
		pattern.WriteString(likeEscaper.Replace(string(character)))
	}
	return Concat(expression, New(` LIKE ? ESCAPE '\'`, pattern.String()+"%"))
}
