package strict

import "steward/platform/messages"

var (
	textNotOneObject = messages.Define("input.notOneObject", messages.Wording{
		English: "must be one JSON object",
		Arabic:  "يجب أن يكون كائن JSON واحدًا",
	})
	textBadJSONAt = messages.Define("input.badJSONAt", messages.Wording{
		English: "is not valid JSON near byte {offset}",
		Arabic:  "صيغة JSON غير صحيحة قرب البايت {offset}",
	})
	textBadJSON = messages.Define("input.badJSON", messages.Wording{
		English: "is not valid JSON",
		Arabic:  "صيغة JSON غير صحيحة",
	})
	textTooDeep = messages.DefinePlural("input.tooDeep", messages.PluralWording{
		English: messages.Forms{
			One:   "is nested more than {count} level deep",
			Other: "is nested more than {count} levels deep",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يزيد التداخل على {count} مستوى",
			One:   "يجب ألا يزيد التداخل على مستوى واحد",
			Two:   "يجب ألا يزيد التداخل على مستويين",
			Few:   "يجب ألا يزيد التداخل على {count} مستويات",
			Many:  "يجب ألا يزيد التداخل على {count} مستوى",
			Other: "يجب ألا يزيد التداخل على {count} مستوى",
		},
	})
	textBadQuery = messages.Define("input.badQuery", messages.Wording{
		English: "is not a valid query string",
		Arabic:  "صيغة الاستعلام غير صحيحة",
	})
	textUnknownParameter = messages.Define("input.unknownParameter", messages.Wording{
		English: "is not a known parameter",
		Arabic:  "هذا المعامل غير معروف",
	})
	textNotUTF8 = messages.Define("input.notUTF8", messages.Wording{
		English: "must be UTF-8 text without NUL characters",
		Arabic:  "يجب أن يكون نصًا بترميز UTF-8 خاليًا من الرمز NUL",
	})
	textNotText = messages.Define("input.notText", messages.Wording{
		English: "must be text",
		Arabic:  "يجب أن تكون القيمة نصًا",
	})
	textNotBoolean = messages.Define("input.notBoolean", messages.Wording{
		English: "must be true or false",
		Arabic:  "يجب أن تكون القيمة true أو false",
	})
	textNotWhole = messages.Define("input.notWhole", messages.Wording{
		API:     "must be a whole number",
		English: "Type a whole number",
		Arabic:  "اكتب عددًا صحيحًا",
	})
	textNotNumber = messages.Define("input.notNumber", messages.Wording{
		API:     "must be a number",
		English: "Type a number",
		Arabic:  "اكتب رقمًا",
	})
	textNotList = messages.Define("input.notList", messages.Wording{
		English: "must be a list",
		Arabic:  "يجب أن تكون القيمة قائمة",
	})
	textTooShort = messages.DefinePlural("input.tooShort", messages.PluralWording{
		API: "must be at least {count} characters",
		English: messages.Forms{
			One:   "Use at least {count} character",
			Other: "Use at least {count} characters",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يقل عن {count} حرف",
			One:   "يجب ألا يقل عن حرف واحد",
			Two:   "يجب ألا يقل عن حرفين",
			Few:   "يجب ألا يقل عن {count} أحرف",
			Many:  "يجب ألا يقل عن {count} حرفًا",
			Other: "يجب ألا يقل عن {count} حرف",
		},
	})
	textTooManyItems = messages.DefinePlural("input.tooManyItems", messages.PluralWording{
		API: "must be at most {count} items",
		English: messages.Forms{
			One:   "Give at most {count} item",
			Other: "Give at most {count} items",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا تزيد القائمة على {count} عنصر",
			One:   "يجب ألا تزيد القائمة على عنصر واحد",
			Two:   "يجب ألا تزيد القائمة على عنصرين",
			Few:   "يجب ألا تزيد القائمة على {count} عناصر",
			Many:  "يجب ألا تزيد القائمة على {count} عنصرًا",
			Other: "يجب ألا تزيد القائمة على {count} عنصر",
		},
	})
	textTooFewItems = messages.DefinePlural("input.tooFewItems", messages.PluralWording{
		API: "must be at least {count} items",
		English: messages.Forms{
			One:   "Give at least {count} item",
			Other: "Give at least {count} items",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا تقل القائمة عن {count} عنصر",
			One:   "يجب ألا تقل القائمة عن عنصر واحد",
			Two:   "يجب ألا تقل القائمة عن عنصرين",
			Few:   "يجب ألا تقل القائمة عن {count} عناصر",
			Many:  "يجب ألا تقل القائمة عن {count} عنصرًا",
			Other: "يجب ألا تقل القائمة عن {count} عنصر",
		},
	})
	textAtLeast = messages.Define("input.atLeast", messages.Wording{
		English: "must be at least {limit:amount}",
		Arabic:  "يجب ألا تقل القيمة عن {limit:amount}",
	})
	textNotEmail = messages.Define("input.notEmail", messages.Wording{
		English: "must be an email address",
		Arabic:  "أدخل عنوان بريد إلكتروني صحيحًا",
	})
	textNotOneLine = messages.Define("input.notOneLine", messages.Wording{
		English: "must be one line, without control characters",
		Arabic:  "يجب أن يكون سطرًا واحدًا بلا رموز تحكم",
	})
	textNotCode = messages.Define("input.notCode", messages.Wording{
		English: "must be lower-case letters and digits, joined by hyphens",
		Arabic:  "استخدم أحرفًا لاتينية صغيرة وأرقامًا تفصل بينها شرطات",
	})
	textNotZone = messages.Define("input.notZone", messages.Wording{
		English: "must be a time zone name, such as Europe/Rome",
		Arabic:  "أدخل اسم منطقة زمنية، مثل Asia/Riyadh",
	})
	textNotCurrency = messages.Define("input.notCurrency", messages.Wording{
		English: "must be an ISO 4217 currency code, such as EUR",
		Arabic:  "أدخل رمز عملة من ثلاثة أحرف، مثل EUR",
	})
)
