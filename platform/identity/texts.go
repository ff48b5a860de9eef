package identity

import "steward/platform/messages"

var (
	textTooManySignIns = messages.Define("identity.tooManySignIns", messages.Wording{
		API:     "Too many failed sign-ins; try again later",
		English: "Too many attempts. Try again later.",
		Arabic:  "محاولات كثيرة. أعد المحاولة لاحقًا.",
	})
	textTooManyCodes = messages.Define("identity.tooManyCodes", messages.Wording{
		API:     "Too many wrong codes; try again later",
		English: "Too many wrong codes. Try again later.",
		Arabic:  "أُدخلت رموز خاطئة كثيرة. أعد المحاولة لاحقًا.",
	})
	textTooManyPasswords = messages.Define("identity.tooManyPasswords", messages.Wording{
		API:     "Too many wrong passwords; try again later",
		English: "Too many wrong passwords. Try again later.",
		Arabic:  "أُدخلت كلمات مرور خاطئة كثيرة. أعد المحاولة لاحقًا.",
	})
	textLinkInvalid = messages.Define("identity.linkInvalid", messages.Wording{
		English: "This link is unknown, expired or used; ask for a new one",
		Arabic:  "هذا الرابط غير معروف أو منتهٍ أو مستخدم. اطلب رابطًا جديدًا.",
	})
	textMfaRequired = messages.Define("identity.mfaRequired", messages.Wording{
		API:     "This tenant requires a second factor; set one up for your account",
		English: "This organisation requires two-step sign-in.",
		Arabic:  "تشترط هذه المؤسسة التحقق بخطوتين.",
	})
	textCodeRequired = messages.Define("identity.codeRequired", messages.Wording{
		English: "Give the code from your authenticator app, or a recovery code",
		Arabic:  "أدخل الرمز من تطبيق المصادقة، أو أحد رموز الاسترداد.",
	})
	textWrongCode = messages.Define("identity.wrongCode", messages.Wording{
		English: "The code is wrong, or has been used",
		Arabic:  "الرمز خاطئ، أو استُخدم من قبل.",
	})
	textHasFactor = messages.Define("identity.hasFactor", messages.Wording{
		English: "This account has a second factor; remove it first",
		Arabic:  "التحقق بخطوتين مفعّل لهذا الحساب. أوقفه أولًا.",
	})
	textHasNoFactor = messages.Define("identity.hasNoFactor", messages.Wording{
		English: "This account has no second factor",
		Arabic:  "التحقق بخطوتين غير مفعّل لهذا الحساب.",
	})
	textNoFactorSetUp = messages.Define("identity.noFactorSetUp", messages.Wording{
		English: "No second factor is being set up; start again",
		Arabic:  "لا يوجد إعداد جارٍ للتحقق بخطوتين. ابدأ من جديد.",
	})
	textIsWrong = messages.Define("identity.isWrong", messages.Wording{
		English: "is wrong",
		Arabic:  "ما أدخلته غير صحيح",
	})
	textPasswordLength = messages.Define("identity.passwordLength", messages.Wording{
		API:     "must be {least} to {most} characters long",
		English: "Use {least} to {most} characters",
		Arabic:  "يجب أن يكون عدد الأحرف بين {least} و{most}",
	})
	textPasswordIsEmail = messages.Define("identity.passwordIsEmail", messages.Wording{
		API:     "must not be your email address",
		English: "Your email address cannot be your password",
		Arabic:  "لا يصلح بريدك الإلكتروني كلمةَ مرور",
	})
	textPasswordTooCommon = messages.Define("identity.passwordTooCommon", messages.Wording{
		API:     "is too common; try a few unrelated words",
		English: "This password is too common",
		Arabic:  "كلمة المرور هذه شائعة جدًا",
	})
	textSamePassword = messages.Define("identity.samePassword", messages.Wording{
		API:     "must differ from your current password",
		English: "This is your current password. Choose another",
		Arabic:  "هذه كلمة مرورك الحالية. اختر غيرها",
	})
	textWrongPassword = messages.Define("identity.wrongPassword", messages.Wording{
		API:     "The email or password is wrong",
		English: "The email or password is wrong.",
		Arabic:  "البريد الإلكتروني أو كلمة المرور غير صحيحة.",
	})
	textRotatedMeanwhile = messages.Define("identity.rotatedMeanwhile", messages.Wording{
		English: "Another rotation ran at the same moment; try again",
		Arabic:  "جرى تبديل آخر للمفاتيح في اللحظة نفسها. أعد المحاولة.",
	})
	textNotLinked = messages.Define("identity.notLinked", messages.Wording{
		English: "This identity is linked to no member; ask for an invite",
		Arabic:  "هذه الهوية غير مربوطة بأي عضو. اطلب دعوة.",
	})
	textAlreadyLinked = messages.Define("identity.alreadyLinked", messages.Wording{
		English: "This identity is linked to another member, or you are linked to another identity",
		Arabic:  "هذه الهوية مربوطة بعضو آخر، أو أن حسابك مربوط بهوية أخرى.",
	})
)
