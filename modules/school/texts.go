package school

import "steward/platform/messages"

var (
	textOutsideDays = messages.Define("school.outsideDays", messages.Wording{
		English: "must be from {first:date} to {last:date}",
		Arabic:  "يجب أن يكون بين {first:date} و{last:date}",
	})
	textOutsideYear = messages.Define("school.outsideYear", messages.Wording{
		English: "must be within the year",
		Arabic:  "يجب أن يقع ضمن العام",
	})
	textTermNameTaken = messages.Define("school.termNameTaken", messages.Wording{
		English: "is the name of another term",
		Arabic:  "هذا اسم فترة أخرى",
	})
	textTermsOverlap = messages.Define("school.termsOverlap", messages.Wording{
		English: "makes the term overlap {term}",
		Arabic:  "يجعل هذه الفترة تتداخل مع {term}",
	})
	textNoOrder = messages.Define("school.noOrder", messages.Wording{
		API:     "The grade {grade:quoted} has no order; give it one before a rollover",
		English: "The grade “{grade}” has no order. Give it one under Set-up before a rollover.",
		Arabic:  "الصف الدراسي «{grade}» بلا ترتيب. حدّد ترتيبه في الإعداد قبل ترحيل العام.",
	})
	textNotAClassID = messages.Define("school.notAClassID", messages.Wording{
		English: "{value:quoted} must be the id of a class",
		Arabic:  "يجب أن تكون القيمة {value:quoted} معرّف فصل.",
	})
	textTeacherLeft = messages.Define("school.teacherLeft", messages.Wording{
		API:     "The teacher has left, and so was given no class",
		English: "The teacher has left, and so gets no class.",
		Arabic:  "غادر المعلم المدرسة، فلا يُسند إليه فصل.",
	})
	textMayNotAppoint = messages.Define("school.mayNotAppoint", messages.Wording{
		API:     "You may not give this class a teacher",
		English: "You may not give this class a teacher.",
		Arabic:  "لا يحق لك إسناد هذا الفصل إلى معلم.",
	})
	textLeftPost = messages.Define("school.leftPost", messages.Wording{
		API:     "The teacher was taken off the class {class:quoted}, and stays so",
		English: "The teacher was taken off the class “{class}”, and stays so.",
		Arabic:  "أُنهي إسناد الفصل «{class}» إلى المعلم، ولن يُعاد.",
	})
)
