package tenancy

import "steward/platform/messages"

var (
	textUnknownEntity = messages.Define("tenancy.unknownEntity", messages.Wording{
		English: "names the unknown entity {entity:quoted}",
		Arabic:  "نوع السجلات {entity:quoted} غير معروف",
	})
	textSignInToAccept = messages.Define("tenancy.signInToAccept", messages.Wording{
		English: "This email has an account; sign in as it to accept",
		Arabic:  "لهذا البريد حساب. سجّل الدخول به لقبول الدعوة.",
	})
	textSomeoneElsesInvite = messages.Define("tenancy.someoneElsesInvite", messages.Wording{
		English: "This invite is for another account",
		Arabic:  "هذه الدعوة لحساب آخر.",
	})
	textInviterLostAccess = messages.Define("tenancy.inviterLostAccess", messages.Wording{
		English: "Whoever sent this invite may no longer give what it offers; ask for a new one",
		Arabic:  "لم يعد يحق لمرسل هذه الدعوة منح ما فيها. اطلب دعوة جديدة.",
	})
	textTooManyKeys = messages.DefinePlural("tenancy.tooManyKeys", messages.PluralWording{
		English: messages.Forms{
			One:   "You have {count} active key already; revoke one first",
			Other: "You have {count} active keys already; revoke one first",
		},
		Arabic: messages.Forms{
			Zero:  "لا يمكنك الاحتفاظ بأكثر من {count} مفتاح نشط. ألغِ مفتاحًا أولًا.",
			One:   "لا يمكنك الاحتفاظ بأكثر من مفتاح نشط واحد. ألغِ مفتاحًا أولًا.",
			Two:   "لا يمكنك الاحتفاظ بأكثر من مفتاحين نشطين. ألغِ مفتاحًا أولًا.",
			Few:   "لا يمكنك الاحتفاظ بأكثر من {count} مفاتيح نشطة. ألغِ مفتاحًا أولًا.",
			Many:  "لا يمكنك الاحتفاظ بأكثر من {count} مفتاحًا نشطًا. ألغِ مفتاحًا أولًا.",
			Other: "لا يمكنك الاحتفاظ بأكثر من {count} مفتاح نشط. ألغِ مفتاحًا أولًا.",
		},
	})
	textKeyLacksMfa = messages.Define("tenancy.keyLacksMfa", messages.Wording{
		English: "This tenant requires a second factor; sign in with one and make a new key",
		Arabic:  "تشترط هذه المؤسسة التحقق بخطوتين. سجّل الدخول به وأنشئ مفتاحًا جديدًا.",
	})
	textSettingsForAdmins = messages.Define("tenancy.settingsForAdmins", messages.Wording{
		API:     "Only an admin or an owner changes the tenant's settings",
		English: "Only an admin or an owner changes the organisation's settings",
		Arabic:  "لا يغيّر إعدادات المؤسسة إلا مسؤول أو مالك.",
	})
	textAddOnsForOwners = messages.Define("tenancy.addOnsForOwners", messages.Wording{
		English: "Only an owner changes add-ons",
		Arabic:  "لا يغيّر الإضافات إلا مالك.",
	})
	textSafeguardsForOwners = messages.Define("tenancy.safeguardsForOwners", messages.Wording{
		API:     "Only an owner sets allowSelfApproval and requireMfa",
		English: "Only an owner decides on self-approval and two-step sign-in",
		Arabic:  "لا يضبط الاعتماد الذاتي واشتراط التحقق بخطوتين إلا مالك.",
	})
	textRolesForAdmins = messages.Define("tenancy.rolesForAdmins", messages.Wording{
		English: "Only an admin or an owner edits roles",
		Arabic:  "لا يغيّر الأدوار إلا مسؤول أو مالك.",
	})
	textRoleHeldByPeer = messages.Define("tenancy.roleHeldByPeer", messages.Wording{
		English: "This role is held by, or offered to, someone who does not rank below you",
		Arabic:  "يحمل هذا الدور أو دُعي إليه من ليس أدنى منك رتبة.",
	})
	textNotBelowYou = messages.Define("tenancy.notBelowYou", messages.Wording{
		English: "You may only manage members who rank below you",
		Arabic:  "يمكنك إدارة من هم أدنى منك رتبة فقط.",
	})
	textBypassForOwners = messages.Define("tenancy.bypassForOwners", messages.Wording{
		API:     "Only an owner sets canBypassDataScope",
		English: "Only an owner lets someone see every record",
		Arabic:  "لا يمنح الاطلاع على كل السجلات إلا مالك.",
	})
	textModulesNotYours = messages.Define("tenancy.modulesNotYours", messages.Wording{
		English: "You may not give these modules: {modules:option}",
		Arabic:  "وحدات لا يحق لك منحها: {modules:option}",
	})
	textModulesNotEntitled = messages.Define("tenancy.modulesNotEntitled", messages.Wording{
		API:     "This tenant does not have these modules: {modules}",
		English: "Your organisation does not have these modules: {modules:option}",
		Arabic:  "ليست ضمن باقة مؤسستك: {modules:option}",
	})
	textNoSuchRecord = messages.Define("tenancy.noSuchRecord", messages.Wording{
		English: "names {id}, which is no {noun:label} of this tenant",
		Arabic:  "لا يوجد في هذه المؤسسة سجل ({noun:label}) بالمعرّف {id}",
	})
	textUnseenRecords = messages.Define("tenancy.unseenRecords", messages.Wording{
		English: "You may only assign or link records that you can see",
		Arabic:  "يمكنك إسناد السجلات التي تراها أو ربطها فقط.",
	})
	textBeyondOwnPolicy = messages.Define("tenancy.beyondOwnPolicy", messages.Wording{
		English: "You may not hand on what your own policy lacks: {lacking}",
		Arabic:  "لا يحق لك تفويض ما لم يُفوَّض إليك: {lacking}",
	})
	textMayNotGive = messages.Define("tenancy.mayNotGive", messages.Wording{
		English: "You may not give: {lacking}",
		Arabic:  "لا يحق لك منح: {lacking}",
	})
	textMayNotGiveMore = messages.Define("tenancy.mayNotGiveMore", messages.Wording{
		English: "You may not give: {lacking}, and more",
		Arabic:  "لا يحق لك منح: {lacking}، وغيرها",
	})
	textNamesUnknownRole = messages.Define("tenancy.namesUnknownRole", messages.Wording{
		English: "names the unknown role {role:quoted}",
		Arabic:  "الدور {role:quoted} غير معروف",
	})
	textReachOfRevoke = messages.Define("tenancy.reachOfRevoke", messages.Wording{
		English: "must be left out of a revoke, which covers every record",
		Arabic:  "لا يُحدَّد نطاق عند سحب صلاحية، فالسحب يشمل كل السجلات",
	})
	textReachRequired = messages.Define("tenancy.reachRequired", messages.Wording{
		English: "is required for a grant",
		Arabic:  "النطاق مطلوب عند منح صلاحية",
	})
	textNamesUnknownPermission = messages.Define("tenancy.namesUnknownPermission", messages.Wording{
		English: "names the unknown permission {permission:quoted}",
		Arabic:  "الصلاحية {permission:quoted} غير معروفة",
	})
	textCannotTie = messages.Define("tenancy.cannotTie", messages.Wording{
		API:     "names {entity:quoted}, which is not an entity that takes a member's {kind}",
		English: "Records of {entity:quoted} cannot be tied to a member in this way",
		Arabic:  "لا يمكن ربط سجلات {entity:quoted} بعضو بهذه الطريقة",
	})
	textAlreadyMember = messages.Define("tenancy.alreadyMember", messages.Wording{
		English: "{email} is already a member",
		Arabic:  "صاحب البريد {email} عضو من قبل.",
	})
	textDeactivatedMember = messages.Define("tenancy.deactivatedMember", messages.Wording{
		English: "{email} is a deactivated member; reactivate them instead",
		Arabic:  "صاحب البريد {email} عضو معطَّل. أعد تفعيله بدل دعوته.",
	})
	textInviteAccepted = messages.Define("tenancy.inviteAccepted", messages.Wording{
		English: "This invite has been accepted",
		Arabic:  "قُبلت هذه الدعوة من قبل.",
	})
	textUnknownPreset = messages.Define("tenancy.unknownPreset", messages.Wording{
		English: "names the unknown preset {preset:quoted}",
		Arabic:  "الدور الجاهز {preset:quoted} غير معروف",
	})
	textRoleKeyTaken = messages.Define("tenancy.roleKeyTaken", messages.Wording{
		English: "A role with the key {key:quoted} exists; choose another label",
		Arabic:  "يوجد دور بالمفتاح {key:quoted}. اختر اسمًا آخر.",
	})
	textNoLetterOrDigit = messages.Define("tenancy.noLetterOrDigit", messages.Wording{
		English: "must have a letter or a digit",
		Arabic:  "يجب أن يحتوي على حرف أو رقم",
	})
	textRoleInUse = messages.Define("tenancy.roleInUse", messages.Wording{
		API:     "Members hold this role, or other roles inherit it",
		English: "Members hold this role, or other roles inherit it.",
		Arabic:  "هذا الدور مسند إلى أعضاء، أو ترثه أدوار أخرى.",
	})
	textSelfGain = messages.Define("tenancy.selfGain", messages.Wording{
		English: "This would widen your own access; ask someone else to do it",
		Arabic:  "سيوسّع هذا صلاحياتك أنت. اطلب من شخص آخر القيام به.",
	})
	textCodeIsUUID = messages.Define("tenancy.codeIsUUID", messages.Wording{
		English: "must not be a UUID",
		Arabic:  "يجب ألا يكون بصيغة UUID",
	})
	textUnknownPackage = messages.Define("tenancy.unknownPackage", messages.Wording{
		English: "names the unknown package {package:quoted}; there are: {packages}",
		Arabic:  "الباقة {package:quoted} غير معروفة. الباقات هي: {packages}",
	})
	textUnknownAddOn = messages.Define("tenancy.unknownAddOn", messages.Wording{
		English: "has the unknown add-on {addOn:quoted}; there are: {addOns}",
		Arabic:  "الإضافة {addOn:quoted} غير معروفة. الإضافات هي: {addOns}",
	})
	textCodeTaken = messages.Define("tenancy.codeTaken", messages.Wording{
		English: "A tenant with the code {code:quoted} exists",
		Arabic:  "توجد مؤسسة بالرمز {code:quoted}.",
	})
)
