package sso

import "steward/platform/messages"

var (
	textNotVouchedFor = messages.Define("sso.notVouchedFor", messages.Wording{
		English: "The provider did not vouch for an account of this organisation",
		Arabic:  "لم يؤكد مزوّد الهوية أن الحساب تابع لهذه المؤسسة.",
	})
	textClientRefused = messages.Define("sso.clientRefused", messages.Wording{
		English: "The provider refused the organisation's client id or secret, which may have expired",
		Arabic:  "رفض مزوّد الهوية معرّف العميل أو سرّه، وقد تكون صلاحيته انتهت.",
	})
	textFlowInvalid = messages.Define("sso.flowInvalid", messages.Wording{
		English: "This sign-in has expired, has been used, or began in another browser; start again",
		Arabic:  "انتهت محاولة الدخول هذه، أو استُخدمت، أو بدأت في متصفح آخر. ابدأ من جديد.",
	})
	textProviderUnreachable = messages.Define("sso.providerUnreachable", messages.Wording{
		English: "The organisation's provider did not answer as it should; try again shortly",
		Arabic:  "لم يستجب مزوّد هوية المؤسسة كما ينبغي. أعد المحاولة بعد قليل.",
	})
	textNotAvailable = messages.Define("sso.notAvailable", messages.Wording{
		English: "No organisation with this code has single sign-on",
		Arabic:  "لا توجد مؤسسة بهذا الرمز تستخدم الدخول الموحّد.",
	})
	textOnlyForKind = messages.Define("sso.onlyForKind", messages.Wording{
		English: "is only for the kind {kind}",
		Arabic:  "هذا الحقل لمزوّد من نوع {kind} فقط",
	})
	textNotOwnDirectory = messages.Define("sso.notOwnDirectory", messages.Wording{
		English: "must be the id of your own directory, which is a UUID",
		Arabic:  "أدخل معرّف دليل مؤسستك، وهو بصيغة UUID",
	})
	textNotDomain = messages.Define("sso.notDomain", messages.Wording{
		English: "must be a domain name, such as example.org",
		Arabic:  "أدخل اسم نطاق، مثل example.org",
	})
	textIssuerNotAllowed = messages.Define("sso.issuerNotAllowed", messages.Wording{
		English: "must be one that the operator has allowed with --oidc-issuers",
		Arabic:  "يجب أن يكون مما سمح به مشغّل الخادم في الخيار oidc-issuers",
	})
	textMustRemoveLinks = messages.Define("sso.mustRemoveLinks", messages.Wording{
		English: "must be true, since another issuer ends every member's link",
		Arabic:  "يلزم تأكيد ذلك، لأن تغيير جهة الإصدار يلغي ربط كل الأعضاء",
	})
	textSignInAgain = messages.Define("sso.signInAgain", messages.Wording{
		English: "Linking needs a recent sign-in; sign in with your password again",
		Arabic:  "يتطلب الربط تسجيل دخول حديثًا. سجّل الدخول بكلمة مرورك من جديد.",
	})
	textTooManySignIns = messages.Define("sso.tooManySignIns", messages.Wording{
		API:     "Too many failed sign-ins; try again later",
		English: "Too many attempts. Try again later.",
		Arabic:  "محاولات كثيرة. أعد المحاولة لاحقًا.",
	})
)
