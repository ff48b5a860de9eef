package records

import "steward/platform/messages"

var (
	textUnwritableSection = messages.Define("records.unwritableSection", messages.Wording{
		English: "is in a section that you may not write",
		Arabic:  "هذا الحقل في قسم لا يحق لك تعديله",
	})
	textMayNotWrite = messages.Define("records.mayNotWrite", messages.Wording{
		English: "You may not add or change this {noun:label}",
		Arabic:  "لا يحق لك إضافة هذا السجل ({noun:label}) أو تعديله.",
	})
	textMayNotAct = messages.Define("records.mayNotAct", messages.Wording{
		API:     "You may not {action} this {noun}",
		English: "You may not do this to this {noun:label}",
		Arabic:  "لا يُسمح لك بهذا الإجراء على هذا السجل ({noun:label}).",
	})
	textOutOfReach = messages.Define("records.outOfReach", messages.Wording{
		English: "This {noun:label} would be outside the records that you may write",
		Arabic:  "سيكون هذا السجل ({noun:label}) خارج السجلات التي يحق لك تعديلها.",
	})
	textBelongsToAnother = messages.Define("records.belongsToAnother", messages.Wording{
		English: "belongs to another {noun:label}",
		Arabic:  "هذه القيمة تخص سجلًا آخر ({noun:label})",
	})
	textFixed = messages.Define("records.fixed", messages.Wording{
		English: "cannot be changed",
		Arabic:  "لا يمكن تغيير هذه القيمة",
	})
	textScopeKeyDiffers = messages.Define("records.scopeKeyDiffers", messages.Wording{
		English: "must be the same as scope, whose other name it is",
		Arabic:  "يجب أن يطابق scope، فهو اسم آخر له",
	})
	textLabelTaken = messages.Define("records.labelTaken", messages.Wording{
		API:     "Another custom field of {entity} has this label",
		English: "Another custom field has this label",
		Arabic:  "يوجد حقل مخصص آخر بهذا الاسم.",
	})
	textKeyTaken = messages.Define("records.keyTaken", messages.Wording{
		API:     "Another custom field of {entity} has this key",
		English: "Another custom field has this key",
		Arabic:  "يوجد حقل مخصص آخر بهذا المفتاح.",
	})
	textUnknownOptionRenamed = messages.Define("records.unknownOptionRenamed", messages.Wording{
		English: "must name only options that the field has",
		Arabic:  "اذكر خيارات موجودة في الحقل فقط",
	})
	textRenamedToUnknown = messages.Define("records.renamedToUnknown", messages.Wording{
		English: "must give only names that are among the options",
		Arabic:  "يجب أن تكون الأسماء الجديدة من بين الخيارات",
	})
	textTypeInUse = messages.Define("records.typeInUse", messages.Wording{
		English: "cannot change while records have values",
		Arabic:  "لا يمكن تغييره ما دامت للسجلات قيم فيه",
	})
	textOptionsInUse = messages.Define("records.optionsInUse", messages.Wording{
		English: "must keep the values that records have",
		Arabic:  "لا يمكن حذف خيار تستخدمه سجلات",
	})
	textTakesNoCustomFields = messages.Define("records.takesNoCustomFields", messages.Wording{
		English: "must be an entity that has the scope others",
		Arabic:  "اختر نوع سجلات يقبل الحقول المخصصة",
	})
	textNotScopeOf = messages.Define("records.notScopeOf", messages.Wording{
		API:     "must be a scope of {entity}",
		English: "Choose one of the record's sections",
		Arabic:  "اختر أحد أقسام السجل",
	})
	textBadKey = messages.Define("records.badKey", messages.Wording{
		English: "must start with a letter, and be at most 60 letters, digits, underscores and hyphens",
		Arabic:  "يبدأ بحرف لاتيني، ولا يزيد على 60 من الأحرف والأرقام والشرطات",
	})
	textBuiltInKey = messages.Define("records.builtInKey", messages.Wording{
		API:     "is the key of a built-in field of {scope}",
		English: "A built-in field of this section has this key",
		Arabic:  "هذا مفتاح حقل أساسي في هذا القسم",
	})
	textOptionsRequired = messages.Define("records.optionsRequired", messages.Wording{
		API:     "must list the values of a SELECT",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	textOptionsUnwanted = messages.Define("records.optionsUnwanted", messages.Wording{
		English: "must be empty unless the type is SELECT",
		Arabic:  "الخيارات لحقول الاختيار من قائمة فقط",
	})
	textOptionRepeated = messages.Define("records.optionRepeated", messages.Wording{
		English: "must not repeat a value",
		Arabic:  "لا تكرر أي خيار",
	})
	textTooManyCustomFields = messages.DefinePlural("records.tooManyCustomFields", messages.PluralWording{
		API: "An entity may have at most {count} custom fields",
		English: messages.Forms{
			One:   "A kind of record may have at most {count} custom field",
			Other: "A kind of record may have at most {count} custom fields",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على {count} حقل.",
			One:   "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على حقل واحد.",
			Two:   "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على حقلين.",
			Few:   "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على {count} حقول.",
			Many:  "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على {count} حقلًا.",
			Other: "يجب ألا تزيد الحقول المخصصة لكل نوع من السجلات على {count} حقل.",
		},
	})
	textInUseBy = messages.Define("records.inUseBy", messages.Wording{
		API:     "Other records depend on this one: {kinds:lower}",
		English: "Other records depend on this one: {kinds:label}.",
		Arabic:  "هناك سجلات أخرى تعتمد على هذا السجل: {kinds:label}.",
	})
	textBadFileName = messages.Define("records.badFileName", messages.Wording{
		English: "must be a file's name, without slashes, control characters or spaces at its ends",
		Arabic:  "أدخل اسم ملف بلا شرطات مائلة أو رموز تحكم أو مسافات في طرفيه",
	})
	textBadFilter = messages.Define("records.badFilter", messages.Wording{
		English: "must be filter[scope.field] or filter[scope.field][operator]",
		Arabic:  "يجب أن يذكر عامل التصفية القسم والحقل، ثم العملية إن وُجدت",
	})
	textListFilter = messages.Define("records.listFilter", messages.Wording{
		English: "is a list, which takes only the operator null",
		Arabic:  "هذا الحقل قائمة، ولا يقبل إلا العملية null",
	})
	textTooManyValues = messages.DefinePlural("records.tooManyValues", messages.PluralWording{
		English: messages.Forms{
			One:   "may list at most {count} value",
			Other: "may list at most {count} values",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا تزيد القائمة على {count} قيمة",
			One:   "يجب ألا تزيد القائمة على قيمة واحدة",
			Two:   "يجب ألا تزيد القائمة على قيمتين",
			Few:   "يجب ألا تزيد القائمة على {count} قيم",
			Many:  "يجب ألا تزيد القائمة على {count} قيمة",
			Other: "يجب ألا تزيد القائمة على {count} قيمة",
		},
	})
	textBadOperator = messages.Define("records.badOperator", messages.Wording{
		English: "has the operator {operator:quoted}, which a field of type {type} does not take",
		Arabic:  "لا يقبل حقل من نوع {type} العملية {operator:quoted}",
	})
	textTooManyDigits = messages.Define("records.tooManyDigits", messages.Wording{
		English: "has too many digits",
		Arabic:  "عدد الخانات أكبر من المسموح",
	})
	textFixedByRoute = messages.Define("records.fixedByRoute", messages.Wording{
		English: "must be {value:option} on this route",
		Arabic:  "يجب أن تكون القيمة هنا: {value:option}",
	})
	textPhotoByUpload = messages.Define("records.photoByUpload", messages.Wording{
		English: "can only be null here; it is set by uploading a picture to the record's photo route",
		Arabic:  "يمكن هنا إزالة الصورة فقط، أما تغييرها فيكون برفع صورة",
	})
	textRequiredWithAmount = messages.Define("records.requiredWithAmount", messages.Wording{
		API:     "is required with an amount",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	textCannotHoldAmounts = messages.Define("records.cannotHoldAmounts", messages.Wording{
		English: "cannot hold the amounts as they are; change them with it",
		Arabic:  "لا تناسب هذه العملة المبالغ الحالية. غيّر المبالغ معها",
	})
	textNotPicture = messages.Define("records.notPicture", messages.Wording{
		English: "must be a JPEG, PNG, GIF or WebP picture",
		Arabic:  "يجب أن تكون صورة بصيغة JPEG أو PNG أو GIF أو WebP",
	})
	textTooManyFilters = messages.DefinePlural("records.tooManyFilters", messages.PluralWording{
		English: messages.Forms{
			One:   "may be given at most {count} time",
			Other: "may be given at most {count} times",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يُذكر أكثر من {count} مرة",
			One:   "يجب ألا يُذكر أكثر من مرة واحدة",
			Two:   "يجب ألا يُذكر أكثر من مرتين",
			Few:   "يجب ألا يُذكر أكثر من {count} مرات",
			Many:  "يجب ألا يُذكر أكثر من {count} مرة",
			Other: "يجب ألا يُذكر أكثر من {count} مرة",
		},
	})
	textTooManySortKeys = messages.DefinePlural("records.tooManySortKeys", messages.PluralWording{
		English: messages.Forms{
			One:   "may name at most {count} field",
			Other: "may name at most {count} fields",
		},
		Arabic: messages.Forms{
			Zero:  "لا يمكن الترتيب بأكثر من {count} حقل",
			One:   "لا يمكن الترتيب بأكثر من حقل واحد",
			Two:   "لا يمكن الترتيب بأكثر من حقلين",
			Few:   "لا يمكن الترتيب بأكثر من {count} حقول",
			Many:  "لا يمكن الترتيب بأكثر من {count} حقلًا",
			Other: "لا يمكن الترتيب بأكثر من {count} حقل",
		},
	})
	textSortByList = messages.Define("records.sortByList", messages.Wording{
		English: "cannot go by the list {field}",
		Arabic:  "لا يمكن الترتيب بالقائمة {field}",
	})
	textFieldLacksScope = messages.Define("records.fieldLacksScope", messages.Wording{
		English: "names the unknown field {field:quoted}; a field goes with its scope, as in {example}",
		Arabic:  "الحقل {field:quoted} غير معروف. اذكر الحقل مع قسمه، مثل {example}",
	})
	textNamesUnknownField = messages.Define("records.namesUnknownField", messages.Wording{
		English: "names the unknown field {field:quoted}",
		Arabic:  "الحقل {field:quoted} غير معروف",
	})
	textNamesUnknownScope = messages.Define("records.namesUnknownScope", messages.Wording{
		English: "names the unknown scope {scope:quoted}",
		Arabic:  "القسم {scope:quoted} غير معروف",
	})
	textTooManyWords = messages.DefinePlural("records.tooManyWords", messages.PluralWording{
		English: messages.Forms{
			One:   "may have at most {count} word",
			Other: "may have at most {count} words",
		},
		Arabic: messages.Forms{
			Zero:  "يجب ألا يزيد البحث على {count} كلمة",
			One:   "يجب ألا يزيد البحث على كلمة واحدة",
			Two:   "يجب ألا يزيد البحث على كلمتين",
			Few:   "يجب ألا يزيد البحث على {count} كلمات",
			Many:  "يجب ألا يزيد البحث على {count} كلمة",
			Other: "يجب ألا يزيد البحث على {count} كلمة",
		},
	})
	textDuplicateRow = messages.Define("records.duplicateRow", messages.Wording{
		English: "The {parent:label} already has this {noun:label}",
		Arabic:  "هذا العنصر ({noun:label}) موجود من قبل في هذا السجل ({parent:label}).",
	})
	textValueTaken = messages.Define("records.valueTaken", messages.Wording{
		API:     "Another {noun} has this {field}",
		English: "Another {noun:label} has this value",
		Arabic:  "هذه القيمة مستخدمة في سجل آخر ({noun:label}).",
	})
)
