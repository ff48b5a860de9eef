package store

import "steward/platform/messages"

var (
	textNotUUID = messages.Define("store.notUUID", messages.Wording{
		API:     "must be a UUID",
		English: "Choose one from the list",
		Arabic:  "اختر عنصرًا من القائمة",
	})
	textNotInstant = messages.Define("store.notInstant", messages.Wording{
		API:     "must be an RFC 3339 time, such as 2026-06-30T12:00:00Z",
		English: "Must be a valid date and time",
		Arabic:  "أدخل تاريخًا ووقتًا صحيحين",
	})
	textNotDate = messages.Define("store.notDate", messages.Wording{
		API:     "must be a real date as YYYY-MM-DD",
		English: "Must be a valid date",
		Arabic:  "أدخل تاريخًا صحيحًا",
	})
)
