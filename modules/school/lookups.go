package school

import "strings"

type roomType struct {
	Key   string `json:"key" doc:"A suggestion for a room's type."`
	Label string `json:"label"`
}

func roomTypes() (types []roomType) {
	for _, key := range Rooms.Field(Room.Configuration.Type.Path()).Options {
		types = append(types, roomType{key, strings.ToUpper(key[:1]) + key[1:]})
	}
	return types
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
