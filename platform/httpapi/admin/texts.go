package admin

import "steward/platform/messages"

var (
	textNotTimeOrDate = messages.Define("admin.notTimeOrDate", messages.Wording{
		API:     "must be an RFC 3339 time or a date as YYYY-MM-DD",
		English: "Must be a valid date",
		Arabic:  "أدخل تاريخًا صحيحًا",
	})
	textNotInMemberIDs = messages.Define("admin.notInMemberIDs", messages.Wording{
		English: "has {id}, which is not in memberIds",
		Arabic:  "المعرّف {id} ليس من الأعضاء المختارين",
	})
	textNotAMemberID = messages.Define("admin.notAMemberID", messages.Wording{
		English: "has {id}, which is no member",
		Arabic:  "المعرّف {id} ليس لعضو",
	})
)

// Mail.
var (
	textAlertSubject = messages.Define("admin.alertSubject", messages.Wording{
		English: "Security alert at {tenant}",
		Arabic:  "تنبيه أمني في {tenant}",
	})
	textAlertBody = messages.Define("admin.alertBody", messages.Wording{
		English: "{what}\n\n" +
			"It happened at {tenant} on {time}. For the details, and any further alerts, sign in:\n\n" +
			"{link}\n\n" +
			"You get this because you administer {tenant} and can read its audit trail.",
		Arabic: "{what}\n\n" +
			"حدث ذلك في {tenant} بتاريخ {time}. للاطلاع على التفاصيل وعلى أي تنبيهات أخرى، سجّل الدخول:\n\n" +
			"{link}\n\n" +
			"وصلتك هذه الرسالة لأنك من مديري {tenant} ويمكنك قراءة سجل التدقيق.",
	})
	textManyRefusals = messages.Define("admin.manyRefusals", messages.Wording{
		English: "Someone was refused access many times within a few minutes.",
		Arabic:  "رُفض وصول أحد المستخدمين مرات عديدة خلال دقائق.",
	})
	textManyFailedSignIns = messages.Define("admin.manyFailedSignIns", messages.Wording{
		English: "Signing in to a member's account failed many times within a few minutes.",
		Arabic:  "فشل تسجيل الدخول إلى حساب أحد الأعضاء مرات عديدة خلال دقائق.",
	})
	textFailedInvite = messages.Define("admin.failedInvite", messages.Wording{
		English: "Someone tried to accept an invite and was refused.",
		Arabic:  "حاول أحدهم قبول دعوة فرُفض طلبه.",
	})
	textOtherAlert = messages.Define("admin.otherAlert", messages.Wording{
		English: "An alert was raised.",
		Arabic:  "صدر تنبيه.",
	})
	textInviteSubject = messages.Define("admin.inviteSubject", messages.Wording{
		English: "You are invited to {tenant}",
		Arabic:  "دعوة للانضمام إلى {tenant}",
	})
	textInviteBody = messages.Define("admin.inviteBody", messages.Wording{
		English: "{tenant} invites you to join it on Steward. To accept, open this link by {date}:\n\n" +
			"{link}\n\n" +
			"The link is for you alone. If you did not expect it, you can ignore this message.",
		Arabic: "وصلتك دعوة للانضمام إلى {tenant} على Steward. لقبولها، افتح هذا الرابط في موعد أقصاه {date}:\n\n" +
			"{link}\n\n" +
			"هذا الرابط لك وحدك. إن لم تكن تتوقع هذه الرسالة فيمكنك تجاهلها.",
	})
)
