package records

import (
	"cmp"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/base/strict"
)

// findCurrencies joins each amount to the field that says what it is in.
func (s *shape) findCurrencies() {
	for _, field := range s.fieldsWhere(func(f *Field) bool { return f.Kind == Money }) {
		path := cmp.Or(field.currencyPath, strict.Join(field.scope, "currency"))
		if field.currency = s.fields[path]; field.currency == nil {
			panic("records: the amount " + field.Path() + " has no " + path)
		}
		field.CurrencyField = &path
	}
}

// readMoney turns the amounts that were given into minor units. When only the currency changes,
// the stored amounts keep their decimal value, or the change is refused.
func (s *shape) readMoney(given edits, stored Values, problems *fault.Problems) {
	for _, field := range s.fieldsWhere(func(f *Field) bool { return f.Kind == Money && !f.isDerived }) {
		at, old := field.currency.Path(), stored.Text(field.currency.valueKey())
		value, isGiven := given[field]
		now, currencyIsGiven := given[field.currency]
		if !currencyIsGiven {
			now = field.currency.In(stored)
		}
		text, isText := value.(string)
		kept, isKept := stored[field.valueKey()].(int64)
		switch currency, isSet := now.(string); {
		case !isText && (isGiven || !isKept):
		case !isSet:
			named := slices.ContainsFunc(*problems, func(p fault.FieldError) bool { return p.Field == at })
			if given[field] = (refused{}); !named {
				problems.Add(at, textRequiredWithAmount)
			}
		case isText && field.allowsZero && money.Amount(text).IsZero():
			given[field] = int64(0)
		case isText:
			given[field] = money.Amount(text).Read(field.Path(), currency, problems)
		case currency != old:
			minor, fits := money.Restate(kept, old, currency)
			if given[field] = minor; !fits {
				problems.Add(at, textCannotHoldAmounts)
			}
		}
	}
}

// shownIn returns a field's value as clients see it.
func (f *Field) shownIn(values Values) any {
	if minor, ok := values[f.valueKey()].(int64); ok && f.Kind == Money {
		return money.Format(minor, values.Text(f.currency.valueKey()))
	}
	return values[f.valueKey()]
}

// shown is shownIn for the row that was last scanned.
func (r *row) shown(field *Field, value any) any {
	if field.Kind != Money || value == nil {
		return value
	}
	return field.shownIn(Values{field.valueKey(): value, field.currency.valueKey(): r.value(field.currency)})
}
