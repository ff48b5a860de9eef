package strict

import (
	"reflect"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// Given is an input that tells being left out from being null.
type Given[T any] struct {
	IsSent bool
	Value  *T
}

// UnmarshalJSONFrom implements json.UnmarshalerFrom.
func (g *Given[T]) UnmarshalJSONFrom(decoder *jsontext.Decoder) error {
	g.IsSent = true
	return json.UnmarshalDecode(decoder, &g.Value)
}

// JSONType is what it is in the API description.
func (Given[T]) JSONType() reflect.Type { return reflect.TypeFor[*T]() }
