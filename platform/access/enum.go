package access

import (
	"errors"
	"slices"
	"strings"
)

type enum interface {
	~string
	Enum() []string
}

func parseEnum[T enum](into *T, text []byte) error {
	if values := (*into).Enum(); !slices.Contains(values, string(text)) {
		return errors.New("must be one of: " + strings.Join(values, ", "))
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
