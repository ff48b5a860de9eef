package enrollment

import "steward/platform/messages"

var (
	textAlreadyEnrolled = messages.Define("students.enrollment.alreadyEnrolled", messages.Wording{
		English: "The student is already enrolled; move them instead",
		Arabic:  "الطالب مقيّد من قبل، ويمكنك نقله.",
	})
	textPreviewOutdated = messages.Define("students.enrollment.previewOutdated", messages.Wording{
		English: "Students or grades have changed since the preview; look at it again",
		Arabic:  "تغيّر الطلاب أو الصفوف بعد المعاينة. راجعها مرة أخرى.",
	})
	textNoNextGrade = messages.DefinePlural("students.enrollment.noNextGrade", messages.PluralWording{
		English: messages.Forms{
			One:   "{count} student has no next grade; decide what becomes of them",
			Other: "{count} students have no next grade; decide what becomes of them",
		},
		Arabic: messages.Forms{
			Zero:  "لا يوجد صف تالٍ لدى {count} طالب. اتخذ قرارًا قبل الترحيل.",
			One:   "لا يوجد صف تالٍ لدى طالب واحد. اتخذ قرارًا قبل الترحيل.",
			Two:   "لا يوجد صف تالٍ لدى طالبين. اتخذ قرارًا قبل الترحيل.",
			Few:   "لا يوجد صف تالٍ لدى {count} طلاب. اتخذ قرارًا قبل الترحيل.",
			Many:  "لا يوجد صف تالٍ لدى {count} طالبًا. اتخذ قرارًا قبل الترحيل.",
			Other: "لا يوجد صف تالٍ لدى {count} طالب. اتخذ قرارًا قبل الترحيل.",
		},
	})
	textNotLaterYear = messages.Define("students.enrollment.notLaterYear", messages.Wording{
		API:     "must be the id of a later academic year",
		English: "Choose a later academic year",
		Arabic:  "اختر عامًا دراسيًا لاحقًا",
	})
	textOutsideYears = messages.Define("students.enrollment.outsideYears", messages.Wording{
		API:     "must be after the start of the old year, and not after the end of the new one",
		English: "The date must be after the old year starts, and not after the new one ends",
		Arabic:  "يجب أن يكون التاريخ بعد بداية العام السابق، وألا يتجاوز نهاية العام الجديد",
	})
	textAlreadyRolledOver = messages.Define("students.enrollment.alreadyRolledOver", messages.Wording{
		English: "This year has already been rolled over",
		Arabic:  "رُحّل هذا العام من قبل.",
	})
	textNotInRollover = messages.Define("students.enrollment.notInRollover", messages.Wording{
		English: "is not part of this rollover",
		Arabic:  "لا يشمله هذا الترحيل",
	})
	textBadNextGrade = messages.Define("students.enrollment.badNextGrade", messages.Wording{
		API:     "must be the id of a grade, and goes only with promote",
		English: "Choose a grade, and only for those who move up",
		Arabic:  "اختر صفًا، وذلك لمن يُرفَّع فقط",
	})
	textBeforeEnrolment = messages.Define("students.enrollment.beforeEnrolment", messages.Wording{
		API:     "must not be before their enrolment, {date}",
		English: "Must not be before the day they enrolled",
		Arabic:  "يجب ألا يسبق تاريخ القيد",
	})
	textBeforeLeaving = messages.Define("students.enrollment.beforeLeaving", messages.Wording{
		API:     "must not be before the day they left, {date}",
		English: "Must not be before the day they left",
		Arabic:  "يجب ألا يسبق تاريخ المغادرة",
	})
	textMoveNotEnrolled = messages.Define("students.enrollment.moveNotEnrolled", messages.Wording{
		English: "Only an enrolled student can be moved",
		Arabic:  "لا يُنقل إلا الطالب المقيّد.",
	})
	textNotInClassThen = messages.Define("students.enrollment.notInClassThen", messages.Wording{
		English: "must be a class that the student is in on the date",
		Arabic:  "اختر فصلًا يكون الطالب فيه في ذلك التاريخ",
	})
	textSameClass = messages.Define("students.enrollment.sameClass", messages.Wording{
		API:     "must differ from fromClassId",
		English: "Choose another class than the one to leave",
		Arabic:  "اختر فصلًا غير الذي يتركه",
	})
	textNothingMoves = messages.Define("students.enrollment.nothingMoves", messages.Wording{
		English: "must name another year, department, grade or class",
		Arabic:  "اختر عامًا أو قسمًا أو صفًا أو فصلًا آخر",
	})
	textNotEnrolled = messages.Define("students.enrollment.notEnrolled", messages.Wording{
		English: "The student is not enrolled",
		Arabic:  "الطالب غير مقيّد.",
	})
)
