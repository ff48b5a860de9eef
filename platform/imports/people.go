package imports

import (
	"slices"

	"steward/platform/base/fold"
	"steward/platform/records"
)

// CheckPerson reports whether a draft may be written over a record. One of first name, last name
// and birth date may be a correction, and gets a warning. Two of them are someone else, and an error.
func (r *Register) CheckPerson(report *Report, at At, id string, draft records.Draft) bool {
	if len(r.names) < 2 || r.known[id] == nil {
		return true
	}
	stored, names := r.Name(r.known[id]), r.otherNames(id, draft)
	isOtherBirth := r.contradictsKey(id, draft, records.Date)
	switch {
	case names > 1 || (names > 0 && isOtherBirth):
		report.Fail(at, textSomeoneElse.With("name", r.Name(draft), "other", stored))
		return false
	case names > 0:
		report.Warn(at, textOtherName.With("noun", r.Noun, "name", stored))
	case isOtherBirth:
		report.Warn(at, textOtherBirth.With("noun", r.Noun, "name", stored))
	}
	return true
}

// otherNames counts the parts of a name in which a draft contradicts a record.
func (r *Register) otherNames(id string, draft records.Draft) (count int) {
	stored, given := r.known[id], draft
	first, last := r.names[0], r.names[1]
	for _, path := range []string{first, last} {
		if r.Contradicts(id, draft, path) {
			count++
		}
	}
	switch name := fold.Name(given.Text(first) + " " + given.Text(last)); name {
	case fold.Name(stored.Text(first) + " " + stored.Text(last)), bareName(stored.Text(first) + " " + stored.Text(last)):
		count = 0 // It is only split in another place.
	case fold.Name(stored.Text(last) + " " + stored.Text(first)):
		count = min(count, 1)
	}
	if len(r.names) < 3 {
		return count
	}
	// An organisation stays itself under a new contact person, and a person under a new employer.
	organisation := r.names[2]
	if r.confirms(id, draft, organisation) {
		return min(count, 1)
	}
	isOtherKind := given[last] != nil && stored[last] == nil || given[organisation] != nil && stored[organisation] == nil
	if count < 2 && !r.confirms(id, draft, last) && (isOtherKind || r.Contradicts(id, draft, organisation)) {
		if count++; r.contradictsKey(id, draft, records.Email) {
			count++
		}
	}
	return count
}

// confirms reports whether a record and a draft both have a value, and the same.
func (r *Register) confirms(id string, draft records.Draft, path string) bool {
	return r.known[id][path] != nil && draft[path] != nil && !r.Contradicts(id, draft, path)
}

func (r *Register) contradictsKey(id string, draft records.Draft, kind records.Kind) bool {
	return slices.ContainsFunc(r.subject.Keys, func(key Key) bool {
		return r.Field(key.Path).Kind == kind && r.Contradicts(id, draft, key.Path)
	})
}

// mostNamesakes bounds the work for a file in which everyone has one name.
const mostNamesakes = 50

// Lookalikes returns the records with a draft's name that no key tells apart from it.
func (r *Register) Lookalikes(draft records.Draft) (ids []string) {
	namesakes := r.Namesakes(draft)
	for _, id := range namesakes[:min(len(namesakes), mostNamesakes)] {
		if !slices.ContainsFunc(r.subject.Keys, func(key Key) bool { return r.Contradicts(id, draft, key.Path) }) {
			ids = append(ids, id)
		}
	}
	return ids
}

// WarnOfNamesake says that a draft adds a second person of one name.
func (r *Register) WarnOfNamesake(report *Report, at At, draft records.Draft) {
	report.Warn(at, textNamesake.With("noun", r.Noun, "name", r.Name(draft)))
}
