package access

import (
	"slices"

	"steward/platform/base/fault"
)

type enum interface {
	~string
	Enum() []string
}

func parseEnum[T enum](into *T, text []byte) error {
	if values := (*into).Enum(); !slices.Contains(values, string(text)) {
		return fault.BadValue(fault.TextOneOf.With("options", values))
	}
	*into = T(text)
	return nil
}

func asStrings[T ~string](values []T) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = string(value)
	}
	return texts
}
