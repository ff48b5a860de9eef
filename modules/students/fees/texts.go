package fees

import "steward/platform/messages"

var (
	textGradeOrStudents = messages.Define("students.fees.gradeOrStudents", messages.Wording{
		API:     "or else studentIds is required",
		English: "Choose a grade, or some students",
		Arabic:  "اختر صفًا أو بعض الطلاب",
	})
	textOnlyWithGrade = messages.Define("students.fees.onlyWithGrade", messages.Wording{
		API:     "goes only with gradeId",
		English: "This goes only with a grade",
		Arabic:  "لا يُحدَّد إلا مع صف",
	})
	textNotYourPayer = messages.Define("students.fees.notYourPayer", messages.Wording{
		API:     "must be the id, given once, of a student whose fees you write",
		English: "Choose each student once, among those whose fees you write",
		Arabic:  "اختر كل طالب مرة واحدة، ممن يحق لك تعديل رسومهم",
	})
	textNobodyToInvoice = messages.Define("students.fees.nobodyToInvoice", messages.Wording{
		English: "There is nobody to invoice, or everyone already has this invoice",
		Arabic:  "لا يوجد من تُصدر له الفاتورة، أو أنها صدرت للجميع من قبل.",
	})
	textCurrencyRequired = messages.Define("students.fees.currencyRequired", messages.Wording{
		English: "is required, since the school's settings name none",
		Arabic:  "العملة مطلوبة، لأن إعدادات المدرسة لا تحدد عملة",
	})
	textDueWithInstalments = messages.Define("students.fees.dueWithInstalments", messages.Wording{
		English: "must be left out when there are instalments",
		Arabic:  "اتركه فارغًا عند وجود أقساط",
	})
	textBeforeIssue = messages.Define("students.fees.beforeIssue", messages.Wording{
		API:     "must not be before issuedOn",
		English: "Must not be before the day of issue",
		Arabic:  "يجب ألا يسبق تاريخ الإصدار",
	})
	textInstalmentOrder = messages.Define("students.fees.instalmentOrder", messages.Wording{
		API:     "must be after the instalment before it, and not before issuedOn",
		English: "Must follow the instalment before it, and not precede the day of issue",
		Arabic:  "يجب أن يلي القسط السابق وألا يسبق تاريخ الإصدار",
	})
	textAllAmountsOrNone = messages.Define("students.fees.allAmountsOrNone", messages.Wording{
		API:     "must be given for every instalment or for none",
		English: "Give an amount for every instalment, or for none",
		Arabic:  "حدّد مبلغًا لكل الأقساط أو اتركها كلها فارغة",
	})
	textInstalmentSum = messages.Define("students.fees.instalmentSum", messages.Wording{
		API: "must add up to {total}, the total after a discount of {percent}%; leave the amounts out to " +
			"split each total evenly",
		English: "The instalments must add up to {total:amount}, the total after discount",
		Arabic:  "يجب أن يساوي مجموع الأقساط {total:amount}، وهو الإجمالي بعد الخصم",
	})
	textNotThisStudents = messages.Define("students.fees.notThisStudents", messages.Wording{
		API:     "must be the id of one of this student's {noun}s",
		English: "Choose one from the list",
		Arabic:  "اختر عنصرًا من القائمة",
	})
	textNotInvoiceCurrency = messages.Define("students.fees.notInvoiceCurrency", messages.Wording{
		English: "must be the invoice's, {currency}",
		Arabic:  "يجب أن تكون عملة الفاتورة، {currency}",
	})
	textBeforeDay = messages.Define("students.fees.beforeDay", messages.Wording{
		English: "must not be before {date:date}",
		Arabic:  "يجب ألا يسبق {date:date}",
	})
	textLittleLeft = messages.Define("students.fees.littleLeft", messages.Wording{
		English: "Only {amount:amount} {currency} is left of this {noun:label}",
		Arabic:  "لم يبقَ إلا {amount:amount} {currency} من المبلغ ({noun:label}).",
	})
)
