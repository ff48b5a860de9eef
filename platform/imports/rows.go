package imports

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/secret"
	"steward/platform/tabular"
)

// rowWriter writes the rows of an ordinary spreadsheet.
type rowWriter struct {
	*Job
	register *Register
	follower Follower
	// aliases knows the rows without a key, and the ids of other installations, from earlier imports.
	aliases     *Aliases
	occurrences map[string]int
	earlier     map[string]mention
}

// mention is what earlier rows have said about a record.
type mention struct {
	row   int
	draft records.Draft
}

func (j *Job) importRows() (err error) {
	j.planReading()
	w := &rowWriter{Job: j, occurrences: map[string]int{}, earlier: map[string]mention{}}
	if w.register, err = NewRegister(j.Call, j.importer.Subject, j.importer.Action); err != nil {
		return err
	}
	w.register.ChangeNeedsAction = true
	if w.aliases, err = LoadAliases(j.Call, "rows."+j.importer.Entity.Key); err != nil {
		return err
	}
	if j.importer.Follow != nil {
		if w.follower, err = j.importer.Follow(j); err != nil {
			return err
		}
	}
	err = j.Call.InBulk(func() error {
		for i, row := range j.Table.Body {
			if err := w.write(row); err != nil {
				return err
			}
			j.Progress.Report(i+1, len(j.Table.Body))
		}
		return nil
	})
	if err != nil || w.follower == nil || j.Failures() > 0 {
		return err
	}
	return w.follower.Finish()
}

func (w *rowWriter) write(row tabular.Row) error {
	if !w.IsWhole(row) {
		return nil
	}
	line, err := w.readLine(row)
	if err != nil {
		return err
	}
	own := line.Own
	if own.IsEmpty() && !slices.ContainsFunc(line.Parts, func(part *Entry) bool { return !part.IsEmpty() }) {
		w.Add(ImportedRow{Row: row.Number, Outcome: Skipped, Reason: "It has nothing in the matched columns"})
		return nil
	}
	w.Show(row.Number, append([]*Entry{own}, line.Parts...)...)
	line.Name = w.register.Name(own.Draft)
	id, alias, err := w.match(line)
	if err != nil || !w.agrees(line, id) {
		return w.Blame(row.Number, own, err)
	}
	if line.RecordID = &id; w.follower != nil {
		if err := w.follower.Before(line); err != nil {
			return err
		}
	}
	saved, err := w.register.Save(id, own)
	if err != nil {
		return w.Blame(row.Number, own, err)
	}
	line.Record(saved)
	w.noteMention(line)
	if alias != "" {
		if err := w.aliases.Set(Alias{Name: alias, RecordID: saved.ID}); err != nil {
			return err
		}
	}
	if w.follower != nil {
		err = w.follower.After(line)
	}
	w.Add(line.ImportedRow)
	return err
}

// match returns the row's record, and the alias under which to find it next time, if it needs one.
func (w *rowWriter) match(line *Line) (id, alias string, err error) {
	own, at := line.Own, w.At(line.Row, line.Own, "")
	if w.register.Record(own.ID) != nil {
		return own.ID, "", nil
	}
	if alias = own.ID; alias != "" {
		w.WarnOnce(w.At(line.Row, own, idKey), "Some ids are not those of records here, so their rows were matched by their other columns")
	} else if !w.register.HasKey(own.Draft) {
		alias = w.fingerprint(line)
	}
	if id, err = w.recall(line, alias); err != nil {
		return "", "", err
	} else if id != "" {
		if own.ID == "" {
			w.WarnOnce(at, "Some rows have nothing that identifies them, and were taken for repeats of equal rows in an earlier import")
		}
		return id, alias, nil
	}
	if id, err = w.register.Match(own.Draft, nil); id != "" {
		if stored := w.register.Record(id); line.Name != "" && w.register.Contradicts(id, own.Draft, w.register.names[0]) {
			w.Warn(at, "This row gives another name to the %s %q; if it is someone else, correct its number", w.register.Noun, w.register.Name(stored))
		}
	} else if err == nil && len(w.register.Namesakes(own.Draft)) > 0 && !w.toldApart(own.Draft) {
		w.Warn(at, "There is already a %s called %q, and a name alone is no match, so this row adds another", w.register.Noun, line.Name)
	}
	return id, alias, err
}

// recall returns the record that an earlier import made of the row, unless the row names something
// that the caller may not read there. Else a hidden value could be guessed until the row is known.
func (w *rowWriter) recall(line *Line, alias string) (string, error) {
	id := w.aliases.Get(alias).RecordID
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

// toldApart holds if the latest namesake has a value for one of the draft's keys, which then differs.
func (w *rowWriter) toldApart(draft records.Draft) bool {
	namesakes := w.register.Namesakes(draft)
	namesake := w.register.Record(namesakes[len(namesakes)-1])
	return slices.ContainsFunc(w.importer.Keys, func(key Key) bool { return draft[key.Path] != nil && namesake[key.Path] != nil })
}

// fingerprint is a digest of all that a row says. Equal rows of one file are numbered, since two
// gifts of the same amount on one day are two gifts. Its form is part of the storage format.
func (w *rowWriter) fingerprint(line *Line) string {
	var parts []string
	for _, e := range append([]*Entry{line.Own}, line.Parts...) {
		values := records.Values(e.Defaults).With(records.Values(e.Draft))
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
		w.Fail(w.At(line.Row, line.Own, path), "Row %d is the same %s, and has another value here; correct one of the two rows", earlier.row, w.register.Noun)
	}
	if len(paths) == 0 {
		w.Warn(w.At(line.Row, line.Own, ""), "This is the same %s as in row %d", w.register.Noun, earlier.row)
		// Otherwise two spellings of one name would take turns at each import.
		maps.DeleteFunc(line.Own.Draft, func(path string, _ any) bool { return earlier.draft[path] != nil })
	}
	return len(paths) == 0
}

func (w *rowWriter) noteMention(line *Line) {
	if earlier, isMentioned := w.earlier[line.ID()]; isMentioned {
		maps.Copy(earlier.draft, line.Own.Draft)
	} else if line.Own.Draft != nil {
		w.earlier[line.ID()] = mention{line.Row, line.Own.Draft}
	}
}
