package school

import (
	"strings"

	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/lists"
)

type roomType struct {
	Key   string `json:"key" doc:"A suggestion for a room's type."`
	Label string `json:"label"`
}

type curriculumPreset struct {
	Key      string          `json:"key"`
	Label    string          `json:"label"`
	Subjects []presetSubject `json:"subjects" doc:"Each can be posted to study-plans, with a curriculumId."`
}

type presetSubject struct {
	SubjectLabel string  `json:"subjectLabel"`
	WeeklyHours  float64 `json:"weeklyHours"`
}

// curriculumPresets are starting points to edit. They follow no country's rules.
var curriculumPresets = []curriculumPreset{
	{"early-years", "Early years", []presetSubject{
		{"Language and stories", 5}, {"Numbers and shapes", 4}, {"The world around us", 3}, {"Art and music", 4}, {"Movement and play", 6},
	}},
	{"primary", "Primary", []presetSubject{
		{"First language", 7}, {"Mathematics", 5}, {"Science", 2}, {"Second language", 3}, {"History and geography", 3},
		{"Art", 2}, {"Music", 1}, {"Physical education", 2},
	}},
	{"lower-secondary", "Lower secondary", []presetSubject{
		{"First language", 5}, {"Mathematics", 5}, {"Science", 4}, {"Second language", 4}, {"History", 2}, {"Geography", 2},
		{"Computing", 2}, {"Art", 2}, {"Music", 1}, {"Physical education", 2},
	}},
	{"upper-secondary", "Upper secondary", []presetSubject{
		{"First language", 4}, {"Mathematics", 5}, {"Physics", 3}, {"Chemistry", 3}, {"Biology", 3}, {"Second language", 4},
		{"History", 3}, {"Economics", 2}, {"Computing", 2}, {"Physical education", 2},
	}},
}

func lookups(r *httpapi.Router) {
	mountLookup(r, AcademicYears, "academic-years", "List the academic years flat, latest first", Years)
	mountLookup(r, Rooms, "rooms/types", "List the built-in room types", func(*module.Context) (types []roomType, _ error) {
		for _, key := range Rooms.Field("configuration.type").Options {
			types = append(types, roomType{key, strings.ToUpper(key[:1]) + key[1:]})
		}
		return types, nil
	})
	mountLookup(r, Curricula, "curricula/presets", "List the built-in curriculum presets", func(*module.Context) ([]curriculumPreset, error) {
		return curriculumPresets, nil
	})
}

func mountLookup[T any](r *httpapi.Router, entity *records.Entity, path, summary string, load func(*module.Context) ([]T, error)) {
	list := httpapi.Handle(func(c *httpapi.Call, paging lists.Paging) (lists.List[T], error) {
		all, err := load(c.Context)
		return lists.PageOf(all, paging), err
	})
	r.Group(entity.Label)
	r.GET(path, summary, list, httpapi.Needs(entity.ToRead(records.ConfigurationScope)), httpapi.Aggregate)
}
