package students

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"steward/modules/school"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/imports"
	"steward/platform/records"
	"steward/platform/store"
)

// rowLinks follows a student's row to their guardians and classes. It ends nothing, and reopens no guardian link.
type rowLinks struct {
	*imports.Job
	students  *records.BulkWriter
	guardians *imports.Register
	// described holds what earlier rows have said of each guardian.
	described map[string]records.Draft
	links     map[string][]GuardianLink
	// imported remembers the links that sheets have named, so that one which the school has removed stays away.
	imported    *imports.Aliases
	linkChanges []records.LinkChange[GuardianLink]
	places      *rowPlaces
}

func followRows(j *imports.Job) (imports.Follower, error) {
	students, err := Students.BulkWriter(j.Call, "")
	places := &rowPlaces{Job: j, students: students}
	return &rowLinks{Job: j, students: students, described: map[string]records.Draft{}, places: places}, err
}

func (r *rowLinks) Before(line *imports.Line) error { return r.places.plan(line) }

func (r *rowLinks) After(line *imports.Line) error {
	var onRow []string
	for i, entry := range line.Parts {
		if entry.IsEmpty() {
			continue
		}
		if entry.ID == "" && entry.Draft[school.FirstNameField] == nil && entry.Draft[school.LastNameField] == nil {
			r.Warn(r.At(line.Row, entry, ""), textNamelessGuardian)
			continue
		}
		r.completeName(line, entry)
		id, err := r.saveGuardian(line, entry, guardianParts[i], onRow)
		if id != "" {
			onRow, err = append(onRow, id), r.link(line, id, entry, i)
		}
		if err := r.Blame(line.Row, entry, err); err != nil {
			return err
		}
	}
	return r.places.join(line)
}

// completeName keeps a guardian whom the file calls by one word, which must not hold up the pupil.
func (r *rowLinks) completeName(line *imports.Line, guardian *imports.Entry) {
	for _, path := range []string{school.FirstNameField, school.LastNameField} {
		if guardian.ID == "" && guardian.Draft[path] == nil {
			guardian.Draft[path] = "-"
			r.WarnSome(r.At(line.Row, guardian, ""), textHalfNamedGuardian)
		}
	}
}

func (r *rowLinks) Finish() error {
	if err := Guardianships.Apply(r.Call, r.linkChanges); err != nil {
		return err
	}
	return Places.Apply(r.Call, r.places.changes)
}

func (r *rowLinks) loadGuardians() (err error) {
	if r.guardians, err = imports.NewRegister(r.Call, GuardianSubject, ""); err != nil {
		return err
	}
	if r.imported, err = imports.LoadAliases(r.Call, "rows.guardian_links"); err != nil {
		return err
	}
	links, err := Guardianships.ListReadable(r.Call)
	r.links = map[string][]GuardianLink{}
	for _, link := range links {
		r.links[link.StudentID] = append(r.links[link.StudentID], link)
	}
	return err
}

// matchGuardian goes by a name alone only among the student's own guardians, which makes no new
// link, and only if no email or phone says that they are two people.
func (r *rowLinks) matchGuardian(line *imports.Line, entry *imports.Entry, onRow []string) (string, error) {
	if entry.ID != "" && r.guardians.Record(entry.ID) == nil {
		return "", fault.Invalid("id", fault.TextNotIDOf.With("noun", "guardian"))
	} else if entry.ID != "" {
		return entry.ID, nil
	}
	if id, err := r.guardians.Match(entry.Draft, nil); id != "" || err != nil {
		return id, err
	}
	at, hasNamesake := r.At(line.Row, entry, ""), false
	for _, link := range r.links[line.ID()] {
		id := link.ReferentID
		if slices.Contains(onRow, id) || !slices.Contains(r.guardians.Namesakes(entry.Draft), id) {
			continue
		}
		if slices.ContainsFunc(guardianKeys, func(key imports.Key) bool { return r.guardians.Contradicts(id, entry.Draft, key.Path) }) {
			hasNamesake = true
			continue
		}
		if r.guardians.HasKey(entry.Draft) {
			r.Warn(at, textContactAdded)
		}
		return id, nil
	}
	if hasNamesake {
		r.Warn(at, textSecondGuardian)
	}
	return "", nil
}

