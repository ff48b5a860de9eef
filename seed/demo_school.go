package seed

import (
	"fmt"
	"maps"
	"strings"
	"time"

	"github.com/go-json-experiment/json"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// With classes of 25 and four classes each, a teacher has about 100 pupils in a school of any size.
const (
	classSize         = 25
	classesPerTeacher = 4
	gradeCount        = 12
	firstSchoolAge    = 6
	demoApplicants    = 4
)

var subjects = strings.Fields("Mathematics English Science History Art Music Geography French")

type demoClass struct {
	id, gradeID, departmentID string
	age                       int
}

type schoolBuilder struct {
	*recipe
	studentCount int

	startYear int
	year      school.Year
	classes   []demoClass
	// pupils holds the students of the classes whose year the demo shows.
	pupils []demoPupil
	people int
}

func newSchoolBuilder(tx *store.Tx, tenant *tenancy.Tenant, studentCount int) *schoolBuilder {
	// From August on, the year that starts in September is the current one.
	return &schoolBuilder{recipe: newRecipe(tx, tenant), studentCount: studentCount, startYear: tenant.In(tx.Now).AddDate(0, -7, 0).Year()}
}

func (b *schoolBuilder) records() (map[string]persona, error) {
	b.year = b.addYear(b.startYear)
	b.addYear(b.startYear + 1)
	b.addClasses((b.studentCount + classSize - 1) / classSize)
	b.addEmployees()
	b.addFamilies(b.studentCount)
	return b.personas, b.flush()
}

func (b *schoolBuilder) addYear(start int) school.Year {
	day := func(later int, monthAndDay string) store.Date {
		return store.Date(fmt.Sprintf("%d-%s", start+later, monthAndDay))
	}
	year := school.Year{StartsOn: day(0, "09-01"), EndsOn: day(1, "06-30"), Name: fmt.Sprintf("%d/%02d", start, (start+1)%100), Terms: []school.Term{
		{Name: "Autumn", StartsOn: day(0, "09-01"), EndsOn: day(0, "12-22")},
		{Name: "Spring", StartsOn: day(1, "01-07"), EndsOn: day(1, "03-31")},
		{Name: "Summer", StartsOn: day(1, "04-12"), EndsOn: day(1, "06-30")},
	}}
	// A class has registers only in its year, and the demo shows some in the summer too.
	if start == b.startYear && b.today < year.StartsOn {
		year.StartsOn = day(0, "08-01")
	} else if start == b.startYear && b.today > year.EndsOn {
		year.EndsOn = day(1, "07-31")
	}
	terms, _ := json.Marshal(year.Terms) // Text alone cannot fail.
	year.ID = b.add(school.AcademicYears, fields{
		records.At("configuration.name"): year.Name, records.At("configuration.startsOn"): string(year.StartsOn), records.At("configuration.endsOn"): string(year.EndsOn),
		records.At("configuration.isCurrent"): start == b.startYear, records.At("configuration.terms"): string(terms),
	})
	return year
}

func (b *schoolBuilder) addClasses(count int) {
	var grades []demoClass
	for _, department := range []struct {
		name   string
		grades int
	}{{"Primary", 5}, {"Middle", 3}, {"Secondary", 4}} {
		departmentID := b.add(school.Departments, fields{records.At("configuration.name"): department.name})
		curriculumID := b.add(school.Curricula, fields{
			records.At("configuration.name"): department.name + " curriculum", records.At("configuration.departmentId"): departmentID, records.At("configuration.academicYearId"): b.year.ID,
		})
		for range department.grades {
			level := len(grades) + 1
			gradeID := b.add(school.Grades, fields{
				records.At("configuration.name"): fmt.Sprintf("Grade %d", level), records.At("configuration.departmentId"): departmentID, records.At("configuration.sortOrder"): int64(level),
			})
			for i, subject := range subjects[:5] {
				b.addRow(school.StudyPlans, fields{records.At("curriculumId"): curriculumID, records.At("gradeId"): gradeID, records.At("subjectLabel"): subject, records.At("weeklyHours"): float64(6 - i)})
			}
			grades = append(grades, demoClass{gradeID: gradeID, departmentID: departmentID, age: firstSchoolAge + level - 1})
		}
	}
	for i := range count {
		class, name := grades[i%gradeCount], fmt.Sprintf("%d%s", i%gradeCount+1, sectionLetters(i/gradeCount))
		roomID := b.add(school.Rooms, fields{records.At("configuration.name"): fmt.Sprintf("Room %d", 101+i), records.At("configuration.type"): "classroom", records.At("configuration.capacity"): int64(28)})
		class.id = b.add(school.Classes, fields{
			records.At("configuration.name"): name, records.At("configuration.code"): fmt.Sprintf("%d-%s", b.startYear, name),
			records.At("configuration.academicYearId"): b.year.ID, records.At("configuration.gradeId"): class.gradeID, records.At("configuration.roomId"): roomID,
		})
		b.classes = append(b.classes, class)
	}
}

// sectionLetters counts A to Z, then AA.
func sectionLetters(n int) string {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	if n < len(alphabet) {
		return alphabet[n : n+1]
	}
	return sectionLetters(n/len(alphabet)-1) + sectionLetters(n%len(alphabet))
}

func (b *schoolBuilder) addEmployees() {
	for i := range max(len(b.classes), 2) {
		who, id := b.addEmployee(school.Teachers, subjects[i%len(subjects)]+" teacher", b.classes[i%len(b.classes)].departmentID)
		for j := range min(classesPerTeacher, len(b.classes)) {
			b.link(school.ClassTeacher{ClassID: b.classes[(i+j)%len(b.classes)].id, TeacherID: id})
		}
		if i == 0 {
			b.cast("teacher", who, school.Teachers, id)
		} else {
			b.cast("external_teacher", who, school.Teachers, id)
		}
	}
	for _, job := range []string{"Receptionist", "School nurse", "Librarian", "Caretaker", "Cook"} {
		who, id := b.addEmployee(school.Staff, job, b.classes[0].departmentID)
		b.cast("staff", who, school.Staff, id)
	}
}

func (b *schoolBuilder) addEmployee(entity *records.Entity, job, departmentID string) (person, string) {
	who := b.person(b.family(), b.chance(60))
	values := b.adult(who, b.home())
	maps.Copy(values, fields{
		records.At("employment.employeeNumber"): fmt.Sprintf("E%05d", b.people), records.At("employment.jobTitle"): job,
		records.At("employment.departmentId"): departmentID, records.At("employment.hiredOn"): fmt.Sprintf("%d-09-01", b.startYear-b.IntN(8)),
	})
	return who, b.add(entity, values)
}

// addFamilies deals children round the classes, so siblings are in neighbouring grades.
func (b *schoolBuilder) addFamilies(studentCount int) {
	for placed := 0; placed < studentCount && b.err == nil; {
		kin, home, size := b.family(), b.home(), pick(b.namer, []int{1, 1, 1, 2, 2, 3})
		if placed == 0 {
			size = 2 // The parent account's family.
		}
		links := b.addGuardians(kin, home)
		named := map[string]bool{}
		for range min(size, studentCount-placed) {
			child := b.person(kin, b.chance(50))
			for named[child.first] {
				child = b.person(kin, child.isWoman)
			}
			named[child.first] = true
			id := b.addStudent(child, home, placed)
			for _, link := range links {
				link.StudentID = id
				b.link(link)
			}
			placed++
		}
	}
}

func (b *schoolBuilder) addGuardians(kin family, home fields) []students.GuardianLink {
	mother := b.person(kin, true)
	id := b.add(students.Referents, b.adult(mother, home))
	b.cast("referent", mother, students.Referents, id)
	links := []students.GuardianLink{{ReferentID: id, Relationship: new("mother"), CanWrite: true, Priority: new(int64(1))}}
	if b.chance(20) {
		return links
	}
	livesApart := b.chance(12)
	if livesApart {
		home = b.home()
	}
	father := b.adult(b.person(kin, false), home)
	if livesApart {
		father[records.At("custody.notes")] = "Collects on alternate Fridays only."
	}
	id = b.add(students.Referents, father)
	return append(links, students.GuardianLink{ReferentID: id, Relationship: new("father"), CanWrite: !livesApart, Priority: new(int64(2))})
}

// studentNotes gives each note to a share of the students, in percent.
var studentNotes = []struct {
	field string
	share int
	texts []string
}{
	{"sensitive.medicalProblems", 12, []string{"Asthma; inhaler in the school office.", "Severe nut allergy; carries an adrenaline pen.", "Type 1 diabetes; checks sugar before lunch."}},
	{"sensitive.dietaryRestrictions", 15, []string{"Vegetarian", "No pork", "Gluten-free", "Lactose-free"}},
	{"sensitive.disabilityInfo", 4, []string{"Dyslexia; extra time in tests.", "Hearing aid; sits at the front."}},
	{"attendance.notes", 10, []string{"Leaves early on Tuesdays for speech therapy.", "The school bus is often late on this route."}},
	{"scoring.notes", 30, []string{"Reads well above the year's level.", "Needs practice with fractions.", "Much more confident this term."}},
}

func (b *schoolBuilder) addStudent(child person, home fields, number int) string {
	class := b.classes[number%len(b.classes)]
	values := b.identity(child, class.age, home)
	maps.Copy(values, fields{
		records.At("contacts.homePhone"):       b.phone(),
		records.At("enrollment.studentNumber"): fmt.Sprintf("%06d", number+1), records.At("enrollment.status"): "enrolled",
		records.At("enrollment.enrollmentDate"): min(string(b.year.StartsOn), fmt.Sprintf("%d-09-01", b.startYear-b.IntN(class.age-firstSchoolAge+1))),
		records.At("enrollment.academicYearId"): b.year.ID, records.At("enrollment.departmentId"): class.departmentID, records.At("enrollment.gradeId"): class.gradeID,
		records.At("documents.passportNumber"): fmt.Sprintf("P%07d", b.IntN(10_000_000)), records.At("financial.billingName"): child.last + " family",
		records.At("financial.discountPercent"): pick(b.namer, []float64{0, 0, 0, 0, 10, 25}),
	})
	for _, note := range studentNotes {
		if b.chance(note.share) || (number == 0 && note.share > 10) {
			values[records.At(note.field)] = pick(b.namer, note.texts)
		}
	}
	values[records.At("sensitive.attentionFlag")] = values[records.At("sensitive.medicalProblems")] != nil
	// A few are applicants, where that leaves the teacher's classes full.
	if last := len(b.classes) - 1; last > classesPerTeacher && number%len(b.classes) == last && number/len(b.classes) < demoApplicants {
		return b.add(students.Students, values.With(fields{records.At("enrollment.status"): "applicant", records.At("enrollment.enrollmentDate"): nil}))
	}
	id := b.add(students.Students, values)
	b.link(students.ClassPlace{ClassID: class.id, StudentID: id})
	if number%len(b.classes) < busyClasses {
		b.pupils = append(b.pupils, demoPupil{id, number % len(b.classes), values})
	}
	b.cast("student", child, students.Students, id)
	return id
}

func (b *schoolBuilder) adult(who person, home fields) fields {
	values := b.identity(who, 34+b.IntN(20), home)
	values[records.At("contacts.email")], values[records.At("contacts.phone")] = fmt.Sprintf("%s%d@mail.example", mailName(who), b.people), b.phone()
	return values
}

func (b *schoolBuilder) identity(who person, age int, home fields) fields {
	b.people++
	values, gender := maps.Clone(home), "male"
	if who.isWoman {
		gender = "female"
	}
	maps.Copy(values, fields{
		records.At("anagraphic.firstName"): who.first, records.At("anagraphic.lastName"): who.last, records.At("anagraphic.gender"): gender,
		records.At("anagraphic.dateOfBirth"):  string(store.DateOf(time.Date(b.startYear-age, time.August, 31-b.IntN(365), 0, 0, 0, 0, time.UTC))),
		records.At("anagraphic.placeOfBirth"): who.origin.birthplace, records.At("anagraphic.nationality"): who.origin.nationality,
	})
	return values
}

func (b *schoolBuilder) home() fields {
	return fields{
		records.At("contacts.homeAddress"): b.street(), records.At("contacts.homePostcode"): fmt.Sprintf("0%d", 4100+b.IntN(40)),
		records.At("contacts.homeCity"): pick(b.namer, []string{"Riverside", "Riverside", "Eastbrook", "Millfield"}),
	}
}
