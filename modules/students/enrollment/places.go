package enrollment

import (
	"cmp"
	"slices"

	"github.com/go-json-experiment/json"

	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type placeChange = records.LinkChange[students.ClassPlace]

func placesOf(studentID string) sqlpart.Part { return sqlpart.New("student_id = ?", studentID) }

func findPlaces(c *module.Context, studentID string) ([]students.ClassPlace, error) {
	return store.Find[students.ClassPlace](c.Tx, placesOf(studentID), "class_id, sequence")
}

func goesOnAfter(place students.ClassPlace, day store.Date) bool {
	return place.ValidUntil == nil || *place.ValidUntil > day
}

// endedPlaces is what a departure cut short or removed, as it was before. Its row in the history keeps it.
type endedPlaces struct {
	Day    store.Date            `json:"day"`
	Places []students.ClassPlace `json:"places"`
}

func (e endedPlaces) encoded() string {
	text, _ := json.Marshal(e) // Text alone cannot fail.
	return string(text)
}

// aboutToEnd returns what leaving on a day will end.
func aboutToEnd(c *module.Context, studentID string, day store.Date) (endedPlaces, error) {
	held, err := findPlaces(c, studentID)
	isOver := func(place students.ClassPlace) bool { return !goesOnAfter(place, day) }
	return endedPlaces{day, slices.DeleteFunc(held, isOver)}, err
}

// lastEnded returns what a student's latest departure ended, and the id of its row in the history.
func lastEnded(c *module.Context, student records.Values) (ended endedPlaces, eventID string, err error) {
	var kept *string
	ended.Day = store.Date(student.Text(records.At(leftField)))
	_, err = c.Tx.One(sqlpart.New(`SELECT id, effective_on, ended_places FROM {enrollment_events} step
		WHERE student_id = ? AND kind IN (?, ?) ORDER BY id DESC LIMIT 1`, student.ID(), withdrawn, graduated),
		&eventID, &ended.Day, &kept)
	if err != nil {
		return ended, "", err
	} else if kept != nil {
		err = json.Unmarshal([]byte(*kept), &ended)
		return ended, eventID, err
	}
	// A rollover keeps no list, and neither does an older store.
	held, err := findPlaces(c, student.ID())
	for _, place := range held {
		if place.ValidUntil != nil && *place.ValidUntil == ended.Day {
			place.ValidUntil = nil
			ended.Places = append(ended.Places, place)
		}
	}
	return ended, eventID, err
}

// giveBack undoes the ending of places, but for those that have been changed since.
func (e endedPlaces) giveBack(c *module.Context, studentID string) error {
	held, err := findPlaces(c, studentID)
	if err != nil {
		return err
	}
	var changes []placeChange
	for i, place := range e.Places {
		var closesOn *store.Date
		exists, err := c.Tx.One(sqlpart.New(`SELECT done.effective_on FROM {classes} class
			LEFT JOIN {rollovers} done ON done.from_year_id = class.academic_year_id WHERE class.id = ?`, place.ClassID), &closesOn)
		if err != nil {
			return err
		}
		if closesOn != nil && goesOnAfter(place, *closesOn) {
			place.ValidUntil = closesOn
		}
		if !exists || !goesOnAfter(place, max(e.Day, store.Text(place.ValidFrom))) {
			continue
		}
		if change, ok := e.restoring(place, held, int64(i)); ok {
			changes = append(changes, change)
		}
	}
	return students.Places.Apply(c, changes)
}

// restoring finds the change that brings a place back. offset keeps apart two that are added at once.
func (e endedPlaces) restoring(place students.ClassPlace, held []students.ClassPlace, offset int64) (placeChange, bool) {
	var cutShort *students.ClassPlace
	for i, other := range held {
		switch {
		case other.ClassID != place.ClassID:
			continue
		case goesOnAfter(other, e.Day):
			return placeChange{}, false
		case *other.ValidUntil == e.Day:
			cutShort = &held[i]
		}
		place.Sequence = other.Sequence + 1 + offset
	}
	if store.Text(place.ValidFrom) >= e.Day {
		place.Sequence = cmp.Or(place.Sequence, offset)
		return placeChange{After: &place}, true
	} else if cutShort == nil {
		return placeChange{}, false
	}
	restored := *cutShort
	restored.ValidUntil = place.ValidUntil
	return placeChange{Before: cutShort, After: &restored}, true
}

// followStart moves the start of the places that began with the enrolment to its corrected date.
func followStart(c *module.Context, studentID string, from, to store.Date) error {
	held, err := findPlaces(c, studentID)
	// A place that took over from another began with a move.
	tookOver := slices.ContainsFunc(held, func(place students.ClassPlace) bool { return store.Text(place.ValidUntil) == from })
	if from == "" || tookOver || err != nil {
		return err
	}
	var changes []placeChange
	for i, place := range held {
		if store.Text(place.ValidFrom) == from && goesOnAfter(place, to) {
			place.ValidFrom = store.Optional(to)
			changes = append(changes, placeChange{Before: &held[i], After: &place})
		}
	}
	return students.Places.Apply(c, changes)
}
