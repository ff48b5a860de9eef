package imports

import "steward/platform/messages"

var (
	textBadMapping = messages.Define("imports.badMapping", messages.Wording{
		English: `must be a JSON object such as {"Surname": "anagraphic.lastName"}`,
		Arabic:  "يجب أن يكون كائن JSON يربط عنوان كل عمود بحقل",
	})
	textSeveralFit = messages.DefinePlural("imports.severalFit", messages.PluralWording{
		API: "fits {count} {kind:lower}; add a column id to say which is meant",
		English: messages.Forms{
			One:   "fits {count} record; add a column id to say which is meant",
			Other: "fits {count} records; add a column id to say which is meant",
		},
		Arabic: messages.Forms{
			Zero:  "القيمة موجودة في {count} سجل. أضف عمود id لتحديد المقصود",
			One:   "القيمة موجودة في سجل واحد. أضف عمود id لتحديد المقصود",
			Two:   "القيمة موجودة في سجلين. أضف عمود id لتحديد المقصود",
			Few:   "القيمة موجودة في {count} سجلات. أضف عمود id لتحديد المقصود",
			Many:  "القيمة موجودة في {count} سجلًا. أضف عمود id لتحديد المقصود",
			Other: "القيمة موجودة في {count} سجل. أضف عمود id لتحديد المقصود",
		},
	})
	textBadRowList = messages.Define("imports.badRowList", messages.Wording{
		English: "must list rows as 2,5-9 or 7:<id>, in at most 30,000 characters, or be all",
		Arabic:  "اذكر أرقام الصفوف أو نطاقاتها مفصولة بفواصل في 30,000 حرف على الأكثر، أو اكتب all",
	})
	textOneProblem = messages.Define("imports.oneProblem", messages.Wording{
		API:     "Nothing was imported. {problem}",
		English: "Nothing was imported: the file has a problem",
		Arabic:  "لم يُستورد شيء لوجود مشكلة في الملف.",
	})
	textProblems = messages.DefinePlural("imports.problems", messages.PluralWording{
		English: messages.Forms{
			One:   "Nothing was imported: the file has {count} problem",
			Other: "Nothing was imported: the file has {count} problems",
		},
		Arabic: messages.Forms{
			Zero:  "لم يُستورد شيء لاحتواء الملف على {count} مشكلة.",
			One:   "لم يُستورد شيء لاحتواء الملف على مشكلة واحدة.",
			Two:   "لم يُستورد شيء لاحتواء الملف على مشكلتين.",
			Few:   "لم يُستورد شيء لاحتواء الملف على {count} مشكلات.",
			Many:  "لم يُستورد شيء لاحتواء الملف على {count} مشكلة.",
			Other: "لم يُستورد شيء لاحتواء الملف على {count} مشكلة.",
		},
	})
	textFieldProblem = messages.Define("imports.fieldProblem", messages.Wording{
		API:     "{field:label}{item} {problem}",
		English: "{field:label}{item}: {problem}",
		Arabic:  "{field:label}{item}: {problem}",
	})
	textInPart = messages.Define("imports.inPart", messages.Wording{
		English: "{part:label}: {problem}",
		Arabic:  "{part:label}: {problem}",
	})
	textBlank = messages.Define("imports.blank", messages.Wording{
		API:     "{value:quoted} was taken to mean an empty cell",
		English: "“{value}” is taken to mean an empty cell.",
		Arabic:  "عُدّت «{value}» خلية فارغة.",
	})
	textNullName = messages.Define("imports.nullName", messages.Wording{
		API:     "{value:quoted} was kept as a name; empty the cell if it means none",
		English: "“{value}” is kept as a name. Empty the cell if it means none.",
		Arabic:  "أُبقيت «{value}» اسمًا. أفرغ الخلية إن كانت تعني عدم وجود اسم.",
	})
	textCell = messages.Define("imports.cell", messages.Wording{
		API:     "{value:quoted} {problem}",
		English: "“{value}” {problem}",
		Arabic:  "القيمة «{value}» {problem}",
	})
	textBrokenCell = messages.Define("imports.brokenCell", messages.Wording{
		English: "is an error of the spreadsheet; correct the cell and save the file again",
		Arabic:  "خطأ في جدول البيانات. صحّح الخلية واحفظ الملف من جديد",
	})
	textNotYesOrNo = messages.Define("imports.notYesOrNo", messages.Wording{
		English: "must be yes or no",
		Arabic:  "يجب أن تكون نعم أو لا",
	})
	textNotJSONList = messages.Define("imports.notJSONList", messages.Wording{
		English: "must be a JSON list, as an export writes it",
		Arabic:  "يجب أن تكون قائمة JSON كما يكتبها التصدير",
	})
	textLostDigits = messages.Define("imports.lostDigits", messages.Wording{
		English: "is a long number of which the spreadsheet has lost digits; format the column as text and enter " +
			"it again",
		Arabic: "رقم طويل أضاع جدول البيانات بعض خاناته. نسّق العمود كنص وأدخله من جديد",
	})
	textMadeADate = messages.Define("imports.madeADate", messages.Wording{
		API: "is a date cell, which the spreadsheet may have made of a {field:lower}; format the column as " +
			"text and enter it again",
		English: "is a date cell, which does not suit “{field:label}”; format the column as text and enter it again",
		Arabic:  "خلية تاريخ لا تناسب «{field:label}». نسّق العمود كنص وأدخلها من جديد",
	})
	textNotAChoice = messages.Define("imports.notAChoice", messages.Wording{
		English: "must be one of: {options}",
		Arabic:  "يجب أن تكون إحدى هذه: {options}",
	})
	textHasUnit = messages.Define("imports.hasUnit", messages.Wording{
		English: "must be a number without a unit",
		Arabic:  "يجب أن تكون رقمًا بلا وحدة",
	})
	textCellNotWhole = messages.Define("imports.cellNotWhole", messages.Wording{
		English: "must be a whole number",
		Arabic:  "يجب أن تكون عددًا صحيحًا",
	})
	textTotalsRow = messages.Define("imports.totalsRow", messages.Wording{
		API:     "It is a row of totals",
		English: "It is a row of totals.",
		Arabic:  "صف مجاميع.",
	})
	textRemarkRow = messages.Define("imports.remarkRow", messages.Wording{
		API:     "It is a remark under the table",
		English: "It is a remark under the table.",
		Arabic:  "ملاحظة تحت الجدول.",
	})
	textTotals = messages.Define("imports.totals", messages.Wording{
		API:     "This row holds totals, and was skipped",
		English: "This row holds totals, and is skipped.",
		Arabic:  "هذا صف مجاميع، فتُرك.",
	})
	textRemarks = messages.Define("imports.remarks", messages.Wording{
		API:     "The lines from here on are remarks under the table, and were skipped",
		English: "The lines from here on are remarks under the table, and are skipped.",
		Arabic:  "الأسطر من هنا ملاحظات تحت الجدول، فتُركت.",
	})
	textTwoColumns = messages.Define("imports.twoColumns", messages.Wording{
		API: "Columns {first} and {second} would both fill {field:label}; rename one, or leave one out in the " +
			"mapping",
		English: "Columns {first} and {second} would both fill “{field:label}”. Rename one, or leave one out.",
		Arabic:  "يملأ العمودان {first} و{second} الحقل نفسه «{field:label}». غيّر اسم أحدهما أو اتركه.",
	})
	textMappedToNothing = messages.Define("imports.mappedToNothing", messages.Wording{
		English: "The mapping names {field:quoted}, which is no field that can be imported",
		Arabic:  "تذكر المطابقة {field:quoted}، وليس حقلًا يمكن استيراده.",
	})
	textMappedColumnMissing = messages.Define("imports.mappedColumnMissing", messages.Wording{
		English: "The mapping names this column, which the file does not have",
		Arabic:  "تذكر المطابقة هذا العمود، وهو غير موجود في الملف.",
	})
	textNoHeadingAbove = messages.Define("imports.noHeadingAbove", messages.Wording{
		API:     "The column {heading:quoted} has no heading, and was left out; the mapping can give it a field",
		English: "Choose a field for the column “{heading}”, or it is left out.",
		Arabic:  "اختر حقلًا للعمود «{heading}»، وإلا تُرك.",
	})
	textSameColumn = messages.Define("imports.sameColumn", messages.Wording{
		API: "The column {heading:quoted} means the same as {other:quoted}, and was left out; the mapping can " +
			"give it a field",
		English: "The column “{heading}” means the same as “{other}”, and is left out.",
		Arabic:  "العمود «{heading}» بمعنى العمود «{other}»، فتُرك.",
	})
	textNoMatch = messages.Define("imports.noMatch", messages.Wording{
		API:     "The column {heading:quoted} matches no field, and was left out; the mapping can give it a field",
		English: "The column “{heading}” matches no field, and is left out.",
		Arabic:  "لا يطابق العمود «{heading}» أي حقل، فتُرك.",
	})
	textUnclearColumn = messages.Define("imports.unclearColumn", messages.Wording{
		API:     "The column {heading:quoted} could be {fields}, and was left out; the mapping can give it a field",
		English: "Choose a field for the column “{heading}”, or it is left out.",
		Arabic:  "اختر حقلًا للعمود «{heading}»، وإلا تُرك.",
	})
	textForeignIDs = messages.Define("imports.foreignIDs", messages.Wording{
		API: "The column {heading:quoted} holds no ids of Steward's, and was left out; the mapping can give " +
			"it a field",
		English: "The column “{heading}” holds another system’s ids, and is left out.",
		Arabic:  "في العمود «{heading}» معرّفات نظام آخر، فتُرك.",
	})
	textOffLimits = messages.Define("imports.offLimits", messages.Wording{
		API: "The column {heading:quoted} would go into a section that you may not write, and was left out; " +
			"the mapping can give it a field",
		English: "The column “{heading}” is left out, because you may not write its section. Someone who may " +
			"write it can import it.",
		Arabic: "تُرك العمود «{heading}» لأنك لا تملك صلاحية الكتابة في قسمه. اطلب ممن يملكها أن يستورده.",
	})
	textDisusedColumn = messages.Define("imports.disusedColumn", messages.Wording{
		English: "The column “{heading}” is read as “{field:label}”. If it is no longer in use, leave it out.",
		Arabic:  "يُقرأ العمود «{heading}» على أنه «{field:label}». إن لم يعد مستخدمًا فاتركه.",
	})
	textMisfit = messages.Define("imports.misfit", messages.Wording{
		API: "The column {heading:quoted} has values that do not fit {field:label}, and was left out; the " +
			"mapping can give it a field",
		English: "The values under “{heading}” do not fit “{field:label}”, so the column is left out.",
		Arabic:  "القيم في العمود «{heading}» لا تناسب «{field:label}»، فتُرك العمود.",
	})
	textReadOnlyColumn = messages.Define("imports.readOnlyColumn", messages.Wording{
		API:     "The column {heading:quoted} cannot be imported, and was left out; check that no row depends on it",
		English: "The column “{heading}” cannot be imported, and was left out. Check that no row depends on it.",
		Arabic:  "لا يمكن استيراد العمود «{heading}»، فتُرك. تأكد من أن أي صف لا يعتمد عليه.",
	})
	textOtherUnit = messages.Define("imports.otherUnit", messages.Wording{
		API: "The column {heading:quoted} seems to count in another unit, but 700 is read as 700.00; convert " +
			"it first",
		English: "“{heading}” seems to count in another unit, but 700 is read as 700.00. Convert its values first.",
		Arabic:  "يبدو أن قيم «{heading}» بوحدة أخرى، لكن 700 تُقرأ 700 من العملة نفسها. حوّل القيم أولًا.",
	})
	textOptOut = messages.Define("imports.optOut", messages.Wording{
		API:     "The column {heading:quoted} is an opt-out: yes refuses consent, and no does not give it",
		English: "“{heading}” is an opt-out. A yes there refuses consent, and a no does not give it.",
		Arabic:  "«{heading}» عمود رفض: «نعم» فيه رفض للتواصل، و«لا» ليست موافقة عليه.",
	})
	textNegative = messages.Define("imports.negative", messages.Wording{
		API: "The column {heading:quoted} is negative, and its values were not turned round; check that yes " +
			"means yes",
		English: "“{heading}” is worded as a negative, and its values are taken as they are. Check that yes means yes.",
		Arabic:  "العنوان «{heading}» بصيغة النفي، وأُخذت قيمه كما هي. تأكد من أن «نعم» تعني نعم.",
	})
	textBothWays = messages.Define("imports.bothWays", messages.Wording{
		API:     "The row both gives and refuses a consent, so it counts as refused",
		English: "The row both gives and refuses a consent, so it counts as refused.",
		Arabic:  "في الصف موافقة ورفض معًا، فاعتُمد الرفض.",
	})
	textNotRowCurrency = messages.Define("imports.notRowCurrency", messages.Wording{
		English: "is not in {currency}, as the rest of the row is",
		Arabic:  "ليست بعملة {currency} كبقية الصف",
	})
	textUnclearCurrency = messages.Define("imports.unclearCurrency", messages.Wording{
		API:     "does not say which currency {sign} is; write a code such as USD, or give the option currency",
		English: "does not show which currency is meant.",
		Arabic:  "لا توضح العملة المقصودة.",
	})
	textShownCurrency = messages.Define("imports.shownCurrency", messages.Wording{
		API: "The cell's format or heading says {shown:quoted}, but the row says {currency}, which was taken",
		English: "The cell’s format or heading says {shown}, but the row says {currency}. It is imported in " +
			"{currency}.",
		Arabic: "تنسيق الخلية أو عنوانها يذكر {shown}، والصف يذكر {currency}. سيُستورد المبلغ بعملة {currency}.",
	})
	textOwnCurrency = messages.Define("imports.ownCurrency", messages.Wording{
		API: "Amounts that name no currency were taken to be in {currency}, the organisation's own",
		English: "Amounts that name no currency are taken to be in {currency}. You can choose another under “How " +
			"the file is read”.",
		Arabic: "عُدّت المبالغ التي لا تذكر عملة بعملة {currency}. يمكنك اختيار غيرها من «طريقة قراءة الملف».",
	})
	textNotAnID = messages.Define("imports.notAnID", messages.Wording{
		English: "is no id of Steward's; leave the cell empty for a new record",
		Arabic:  "ليست معرّفًا من Steward. اترك الخلية فارغة للسجل الجديد",
	})
	textNoCurrency = messages.Define("imports.noCurrency", messages.Wording{
		API:     "The row names no currency; add a column, or give the option currency",
		English: "The row names no currency.",
		Arabic:  "لا يذكر الصف عملة.",
	})
	textFixedColumns = messages.Define("imports.fixedColumns", messages.Wording{
		English: "This is a payment provider's export, whose columns are fixed; leave the mapping out",
		Arabic:  "هذا ملف من مزوّد دفع، وأعمدته ثابتة لا تحتاج إلى مطابقة.",
	})
	textNoHeadingMatches = messages.Define("imports.noHeadingMatches", messages.Wording{
		API: "No heading matches a field; put headings such as those of the template in the first row, or " +
			"give a mapping",
		English: "No column is matched to anything. Match the columns, or start from the template.",
		Arabic:  "لم يُطابَق أي عمود. طابق الأعمدة، أو ابدأ من القالب.",
	})
	textNoRowsUnderHeader = messages.Define("imports.noRowsUnderHeader", messages.Wording{
		English: "The file has no rows under its header",
		Arabic:  "لا توجد صفوف تحت عناوين الأعمدة.",
	})
	textNoColumn = messages.Define("imports.noColumn", messages.Wording{
		API:     "No column is matched to {field:label}; add one, or give a mapping",
		English: "No column goes into “{field:label}”. Match one, or add it to the file.",
		Arabic:  "لا يُحفظ أي عمود في «{field:label}». طابق عمودًا، أو أضفه إلى الملف.",
	})
	textSplitValue = messages.Define("imports.splitValue", messages.Wording{
		English: "The row has more cells than the header, so a value with {delimiter:quoted} in it may have been " +
			"split; put that value in quotes",
		Arabic: "خلايا هذا الصف أكثر من العناوين، فربما قُسمت قيمة فيها {delimiter:quoted}. ضع تلك القيمة بين " +
			"علامتي اقتباس.",
	})
	textUnknownIDs = messages.Define("imports.unknownIDs", messages.Wording{
		English: "Some ids are not those of records here, so their rows were matched by their other columns",
		Arabic:  "بعض المعرّفات ليست لسجلات هنا، فطُوبقت صفوفها بالأعمدة الأخرى.",
	})
	textTakenForRepeats = messages.Define("imports.takenForRepeats", messages.Wording{
		English: "Some rows have nothing that identifies them, and were taken for repeats of equal rows in an " +
			"earlier import",
		Arabic: "بعض الصفوف ليس فيها ما يميّزها، فعُدّت تكرارًا لصفوف مماثلة في استيراد سابق.",
	})
	textContradiction = messages.Define("imports.contradiction", messages.Wording{
		API:     "Row {row} is the same {noun:label}, and has another value here; correct one of the two rows",
		English: "Row {row} is the same {noun:label}, and has another value here. Correct one of the two rows.",
		Arabic:  "الصف {row} للسجل نفسه ({noun:label})، وفيه قيمة أخرى هنا. صحّح أحد الصفّين.",
	})
	textRepeat = messages.Define("imports.repeat", messages.Wording{
		API:     "This is the same {noun:label} as in row {row}",
		English: "This is the same {noun:label} as in row {row}.",
		Arabic:  "هذا هو السجل نفسه ({noun:label}) الوارد في الصف {row}.",
	})
	textShortYear = messages.Define("imports.shortYear", messages.Wording{
		API:     "Some years have two digits: {value:quoted} was read as {date:date}",
		English: "Some years have two digits: “{value}” was read as {date:date}.",
		Arabic:  "بعض السنوات من رقمين: قُرئ «{value}» على أنه {date:date}.",
	})
	textMovedDay = messages.Define("imports.movedDay", messages.Wording{
		API: "Some times fall on another day in the organisation's time zone: {value:quoted} was read as " +
			"{date:date}",
		English: "Some times fall on another day in your organisation’s time zone: “{value}” is read as {date:date}.",
		Arabic:  "تقع بعض الأوقات في يوم آخر بتوقيت مؤسستك: قُرئ «{value}» على أنه {date:date}.",
	})
	textUnclearZone = messages.Define("imports.unclearZone", messages.Wording{
		API:     "{value:quoted} has a time zone that is unclear; check that its day is {date:date}",
		English: "The time zone of “{value}” is unclear. Check that its day is {date:date}.",
		Arabic:  "المنطقة الزمنية في «{value}» غير واضحة. تأكد من أن يومه هو {date:date}.",
	})
	textBirthDay = messages.Define("imports.birthDay", messages.Wording{
		API:     "A date of birth at midnight keeps its day, whatever its zone: {value:quoted} was read as {date:date}",
		English: "A date of birth at midnight keeps its day, whatever its time zone: “{value}” is read as {date:date}.",
		Arabic: "تاريخ الميلاد عند منتصف الليل يبقى في يومه أيًّا كانت منطقته الزمنية: قُرئ «{value}» على أنه " +
			"{date:date}.",
	})
	textNamesSplit = messages.Define("imports.namesSplit", messages.Wording{
		English: "Names in one cell were split into first and last name; check those with three words or more",
		Arabic:  "قُسّمت الأسماء المكتوبة في خلية واحدة إلى اسم أول واسم عائلة. راجع ما كان منها ثلاث كلمات أو أكثر.",
	})
	textShortName = messages.Define("imports.shortName", messages.Wording{
		API:     "Of the name {name:quoted}, only {kept:quoted} was kept",
		English: "Of the name “{name}”, only “{kept}” is kept.",
		Arabic:  "من الاسم «{name}» يُحفظ «{kept}» فقط.",
	})
	textMaybeSamePerson = messages.Define("imports.maybeSamePerson", messages.Wording{
		API: "The {noun} {name:quoted} is already here, and nothing shows whether this row is the same " +
			"person; list row {row} in the option same or in the option different",
		English: "The {noun:label} “{name}” is already here. Say whether row {row} is the same person.",
		Arabic:  "يوجد سجل ({noun:label}) باسم «{name}». حدّد هل صاحب الصف {row} هو الشخص نفسه.",
	})
	textWhichPerson = messages.Define("imports.whichPerson", messages.Wording{
		API:     "Say which {noun} called {name:quoted} this row is, with the option same set to {row}:<id>",
		English: "Say which {noun:label} called “{name}” row {row} is.",
		Arabic:  "حدّد أي سجل ({noun:label}) باسم «{name}» هو المقصود بالصف {row}.",
	})
	textSomeoneElse = messages.Define("imports.someoneElse", messages.Wording{
		API: "{name} has the number or the id of {other}, who seems to be someone else; correct the one or " +
			"the other",
		English: "{name} has the number or the id of {other}, who seems to be someone else. Correct one of them.",
		Arabic:  "رقم {name} أو معرّفه يخص {other}، ويبدو أنه شخص آخر. صحّح أحدهما.",
	})
	textOtherName = messages.Define("imports.otherName", messages.Wording{
		API:     "This row gives another name to the {noun:label} {name:quoted}; check that it is the same person",
		English: "This row gives another name to the {noun:label} “{name}”. Check that it is the same person.",
		Arabic:  "يغيّر هذا الصف اسم «{name}» ({noun:label}). تأكد من أنه الشخص نفسه.",
	})
	textOtherBirth = messages.Define("imports.otherBirth", messages.Wording{
		API: "This row gives another birth date to the {noun:label} {name:quoted}; check that it is the same " +
			"person",
		English: "This row gives another birth date to the {noun:label} “{name}”. Check that it is the same person.",
		Arabic:  "يغيّر هذا الصف تاريخ ميلاد «{name}» ({noun:label}). تأكد من أنه الشخص نفسه.",
	})
	textNamesake = messages.Define("imports.namesake", messages.Wording{
		API: "There is already a {noun:label} called {name:quoted}, and a name alone is no match, so this row " +
			"adds another",
		English: "There is already a {noun:label} called “{name}”. A name alone is no match, so this row adds another.",
		Arabic:  "يوجد {noun:label} باسم «{name}». الاسم وحده لا يكفي للمطابقة، فيضيف هذا الصف سجلًا آخر.",
	})
	textNotExportedID = messages.Define("imports.notExportedID", messages.Wording{
		English: "{value:quoted} must be the id of the {noun:label}, as an export gives it",
		Arabic:  "يجب أن تكون القيمة {value:quoted} معرّف السجل ({noun:label}) كما يظهر في التصدير.",
	})
	textUnknownName = messages.Define("imports.unknownName", messages.Wording{
		API:     "There is no {noun:label} {name:quoted}",
		English: "Steward has no {noun:label} called “{name}”.",
		Arabic:  "لا يوجد {noun:label} باسم «{name}».",
	})
	textUnknownNameWithin = messages.Define("imports.unknownNameWithin", messages.Wording{
		API:     "There is no {noun:label} {name:quoted} in {within:quoted}",
		English: "Steward has no {noun:label} called “{name}” in {within}.",
		Arabic:  "لا يوجد {noun:label} باسم «{name}» في {within}.",
	})
	textNameOfSeveral = messages.DefinePlural("imports.nameOfSeveral", messages.PluralWording{
		API: "{name:quoted} is the name of {count} {kind:lower}; rename one, or give the id",
		English: messages.Forms{
			One:   "“{name}” is the name of {count} record. Rename one, or give its Steward id.",
			Other: "“{name}” is the name of {count} records. Rename one, or give its Steward id.",
		},
		Arabic: messages.Forms{
			Zero:  "الاسم «{name}» موجود في {count} سجل. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
			One:   "الاسم «{name}» موجود في سجل واحد. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
			Two:   "الاسم «{name}» موجود في سجلين. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
			Few:   "الاسم «{name}» موجود في {count} سجلات. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
			Many:  "الاسم «{name}» موجود في {count} سجلًا. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
			Other: "الاسم «{name}» موجود في {count} سجل. غيّر اسم أحدها، أو اكتب معرّفه في Steward.",
		},
	})
	textHaveItAdded = messages.Define("imports.haveItAdded", messages.Wording{
		API:     "{missing}; correct the name, or have it added first",
		English: "{missing} Correct the name, or have it added first.",
		Arabic:  "{missing} صحّح الاسم، أو اطلب إضافته أولًا.",
	})
	textMayBeAdded = messages.Define("imports.mayBeAdded", messages.Wording{
		API:     "{missing}; correct the name, add it first, or let createMissing add it",
		English: "{missing}",
		Arabic:  "{missing}",
	})
	textCannotAdd = messages.Define("imports.cannotAdd", messages.Wording{
		API:     "There is no {noun} {name:quoted}, and it cannot be added here: {reason}",
		English: "Steward has no {noun:label} called “{name}”, and it cannot be added here: {reason}",
		Arabic:  "لا يوجد سجل ({noun:label}) باسم «{name}»، ولا يمكن إضافته هنا: {reason}",
	})
	textNewName = messages.Define("imports.newName", messages.Wording{
		API:     "The {noun:label} {name:quoted} is new",
		English: "The {noun:label} “{name}” is new.",
		Arabic:  "إضافة جديدة: {noun:label} «{name}».",
	})
	textLaterRows = messages.Define("imports.laterRows", messages.Wording{
		API:     "{warning} (and so in later rows, which are not listed)",
		English: "{warning} The same goes for later rows, which are not listed.",
		Arabic:  "{warning} وكذلك في صفوف لاحقة غير معروضة.",
	})
	textMoreWarnings = messages.Define("imports.moreWarnings", messages.Wording{
		API:     "There are {count} more warnings",
		English: "Further warnings, not shown: {count}.",
		Arabic:  "تنبيهات أخرى غير معروضة: {count}.",
	})
	textNothingMatched = messages.Define("imports.nothingMatched", messages.Wording{
		English: "It has nothing in the matched columns",
		Arabic:  "لا شيء فيه ضمن الأعمدة المطابَقة.",
	})
)
