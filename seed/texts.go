package seed

import "steward/platform/messages"

var (
	textStudentCount = messages.Define("seed.studentCount", messages.Wording{
		English: "must be from {least} to {most}",
		Arabic:  "يجب أن يكون بين {least} و{most}",
	})
	textTooNested = messages.Define("seed.tooNested", messages.Wording{
		English: "is nested or repeated too much",
		Arabic:  "التداخل أو التكرار أكثر من المسموح",
	})
	textRepeated = messages.Define("seed.repeated", messages.Wording{
		API:     "repeats the {kind} {key}",
		English: "repeats {key}",
		Arabic:  "القيمة {key} مكررة",
	})
	textCycleBack = messages.Define("seed.cycleBack", messages.Wording{
		English: "makes a cycle back to the role {role:quoted}",
		Arabic:  "يجعل الدور {role:quoted} يرث نفسه",
	})
	textProfileFixed = messages.Define("seed.profileFixed", messages.Wording{
		English: "would change the role's profile from {from:option} to {to:option}, and a profile is fixed",
		Arabic:  "سيغيّر صفة الدور من {from:option} إلى {to:option}، والصفة لا تتغير",
	})
	textOwnersEmail = messages.Define("seed.ownersEmail", messages.Wording{
		English: "is the owner's, who is invited already",
		Arabic:  "هذا بريد المالك، وقد دُعي من قبل",
	})
)
