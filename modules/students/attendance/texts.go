package attendance

import "steward/platform/messages"

var (
	textOnlyExcusedAhead = messages.Define("students.attendance.onlyExcusedAhead", messages.Wording{
		English: "must be excused on a day that has not come",
		Arabic:  "لا يُسجَّل ليوم لم يأتِ بعد إلا الغياب بعذر",
	})
	textNobodyPresentAhead = messages.Define("students.attendance.nobodyPresentAhead", messages.Wording{
		API:     "must be false on a day that has not come",
		English: "Nobody can be present on a day that has not come",
		Arabic:  "لا يمكن تسجيل الحضور ليوم لم يأتِ بعد",
	})
)
