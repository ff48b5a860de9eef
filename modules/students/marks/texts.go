package marks

import "steward/platform/messages"

var (
	textTooManyAssessments = messages.DefinePlural("students.marks.tooManyAssessments", messages.PluralWording{
		English: messages.Forms{
			One:   "A class may have at most {count} assessment",
			Other: "A class may have at most {count} assessments",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا تزيد تقييمات الفصل على {count} تقييم.",
			One:   "يجب ألا تزيد تقييمات الفصل على تقييم واحد.",
			Two:   "يجب ألا تزيد تقييمات الفصل على تقييمين.",
			Few:   "يجب ألا تزيد تقييمات الفصل على {count} تقييمات.",
			Many:  "يجب ألا تزيد تقييمات الفصل على {count} تقييمًا.",
			Other: "يجب ألا تزيد تقييمات الفصل على {count} تقييم.",
		},
	})
	textMarksOfLeavers = messages.Define("students.marks.marksOfLeavers", messages.Wording{
		API:     "has marks of students who have left the class; ask someone who writes everyone's marks",
		English: "It has marks of students who have left the class. Ask someone who writes everyone’s marks.",
		Arabic:  "فيه درجات لطلاب تركوا الفصل. اطلب ذلك ممن يحق له رصد درجات الجميع.",
	})
	textBelowGivenScore = messages.Define("students.marks.belowGivenScore", messages.Wording{
		API:     "must not be below a score that has been given",
		English: "A score that has been given would no longer fit",
		Arabic:  "توجد درجة مرصودة تتجاوز ذلك",
	})
	textNotClassAssessment = messages.Define("students.marks.notClassAssessment", messages.Wording{
		API:     "must be the id of an assessment of this class",
		English: "Choose an assessment of this class",
		Arabic:  "اختر أحد تقييمات هذا الفصل",
	})
	textMarkedTwice = messages.Define("students.marks.markedTwice", messages.Wording{
		English: "is given twice for this assessment",
		Arabic:  "الطالب مكرر في هذا التقييم",
	})
	textNotStudentAssessment = messages.Define("students.marks.notStudentAssessment", messages.Wording{
		API:     "must be the id of an assessment of one of the student's classes",
		English: "Choose an assessment of one of the student's classes",
		Arabic:  "اختر تقييمًا في أحد فصول الطالب",
	})
	textScoreOrComment = messages.Define("students.marks.scoreOrComment", messages.Wording{
		English: "is required unless there is a comment",
		Arabic:  "أدخل درجة أو تعليقًا",
	})
	textOnlyComments = messages.Define("students.marks.onlyComments", messages.Wording{
		English: "must be empty, since the assessment takes only comments",
		Arabic:  "اتركها فارغة، فهذا التقييم للتعليقات فقط",
	})
	textScoreRange = messages.Define("students.marks.scoreRange", messages.Wording{
		English: "must be from 0 to {most:amount}",
		Arabic:  "يجب أن تكون بين 0 و{most:amount}",
	})
	textNotATerm = messages.Define("students.marks.notATerm", messages.Wording{
		API:     "must be one of the terms of {year}",
		English: "Choose one of the year’s terms",
		Arabic:  "اختر إحدى فترات العام الدراسي",
	})
)
