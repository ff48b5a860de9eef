package records

import (
	"reflect"
	"regexp"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/money"
	"steward/platform/base/strict"
	"steward/platform/store/sqlpart"
)

var (
	filterSyntax = regexp.MustCompile(`^filter\[([^\[\]]+)\](?:\[([^\[\]]+)\])?$`)
	comparisons  = map[string]string{"lt": " < ", "lte": " <= ", "gt": " > ", "gte": " >= "}
)

func (s *scopedView) filter(parameter, operand string) (sqlpart.Part, error) {
	match := filterSyntax.FindStringSubmatch(parameter)
	if match == nil {
		return sqlpart.False, fault.Invalid(parameter, textBadFilter)
	}
	field, err := s.field(parameter, match[1])
	if err != nil {
		return sqlpart.False, err
	}
	var problems fault.Problems
	if len(operand) > maxOperand {
		problems.Add(parameter, fault.TextTooManyBytes.With("count", maxOperand))
	}
	condition := s.compare(field, match[2], parameter, operand, &problems)
	return condition, problems.Err()
}

func (s *scopedView) compare(field *Field, operator, parameter, operand string, problems *fault.Problems) sqlpart.Part {
	value, _ := s.column(field, false)
	key, _ := s.column(field, true)
	parse := func(text string) any { return field.parseOperand(parameter, text, problems) }
	if field.Kind == Money {
		value = key
	}
	switch comparison := comparisons[operator]; {
	case operator == "null":
		var wantsNull bool
		if strict.DecodeText(parameter, operand, &wantsNull, problems); wantsNull {
			return sqlpart.Concat(value, " IS NULL")
		}
		return sqlpart.Concat(value, " IS NOT NULL")
	case field.Kind == List:
		problems.Add(parameter, textListFilter)
	case operator == "" || operator == "eq":
		return sqlpart.Concat(value, sqlpart.New(" = ?", parse(operand)))
	case operator == "ne":
		return sqlpart.Concat(value, sqlpart.New(" IS DISTINCT FROM ?", parse(operand)))
	case operator == "in" && strings.Count(operand, ",") >= maxListed:
		problems.Add(parameter, textTooManyValues.With("count", maxListed))
	case operator == "in":
		var values []any
		for item := range strings.SplitSeq(operand, ",") {
			values = append(values, parse(item))
		}
		return sqlpart.Concat(value, sqlpart.In("", values))
	case operator == "contains" && field.isFolded:
		return sqlpart.Contains(key, fold.Key(operand))
	case comparison != "" && field.isFolded:
		return sqlpart.Concat(key, comparison, sqlpart.New("?", fold.Key(operand)))
	case comparison != "" && field.Kind != Boolean:
		return sqlpart.Concat(value, comparison, sqlpart.New("?", parse(operand)))
	default:
		problems.Add(parameter, textBadOperator.With("operator", operator, "type", field.Kind))
	}
	return sqlpart.False
}

func (f *Field) parseOperand(parameter, text string, problems *fault.Problems) any {
	parsed := reflect.New(f.goType)
	if !strict.DecodeText(parameter, text, parsed.Interface(), problems) || f.Kind != Money {
		return plain(parsed.Elem())
	}
	scaled, fits := money.Amount(text).Scaled()
	if !fits {
		problems.Add(parameter, textTooManyDigits)
	}
	return scaled
}

// incomplete tells the records that show some missingFields from those that show none.
func (s *scopedView) incomplete(wanted bool) sqlpart.Part {
	var missing []sqlpart.Part
	for _, field := range s.fieldsWhere(func(f *Field) bool { return f.isNeed && s.reads(f) }) {
		s.noteAsked(field)
		missing = append(missing, sqlpart.And(s.readable(field), sqlpart.Concat(s.unmasked(field, false), " IS NULL")))
	}
	if wanted {
		return sqlpart.Or(missing...)
	}
	return sqlpart.Concat("NOT ", sqlpart.Or(missing...))
}
