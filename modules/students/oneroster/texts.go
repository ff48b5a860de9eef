package oneroster

import "steward/platform/messages"

var (
	textCannotSave = messages.Define("students.oneroster.cannotSave", messages.Wording{
		English: "The {noun:label} cannot be saved: {reason}",
		Arabic:  "تعذّر حفظ السجل ({noun:label}): {reason}",
	})
	textValueLeftOut = messages.Define("students.oneroster.valueLeftOut", messages.Wording{
		API:     "{field} {problem}, and was left out",
		English: "“{field:label}” is left out: {problem}",
		Arabic:  "تُرك الحقل «{field:label}»: {problem}",
	})
	textYearLeftOut = messages.Define("students.oneroster.yearLeftOut", messages.Wording{
		English: "The school year was left out: {reason}",
		Arabic:  "تُرك العام الدراسي: {reason}",
	})
	textNoneChosen = messages.Define("students.oneroster.noneChosen", messages.Wording{
		English: "{name:quoted} is the name of more than one {noun:label}, so none was chosen",
		Arabic:  "{name:quoted} اسم لأكثر من سجل ({noun:label})، فلم يُختر أي منها.",
	})
	textRecordLeftOut = messages.Define("students.oneroster.recordLeftOut", messages.Wording{
		English: "The {noun:label} {name:quoted} was left out: {reason}",
		Arabic:  "تُرك السجل {name:quoted} ({noun:label}): {reason}",
	})
	textUnlistedTerm = messages.Define("students.oneroster.unlistedTerm", messages.Wording{
		API:     "The term {id:quoted} is not in the files",
		English: "“{id}” is named here, but the roster does not list it.",
		Arabic:  "ذُكر «{id}» هنا، ولا تضمه القوائم.",
	})
	textUnlistedCourse = messages.Define("students.oneroster.unlistedCourse", messages.Wording{
		API:     "The course {id:quoted} is not in the files",
		English: "“{id}” is named here, but the roster does not list it.",
		Arabic:  "ذُكر «{id}» هنا، ولا تضمه القوائم.",
	})
	textUnlistedUser = messages.Define("students.oneroster.unlistedUser", messages.Wording{
		API:     "The user {id:quoted} is not in the list of users",
		English: "“{id}” is named here, but the roster does not list it.",
		Arabic:  "ذُكر «{id}» هنا، ولا تضمه القوائم.",
	})
	textUntitled = messages.Define("students.oneroster.untitled", messages.Wording{
		API:     "The class has no title, and was left out",
		English: "The class has no title, and is left out.",
		Arabic:  "تُرك الفصل لأنه بلا اسم.",
	})
	textNoClass = messages.Define("students.oneroster.noClass", messages.Wording{
		API:     "The class {id:quoted} is not in the roster, so the enrolment was left out",
		English: "The class “{id}” is not in the roster, so the enrolment is left out.",
		Arabic:  "الفصل «{id}» ليس في القوائم، فتُرك القيد.",
	})
	textNoPerson = messages.Define("students.oneroster.noPerson", messages.Wording{
		API:     "The user {id:quoted} is not in the roster with this role, so the enrolment was left out",
		English: "The person “{id}” is not in the roster with this role, so the enrolment is left out.",
		Arabic:  "«{id}» ليس في القوائم بهذا الدور، فتُرك القيد.",
	})
	textApplicantHere = messages.Define("students.oneroster.applicantHere", messages.Wording{
		API:     "{name} is an applicant here, and so was put in no class",
		English: "{name} is an applicant in Steward, and so is put in no class.",
		Arabic:  "{name} متقدّم في Steward، فلا يُلحق بفصل.",
	})
	textOutsideRole = messages.Define("students.oneroster.outsideRole", messages.Wording{
		API:     "The enrolment lies outside the person's time at the school, so it was left out",
		English: "The enrolment lies outside the person’s time at the school, so it is left out.",
		Arabic:  "يقع القيد خارج مدة وجود صاحبه في المدرسة، فتُرك.",
	})
	textAgentNoFamily = messages.Define("students.oneroster.agentNoFamily", messages.Wording{
		API:     "{id:quoted} and their agent {agent:quoted} are not a student and a guardian, so no link was made",
		English: "“{id}” and “{agent}” are not a current student and guardian, so no link is made.",
		Arabic:  "«{id}» و«{agent}» ليسا طالبًا وولي أمر حاليَّين، فلا يُنشأ ربط.",
	})
	textNoFamily = messages.Define("students.oneroster.noFamily", messages.Wording{
		API:     "{student:quoted} and {guardian:quoted} are not a student and a guardian, so no link was made",
		English: "“{student}” and “{guardian}” are not a current student and guardian, so no link is made.",
		Arabic:  "«{student}» و«{guardian}» ليسا طالبًا وولي أمر حاليَّين، فلا يُنشأ ربط.",
	})
	textSchoolEnded = messages.Define("students.oneroster.schoolEnded", messages.Wording{
		API:     "The school has ended the link between {guardian} and {student}, and it stays so",
		English: "The school has ended the link between {guardian} and {student}, and it stays so.",
		Arabic:  "أنهت المدرسة الربط بين {guardian} و{student}، وسيبقى منتهيًا.",
	})
	textUnusedRole = messages.Define("students.oneroster.unusedRole", messages.Wording{
		API:     "{first} {last} is no student, teacher or guardian (their role is {role:quoted}), and was left out",
		English: "{first} {last} is no student, teacher or guardian, and is left out. Their role: {role}.",
		Arabic:  "تُرك {first} {last} لأنه ليس طالبًا ولا معلمًا ولا ولي أمر. دوره: {role}.",
	})
	textRoleless = messages.Define("students.oneroster.roleless", messages.Wording{
		API:     `{first} {last} is no student, teacher or guardian (their role is "none"), and was left out`,
		English: "{first} {last} has no role, and is left out.",
		Arabic:  "تُرك {first} {last} لأنه بلا دور.",
	})
	textRoleEnded = messages.Define("students.oneroster.roleEnded", messages.Wording{
		API:     "The role of {name} ended on {date:date}",
		English: "The role of {name} ended on {date:date}.",
		Arabic:  "انتهى دور {name} في {date:date}.",
	})
	textNamelessUser = messages.Define("students.oneroster.namelessUser", messages.Wording{
		API:     "The user {id:quoted} lacks a first or last name, and was left out",
		English: "“{id}” lacks a first or last name, and is left out.",
		Arabic:  "تُرك «{id}» لأن اسمه الأول أو اسم عائلته ناقص.",
	})
	textSeveralPeople = messages.Define("students.oneroster.severalPeople", messages.Wording{
		API:     "Several records here could be {first} {last}, so another was added",
		English: "Several records could be {first} {last}, so another is added.",
		Arabic:  "قد يكون {first} {last} أحد عدة سجلات، فيُضاف سجل آخر.",
	})
	textLeftHere = messages.Define("students.oneroster.leftHere", messages.Wording{
		API:     "{name} has left the school here, and stays so although the roster lists them",
		English: "{name} has left the school in Steward, and stays so although the roster lists them.",
		Arabic:  "{name} مسجّل مغادرًا في Steward، وسيبقى كذلك وإن ذكرته القوائم.",
	})
	textNotAZip = messages.Define("students.oneroster.notAZip", messages.Wording{
		English: "A roster is a zip of CSV files; put them all in one zip, or import a single table as students",
		Arabic: "قوائم المدرسة ملفات CSV في ملف مضغوط (zip). اجمعها في ملف واحد، أو استورد الجدول المفرد من صفحة " +
			"الطلاب.",
	})
	textNoRoster = messages.Define("students.oneroster.noRoster", messages.Wording{
		English: "The zip has no roster: OneRoster has users.csv and classes.csv, and School Data Sync has " +
			"Student.csv and Section.csv",
		Arabic: "لا توجد قوائم في الملف المضغوط: يضم OneRoster الملفين users.csv وclasses.csv، ويضم School Data " +
			"Sync الملفين Student.csv وSection.csv.",
	})
	textFileTwice = messages.Define("students.oneroster.fileTwice", messages.Wording{
		English: "The zip has this file twice, so it may hold two rosters; import them one at a time",
		Arabic:  "هذا الملف مكرر في الملف المضغوط، فقد يضم مجموعتين من القوائم. استورد كل مجموعة وحدها.",
	})
	textLongCell = messages.Define("students.oneroster.longCell", messages.Wording{
		English: "A cell has more than 10,000 characters; look for a quote that is closed too late",
		Arabic:  "في إحدى الخلايا أكثر من 10,000 حرف. ابحث عن علامة اقتباس تأخر إغلاقها.",
	})
	textNoRows = messages.Define("students.oneroster.noRows", messages.Wording{
		API:     "A file without rows counts as absent, and ends nothing",
		English: "A file without rows counts as absent, and ends nothing.",
		Arabic:  "يُعدّ الملف الخالي من الصفوف غير موجود، ولا يُنهي شيئًا.",
	})
	textExtraCells = messages.Define("students.oneroster.extraCells", messages.Wording{
		English: "The row has more cells than the header; those at its end were left out",
		Arabic:  "خلايا هذا الصف أكثر من العناوين، فتُرك ما في آخره.",
	})
	textEmptyKey = messages.Define("students.oneroster.emptyKey", messages.Wording{
		API:     "This cell is empty or too long, so the row was left out",
		English: "This cell is empty or too long, so the row is left out.",
		Arabic:  "هذه الخلية فارغة أو أطول من المسموح، فتُرك الصف.",
	})
	textLacksColumn = messages.Define("students.oneroster.lacksColumn", messages.Wording{
		API:     "The file lacks the column {column:quoted}",
		English: "The file lacks the column “{column}”.",
		Arabic:  "ينقص الملفَ العمودُ «{column}».",
	})
	textLacksNames = messages.Define("students.oneroster.lacksNames", messages.Wording{
		API:     "The file lacks the column {column:quoted}, so it adds no records",
		English: "The file lacks the column “{column}”, so it adds no records.",
		Arabic:  "ينقص الملفَ العمودُ «{column}»، فلن يضيف سجلات.",
	})
	textLongList = messages.DefinePlural("students.oneroster.longList", messages.PluralWording{
		API: "Of a cell that lists more than {count} items, the rest were left out",
		English: messages.Forms{
			One:   "Of a cell that lists more than {count} item, the rest are left out.",
			Other: "Of a cell that lists more than {count} items, the rest are left out.",
		},
		Arabic: messages.Forms{
			Zero:  "تُرك ما زاد في الخلية على {count} عنصر.",
			One:   "تُرك ما زاد في الخلية على عنصر واحد.",
			Two:   "تُرك ما زاد في الخلية على عنصرين.",
			Few:   "تُرك ما زاد في الخلية على {count} عناصر.",
			Many:  "تُرك ما زاد في الخلية على {count} عنصرًا.",
			Other: "تُرك ما زاد في الخلية على {count} عنصر.",
		},
	})
	textManifest = messages.Define("students.oneroster.manifest", messages.Wording{
		API: "The manifest calls this file {mode}, and its rows say otherwise, so what it lacks was not " +
			"ended; the option mode=bulk would end that",
		English: "It is unclear whether this file lists everyone or only changes, so what it lacks is kept. You " +
			"can say which under “How the file is read”.",
		Arabic: "لا يتضح هل يضم هذا الملف الجميع أم التغييرات فقط، فأُبقي ما ليس فيه. يمكنك تحديد ذلك من «طريقة " +
			"قراءة الملف».",
	})
	textRoleBackwards = messages.Define("students.oneroster.roleBackwards", messages.Wording{
		API:     "The role ends before it begins; correct one of its dates",
		English: "The role ends before it begins. Correct one of its dates.",
		Arabic:  "ينتهي الدور قبل أن يبدأ. صحّح أحد تاريخيه.",
	})
	textBlankRole = messages.Define("students.oneroster.blankRole", messages.Wording{
		API:     `The relationship has no role, which counts as "Other", so no link was made`,
		English: "The contact has no role, which counts as “Other”. They are not linked to the student.",
		Arabic:  "جهة الاتصال بلا صفة، فتُعدّ «أخرى»، ولا تُربط بالطالب.",
	})
	textNoKin = messages.Define("students.oneroster.noKin", messages.Wording{
		API:     "The relationship {role:quoted} is not a guardian's, so no link was made",
		English: "The relationship “{role}” is not a guardian’s, so no link is made.",
		Arabic:  "الصلة «{role}» ليست صلة ولي أمر، فلا يُنشأ ربط.",
	})
	textOtherRole = messages.Define("students.oneroster.otherRole", messages.Wording{
		API:     "The role {role:quoted} is neither a student's nor a teacher's, so the row was left out",
		English: "The role “{role}” is neither a student’s nor a teacher’s, so the row is left out.",
		Arabic:  "الدور «{role}» ليس دور طالب ولا معلم، فتُرك الصف.",
	})
	textEmptyEnrolment = messages.Define("students.oneroster.emptyEnrolment", messages.Wording{
		API:     "This cell is empty, and an enrolment must name its class and its user",
		English: "This cell is empty. An enrolment must name its class and its person.",
		Arabic:  "هذه الخلية فارغة. يجب أن يذكر القيد فصله وصاحبه.",
	})
	textLongID = messages.Define("students.oneroster.longID", messages.Wording{
		API:     "The id has more than 255 characters",
		English: "The id has more than 255 characters.",
		Arabic:  "يزيد المعرّف على 255 حرفًا.",
	})
	textEnrolmentBackwards = messages.Define("students.oneroster.enrolmentBackwards", messages.Wording{
		API:     "The enrolment ends before it begins, so it was left out",
		English: "The enrolment ends before it begins, so it is left out.",
		Arabic:  "ينتهي القيد قبل أن يبدأ، فتُرك.",
	})
	textTwoNames = messages.Define("students.oneroster.twoNames", messages.Wording{
		API:     "Row {row} of {file} has the same id, {id:quoted}, and another name",
		English: "Row {row} of {file} has the same id, “{id}”, and another name.",
		Arabic:  "في الصف {row} من {file} المعرّف نفسه «{id}» باسم آخر.",
	})
)
