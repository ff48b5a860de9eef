package httpapi

import "steward/platform/messages"

var (
	textClosedToKeys = messages.Define("request.closedToKeys", messages.Wording{
		API:     "An API key does not open this route; sign in instead",
		English: "An API key cannot do this.",
		Arabic:  "لا يمكن فعل هذا بمفتاح API.",
	})
	textLacksRole = messages.Define("request.lacksRole", messages.Wording{
		API:     "You need one of these roles: {roles}",
		English: "You need one of these roles: {roles:option}",
		Arabic:  "تحتاج إلى أحد هذه الأدوار: {roles:option}",
	})
	textOwnerOnly = messages.Define("request.ownerOnly", messages.Wording{
		English: "Only an owner may do this",
		Arabic:  "هذا للمالك وحده.",
	})
	textKeyReused = messages.Define("request.keyReused", messages.Wording{
		API:     "This {header} was used with another body",
		English: "Your earlier attempt was saved, though its answer was lost. Check it before you save another.",
		Arabic:  "حُفظت محاولتك السابقة وإن لم يصل ردّها. راجعها قبل أن تحفظ غيرها.",
	})
	textBodyTooLarge = messages.Define("request.bodyTooLarge", messages.Wording{
		API:     "A JSON body may be at most 1 MiB",
		English: "This is too large to send.",
		Arabic:  "الحجم أكبر من أن يُرسل.",
	})
	textCutOff = messages.Define("request.cutOff", messages.Wording{
		English: "did not arrive whole",
		Arabic:  "لم يصل المحتوى كاملًا",
	})
	textTooManyRequests = messages.Define("request.tooManyRequests", messages.Wording{
		API:     "You have made too many requests; wait a moment",
		English: "Too many requests. Wait a moment.",
		Arabic:  "طلبات كثيرة. انتظر قليلًا.",
	})
	textWrongMethod = messages.Define("request.wrongMethod", messages.Wording{
		English: "This path does not take this method",
		Arabic:  "لا يقبل هذا المسار هذا النوع من الطلبات.",
	})
	textLinkUsedTooOften = messages.Define("request.linkUsedTooOften", messages.Wording{
		API:     "This link has been used too often; try again later",
		English: "This link has been used too often. Try again later.",
		Arabic:  "استُخدم هذا الرابط مرات كثيرة. أعد المحاولة لاحقًا.",
	})
	textFileTooLarge = messages.Define("request.fileTooLarge", messages.Wording{
		English: "A file may be at most 25 MiB",
		Arabic:  "يجب ألا يزيد الملف على 25 ميبيبايت.",
	})
	textNotOnePart = messages.Define("request.notOnePart", messages.Wording{
		English: "must be the one part of a multipart/form-data body",
		Arabic:  "يجب أن يكون الملف هو الجزء الوحيد في طلب من نوع multipart/form-data",
	})
	textEmptyFile = messages.Define("request.emptyFile", messages.Wording{
		English: "is empty",
		Arabic:  "الملف فارغ",
	})
)
