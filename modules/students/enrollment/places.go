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
	held, err := students.PlacesOf(c, studentID)
	isOver := func(place students.ClassPlace) bool { return !goesOnAfter(place, day) }
	return endedPlaces{day, slices.DeleteFunc(held, isOver)}, err
}

// lastEnded returns what a student's latest departure ended, and its row in the history if it has one.
func lastEnded(c *module.Context, student records.Values) (ended endedPlaces, row records.Values, err error) {
	row, err = History.Rows(c).Where(Event.StudentID.Is(student.ID()), Event.Kind.OneOf(withdrawn, graduated)).
		OrderBy("r.id DESC").First()
	if err != nil {
		return ended, nil, err
	}
	ended.Day = cmp.Or(Event.EffectiveOn.Get(row), leftField.Get(student))
	if Event.EndedPlaces.IsSet(row) {
		err = json.Unmarshal([]byte(Event.EndedPlaces.Get(row)), &ended)
		return ended, row, err
	}
	// A rollover keeps no list, and neither does an older store.
	held, err := students.PlacesOf(c, student.ID())
	for _, place := range held {
		if place.ValidUntil != nil && *place.ValidUntil == ended.Day {
			place.ValidUntil = nil
			ended.Places = append(ended.Places, place)
		}
	}
	return ended, row, err
}

// giveBack undoes the ending of places, but for those that have been changed since.
func (e endedPlaces) giveBack(c *module.Context, studentID string) error {
	held, err := students.PlacesOf(c, studentID)
	if err != nil {
		return err
	}
	var changes []placeChange
	for i, place := range e.Places {
		closesOn, exists, err := closingDay(c, place.ClassID)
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

// closingDay is the day on which a rollover has ended the places in a class, if one has.
func closingDay(c *module.Context, classID string) (day *store.Date, classExists bool, err error) {
	classes := records.Unguarded("classes", "no place is given back in a class that is gone")
	done := records.Unguarded("rollovers", "a place that is given back ends where a rollover would have ended it")
	classExists, err = c.Tx.One(sqlpart.Concat("SELECT done.effective_on FROM ", classes, " class",
		" LEFT JOIN ", done, " done ON done.from_year_id = class.academic_year_id",
		sqlpart.New(" WHERE class.id = ?", classID)), &day)
	return day, classExists, err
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
	held, err := students.PlacesOf(c, studentID)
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
