package attendance

import (
	"cmp"

	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type dayQuery struct {
	records.ListQuery
	Date store.Date `json:"date" doc:"Today at the school by default."`
}

func listAbsences(c *module.Context, query dayQuery) (records.Record, error) {
	query.Sort = cmp.Or(query.Sort, "className,studentName")
	day := cmp.Or(query.Date, c.Today())
	return Entries.List(c, query.ListQuery, sqlpart.And(Entry.Date.Is(day), sqlpart.New("r.status <> ?", present), counts))
}

type tally struct {
	Present field.Int `label:"Present" is:"required"`
	Absent  field.Int `label:"Absent" is:"required"`
	Late    field.Int `label:"Late" is:"required"`
	Excused field.Int `label:"Excused" is:"required"`
}

const tallyColumns = `count(CASE WHEN status = 'present' THEN 1 END) AS present, count(CASE WHEN status = 'absent' THEN 1 END) AS absent,
	count(CASE WHEN status = 'late' THEN 1 END) AS late, count(CASE WHEN status = 'excused' THEN 1 END) AS excused`

type rate struct {
	StudentID     field.ID   `label:"Student" ref:"students"`
	StudentName   field.Text `label:"Student" nameOf:"studentId" is:"search"`
	StudentNumber field.Text `label:"Student number"`
	Total         field.Int  `label:"Entries" is:"required"`
	tally
	Rate field.Number `label:"Present or late, in percent" is:"required"`
}

var rates = records.DefineTable[rate](records.Child{
	Parent: students.Students, Scope: scope, Label: "Attendance rates", Noun: "attendance rate", Sort: "rate,studentName", IsSummary: true,
})

type ratesQuery struct {
	records.ListQuery
	From    store.Date `json:"from"`
	To      store.Date `json:"to" doc:"Included; today by default, so that leave given in advance does not count yet."`
	ClassID store.ID   `json:"classId"`
}

func listRates(c *module.Context, query ratesQuery) (records.Record, error) {
	if err := records.CheckFromTo(query.From, query.To); err != nil {
		return records.Record{}, err
	}
	inPeriod := Entries.Rows(c).Where(Entry.Date.AtLeast(query.From), Entry.Date.AtMost(cmp.Or(query.To, c.Today())))
	if query.ClassID != "" {
		inPeriod = inPeriod.Where(Entry.ClassID.Is(string(query.ClassID)))
	}
	// A join reads each student once, where counts would look them up for each entry.
	pupils := records.Unguarded("students", "a rate counts the days of enrolment, whoever reads it")
	day := sqlpart.New(Entry.Date.SQL())
	attended := inPeriod.Where(sqlpart.New("pupil.id = r.student_id"), students.Attends(day, day))
	entries := sqlpart.Concat("(SELECT r.student_id, r.status FROM ", pupils, " pupil, ", attended.From(), ") attended")
	number := students.Students.ValueOf(c.Caller, students.Student.Enrollment.StudentNumber, "counted.student_id")
	// Whole-number arithmetic rounds to a tenth in the same way on both databases.
	return rates.Summarise(c, query.ListQuery, sqlpart.Concat(
		"SELECT counted.*, ", number, " AS student_number, ", number, " AS student_number_key,",
		" CAST((2000 * (present + late) + total) / (2 * total) AS DOUBLE PRECISION) / 10 AS rate FROM (",
		"SELECT student_id AS id, student_id, count(*) AS total, ", tallyColumns, " FROM ", entries, " GROUP BY student_id) counted"))
}

type registerStatus struct {
	ClassID   field.ID   `label:"Class" ref:"classes" is:"required,readonly"`
	ClassName field.Text `label:"Class" nameOf:"classId" is:"search"`
	Date      field.Date `label:"Date" is:"required" column:"taken_on"`
	Status    field.Text `label:"Status" is:"required" options:"missing partial taken"`
	CanWrite  field.Bool `label:"You may take it" is:"required"`
	Expected  field.Int  `label:"Students whose attendance you read" is:"required"`
	tally
}

var registerStatuses = records.DefineTable[registerStatus](records.Child{
	Parent: students.Students, Scope: scope, Label: "Registers", Noun: "register status", Sort: "className", IsSummary: true,
})

// listRegisters counts a register as missing while it has nothing but leave given in advance.
func listRegisters(c *module.Context, query dayQuery) (records.Record, error) {
	day := cmp.Or(query.Date, c.Today())
	writable := students.WritableIn(c, "seated.student_id", sqlpart.New("seated.class_id"), students.Students.ScopeBit(scope))
	lines := sqlpart.Concat("SELECT class_id, student_id, max(status) AS status FROM (",
		"SELECT class_id, student_id, NULL AS status FROM (", duePlaces(c, day), ") known",
		" UNION ALL ", Entries.Rows(c).Where(Entry.Date.Is(day), counts).Select("class_id, student_id, status"),
		") twice GROUP BY class_id, student_id")
	return registerStatuses.Summarise(c, query.ListQuery, sqlpart.Concat(
		"SELECT class_id AS id, class_id, ", sqlpart.New("CAST(? AS TEXT)", day), " AS taken_on, count(*) AS expected, ", tallyColumns,
		", CASE WHEN count(status) = count(*) THEN 'taken' WHEN count(CASE WHEN status <> 'excused' THEN 1 END) = 0 THEN 'missing' ELSE 'partial' END AS status",
		", count(CASE WHEN ", writable, " THEN 1 END) > 0 AS can_write FROM (", lines, ") seated GROUP BY class_id"))
}
