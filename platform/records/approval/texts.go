package approval

import "steward/platform/messages"

var (
	textOwnEntry = messages.Define("approval.ownEntry", messages.Wording{
		English: "Someone else must approve what you entered or edited",
		Arabic:  "يجب أن يعتمد شخص آخر ما أدخلته أو عدّلته.",
	})
	textNotDraft = messages.Define("approval.notDraft", messages.Wording{
		API:     "Only a draft can be {verdict}, and this one is {status}",
		English: "Only a draft can be approved or rejected. Status: {status:option}",
		Arabic:  "لا يُعتمد أو يُرفض إلا ما كان مسودة. الحالة الآن: {status:option}.",
	})
)
