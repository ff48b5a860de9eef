package records

import (
	"maps"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/strict"
	"steward/platform/tenancy"
)

type listQuery struct {
	guard.Paging
	Sort   string     `json:"sort" validate:"max=500" doc:"Fields as scope.field, with commas between; a leading minus descends. By name if absent."`
	Q      string     `json:"q" validate:"max=200" doc:"Words to find in names, emails and numbers, whatever their case and accents."`
	Filter url.Values `json:"filter" doc:"filter[scope.field]=value, or filter[scope.field][ne|lt|lte|gt|gte|in|contains|null]=value."`
}

const (
	maxSortKeys    = 5
	maxFilters     = 20
	maxSearchWords = 10
	maxListed      = 200
	maxOperand     = 10_000
)

// envelope holds the fields that every visible record shows.
var envelope = map[string]*Field{
	"id":        {Key: "id", Kind: Reference, column: "id", goType: reflect.TypeFor[store.ID](), IsRequired: true},
	"createdAt": {Key: "createdAt", Kind: Instant, column: "created_at", goType: reflect.TypeFor[store.Instant](), IsRequired: true},
	"updatedAt": {Key: "updatedAt", Kind: Instant, column: "updated_at", goType: reflect.TypeFor[store.Instant](), IsRequired: true},
}

// sight is an entity's table, named r, as one caller sees it.
type sight struct {
	entity  *Entity
	granted *access.EntityAccess
	viewer  access.Viewer
	// askedAbout collects the sensitive fields that a filter or sort has named.
	askedAbout []string
}

func (e *Entity) asSeenBy(caller *tenancy.Caller) *sight {
	return &sight{entity: e, granted: caller.Access.To(e.Entity), viewer: caller.Viewer}
}

func (s *sight) visible() sqlpart.Part { return s.granted.Visible(s.viewer, "r.id") }

func (s *sight) reads(field *Field) bool {
	return field.scopeBit == 0 || s.granted.Union.Read&field.scopeBit != 0
}

// column is a column of a field, and null on the visible rows where the field is not readable.
// Every filter, search and sort goes through it, so that hidden values decide nothing.
func (s *sight) column(field *Field, name string) (_ sqlpart.Part, masked bool) {
	readable := sqlpart.True
	if field.scopeBit != 0 {
		readable = s.granted.ReadableIfVisible(s.viewer, "r.id", field.scopeBit)
	}
	if readable.Is(sqlpart.True) {
		return sqlpart.New("r." + name), false
	}
	return sqlpart.Concat("(CASE WHEN ", readable, " THEN r.", name, " END)"), true
}

// field looks up a field that a client has named in a parameter.
func (s *sight) field(parameter, path string) (*Field, error) {
	field := s.entity.fields[path]
	if field == nil {
		field = envelope[path]
	}
	switch {
	case field == nil:
		return nil, fault.Invalid(parameter, "names the unknown field %q", path)
	case !s.reads(field):
		return nil, fault.UnreadableFields.Noting("field: " + path)
	case field.scope == SensitiveScope && !slices.Contains(s.askedAbout, path):
		s.askedAbout = append(s.askedAbout, path)
	}
	return field, nil
}

func (s *sight) translate(query listQuery) (where, order sqlpart.Part, err error) {
	conditions := []sqlpart.Part{s.visible()}
	for _, parameter := range slices.Sorted(maps.Keys(query.Filter)) {
		for _, operand := range query.Filter[parameter] {
			condition, err := s.filter(parameter, operand)
			if err != nil {
				return where, order, err
			}
			if conditions = append(conditions, condition); len(conditions) > maxFilters+1 {
				return where, order, fault.Invalid("filter", "may be given at most %d times", maxFilters)
			}
		}
	}
	found, err := s.search(query.Q, s.entity.fieldsWhere(func(f *Field) bool { return f.isSearched && s.reads(f) }))
	if err != nil {
		return where, order, err
	}
	order, err = s.order(query.Sort)
	return sqlpart.And(append(conditions, found)...), order, err
}

// search wants each word in one of the fields.
func (s *sight) search(text string, fields []*Field) (sqlpart.Part, error) {
	var conditions []sqlpart.Part
	for word := range strings.FieldsSeq(fold.Key(text)) {
		var places []sqlpart.Part
		for _, field := range fields {
			key, _ := s.column(field, field.keyColumn())
			places = append(places, sqlpart.Contains(key, word))
		}
		if conditions = append(conditions, sqlpart.Or(places...)); len(conditions) > maxSearchWords {
			return sqlpart.False, fault.Invalid("q", "may have at most %d words", maxSearchWords)
		}
	}
	return sqlpart.And(conditions...), nil
}

