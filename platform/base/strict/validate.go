package strict

import (
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	_ "time/tzdata" // Zones must load on machines that have no database of them.
	"unicode"

	"github.com/go-playground/validator/v10"

	"steward/platform/base/fault"
	"steward/platform/messages"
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
		problems.Add(Join(path, strings.ReplaceAll(inner, embedded+".", "")), describe(failure))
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
		problems.Add(path+inner, describe(failure))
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

func describe(failure validator.FieldError) messages.Text {
	param := failure.Param()
	switch failure.Tag() {
	case "required", "notblank":
		return fault.TextRequired
	case "max", "min":
		return describeLimit(failure.Tag() == "max", failure.Kind(), param)
	case "oneof":
		return fault.TextOneOf.With("options", strings.Split(param, " "))
	case "notbefore":
		return fault.TextBeforeStart.With("field", strings.ToLower(param[:1])+param[1:])
	case "email":
		return textNotEmail
	case "line":
		return textNotOneLine
	case "code":
		return textNotCode
	case "zone":
		return textNotZone
	case "iso4217":
		return textNotCurrency
	default:
		return fault.TextNotValid
	}
}

func describeLimit(isMax bool, kind reflect.Kind, limit string) messages.Text {
	count, _ := strconv.Atoi(limit) // The validator has read a limit of length as a whole number.
	isList := kind == reflect.Slice || kind == reflect.Map
	switch {
	case kind == reflect.String && isMax:
		return fault.TextTooLong.With("count", count)
	case kind == reflect.String:
		return textTooShort.With("count", count)
	case isList && isMax:
		return textTooManyItems.With("count", count)
	case isList:
		return textTooFewItems.With("count", count)
	case isMax:
		return fault.TextAtMost.With("limit", limit)
	default:
		return textAtLeast.With("limit", limit)
	}
}
