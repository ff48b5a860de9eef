package students

import "steward/platform/messages"

var (
	textMayNotLinkGuardians = messages.Define("students.mayNotLinkGuardians", messages.Wording{
		English: "You may not link guardians to this student",
		Arabic:  "لا يحق لك ربط أولياء أمور بهذا الطالب.",
	})
	textNotInClass = messages.Define("students.notInClass", messages.Wording{
		API:     "must be the id of a student of this class",
		English: "Choose a student of this class",
		Arabic:  "اختر أحد طلاب هذا الفصل",
	})
	textNotYourStudent = messages.Define("students.notYourStudent", messages.Wording{
		English: "is a student for whom you may not write in this class",
		Arabic:  "لا يحق لك التسجيل لهذا الطالب في هذا الفصل",
	})
	textEntryChanged = messages.Define("students.entryChanged", messages.Wording{
		English: "Someone else has changed an entry since it was read",
		Arabic:  "عدّل شخص آخر أحد الإدخالات في هذه الأثناء.",
	})
	textStaleVersion = messages.Define("students.staleVersion", messages.Wording{
		English: "is not the stored version",
		Arabic:  "ليست هذه النسخة المحفوظة",
	})
	textNamelessGuardian = messages.Define("students.namelessGuardian", messages.Wording{
		API:     "The guardian has no name, and so was left out",
		English: "The guardian has no name, and is left out. Add the name, or match this column to the student.",
		Arabic:  "تُرك ولي الأمر لأنه بلا اسم. أضف اسمه، أو طابق هذا العمود مع حقل للطالب.",
	})
	textHalfNamedGuardian = messages.Define("students.halfNamedGuardian", messages.Wording{
		API:     "The guardian has only one name, so a dash stands for the other",
		English: "The guardian has only one name, so a dash stands for the other.",
		Arabic:  "لولي الأمر اسم واحد فقط، فوُضعت شَرطة مكان الاسم الآخر.",
	})
	textContactAdded = messages.Define("students.contactAdded", messages.Wording{
		English: "This email or phone goes to the student's guardian of the same name; check that they are one person",
		Arabic:  "سيُحفظ هذا البريد أو الهاتف لولي أمر الطالب الذي يحمل الاسم نفسه. تأكد من أنهما شخص واحد.",
	})
	textSecondGuardian = messages.Define("students.secondGuardian", messages.Wording{
		English: "The student has a guardian of this name with another email or phone, so this row adds a second; " +
			"if they are one person, correct that record first",
		Arabic: "للطالب ولي أمر بهذا الاسم ببريد أو هاتف مختلف، فيضيف هذا الصف وليًا ثانيًا. إن كانا شخصًا " +
			"واحدًا فصحّح سجله أولًا.",
	})
	textGuardiansUnshared = messages.Define("students.guardiansUnshared", messages.Wording{
		English: "Some guardians have no email or phone, so siblings get a record each; a name alone is no match",
		Arabic:  "بعض أولياء الأمور بلا بريد أو هاتف، فيُنشأ لهم سجل مع كل ابن. الاسم وحده لا يكفي للمطابقة.",
	})
	textEarlierGuardian = messages.Define("students.earlierGuardian", messages.Wording{
		API:     "An earlier row gives this guardian another value here, and that one was kept",
		English: "An earlier row gives this guardian another value here, and that one is kept.",
		Arabic:  "ورد لولي الأمر هذا قيمة أخرى في صف سابق، وهي التي ستُحفظ.",
	})
	textOtherContact = messages.Define("students.otherContact", messages.Wording{
		API:     "This replaces the guardian's {value:quoted}; check that they are one person",
		English: "This replaces the guardian’s “{value}”. Check that they are one person.",
		Arabic:  "ستحل هذه القيمة محل «{value}» لدى ولي الأمر. تأكد من أنهما شخص واحد.",
	})
	textRemovedLink = messages.Define("students.removedLink", messages.Wording{
		English: "This guardian's link to the student has been removed, and stays so",
		Arabic:  "أُزيل ربط ولي الأمر هذا بالطالب، وسيبقى مُزالًا.",
	})
	textEndedLink = messages.Define("students.endedLink", messages.Wording{
		API:     "This guardian's link to the student has been ended, and stays so",
		English: "This guardian’s link to the student has been ended, and stays so.",
		Arabic:  "أُنهي ربط ولي الأمر هذا بالطالب، وسيبقى منتهيًا.",
	})
	textLeftClass = messages.Define("students.leftClass", messages.Wording{
		API: "The student has left the class {class:quoted}, and stays out of it",
		English: "The student has left the class “{class}”, and stays out of it. To put them back, choose Move on " +
			"their page.",
		Arabic: "غادر الطالب الفصل «{class}»، ولن يُعاد إليه. لإعادته اختر «نقل» في صفحته.",
	})
	textReturns = messages.Define("students.returns", messages.Wording{
		API:     "The student had left, and this row enrols them again",
		English: "The student had left, and this row enrols them again.",
		Arabic:  "كان الطالب قد غادر المدرسة، ويعيد هذا الصف قيده.",
	})
	textApplicant = messages.Define("students.applicant", messages.Wording{
		API:     "The student is an applicant, and so was put in no class; choose one when enrolling them",
		English: "The student is an applicant, and so is put in no class. Choose one when you enrol them.",
		Arabic:  "الطالب متقدّم، فلا يُلحق بفصل. اختر فصله عند قيده.",
	})
	textStudentLeft = messages.Define("students.studentLeft", messages.Wording{
		API:     "The student has left, and so was put in no class",
		English: "The student has left, and so is put in no class.",
		Arabic:  "غادر الطالب المدرسة، فلا يُلحق بفصل.",
	})
	textMovedOn = messages.Define("students.movedOn", messages.Wording{
		API:     "The student has moved on from this row's class, so this was left out",
		English: "The student has moved on from this row’s class, so this value is left out.",
		Arabic:  "انتقل الطالب من الفصل المذكور في هذا الصف، فتُركت هذه القيمة.",
	})
	textMixedGrades = messages.Define("students.mixedGrades", messages.Wording{
		API:     "The classes are of different grades, so the student was given none",
		English: "The classes are of different grades, so the student gets no grade.",
		Arabic:  "تتبع الفصول صفوفًا دراسية مختلفة، فلا يُحدَّد للطالب صف.",
	})
	textOtherGrade = messages.Define("students.otherGrade", messages.Wording{
		API:     "The class is of another grade than the student, whose grade was not changed to it",
		English: "The class is of another grade than the student. Check both.",
		Arabic:  "يتبع الفصل صفًا دراسيًا غير صف الطالب. راجعهما.",
	})
	textMayNotPlace = messages.Define("students.mayNotPlace", messages.Wording{
		API:     "You may not put this student in a class",
		English: "You may not put this student in a class.",
		Arabic:  "لا يحق لك إلحاق هذا الطالب بفصل.",
	})
	textSecondClass = messages.Define("students.secondClass", messages.Wording{
		API:     "The student also stays in the class {class:quoted}; to change classes, move them",
		English: "The student also stays in the class “{class}”. To change classes, choose Move on their page.",
		Arabic:  "سيبقى الطالب في الفصل «{class}» أيضًا. لتغيير فصله اختر «نقل» في صفحته.",
	})
)
