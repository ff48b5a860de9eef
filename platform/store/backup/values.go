package backup

import (
	"database/sql"
	"encoding/base64"
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/store"
)

// binary stands for bytes, and for text that is not UTF-8, which SQLite can hold and JSON cannot.
type binary struct {
	Base64 []byte `json:"base64"`
}

// newCell returns somewhere to scan a value to. Its type makes SQLite's 1 a true.
func newCell(kind store.Kind) any {
	switch kind {
	case store.IntegerKind:
		return new(sql.NullInt64)
	case store.RealKind:
		return new(sql.NullFloat64)
	case store.BooleanKind:
		return new(sql.NullBool)
	}
	return new(sql.NullString)
}

// textIn returns "" for a cell that holds no text.
func textIn(cell any) string {
	if text, ok := cell.(*sql.NullString); ok {
		return text.String
	}
	return ""
}

func blankCell(kind store.Kind) any {
	switch kind {
	case store.IntegerKind:
		return &sql.NullInt64{Valid: true}
	case store.RealKind:
		return &sql.NullFloat64{Valid: true}
	case store.BooleanKind:
		return &sql.NullBool{Valid: true}
	}
	return &sql.NullString{Valid: true}
}

func appendValue(out []byte, kind store.Kind, cell any) ([]byte, error) {
	switch cell := cell.(type) {
	case *sql.NullInt64:
		if cell.Valid {
			return strconv.AppendInt(out, cell.Int64, 10), nil
		}
	case *sql.NullBool:
		if cell.Valid {
			return strconv.AppendBool(out, cell.Bool), nil
		}
	case *sql.NullFloat64:
		if math.IsNaN(cell.Float64) || math.IsInf(cell.Float64, 0) {
			return nil, fmt.Errorf("%v is not a number that an archive can hold", cell.Float64)
		}
		if cell.Valid {
			return strconv.AppendFloat(out, cell.Float64, 'g', -1, 64), nil
		}
	case *sql.NullString:
		if cell.Valid && kind == store.TextKind && utf8.ValidString(cell.String) {
			return jsontext.AppendQuote(out, cell.String)
		}
		if cell.Valid {
			return append(base64.StdEncoding.AppendEncode(append(out, `{"base64":"`...), []byte(cell.String)), `"}`...), nil
		}
	}
	return append(out, "null"...), nil
}

func parseValue(kind store.Kind, raw jsontext.Value) (any, error) {
	switch {
	case raw.Kind() == 'n':
		return nil, nil
	case kind == store.IntegerKind:
		return strconv.ParseInt(string(raw), 10, 64)
	case kind == store.RealKind:
		return strconv.ParseFloat(string(raw), 64)
	case kind == store.BooleanKind:
		return strconv.ParseBool(string(raw))
	case kind == store.TextKind && raw.Kind() == '"':
		text, err := jsontext.AppendUnquote(nil, raw)
		return string(text), err
	}
	var value binary
	err := json.Unmarshal(raw, &value)
	if kind == store.TextKind {
		return string(value.Base64), err
	}
	return append([]byte{}, value.Base64...), err
}
