package account

import "steward/platform/messages"

var (
	textCrossSite = messages.Define("account.crossSite", messages.Wording{
		API:     "A page of another site may not sign in here",
		English: "Open Steward at its own address to sign in.",
		Arabic:  "افتح التطبيق من عنوانه الأصلي لتسجيل الدخول.",
	})
	textEmailNotVerified = messages.Define("account.emailNotVerified", messages.Wording{
		API:     "Verify your email before you set up a second factor",
		English: "Verify your email first.",
		Arabic:  "أكّد بريدك أولًا.",
	})
	textAlreadyVerified = messages.Define("account.alreadyVerified", messages.Wording{
		English: "This email is verified already",
		Arabic:  "هذا البريد مؤكَّد من قبل.",
	})
	textTooManyLinks = messages.Define("account.tooManyLinks", messages.Wording{
		API:     "Too many links were asked for; use the last one, or try again later",
		English: "Too many links were asked for. Use the last one, or try again later.",
		Arabic:  "طُلبت روابط كثيرة. استخدم آخرها، أو أعد المحاولة لاحقًا.",
	})
)

// Mail.
var (
	textResetSubject = messages.Define("account.resetSubject", messages.Wording{
		English: "Reset your Steward password",
		Arabic:  "إعادة تعيين كلمة مرور Steward",
	})
	textResetBody = messages.Define("account.resetBody", messages.Wording{
		English: "To choose a new password for {email}, open this link within an hour:\n\n" +
			"{link}\n\n" +
			"Setting it signs you out everywhere, and ends your API keys and your links to an " +
			"organisation's sign-in.\n\n" +
			"If you did not ask for this, you can ignore this message. Nothing has changed.",
		Arabic: "لاختيار كلمة مرور جديدة للحساب {email}، افتح هذا الرابط خلال ساعة:\n\n" +
			"{link}\n\n" +
			"عند تعيينها يُسجَّل خروجك من كل الأجهزة، وتُلغى مفاتيح API وارتباط حسابك بالدخول عبر مؤسستك.\n\n" +
			"إن لم تطلب ذلك فيمكنك تجاهل هذه الرسالة. لم يتغير شيء.",
	})
	textVerificationSubject = messages.Define("account.verificationSubject", messages.Wording{
		English: "Verify your email for Steward",
		Arabic:  "تأكيد بريدك في Steward",
	})
	textVerificationBody = messages.Define("account.verificationBody", messages.Wording{
		English: "To confirm that {email} is yours, open this link within a day, and sign in if you are asked " +
			"to:\n\n" +
			"{link}\n\n" +
			"If you did not ask for this, someone else may have made an account with your address. Do " +
			"not pass the link on.",
		Arabic: "لتأكيد أن {email} بريدك، افتح هذا الرابط خلال يوم، وسجّل الدخول إن طُلب منك ذلك:\n\n" +
			"{link}\n\n" +
			"إن لم تطلب ذلك فربما أنشأ شخص آخر حسابًا ببريدك. لا تشارك الرابط مع أحد.",
	})
	textPasswordChanged = messages.Define("account.passwordChanged", messages.Wording{
		English: "Your Steward password was changed",
		Arabic:  "تغيّرت كلمة مرورك في Steward",
	})
	textPasswordWasReset = messages.Define("account.passwordWasReset", messages.Wording{
		English: "Your Steward password was reset",
		Arabic:  "أُعيد تعيين كلمة مرورك في Steward",
	})
	textFactorAdded = messages.Define("account.factorAdded", messages.Wording{
		English: "Two-step sign-in was turned on for your Steward account",
		Arabic:  "فُعّل التحقق بخطوتين لحسابك في Steward",
	})
	textFactorRemoved = messages.Define("account.factorRemoved", messages.Wording{
		English: "Two-step sign-in was turned off for your Steward account",
		Arabic:  "أُوقف التحقق بخطوتين لحسابك في Steward",
	})
	textRecoveryCodesReplaced = messages.Define("account.recoveryCodesReplaced", messages.Wording{
		English: "Your Steward recovery codes were replaced",
		Arabic:  "استُبدلت رموز الاسترداد لحسابك في Steward",
	})
	textRecoveryCodeUsed = messages.Define("account.recoveryCodeUsed", messages.Wording{
		English: "A recovery code was used to sign in to Steward",
		Arabic:  "استُخدم رمز استرداد لتسجيل الدخول إلى Steward",
	})
	textNoticeBody = messages.Define("account.noticeBody", messages.Wording{
		English: "{what}.\n\n" +
			"It happened to the account {email} on {time}.\n\n" +
			"If you did this or asked for it, there is nothing more to do. If not, reset your password " +
			"now, and tell your organisation's administrator:\n\n" +
			"{link}",
		Arabic: "{what}.\n\n" +
			"حدث ذلك للحساب {email} بتاريخ {time}.\n\n" +
			"إن كنت من فعل ذلك أو طلبه فلا يلزمك شيء. وإلا فأعد تعيين كلمة المرور الآن، وأبلغ مسؤول مؤسستك:\n\n" +
			"{link}",
	})
)