func (s *sight) order(sort string) (sqlpart.Part, error) {
	terms := strings.Split(sort, ",")
	if sort == "" {
		terms = s.byName()
	}
	if len(terms) > maxSortKeys {
		return sqlpart.Part{}, fault.Invalid("sort", "may name at most %d fields", maxSortKeys)
	}
	var keys []sqlpart.Part
	for _, term := range terms {
		path, descending := strings.CutPrefix(strings.TrimSpace(term), "-")
		field, err := s.field("sort", path)
		if err != nil {
			return sqlpart.Part{}, err
		}
		if field.Kind == List {
			return sqlpart.Part{}, fault.Invalid("sort", "cannot go by the list %s", path)
		}
		key, masked := s.column(field, field.keyColumn())
		if descending {
			key.Text += " DESC"
		}
		// The databases disagree on where nulls go; saying so where there are none costs the index.
		if masked || !field.IsRequired {
			key.Text += " NULLS LAST"
		}
		keys = append(keys, key)
	}
	return sqlpart.Join(", ", append(keys, sqlpart.New("r.id"))), nil
}

// byName sorts by the last part of the name first.
func (s *sight) byName() []string {
	var terms []string
	for _, field := range slices.Backward(s.entity.nameFields()) {
		if s.reads(field) {
			terms = append(terms, field.path())
		}
	}
	return terms
}

var (
	filterSyntax = regexp.MustCompile(`^filter\[([^\[\]]+)\](?:\[([^\[\]]+)\])?$`)
	comparisons  = map[string]string{"lt": " < ", "lte": " <= ", "gt": " > ", "gte": " >= "}
)

func (s *sight) filter(parameter, operand string) (sqlpart.Part, error) {
	match := filterSyntax.FindStringSubmatch(parameter)
	if match == nil {
		return sqlpart.False, fault.Invalid(parameter, "must be filter[scope.field] or filter[scope.field][operator]")
	}
	field, err := s.field(parameter, match[1])
	if err != nil {
		return sqlpart.False, err
	}
	var problems fault.Problems
	if len(operand) > maxOperand {
		problems.Add(parameter, "must be at most %d bytes", maxOperand)
	}
	condition := s.compare(field, match[2], parameter, operand, &problems)
	return condition, problems.Err()
}

func (s *sight) compare(field *Field, operator, parameter, operand string, problems *fault.Problems) sqlpart.Part {
	value, _ := s.column(field, field.column)
	key, _ := s.column(field, field.keyColumn())
	parse := func(text string) any {
		parsed := reflect.New(field.goType)
		strict.DecodeText(parameter, text, parsed.Interface(), problems)
		return plain(parsed.Elem())
	}
	switch comparison := comparisons[operator]; {
	case operator == "null":
		var wantsNull bool
		if strict.DecodeText(parameter, operand, &wantsNull, problems); wantsNull {
			return sqlpart.Concat(value, " IS NULL")
		}
		return sqlpart.Concat(value, " IS NOT NULL")
	case field.Kind == List:
		problems.Add(parameter, "is a list, which takes only the operator null")
	case operator == "" || operator == "eq":
		return sqlpart.Concat(value, sqlpart.New(" = ?", parse(operand)))
	case operator == "ne":
		return sqlpart.Concat(value, sqlpart.New(" IS DISTINCT FROM ?", parse(operand)))
	case operator == "in" && strings.Count(operand, ",") >= maxListed:
		problems.Add(parameter, "may list at most %d values", maxListed)
	case operator == "in":
		var values []any
		for item := range strings.SplitSeq(operand, ",") {
			values = append(values, parse(item))
		}
		return sqlpart.Concat(value, sqlpart.In("", values))
	case operator == "contains" && field.Kind.isFolded():
		return sqlpart.Contains(key, fold.Key(operand))
	case comparison != "" && field.Kind.isFolded():
		return sqlpart.Concat(key, comparison, sqlpart.New("?", fold.Key(operand)))
	case comparison != "" && field.Kind != Boolean:
		return sqlpart.Concat(value, comparison, sqlpart.New("?", parse(operand)))
	default:
		problems.Add(parameter, "has the operator %q, which a field of type %s does not take", operator, field.Kind)
	}
	return sqlpart.False
}