func (r *rowLinks) saveGuardian(line *imports.Line, entry *imports.Entry, part imports.Part, onRow []string) (string, error) {
	if r.guardians == nil {
		if err := r.loadGuardians(); err != nil {
			return "", err
		}
	}
	id, err := r.matchGuardian(line, entry, onRow)
	if err != nil {
		return "", err
	}
	if !r.guardians.CheckPerson(&r.Report, r.At(line.Row, entry, ""), id, entry.Draft) {
		return "", nil
	}
	if id == "" && !r.guardians.HasKey(entry.Draft) {
		r.WarnOnce(r.At(line.Row, entry, ""), textGuardiansUnshared)
	}
	earlier := r.described[id]
	for _, path := range r.guardians.Disagreements(earlier, entry.Draft) {
		r.Warn(r.At(line.Row, entry, path), textEarlierGuardian)
	}
	maps.DeleteFunc(entry.Draft, func(path string, _ any) bool { return earlier[path] != nil })
	r.compareContacts(line, entry, id)
	saved, err := r.guardians.Save(id, entry)
	if err != nil {
		return "", err
	}
	r.described[saved.ID] = earlier.With(entry.Draft)
	if saved.Outcome == imports.Updated {
		line.Changed(part.Key)
	}
	return saved.ID, nil
}

// compareContacts keeps a guardian's email and phone as they are spelt, and tells of one that is replaced.
func (r *rowLinks) compareContacts(line *imports.Line, entry *imports.Entry, id string) {
	for _, key := range guardianKeys {
		stored, given := r.guardians.Record(id).Text(key.Path), entry.Text(key.Path)
		switch {
		case stored == "" || given == "":
		case r.guardians.Field(key.Path).Same(stored, given):
			delete(entry.Draft, key.Path)
		default:
			r.Warn(r.At(line.Row, entry, key.Path), textOtherContact.With("value", stored))
		}
	}
}

func (r *rowLinks) link(line *imports.Line, guardianID string, entry *imports.Entry, number int) error {
	part, held := guardianParts[number], r.links[line.ID()]
	relationship := entry.Extras[relationshipColumn]
	if part.Key == "mother" || part.Key == "father" {
		relationship = cmp.Or(relationship, part.Key)
	}
	var problems fault.Problems
	if !strict.Check(relationshipColumn, relationship, "max=200", &problems) {
		return problems.Err()
	}
	change := records.LinkChange[GuardianLink]{After: &GuardianLink{StudentID: line.ID(), ReferentID: guardianID, Priority: new(int64(len(held) + 1))}}
	at := slices.IndexFunc(held, func(link GuardianLink) bool { return link.ReferentID == guardianID })
	alias := imports.Alias{Name: line.ID() + "|" + guardianID, RecordID: line.ID()}
	if at < 0 && r.imported.Get(alias.Name) == alias {
		r.Warn(r.At(line.Row, entry, ""), textRemovedLink)
		return nil
	}
	if err := r.imported.Set(alias); err != nil {
		return err
	}
	if at >= 0 {
		if until := store.Text(held[at].ValidUntil); until != "" && until <= r.Call.Today() {
			r.Warn(r.At(line.Row, entry, ""), textEndedLink)
		}
		if relationship == "" || strings.EqualFold(relationship, store.Text(held[at].Relationship)) {
			return nil
		}
		change.Before, change.After = new(held[at]), new(held[at])
		held = slices.Delete(held, at, at+1)
	}
	if rights, err := r.students.RightsOn(line.ID()); !Guardianships.Allows(rights) {
		return fault.OrElse(err, fault.ActionNotPermitted.Saying(textMayNotLinkGuardians))
	}
	change.After.Relationship = store.Optional(relationship)
	r.links[line.ID()], r.linkChanges = append(held, *change.After), append(r.linkChanges, change)
	line.Changed(part.Key)
	return nil
}
