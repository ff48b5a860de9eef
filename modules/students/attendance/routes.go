package attendance

import (
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/store"
)

func routes(r *httpapi.Router) {
	const path = "classes/:id/attendance/:date"
	readers, writers := httpapi.Needs(Entries.Readers()), httpapi.Needs(Entries.Writers())
	read := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (register, error) {
		day, err := dayInPath(c)
		if err != nil {
			return register{}, err
		}
		return readRegister(c.Context, c.ID("id"), day)
	})
	save := httpapi.Handle(func(c *httpapi.Call, input registerChanges) (register, error) {
		day, err := dayInPath(c)
		if err != nil {
			return register{}, err
		}
		return saveRegister(c.Context, c.ID("id"), day, input)
	})
	recordapi.MountAcross(r, Entries, "attendance", "List the attendance entries of all students")
	r.GET(path, "Read a class's register for a date, or for today", read, readers, httpapi.Aggregate)
	r.PUT(path, "Save entries of a class's register, all or none", save, writers, httpapi.Aggregate)
	r.GET("attendance/absences", "List who was not present on a day",
		httpapi.Run(listAbsences).Described(nil, Entries.ListSchema), readers)
	r.GET("attendance/registers", "List how far each class's register of a day is taken",
		httpapi.Run(listRegisters).Described(nil, registerStatuses.ListSchema), readers)
	r.GET("attendance/rates", "List each student's attendance rate",
		httpapi.Run(listRates).Described(nil, rates.ListSchema), readers)
}

func dayInPath(c *httpapi.Call) (day store.Date, _ error) {
	if c.Param("date") == "today" {
		return c.Today(), nil
	}
	var problems fault.Problems
	strict.DecodeText("date", c.Param("date"), &day, &problems)
	return day, problems.Err()
}
