package imports

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"steward/platform/access"
	"steward/platform/base/secret"
)

// match returns the row's record, and the alias under which to find it next time, if it needs one.
func (w *rowWriter) match(line *Line) (id, alias string, err error) {
	own, at := line.Own, w.At(line.Row, line.Own, "")
	if w.register.Record(own.ID) != nil {
		return own.ID, "", nil
	}
	if alias = own.ID; alias != "" {
		w.WarnOnce(w.At(line.Row, own, idKey), textUnknownIDs)
	} else if !w.register.HasKey(own.Draft) {
		alias = w.fingerprint(line)
	}
	if id, err = w.recall(line, alias); err != nil {
		return "", "", err
	} else if id != "" {
		if own.ID == "" {
			w.WarnOnce(at, textTakenForRepeats)
		}
		return id, alias, nil
	}
	if sifter, sifts := w.follower.(Sifter); sifts {
		id, err = sifter.Find(line)
	} else if id, err = w.register.Match(own.Draft, nil); id == "" && err == nil {
		id = w.chooseNamesake(line)
	}
	return id, alias, err
}

// fits refuses a row that would put another person in a record's place, unless the user has vouched for it.
func (w *rowWriter) fits(line *Line, id string) bool {
	own, path := line.Own, idKey
	if id == "" || w.Options.Same.recordOf(line.Row) == id {
		return true
	}
	if own.ID == "" {
		path = w.importer.Keys[0].Path
	}
	return w.register.CheckPerson(&w.Report, w.At(line.Row, own, path), id, own.Draft)
}

// recall returns the record that an earlier import made of the row, unless the row names something
// that the caller may not read there. Else a hidden value could be guessed until the row is known.
func (w *rowWriter) recall(line *Line, alias string) (string, error) {
	id := w.rowAliases.Get(alias).RecordID
	if w.register.Record(id) == nil {
		return "", nil
	}
	rights, err := w.register.RightsOn(id)
	for _, c := range w.columns {
		if c.target == nil || c.target.isSkipped() || err != nil {
			continue
		}
		entry, needed := line.Own, access.Bits(0)
		if part := c.target.part; part != nil {
			entry, needed = line.Parts[slices.IndexFunc(w.importer.Parts, func(p Part) bool { return p.Key == part.Key })], w.register.ScopeBit(part.Key)
		} else if c.target.field != nil {
			needed = w.register.ScopeBit(c.target.field.Scope())
		}
		if isGiven := entry.cells[c.target.path] != "" || (c.target.field == nil && !entry.IsEmpty()); isGiven && (!c.target.isReadable || rights.Read&needed != needed) {
			return "", nil
		}
	}
	return id, err
}

// fingerprint is a digest of all that a row says. Equal rows of one file are numbered, since two
// gifts of the same amount on one day are two gifts. Its form is part of the storage format.
func (w *rowWriter) fingerprint(line *Line) string {
	var parts []string
	for _, e := range append([]*Entry{line.Own}, line.Parts...) {
		values := e.Defaults.With(e.Draft)
		for _, path := range slices.Sorted(maps.Keys(values)) {
			parts = append(parts, e.prefix+path, fmt.Sprint(values[path]))
		}
		if e.ID != "" {
			parts = append(parts, e.prefix+idKey, e.ID)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(line.Own.Extras)) {
		parts = append(parts, key, line.Own.Extras[key])
	}
	digest := secret.Digest(parts...)[:32]
	w.occurrences[digest]++
	return digest + "." + strconv.Itoa(w.occurrences[digest])
}

// agrees refuses a row that contradicts an earlier one about the same record.
func (w *rowWriter) agrees(line *Line, id string) bool {
	earlier, isMentioned := w.earlier[id]
	if !isMentioned {
		return true
	}
	paths := w.register.Disagreements(earlier.draft, line.Own.Draft)
	for _, path := range paths {
		w.Fail(w.At(line.Row, line.Own, path), textContradiction.With("row", earlier.row, "noun", w.register.Noun))
	}
	if len(paths) == 0 {
		w.Warn(w.At(line.Row, line.Own, ""), textRepeat.With("noun", w.register.Noun, "row", earlier.row))
		// Otherwise two spellings of one name would take turns at each import.
		maps.DeleteFunc(line.Own.Draft, func(path string, _ any) bool { return earlier.draft[path] != nil })
	}
	return len(paths) == 0
}

// HasCreated reports whether a row of this file has made a record.
func (j *Job) HasCreated(id string) bool { return j.created[id] }

func (w *rowWriter) noteMention(line *Line) {
	if line.Outcome == Created {
		w.created[line.ID()] = true
	}
	if earlier, isMentioned := w.earlier[line.ID()]; isMentioned {
		maps.Copy(earlier.draft, line.Own.Draft)
	} else if line.Own.Draft != nil {
		w.earlier[line.ID()] = mention{line.Row, line.Own.Draft}
	}
}
