package proof

import (
	"slices"

	"steward/platform/records"
)

// knowsWhenEnrolled holds for an exception: registers, rates and grids have a student only while they are enrolled.
func (w *twin) knowsWhenEnrolled(student string) bool {
	return w.reads("students", student, "enrollment") || w.reads("students", student, "attendance") ||
		w.writes("students", student, "scoring")
}

// bindsSchoolWork holds for the fields by which registers, assessments, places and bills go, whoever asks.
func (w *twin) bindsSchoolWork(entity *records.Entity, record row, field *records.Field) bool {
	isOneOf := func(keys ...string) bool { return slices.Contains(keys, field.Key) }
	places := w.writes("students", "*", "enrollment")
	goesByYears := places || w.reads("students", "*", "attendance") || w.writes("students", "*", "scoring") ||
		(w.writes("students", "*", "financial") && w.reads("students", "*", "enrollment"))
	switch entity.Key {
	case "students":
		return isOneOf("status", "enrollmentDate", "exitDate") && w.knowsWhenEnrolled(record.id())
	case "academic_years":
		return isOneOf("startsOn", "endsOn", "isCurrent") && goesByYears
	case "classes":
		return (isOneOf("academicYearId") && goesByYears) || (isOneOf("gradeId") && places) ||
			(isOneOf("academicYearId", "subject") && w.names("classes"))
	}
	return false
}
