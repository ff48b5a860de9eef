package school

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
)

var (
	gradeNameField  = Grade.Configuration.Name.Path()
	orderField      = Grade.Configuration.SortOrder.Path()
	departmentField = Grade.Configuration.DepartmentID.Path()
)

// highestLevel keeps "Class of 2031" from being a level.
const highestLevel = 20

// earlyLevels gives the years before the first grade, by tabular.Key. IT, PR, PK, TK and KG are OneRoster's.
var earlyLevels = map[string]int64{
	"it": -4, "pr": -3, "preschool": -3, "nursery": -2, "pk": -2, "prek": -2, "prekg": -2, "prekindergarten": -2,
	"tk": -1, "kg1": -1, "k1": -1, "lkg": -1, "fs1": -1,
	"kg": 0, "k": 0, "kindergarten": 0, "reception": 0, "r": 0, "kg2": 0, "k2": 0, "ukg": 0, "fs2": 0,
}

// These are folded. Each numeral counts from one.
var (
	levelFillers = strings.Fields("grade gr g year yr y class standard std klasse classe grado st nd rd th الصف صف")
	numerals     = [][]string{
		strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth"),
		strings.Fields("one two three four five six seven eight nine ten eleven twelve thirteen"),
		strings.Fields("i ii iii iv v vi vii viii ix x xi xii xiii"),
		strings.Fields("الاول الثاني الثالث الرابع الخامس السادس السابع الثامن التاسع العاشر"),
	}
	arabicTeens = strings.NewReplacer("الحادي عشر", "11", "الثاني عشر", "12")
	levelParts  = regexp.MustCompile(`[0-9]+|\pL+`)
)

// level is a grade's number within a series, which is "" for plain grades and else such as "primary".
type level struct {
	series string
	number int64
}

func levelOf(name string) (l level, ok bool) {
	var numbers []int64
	for _, part := range levelParts.FindAllString(arabicTeens.Replace(fold.Key(name)), -1) {
		if number, isNumber := numberIn(part); isNumber {
			numbers = append(numbers, number)
		} else if !slices.Contains(levelFillers, part) {
			l.series += part
		}
	}
	early, isEarly := earlyLevels[tabular.Key(name)]
	if !isEarly && len(numbers) == 0 {
		early, isEarly = earlyLevels[l.series]
	}
	if isEarly {
		return level{number: early}, true
	}
	if len(numbers) != 1 || numbers[0] > highestLevel {
		return l, false
	}
	return level{l.series, numbers[0]}, true
}

func numberIn(word string) (int64, bool) {
	for _, words := range numerals {
		if at := slices.Index(words, word); at >= 0 {
			return int64(at + 1), true
		}
	}
	number, err := strconv.ParseInt(word, 10, 64)
	return number, err == nil
}

// OrderGrade gives a grade that an import adds its place among those of its department, or says that it has none.
func OrderGrade(report *imports.Report, at imports.At, among *imports.Directory, name string, draft records.Draft) {
	if among.Entity != Grades {
		return
	}
	ordered := slices.DeleteFunc(slices.Collect(among.All()), func(grade records.Draft) bool {
		return grade[orderField] == nil || grade[departmentField] != draft[departmentField]
	})
	if order, ok := orderAmong(ordered, name); ok {
		draft[orderField] = order
	} else {
		report.Warn(at, textNoOrder.With("grade", messages.Shorten(name, 60)))
	}
}

// orderAmong counts on from the nearest numbered grade, since a school may order by tens, or begin with 1 in
// Reception. A wrong order would promote into the wrong grade, so in doubt there is none.
func orderAmong(grades []records.Draft, name string) (order int64, ok bool) {
	wanted, ok := levelOf(name)
	if !ok {
		return 0, false
	}
	var numbered []rank
	for _, grade := range grades {
		if other, isNumbered := levelOf(grade.Text(gradeNameField)); isNumbered {
			numbered = append(numbered, rank{other, grade.Int(orderField)})
		}
	}
	slices.SortFunc(numbered, func(a, b rank) int {
		return cmp.Or(cmp.Compare(a.number, b.number), cmp.Compare(a.order, b.order))
	})
	order = wanted.number
	for i, other := range numbered {
		if i == 0 || other.number < wanted.number {
			order = other.order + wanted.number - other.number
		}
	}
	clashes := func(other rank) bool {
		isOtherSeries := other.series != wanted.series && min(other.number, wanted.number) > 0
		return isOtherSeries || cmp.Compare(other.order, order) != cmp.Compare(other.number, wanted.number)
	}
	isTaken := slices.ContainsFunc(grades, func(grade records.Draft) bool { return grade.Int(orderField) == order })
	return order, !isTaken && !slices.ContainsFunc(numbered, clashes)
}

// rank is a numbered grade with its order.
type rank struct {
	level
	order int64
}
