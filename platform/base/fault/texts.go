package fault

import "steward/platform/messages"

// What can be wrong with an input of any module.
var (
	TextRequired = messages.Define("input.required", messages.Wording{
		API:     "is required",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	TextIsNull = messages.Define("input.isNull", messages.Wording{
		API:     "must not be null",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	TextGivenTwice = messages.Define("input.givenTwice", messages.Wording{
		English: "is given twice",
		Arabic:  "القيمة مكررة",
	})
	TextNotValid = messages.Define("input.notValid", messages.Wording{
		English: "is not valid",
		Arabic:  "القيمة غير صالحة",
	})
	TextReadOnlyField = messages.Define("input.readOnlyField", messages.Wording{
		English: "is read-only",
		Arabic:  "هذا الحقل للقراءة فقط",
	})
	TextUnknownField = messages.Define("input.unknownField", messages.Wording{
		English: "is not a known field",
		Arabic:  "هذا الحقل غير معروف",
	})
	TextNotObject = messages.Define("input.notObject", messages.Wording{
		English: "must be an object",
		Arabic:  "يجب أن تكون القيمة كائن JSON",
	})
	TextHasNul = messages.Define("input.hasNul", messages.Wording{
		English: "must not contain a NUL character",
		Arabic:  "يجب ألا يحتوي على الرمز NUL",
	})
	TextOneOf = messages.Define("input.oneOf", messages.Wording{
		API:     "must be one of: {options}",
		English: "Choose one of the options",
		Arabic:  "اختر أحد الخيارات",
	})
	TextAtMost = messages.Define("input.atMost", messages.Wording{
		English: "must be at most {limit:amount}",
		Arabic:  "يجب ألا تزيد القيمة على {limit:amount}",
	})
	TextTooLong = messages.DefinePlural("input.tooLong", messages.PluralWording{
		API: "must be at most {count} characters",
		English: messages.Forms{
			One:   "Use at most {count} character",
			Other: "Use at most {count} characters",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يزيد على {count} حرف",
			One:   "يجب ألا يزيد على حرف واحد",
			Two:   "يجب ألا يزيد على حرفين",
			Few:   "يجب ألا يزيد على {count} أحرف",
			Many:  "يجب ألا يزيد على {count} حرفًا",
			Other: "يجب ألا يزيد على {count} حرف",
		},
	})
	TextTooManyBytes = messages.DefinePlural("input.tooManyBytes", messages.PluralWording{
		English: messages.Forms{
			One:   "must be at most {count} byte",
			Other: "must be at most {count} bytes",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يزيد على {count} بايت",
			One:   "يجب ألا يزيد على بايت واحد",
			Two:   "يجب ألا يزيد على بايتين",
			Few:   "يجب ألا يزيد على {count} بايتات",
			Many:  "يجب ألا يزيد على {count} بايتًا",
			Other: "يجب ألا يزيد على {count} بايت",
		},
	})
	TextBeforeStart = messages.Define("input.beforeStart", messages.Wording{
		API:     "must not be before {field}",
		English: "Must not be before the start date",
		Arabic:  "يجب ألا يسبق تاريخ البداية",
	})
	TextNotAfterStart = messages.Define("input.notAfterStart", messages.Wording{
		API:     "must be after {field}",
		English: "Must be after the start date",
		Arabic:  "يجب أن يكون بعد تاريخ البداية",
	})
	TextInFuture = messages.Define("input.inFuture", messages.Wording{
		English: "must not be in the future",
		Arabic:  "يجب ألا يكون في المستقبل",
	})
	TextNotIDOf = messages.Define("input.notIDOf", messages.Wording{
		API:     "must be the id of {noun:withArticle}",
		English: "Choose one from the list",
		Arabic:  "اختر عنصرًا من القائمة",
	})
)

var (
	textTaken = messages.Define("general.taken", messages.Wording{
		API:     "is already taken",
		English: "Another record already has this value",
		Arabic:  "هذه القيمة مستخدمة في سجل آخر",
	})
	textValidationFailed = messages.Define("general.validationFailed", messages.Wording{
		English: "Some entries need correcting.",
		Arabic:  "بعض المدخلات تحتاج إلى تصحيح.",
	})
	textUnauthenticated = messages.Define("general.unauthenticated", messages.Wording{
		API:     "Sign in to continue",
		English: "Sign in to continue.",
		Arabic:  "سجّل الدخول للمتابعة.",
	})
	textOrgRequired = messages.Define("general.orgRequired", messages.Wording{
		API:     "The x-org header must name a tenant",
		English: "Choose an organisation first.",
		Arabic:  "اختر مؤسسة أولًا.",
	})
	textOrgInvalid = messages.Define("general.orgInvalid", messages.Wording{
		API:     "The x-org header must be one UUID",
		English: "Choose an organisation first.",
		Arabic:  "اختر مؤسسة أولًا.",
	})
	textInviteInvalid = messages.Define("general.inviteInvalid", messages.Wording{
		API:     "This invite is unknown, expired or withdrawn",
		English: "This invite is unknown, expired or withdrawn.",
		Arabic:  "هذه الدعوة غير معروفة أو منتهية أو مسحوبة.",
	})
	textNotAMember = messages.Define("general.notAMember", messages.Wording{
		API:     "You are not a member of this tenant",
		English: "You are not a member of this organisation.",
		Arabic:  "لست عضوًا في هذه المؤسسة.",
	})
	textUserInactive = messages.Define("general.userInactive", messages.Wording{
		API:     "Your access has been deactivated",
		English: "Your access has been deactivated.",
		Arabic:  "تم تعطيل وصولك.",
	})
	textTenantInactive = messages.Define("general.tenantInactive", messages.Wording{
		API:     "This tenant is suspended",
		English: "This organisation is suspended.",
		Arabic:  "هذه المؤسسة موقوفة.",
	})
	textModuleNotEnabled = messages.Define("general.moduleNotEnabled", messages.Wording{
		API:     "This module is not enabled for you",
		English: "This module is not enabled for you.",
		Arabic:  "هذه الوحدة غير مفعّلة لك.",
	})
	textInsufficientScope = messages.Define("general.insufficientScope", messages.Wording{
		API:     "Insufficient permissions",
		English: "You do not have permission for this.",
		Arabic:  "ليست لديك صلاحية لهذا.",
	})
	textActionNotPermitted = messages.Define("general.actionNotPermitted", messages.Wording{
		API:     "You may not do this",
		English: "You may not do this.",
		Arabic:  "لا يُسمح لك بهذا الإجراء.",
	})
	textForbiddenFields = messages.Define("general.forbiddenFields", messages.Wording{
		API:     "Insufficient write permissions",
		English: "You do not have permission for some of these fields.",
		Arabic:  "ليست لديك صلاحية على بعض هذه الحقول.",
	})
	textUnreadableFields = messages.Define("general.unreadableFields", messages.Wording{
		API:     "Insufficient read permissions",
		English: "You do not have permission for some of these fields.",
		Arabic:  "ليست لديك صلاحية على بعض هذه الحقول.",
	})
	textReadOnly = messages.Define("general.readOnly", messages.Wording{
		API:     "Viewing as another member is read-only",
		English: "Nothing can be changed while viewing as someone else.",
		Arabic:  "لا يمكن تغيير أي شيء أثناء العرض بصفة عضو آخر.",
	})
	textSessionBound = messages.Define("general.sessionBound", messages.Wording{
		API:     "A session from single sign-on cannot do this; sign in with your password",
		English: "Sign in with your Steward password to do this.",
		Arabic:  "سجّل الدخول بكلمة مرور Steward للقيام بذلك.",
	})
	textPresetImmutable = messages.Define("general.presetImmutable", messages.Wording{
		API:     "A preset role cannot be changed; clone it instead",
		English: "A preset role cannot be changed. Clone it instead.",
		Arabic:  "لا يمكن تعديل دور جاهز. أنشئ نسخة منه.",
	})
	textNotFound = messages.Define("general.notFound", messages.Wording{
		API:     "Not found",
		English: "This does not exist, or it is not shared with you.",
		Arabic:  "هذا العنصر غير موجود، أو غير متاح لك.",
	})
	textInUse = messages.Define("general.inUse", messages.Wording{
		API:     "Other records depend on this one",
		English: "Other records depend on this one, so it cannot be deleted.",
		Arabic:  "تعتمد سجلات أخرى على هذا السجل، فلا يمكن حذفه.",
	})
	textLastOwner = messages.Define("general.lastOwner", messages.Wording{
		API:     "A tenant needs one active owner; make someone else an owner first",
		English: "An organisation needs one active owner. Make someone else an owner first.",
		Arabic:  "تحتاج المؤسسة إلى مالك نشط واحد. عيّن مالكًا آخر أولًا.",
	})
	textStale = messages.Define("general.stale", messages.Wording{
		API:     "The record has changed since it was read",
		English: "Someone else changed this in the meantime.",
		Arabic:  "عدّل شخص آخر هذا السجل في هذه الأثناء.",
	})
	textInternal = messages.Define("general.internal", messages.Wording{
		API:     "Something went wrong on the server",
		English: "Something went wrong on the server.",
		Arabic:  "حدث خطأ في الخادم.",
	})
	textUnavailable = messages.Define("general.unavailable", messages.Wording{
		API:     "Access cannot be checked right now; try again shortly",
		English: "The server is busy. Try again shortly.",
		Arabic:  "الخادم مشغول. أعد المحاولة بعد قليل.",
	})
	textAboutField = messages.Define("general.aboutField", messages.Wording{
		API:     "{field} {problem}",
		English: "{field}: {problem}",
		Arabic:  "{field}: {problem}",
	})
	textAndAlso = messages.Define("general.andAlso", messages.Wording{
		English: "{first}; {rest}",
		Arabic:  "{first}؛ {rest}",
	})
)
