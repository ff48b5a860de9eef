package mail

import "steward/platform/messages"

var (
	textOff = messages.Define("mail.off", messages.Wording{
		API:     "This server is not set up to send mail",
		English: "This server is not set up to send mail.",
		Arabic:  "هذا الخادم غير مهيأ لإرسال البريد.",
	})
)

// Mail.
var (
	textTestSubject = messages.Define("mail.testSubject", messages.Wording{
		English: "Test from Steward",
		Arabic:  "رسالة تجريبية من Steward",
	})
	textTestBody = messages.Define("mail.testBody", messages.Wording{
		English: "Steward can send mail to this address.",
		Arabic:  "يستطيع Steward إرسال البريد إلى هذا العنوان.",
	})
)
