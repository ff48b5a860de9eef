package jobs

import "steward/platform/messages"

var (
	textTooMany = messages.Define("jobs.tooMany", messages.Wording{
		English: "You have too many unfinished jobs; wait for one, or cancel it",
		Arabic:  "لديك عمليات كثيرة لم تنتهِ بعد. انتظر انتهاء إحداها، أو ألغِها.",
	})
	textEnded = messages.Define("jobs.ended", messages.Wording{
		English: "This job has already ended",
		Arabic:  "انتهت هذه العملية من قبل.",
	})
)
