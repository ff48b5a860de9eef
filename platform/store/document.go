package store

import (
	"context"
	"fmt"
	"reflect"

	"github.com/go-json-experiment/json"
	"gorm.io/gorm/schema"
)

func init() { schema.RegisterSerializer("document", document{}) }

// document stores a field tagged gorm:"serializer:document" as JSON text. GORM's own
// serializer would write an empty list as NULL.
type document struct{}

func (document) Scan(ctx context.Context, field *schema.Field, model reflect.Value, stored any) error {
	text, ok := stored.(string)
	if !ok {
		return fmt.Errorf("store: column %s holds %T", field.DBName, stored)
	}
	value := reflect.New(field.FieldType)
	if err := json.Unmarshal([]byte(text), value.Interface()); err != nil {
		return err
	}
	field.ReflectValueOf(ctx, model).Set(value.Elem())
	return nil
}

func (document) Value(_ context.Context, _ *schema.Field, _ reflect.Value, value any) (any, error) {
	text, err := json.Marshal(value, json.Deterministic(true))
	return string(text), err
}
