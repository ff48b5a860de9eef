package school_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func year(name, startsOn, endsOn string, isCurrent bool, terms ...M) M {
	return M{"configuration": M{"name": name, "startsOn": startsOn, "endsOn": endsOn, "isCurrent": isCurrent, "terms": append([]M{}, terms...)}}
}

func term(name, startsOn, endsOn string) M {
	return M{"name": name, "startsOn": startsOn, "endsOn": endsOn}
}

func TestOneYearIsCurrentAndItsTermsFitInIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, autumn := school.Owner, term("Autumn", "2026-09-01", "2026-12-20")
	old := owner.Create("academic_years", year("2025/26", "2025-09-01", "2026-06-30", true))
	for field, second := range map[string]M{
		"startsOn": term("Spring", "2026-12-20", "2027-03-01"), "endsOn": term("Spring", "2027-01-07", "2027-07-01"), "name": term("Autumn", "2027-01-07", "2027-03-01"),
	} {
		owner.Post("academic_years", year("2026/27", "2026-09-01", "2027-06-30", true, autumn, second)).Invalid("configuration.terms[1]." + field)
	}
	Equal(t, owner.Get("academic-years").Strings("data.*.isCurrent"), []string{"true"})

	next := owner.Create("academic_years", year("2026/27", "2026-09-01", "2027-06-30", true, autumn))
	years := school.Join("teacher").Get("academic-years").OK()
	Equal(t, years.Strings("data.*.id"), []string{next, old})
	Equal(t, years.Strings("data.*.isCurrent"), []string{"true", "false"})
	Equal(t, years.String("data.0.terms.0.name"), "Autumn")
	Equal(t, owner.Get("academic_years/"+old+"/history").At("data.0.changes.configuration.isCurrent.to"), any(false))
	owner.Patch("academic_years/"+next, M{"configuration": M{"startsOn": "2026-09-02"}}).Invalid("configuration.terms[0].startsOn")
}

func TestLookupsNeedTheirEntity(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	teacher, accountant := school.Join("teacher"), school.Join("accountant")
	Equal(t, teacher.Get("rooms/types").String("data.0.key"), "classroom")
	Equal(t, teacher.Get("curricula/presets").String("data.1.subjects.1.subjectLabel"), "Mathematics")
	for _, lookup := range []string{"academic-years", "rooms/types", "curricula/presets", "study-plans"} {
		accountant.Get(lookup).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
}

func TestStudyPlansAreGovernedByTheirCurriculum(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	secretary, teacher, other := school.Join("secretary"), school.Join("teacher"), school.AddTenant("school")
	primary, middle, grade := school.Named("curricula", "Primary"), school.Named("curricula", "Middle"), school.Named("grades", "Grade 1")
	body := M{"curriculumId": primary, "subjectLabel": "Éducation physique", "gradeId": grade, "weeklyHours": 2.5}
	id := secretary.With("Idempotency-Key", "k").Create("study-plans", body)
	Equal(t, secretary.With("Idempotency-Key", "k").Create("study-plans", body), id)
	art := secretary.Create("study-plans", M{"curriculumId": middle, "subjectLabel": "Art"})
	path := "study-plans/" + id

	Equal(t, teacher.IDs("study-plans"), []string{art, id})
	Equal(t, teacher.IDs("study-plans?q=education&filter[weeklyHours][gt]=2&filter[curriculumId]="+primary), []string{id})
	teacher.Get("study-plans?sort=nothing").Invalid("sort")
	teacher.Post("study-plans", body).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	teacher.Patch(path, M{"weeklyHours": 1}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	teacher.Delete(path).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	other.Owner.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	other.Owner.Post("study-plans", body).Invalid("curriculumId", "gradeId")

	secretary.Post("study-plans", M{"weeklyHours": 169, "id": id, "room": 1}).Invalid("curriculumId", "subjectLabel", "weeklyHours", "id", "room")
	secretary.Patch(path, M{"curriculumId": nil}).Invalid("curriculumId")
	changed := secretary.With("If-Match", `"1"`).Patch(path, M{"curriculumId": middle, "gradeId": nil}).OK()
	Equal(t, []any{changed.At("curriculumId"), changed.At("gradeId"), changed.At("weeklyHours")}, []any{middle, nil, 2.5})
	secretary.With("If-Match", `"1"`).Delete(path).Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
	Equal(t, teacher.Get("curricula/"+middle+"/history").At("data.0.changes.configuration.studyPlan.from.gradeId"), any(grade))

	secretary.Delete("curricula/"+middle).Refused(http.StatusConflict, "IN_USE")
	secretary.Delete(path).Is(http.StatusNoContent)
	secretary.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
}
