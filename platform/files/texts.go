package files

import "steward/platform/messages"

var (
	textTooLargeToImport = messages.Define("files.tooLargeToImport", messages.Wording{
		English: "A file to import may be at most 10 MiB; split it into smaller ones",
		Arabic:  "يجب ألا يزيد ملف الاستيراد على 10 ميبيبايت. قسّمه إلى ملفات أصغر.",
	})
)
