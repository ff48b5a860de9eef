package enrollment_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

var (
	seedCount = flag.Uint64("seeds", 2, "how many random histories are tried")
	firstSeed = flag.Uint64("seed", 1, "the first seed")
)

const (
	modelYears, modelGrades = 3, 3
	// Short years let one history pass through several. Days count from the start of the history.
	yearStride, yearLength = 40, 30
	forever                = 1 << 20
)

// stay is the days from one up to another, which is not included.
type stay struct{ from, until int }

func (s stay) has(day int) bool { return s.from <= day && day < s.until }

func yearDays(year int) stay { return stay{year*yearStride - 10, year*yearStride - 10 + yearLength} }

// modelPupil is what should be known of a student, worked out without the server.
type modelPupil struct {
	id, number, status string
	// stays are their enrolments, the latest last.
	stays []stay
	year  int
	// grades holds their grade in each year that they have been in.
	grades map[int]int
}

func (p *modelPupil) latest() *stay { return &p.stays[len(p.stays)-1] }

func (p *modelPupil) attends(startsBy, staysPast int) bool {
	return slices.ContainsFunc(p.stays, func(s stay) bool { return s.from <= startsBy && s.until > max(staysPast, s.from) })
}

type history struct {
	*Tenant
	*rand.Rand
	t           *testing.T
	today, year int
	years       [modelYears]string
	grades      [modelGrades]string
	classes     [modelYears][modelGrades]string
	pupils      []*modelPupil
}

func newHistory(t *testing.T, seed uint64) *history {
	t.Helper()
	h := &history{Tenant: NewTenant(t), Rand: rand.New(rand.NewPCG(seed, 0)), t: t} //nolint:gosec // It must repeat.
	add := campus{Tenant: h.Tenant}.add
	for grade := range h.grades {
		h.grades[grade] = add("grades", M{"name": fmt.Sprint("Grade ", grade), "sortOrder": grade})
	}
	for year := range h.years {
		days := yearDays(year)
		h.years[year] = add("academic_years", M{"name": fmt.Sprint("Year ", year), "startsOn": h.date(days.from), "endsOn": h.date(days.until - 1)})
		for grade := range h.grades {
			h.classes[year][grade] = add("classes", M{"name": fmt.Sprint(grade, "A"), "academicYearId": h.years[year], "gradeId": h.grades[grade]})
		}
	}
	return h
}

func (h *history) date(day int) string { return h.Day(day - h.today) }

func (h *history) near() int { return h.today - 8 + h.IntN(17) }

func (h *history) post(p *modelPupil, step string, day int, body M) {
	h.t.Logf("day %d: %s %s on %d", h.today, step, p.number, day)
	body["date"] = h.date(day)
	h.Owner.Post("students/"+p.id+"/"+step, body).OK()
}

func (h *history) newPupil() *modelPupil {
	p := &modelPupil{number: strconv.Itoa(len(h.pupils)), status: "applicant", year: h.year, grades: map[int]int{}}
	h.pupils = append(h.pupils, p)
	return p
}

func (h *history) admit() *modelPupil {
	p := h.newPupil()
	p.id = h.Owner.Create("students/admissions", M{
		"anagraphic": M{"firstName": "Pupil", "lastName": "N" + p.number}, "enrollment": M{"studentNumber": p.number},
	})
	return p
}

// importNew brings in an applicant or a student, each with a class.
func (h *history) importNew() {
	p, day, grade := h.newPupil(), h.near(), h.IntN(modelGrades)
	if p.grades[h.year] = grade; h.IntN(3) > 0 {
		p.status, p.stays = "enrolled", []stay{{day, forever}}
	}
	h.t.Logf("day %d: import %s as %s from %d", h.today, p.number, p.status, day)
	h.Owner.Import("students", "Student number,First name,Last name,Status,Enrolled on,Academic year,Grade,Class\n"+
		fmt.Sprintf("%s,Pupil,N%[1]s,%s,%s,Year %d,Grade %d,%[5]dA\n", p.number, p.status, h.date(day), h.year, grade)).OK()
	p.id = h.Owner.IDs("students?filter[enrollment.studentNumber]=" + p.number)[0]
}

// enrol names a grade only for someone who has had one. The others take their class's.
func (h *history) enrol(p *modelPupil) {
	day, grade := h.near(), h.IntN(modelGrades)
	if len(p.stays) > 0 {
		if day = p.latest().until + 1 + h.IntN(5); p.year != h.year {
			return
		}
	}
	body := M{"classId": h.classes[h.year][grade], "academicYearId": h.years[h.year]}
	if len(p.grades) > 0 {
		body["gradeId"] = h.grades[grade]
	}
	h.post(p, "enroll", day, body)
	if len(p.stays) == 0 {
		clear(p.grades)
	}
	p.status, p.year, p.grades[h.year], p.stays = "enrolled", h.year, grade, append(p.stays, stay{day, forever})
}

func (h *history) move(p *modelPupil) {
	day, grade := max(h.near(), p.latest().from), (p.grades[p.year]+1)%modelGrades
	body := M{"classId": h.classes[p.year][grade], "gradeId": h.grades[grade]}
	if from := h.classes[p.year][p.grades[p.year]]; h.isPlaced(h.places(p), from, day) {
		body["fromClassId"] = from
	}
	h.post(p, "move", day, body)
	p.grades[p.year] = grade
}

