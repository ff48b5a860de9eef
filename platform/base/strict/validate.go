package strict

import (
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // Zones must load on machines that have no database of them.
	"unicode"

	"github.com/go-playground/validator/v10"

	"steward/platform/base/fault"
)

// embedded names a struct that adds no level to a field's path.
const embedded = "\x00"

var (
	codePattern = regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	zonePattern = regexp.MustCompile(`^[A-Z][\w+-]*(/[A-Z][\w+-]*)*$`)
)

// notMoney holds the codes of ISO 4217 that stand for metals, tests and units of account.
var notMoney = strings.Fields("XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX")

var rules = sync.OnceValue(func() *validator.Validate {
	stock := validator.New()
	v := validator.New(validator.WithRequiredStructEnabled())
	v.RegisterTagNameFunc(func(field reflect.StructField) string {
		if field.Anonymous {
			return embedded
		}
		return NameOf(field)
	})
	for name, holds := range map[string]func(string) bool{
		"notblank": func(text string) bool { return strings.TrimSpace(text) != "" },
		"line":     func(text string) bool { return !strings.ContainsFunc(text, unicode.IsControl) },
		"code":     codePattern.MatchString,
		"zone":     isZone,
		"iso4217":  func(code string) bool { return stock.Var(code, "iso4217") == nil && !slices.Contains(notMoney, code) },
	} {
		if err := v.RegisterValidation(name, func(level validator.FieldLevel) bool { return holds(level.Field().String()) }); err != nil {
			panic(err)
		}
	}
	if err := v.RegisterValidation("notbefore", notBefore); err != nil {
		panic(err)
	}
	return v
})

// notBefore compares a date with the sibling field that its parameter names.
func notBefore(level validator.FieldLevel) bool {
	return level.Field().String() >= reflect.Indirect(level.Parent()).FieldByName(level.Param()).String()
}

// isZone refuses the names that depend on the machine, such as Local and posix/UTC.
func isZone(name string) bool {
	_, err := time.LoadLocation(name)
	return err == nil && name != "Local" && zonePattern.MatchString(name)
}

// Validate checks a struct that stands at path against its validate tags.
func Validate(path string, value any, problems *fault.Problems) {
	for _, failure := range failures(rules().Struct(value)) {
		// The first level is the name of the Go type.
		_, inner, _ := strings.Cut(failure.Namespace(), ".")
		problems.Add(Join(path, strings.ReplaceAll(inner, embedded+".", "")), "%s", describe(failure))
	}
}

// Check tests one value against rules written as in a validate tag.
func Check(path string, value any, tag string, problems *fault.Problems) bool {
	failed := failures(rules().Var(value, tag))
	for _, failure := range failed {
		inner := failure.Namespace()
		if inner != "" && !strings.HasPrefix(inner, "[") {
			inner = "." + inner
		}
		problems.Add(path+inner, "%s", describe(failure))
	}
	return len(failed) == 0
}

func failures(err error) validator.ValidationErrors {
	failed, ok := errors.AsType[validator.ValidationErrors](err)
	if err != nil && !ok {
		panic(err) // The validator was given something that is not a struct.
	}
	return failed
}

func describe(failure validator.FieldError) string {
	unit := ""
	switch failure.Kind() {
	case reflect.String:
		unit = " characters"
	case reflect.Slice, reflect.Map:
		unit = " items"
	}
	switch failure.Tag() {
	case "required", "notblank":
		return "is required"
	case "max":
		return "must be at most " + failure.Param() + unit
	case "min":
		return "must be at least " + failure.Param() + unit
	case "oneof":
		return "must be one of: " + strings.ReplaceAll(failure.Param(), " ", ", ")
	case "notbefore":
		return "must not be before " + strings.ToLower(failure.Param()[:1]) + failure.Param()[1:]
	case "email":
		return "must be an email address"
	case "line":
		return "must be one line, without control characters"
	case "code":
		return "must be lower-case letters and digits, joined by hyphens"
	case "zone":
		return "must be a time zone name, such as Europe/Rome"
	case "iso4217":
		return "must be an ISO 4217 currency code, such as EUR"
	default:
		return "is not valid"
	}
}
