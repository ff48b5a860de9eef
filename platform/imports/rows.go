package imports

import (
	"slices"

	"steward/platform/imports/tabular"
	"steward/platform/records"
)

// rowWriter writes the rows of an ordinary spreadsheet.
type rowWriter struct {
	*Job
	register    *Register
	follower    Follower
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
	if j.rowAliases, err = LoadAliases(j.Call, "rows."+j.importer.Entity.Key); err != nil {
		return err
	}
	if j.importer.Follow != nil {
		if w.follower, err = j.importer.Follow(j); err != nil {
			return err
		}
	}
	err = j.Call.InBulk(func() error {
		for i, row := range j.Table.Body {
			if w.IsWhole(row) && !w.skips(row) {
				if err := w.write(row); err != nil {
					return err
				}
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

func (w *rowWriter) skips(row tabular.Row) bool {
	sifter, sifts := w.follower.(Sifter)
	if !sifts {
		return false
	}
	reason := sifter.Skips(row)
	if reason.Key != "" {
		w.Add(skippedRow(row, reason))
	}
	return reason.Key != ""
}

func (w *rowWriter) write(row tabular.Row) error {
	line, err := w.readLine(row)
	if err != nil {
		return err
	}
	own := line.Own
	if own.IsEmpty() && !slices.ContainsFunc(line.Parts, func(part *Entry) bool { return !part.IsEmpty() }) {
		w.Add(skippedRow(row, textNothingMatched))
		return nil
	}
	w.Show(row.Number, append([]*Entry{own}, line.Parts...)...)
	line.Name = w.register.Name(own.Draft)
	id, alias, err := w.match(line)
	if line.IsLeftAlone {
		line.Record(Saved{ID: id, Outcome: Unchanged})
		w.Add(line.ImportedRow)
		return err
	}
	if err != nil || !w.agrees(line, id) || !w.fits(line, id) {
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
		if err := w.rowAliases.Set(Alias{Name: alias, RecordID: saved.ID, Detail: readingMark}); err != nil {
			return err
		}
	}
	if w.follower != nil {
		err = w.follower.After(line)
	}
	w.Add(line.ImportedRow)
	return err
}
