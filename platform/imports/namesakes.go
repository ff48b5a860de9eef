package imports

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/store"
)

// The answers, each of which is also an option.
const (
	same      = "same"
	different = "different"
)

// Verdicts answers whether a row is a person who is already here.
type Verdicts struct {
	Same      RowList `json:"same" doc:"Rows that are their namesake here: 2,5-9 or all. 7:<id> names the record."`
	Different RowList `json:"different" doc:"Rows that add another person of the same name: 3,4 or all."`
}

// Namesake is a row that only its name ties to a record.
type Namesake struct {
	Row       int      `json:"row"`
	Name      string   `json:"name"`
	RecordIDs []string `json:"ids" doc:"The records that it could be."`
	Answer    string   `json:"answer,omitzero" doc:"same or different, as the options say."`
}

// chooseNamesake returns the record that the user takes a row for, or "" for a new one.
func (w *rowWriter) chooseNamesake(line *Line) string {
	draft, at := line.Own.Draft, w.At(line.Row, line.Own, "")
	ids := w.register.Lookalikes(draft)
	if len(ids) == 0 {
		return ""
	}
	// A record that another row of the file stands for is not this row's.
	ids = slices.DeleteFunc(ids, func(id string) bool { _, isTaken := w.earlier[id]; return isTaken })
	answer, named := w.Options.about(line.Row), w.Options.Same.recordOf(line.Row)
	// A row with nothing but a name gives no more reason to ask than any namesake does.
	mustAsk, id := w.importer.MustTellApart && w.register.HasKey(draft), ""
	switch {
	case answer == different:
	case len(ids) == 0 || (answer == "" && !mustAsk):
		w.register.WarnOfNamesake(&w.Report, at, draft)
	case answer == "":
		w.Ask(at, same, textMaybeSamePerson.With("noun", w.register.Noun, "name", line.Name, "row", line.Row))
	case slices.Contains(ids, named):
		id = named
	case len(ids) == 1 && named == "":
		id = ids[0]
	default:
		answer = ""
		w.Ask(at, same, textWhichPerson.With("noun", w.register.Noun, "name", line.Name, "row", line.Row))
	}
	if len(ids) > 0 {
		w.result.Namesakes = append(w.result.Namesakes, Namesake{line.Row, line.Name, ids, answer})
	}
	return id
}

// about returns same, different or "". A row that is listed goes before all, and one in both lists is unanswered.
func (v *Verdicts) about(row int) string {
	isSame, isDifferent := v.Same.lists(row), v.Different.lists(row)
	if !isSame && !isDifferent {
		isSame, isDifferent = v.Same.isAll, v.Different.isAll
	}
	switch {
	case isSame == isDifferent:
		return ""
	case isSame:
		return same
	}
	return different
}

// RowList is an option that names rows, as 2,5-9,12:<id> or all.
type RowList struct {
	isAll   bool
	ranges  [][2]int
	records map[int]string
}

const maxRowList = 30_000

var errRowList = fault.BadValue(textBadRowList)

// JSONType says that the option is written as text.
func (RowList) JSONType() reflect.Type { return reflect.TypeFor[string]() }

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *RowList) UnmarshalText(text []byte) error { return l.Set(string(text)) }

// Set reads a list.
func (l *RowList) Set(text string) error {
	*l = RowList{isAll: text == "all", records: map[int]string{}}
	if l.isAll {
		return nil
	}
	if len(text) > maxRowList {
		return errRowList
	}
	for item := range strings.SplitSeq(text, ",") {
		rows, record, hasRecord := strings.Cut(strings.TrimSpace(item), ":")
		first, last, isRange := strings.Cut(rows, "-")
		if !isRange {
			last = first
		}
		from, _ := strconv.Atoi(first) // What is no number gives 0.
		to, _ := strconv.Atoi(last)
		id, isID := store.ParseID(record)
		if from < 1 || to < from || (hasRecord && (isRange || !isID)) {
			return errRowList
		}
		if l.ranges = append(l.ranges, [2]int{from, to}); hasRecord {
			l.records[from] = id
		}
	}
	return nil
}

func (l *RowList) lists(row int) bool {
	return slices.ContainsFunc(l.ranges, func(rows [2]int) bool { return rows[0] <= row && row <= rows[1] })
}

func (l *RowList) recordOf(row int) string { return l.records[row] }