// withdraw is sometimes a mistake, and undoing it must then leave no trace in the places.
func (h *history) withdraw(p *modelPupil) {
	day, before := max(h.near(), p.latest().from), h.places(p).Text
	h.post(p, "withdraw", day, M{})
	if p.year == h.year && h.year == 0 && h.IntN(2) == 0 {
		h.post(p, "enroll", day, M{"academicYearId": h.years[p.year]})
		Equal(h.t, h.places(p).Text, before)
		return
	}
	p.status, p.latest().until = "withdrawn", day
}

func (h *history) correct(p *modelPupil) {
	latest, field, day := p.latest(), "enrollmentDate", h.near()
	if p.status != "enrolled" && h.IntN(2) == 0 {
		field, day = "exitDate", max(day, latest.from)
		latest.until = day
	} else {
		day = min(day, latest.until)
		latest.from = day
	}
	h.t.Logf("day %d: %s of %s becomes %d", h.today, field, p.number, day)
	h.Owner.Patch("students/"+p.id, M{"enrollment": M{field: h.date(day)}}).OK()
}

func (h *history) rollOver() {
	if h.year == modelYears-1 {
		return
	}
	h.t.Logf("day %d: roll year %d over", h.today, h.year)
	h.Owner.Post("rollovers", M{
		"fromYearId": h.years[h.year], "toYearId": h.years[h.year+1],
		"grades": []M{{"gradeId": h.grades[modelGrades-1], "outcome": "graduate"}},
	}).OK()
	day := yearDays(h.year).until
	for _, p := range h.pupils {
		switch {
		case p.year != h.year || len(p.stays) == 0 || p.latest().from > day || p.latest().until <= yearDays(h.year+1).from:
		case p.grades[p.year] == modelGrades-1:
			p.status, p.latest().until = "graduated", day
		default:
			p.grades[p.year+1] = p.grades[p.year] + 1
			p.year++
		}
	}
	h.year++
}

func (h *history) act() {
	p := h.pupils[h.IntN(len(h.pupils))]
	switch luck := h.IntN(100); {
	case luck < 6:
		h.admit()
	case luck < 14:
		h.importNew()
	case luck < 17:
		h.rollOver()
	case luck < 27:
		days := 1 + h.IntN(12)
		h.Advance(time.Duration(days) * 24 * time.Hour)
		h.today += days
		h.Owner = h.Login(h.Owner.Email, h.Owner.Org)
	case luck < 37 && len(p.grades) > 0:
		// From the class's page, which asks nothing about the student's status.
		h.Owner.Put("classes/"+h.classes[p.year][h.IntN(modelGrades)]+"/students/"+p.id, nil).OK()
	case luck < 55 && len(p.stays) > 0:
		h.correct(p)
	case p.status != "enrolled":
		h.enrol(p)
	case luck < 78:
		h.move(p)
	default:
		h.withdraw(p)
	}
}

func (h *history) places(p *modelPupil) *Reply {
	return h.Owner.Get("students/" + p.id + "/classes").OK()
}

func (h *history) isPlaced(places *Reply, class string, day int) bool {
	from, until, date := places.Strings("data.*.validFrom"), places.Strings("data.*.validUntil"), h.date(day)
	for i, id := range places.Strings("data.*.id") {
		if id == class && (from[i] == "<nil>" || from[i] <= date) && (until[i] == "<nil>" || until[i] > date) {
			return true
		}
	}
	return false
}

// checkRegisters returns how many lines it saw.
func (h *history) checkRegisters() (lines int) {
	places := map[*modelPupil]*Reply{}
	for _, p := range h.pupils {
		places[p] = h.places(p)
	}
	for year, classes := range h.classes {
		for _, class := range classes {
			for _, day := range []int{h.near(), yearDays(year).from + h.IntN(yearLength)} {
				var wanted []string
				for _, p := range h.pupils {
					if yearDays(year).has(day) && p.attends(day, day) && h.isPlaced(places[p], class, day) {
						wanted = append(wanted, p.id)
					}
				}
				SameSet(h.t, h.Owner.Get("classes/"+class+"/attendance/"+h.date(day)).OK().Strings("entries.*.studentId"), wanted...)
				lines += len(wanted)
			}
		}
	}
	return lines
}

// checkBills returns how many invoices it saw.
func (h *history) checkBills() (invoices int) {
	for year, yearID := range h.years {
		days := yearDays(year)
		for grade, gradeID := range h.grades {
			var wanted []string
			for _, p := range h.pupils {
				held, wasInYear := p.grades[year]
				if wasInYear && held == grade && p.attends(min(max(h.today, days.from), days.until-1), max(h.today, days.from)) {
					wanted = append(wanted, p.id)
				}
			}
			order := M{"gradeId": gradeID, "academicYearId": yearID, "description": "Fee", "amount": "1", "currency": "EUR"}
			SameSet(h.t, h.Owner.Post("fees/batches/preview", order).OK().Strings("students.*.studentId"), wanted...)
			invoices += len(wanted)
		}
	}
	return invoices
}

func TestRegistersAndBillsAgreeWithAnyHistoryOfEnrolment(t *testing.T) {
	t.Parallel()
	for seed := *firstSeed; seed < *firstSeed+*seedCount; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			h, lines, invoices := newHistory(t, seed), 0, 0
			for range 5 {
				h.enrol(h.admit())
			}
			for range 10 {
				lines, invoices = lines+h.checkRegisters(), invoices+h.checkBills()
				for range 10 {
					h.act()
				}
			}
			h.rollOver()
			if lines+h.checkRegisters() == 0 || invoices+h.checkBills() == 0 {
				t.Error("the history put nobody on a register, or billed nobody")
			}
		})
	}
}
