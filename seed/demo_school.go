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
	"steward/platform/records/field"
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
		school.AcademicYear.Configuration.Name.Key:      year.Name,
		school.AcademicYear.Configuration.StartsOn.Key:  string(year.StartsOn),
		school.AcademicYear.Configuration.EndsOn.Key:    string(year.EndsOn),
		school.AcademicYear.Configuration.IsCurrent.Key: start == b.startYear,
		school.AcademicYear.Configuration.Terms.Key:     string(terms),
	})
	return year
}

func (b *schoolBuilder) addClasses(count int) {
	var grades []demoClass
	for _, department := range []struct {
		name   string
		grades int
	}{{"Primary", 5}, {"Middle", 3}, {"Secondary", 4}} {
		departmentID := b.add(school.Departments, fields{school.Department.Configuration.Name.Key: department.name})
		curriculumID := b.add(school.Curricula, fields{
			school.Curriculum.Configuration.Name.Key:           department.name + " curriculum",
			school.Curriculum.Configuration.DepartmentID.Key:   departmentID,
			school.Curriculum.Configuration.AcademicYearID.Key: b.year.ID,
		})
		for range department.grades {
			level := len(grades) + 1
			gradeID := b.add(school.Grades, fields{
				school.Grade.Configuration.Name.Key:         fmt.Sprintf("Grade %d", level),
				school.Grade.Configuration.DepartmentID.Key: departmentID,
				school.Grade.Configuration.SortOrder.Key:    int64(level),
			})
			for i, subject := range subjects[:5] {
				b.addRow(school.StudyPlans, fields{
					school.StudyPlan.CurriculumID.Key: curriculumID,
					school.StudyPlan.GradeID.Key:      gradeID,
					school.StudyPlan.SubjectLabel.Key: subject,
					school.StudyPlan.WeeklyHours.Key:  float64(6 - i),
				})
			}
			grades = append(grades, demoClass{gradeID: gradeID, departmentID: departmentID, age: firstSchoolAge + level - 1})
		}
	}
	for i := range count {
		class, name := grades[i%gradeCount], fmt.Sprintf("%d%s", i%gradeCount+1, sectionLetters(i/gradeCount))
		roomID := b.add(school.Rooms, fields{
			school.Room.Configuration.Name.Key:     fmt.Sprintf("Room %d", 101+i),
			school.Room.Configuration.Type.Key:     "classroom",
			school.Room.Configuration.Capacity.Key: int64(28),
		})
		class.id = b.add(school.Classes, fields{
			school.Class.Configuration.Name.Key:           name,
			school.Class.Configuration.Code.Key:           fmt.Sprintf("%d-%s", b.startYear, name),
			school.Class.Configuration.AcademicYearID.Key: b.year.ID,
			school.Class.Configuration.GradeID.Key:        class.gradeID,
			school.Class.Configuration.RoomID.Key:         roomID,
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
		school.Employee.Employment.EmployeeNumber.Key: fmt.Sprintf("E%05d", b.people),
		school.Employee.Employment.JobTitle.Key:       job,
		school.Employee.Employment.DepartmentID.Key:   departmentID,
		school.Employee.Employment.HiredOn.Key:        fmt.Sprintf("%d-09-01", b.startYear-b.IntN(8)),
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
		father[students.Referent.Custody.Notes.Key] = "Collects on alternate Fridays only."
	}
	id = b.add(students.Referents, father)
	return append(links, students.GuardianLink{ReferentID: id, Relationship: new("father"), CanWrite: !livesApart, Priority: new(int64(2))})
}

// studentNotes gives each note to a share of the students, in percent.
var studentNotes = []struct {
	field field.Text
	share int
	texts []string
}{
	{students.Student.Sensitive.MedicalProblems, 12, []string{"Asthma; inhaler in the school office.", "Severe nut allergy; carries an adrenaline pen.", "Type 1 diabetes; checks sugar before lunch."}},
	{students.Student.Sensitive.DietaryRestrictions, 15, []string{"Vegetarian", "No pork", "Gluten-free", "Lactose-free"}},
	{students.Student.Sensitive.DisabilityInfo, 4, []string{"Dyslexia; extra time in tests.", "Hearing aid; sits at the front."}},
	{students.Student.Attendance.Notes, 10, []string{"Leaves early on Tuesdays for speech therapy.", "The school bus is often late on this route."}},
	{students.Student.Scoring.Notes, 30, []string{"Reads well above the year's level.", "Needs practice with fractions.", "Much more confident this term."}},
}

func (b *schoolBuilder) addStudent(child person, home fields, number int) string {
	class := b.classes[number%len(b.classes)]
	values := b.identity(child, class.age, home)
	maps.Copy(values, fields{
		students.Student.Contacts.HomePhone.Key:        b.phone(),
		students.Student.Enrollment.StudentNumber.Key:  fmt.Sprintf("%06d", number+1),
		students.Student.Enrollment.Status.Key:         "enrolled",
		students.Student.Enrollment.EnrollmentDate.Key: min(string(b.year.StartsOn), fmt.Sprintf("%d-09-01", b.startYear-b.IntN(class.age-firstSchoolAge+1))),
		students.Student.Enrollment.AcademicYearID.Key: b.year.ID,
		students.Student.Enrollment.DepartmentID.Key:   class.departmentID,
		students.Student.Enrollment.GradeID.Key:        class.gradeID,
		students.Student.Documents.PassportNumber.Key:  fmt.Sprintf("P%07d", b.IntN(10_000_000)),
		students.Student.Financial.BillingName.Key:     child.last + " family",
		students.Student.Financial.DiscountPercent.Key: pick(b.namer, []float64{0, 0, 0, 0, 10, 25}),
	})
	for _, note := range studentNotes {
		if b.chance(note.share) || (number == 0 && note.share > 10) {
			values[note.field.Key] = pick(b.namer, note.texts)
		}
	}
	values[students.Student.Sensitive.AttentionFlag.Key] = values[students.Student.Sensitive.MedicalProblems.Key] != nil
	// A few are applicants, where that leaves the teacher's classes full.
	if last := len(b.classes) - 1; last > classesPerTeacher && number%len(b.classes) == last && number/len(b.classes) < demoApplicants {
		return b.add(students.Students, values.With(fields{
			students.Student.Enrollment.Status.Key:         "applicant",
			students.Student.Enrollment.EnrollmentDate.Key: nil,
		}))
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
	values[school.Employee.Contacts.Email.Key], values[school.Employee.Contacts.Phone.Key] = fmt.Sprintf("%s%d@mail.example", mailName(who), b.people), b.phone()
	return values
}

func (b *schoolBuilder) identity(who person, age int, home fields) fields {
	b.people++
	values, gender := maps.Clone(home), "male"
	if who.isWoman {
		gender = "female"
	}
	maps.Copy(values, fields{
		school.Employee.Anagraphic.FirstName.Key:    who.first,
		school.Employee.Anagraphic.LastName.Key:     who.last,
		school.Employee.Anagraphic.Gender.Key:       gender,
		school.Employee.Anagraphic.DateOfBirth.Key:  string(store.DateOf(time.Date(b.startYear-age, time.August, 31-b.IntN(365), 0, 0, 0, 0, time.UTC))),
		school.Employee.Anagraphic.PlaceOfBirth.Key: who.origin.birthplace,
		school.Employee.Anagraphic.Nationality.Key:  who.origin.nationality,
	})
	return values
}

func (b *schoolBuilder) home() fields {
	return fields{
		school.Employee.Contacts.HomeAddress.Key:  b.street(),
		school.Employee.Contacts.HomePostcode.Key: fmt.Sprintf("0%d", 4100+b.IntN(40)),
		school.Employee.Contacts.HomeCity.Key:     pick(b.namer, []string{"Riverside", "Riverside", "Eastbrook", "Millfield"}),
	}
}
