package donations

import "steward/platform/messages"

var (
	textMayNotEnter = messages.Define("donations.mayNotEnter", messages.Wording{
		API:     "is one that you may not enter",
		English: "You may not enter this gift. Choose one of your own donors.",
		Arabic:  "لا يمكنك إدخال هذا التبرع. اختر أحد المتبرعين المسندين إليك.",
	})
	textCountDiffers = messages.Define("donations.countDiffers", messages.Wording{
		English: "is {expected}, and the batch has {entered}",
		Arabic:  "العدد المتوقع {expected}، وعدد تبرعات الدفعة {entered}",
	})
	textTotalDiffers = messages.Define("donations.totalDiffers", messages.Wording{
		English: "is {expected:amount}, and the batch adds up to {entered:amount}",
		Arabic:  "المجموع المتوقع {expected:amount}، ومجموع الدفعة {entered:amount}",
	})
	textSeveralDonors = messages.Define("donations.severalDonors", messages.Wording{
		English: "is needed, since several donors are called {name:quoted}",
		Arabic:  "مطلوب، لأن أكثر من متبرع يحمل الاسم {name:quoted}",
	})
	textOtherCurrency = messages.Define("donations.otherCurrency", messages.Wording{
		English: "is not that of the donation which it refunds",
		Arabic:  "ليست عملة التبرع المسترد",
	})
	textSeveralDonations = messages.DefinePlural("donations.severalDonations", messages.PluralWording{
		English: messages.Forms{
			One:   "fits {count} donation; add a column id to say which is meant",
			Other: "fits {count} donations; add a column id to say which is meant",
		},
		Arabic: messages.Forms{
			Zero:  "القيمة موجودة في {count} تبرع. أضف عمود id لتحديد المقصود",
			One:   "القيمة موجودة في تبرع واحد. أضف عمود id لتحديد المقصود",
			Two:   "القيمة موجودة في تبرعين. أضف عمود id لتحديد المقصود",
			Few:   "القيمة موجودة في {count} تبرعات. أضف عمود id لتحديد المقصود",
			Many:  "القيمة موجودة في {count} تبرعًا. أضف عمود id لتحديد المقصود",
			Other: "القيمة موجودة في {count} تبرع. أضف عمود id لتحديد المقصود",
		},
	})
	textReferenceOfAnother = messages.Define("donations.referenceOfAnother", messages.Wording{
		API:     "is that of another donor's gift of this day; give this one its own, or none",
		English: "Another donor’s gift of this day has this reference. Give this one its own, or none.",
		Arabic:  "هذا مرجع تبرع لمتبرع آخر في اليوم نفسه. أعطِ هذا التبرع مرجعًا خاصًا به، أو اتركه فارغًا",
	})
	textTooFarAhead = messages.Define("donations.tooFarAhead", messages.Wording{
		English: "must not be more than a year ahead",
		Arabic:  "يجب ألا يتجاوز التاريخ سنة من اليوم",
	})
	textFeeAboveAmount = messages.Define("donations.feeAboveAmount", messages.Wording{
		English: "must not be above the amount",
		Arabic:  "يجب ألا يزيد على المبلغ",
	})
	textOwnDonorRequired = messages.Define("donations.ownDonorRequired", messages.Wording{
		English: "is required, since you work only with the gifts of your own donors",
		Arabic:  "اختر المتبرع، فأنت تعمل على تبرعات المتبرعين المسندين إليك فقط",
	})
	textNotApproved = messages.Define("donations.notApproved", messages.Wording{
		API:     "Only an approved donation can be posted, and this one is {status}",
		English: "Only an approved donation can be posted. Status: {status:option}",
		Arabic:  "لا يُرحَّل إلا التبرع المعتمد. الحالة الآن: {status:option}.",
	})
	textNoValidReceipt = messages.Define("donations.noValidReceipt", messages.Wording{
		English: "The donation has no valid receipt",
		Arabic:  "ليس لهذا التبرع إيصال ساري المفعول.",
	})
	textOnceWithInstalments = messages.Define("donations.onceWithInstalments", messages.Wording{
		English: "cannot be once with several instalments",
		Arabic:  "لا يمكن أن يكون لمرة واحدة مع عدة أقساط",
	})
	textPledgeBelowPaid = messages.Define("donations.pledgeBelowPaid", messages.Wording{
		English: "A pledge cannot be lowered below what has been paid of it",
		Arabic:  "لا يمكن خفض التعهد إلى أقل مما دُفع منه.",
	})
	textBelowPaid = messages.Define("donations.belowPaid", messages.Wording{
		English: "must not be below what has been paid",
		Arabic:  "يجب ألا يقل عما دُفع",
	})
	textOtherPledge = messages.Define("donations.otherPledge", messages.Wording{
		English: "must be a pledge of the same donor, in the same currency",
		Arabic:  "اختر تعهدًا للمتبرع نفسه وبالعملة نفسها",
	})
	textPostedIsFixed = messages.Define("donations.postedIsFixed", messages.Wording{
		English: "A posted donation cannot be deleted, and its amount, currency, date, fund and donor cannot " +
			"change; refund it instead",
		Arabic: "لا يمكن حذف تبرع مرحَّل، ولا تغيير مبلغه أو عملته أو تاريخه أو صندوقه أو متبرعه. سجّل استردادًا " +
			"بدل ذلك.",
	})
	textChangeNeedsPost = messages.Define("donations.changeNeedsPost", messages.Wording{
		English: "Only someone who may post can change the fee, campaign or pledge of a posted donation",
		Arabic:  "لا يغيّر رسوم تبرع مرحَّل أو حملته أو تعهده إلا من يحق له الترحيل.",
	})
	textFieldNeedsPost = messages.Define("donations.fieldNeedsPost", messages.Wording{
		English: "can be changed on a posted donation only by someone who may post",
		Arabic:  "لا يغيّره في تبرع مرحَّل إلا من يحق له الترحيل",
	})
	textNoGiftsInYear = messages.Define("donations.noGiftsInYear", messages.Wording{
		English: "The donor has no posted gifts in {year}",
		Arabic:  "ليس للمتبرع تبرعات مرحَّلة في عام {year}.",
	})
	textNoEmailAddress = messages.Define("donations.noEmailAddress", messages.Wording{
		English: "The donor has no email address",
		Arabic:  "ليس للمتبرع بريد إلكتروني.",
	})
	textReceiptNotValid = messages.Define("donations.receiptNotValid", messages.Wording{
		English: "This receipt has been cancelled or replaced",
		Arabic:  "أُلغي هذا الإيصال أو استُبدل.",
	})
	textReceiptUnfitForPDF = messages.Define("donations.receiptUnfitForPDF", messages.Wording{
		English: "Some of this receipt is in a script that the PDF cannot show; print its page instead",
		Arabic:  "في هذا الإيصال حروف لا يعرضها ملف PDF. اطبع صفحته بدل ذلك.",
	})
	textMailedTooOften = messages.Define("donations.mailedTooOften", messages.Wording{
		English: "This receipt has been mailed too often today",
		Arabic:  "أُرسل هذا الإيصال مرات كثيرة اليوم.",
	})
	textReceiptOncePosted = messages.Define("donations.receiptOncePosted", messages.Wording{
		English: "A donation has a receipt once it is posted",
		Arabic:  "يصدر إيصال التبرع بعد ترحيله.",
	})
	textRefundNotPosted = messages.Define("donations.refundNotPosted", messages.Wording{
		English: "Only a posted donation can be refunded; edit or delete this one instead",
		Arabic:  "لا يُسترد إلا التبرع المرحَّل. عدّل هذا التبرع أو احذفه.",
	})
	textBeforeGift = messages.Define("donations.beforeGift", messages.Wording{
		API:     "must not be before the donation was received, {date}",
		English: "Must not be before the gift, {date:date}",
		Arabic:  "يجب ألا يسبق تاريخ التبرع، {date:date}",
	})
	textLittleLeftOfGift = messages.Define("donations.littleLeftOfGift", messages.Wording{
		English: "Only {amount:amount} {currency} is left of this donation",
		Arabic:  "لم يبقَ من هذا التبرع إلا {amount:amount} {currency}.",
	})
	textCurrencyAfterRefund = messages.Define("donations.currencyAfterRefund", messages.Wording{
		English: "cannot change once some of the donation has been refunded",
		Arabic:  "لا يمكن تغييرها بعد استرداد جزء من التبرع",
	})
	textBelowRefunded = messages.Define("donations.belowRefunded", messages.Wording{
		English: "must not be below what has been refunded",
		Arabic:  "يجب ألا يقل عما استُرد",
	})
	textDonationNotRejected = messages.Define("donations.donationNotRejected", messages.Wording{
		English: "The donation is not rejected",
		Arabic:  "هذا التبرع غير مرفوض.",
	})
	textNamelessDonor = messages.Define("donations.namelessDonor", messages.Wording{
		API:     "The donor has no name, and an email alone is no match, so the gift has no donor",
		English: "There is no name, and an email alone is no match, so the gift has no donor.",
		Arabic:  "لا يوجد اسم، والبريد وحده لا يكفي للمطابقة، فبقي التبرع بلا متبرع.",
	})
	textNamelessPayer = messages.Define("donations.namelessPayer", messages.Wording{
		API:     "The payer has no name, and an email alone is no match, so the gift has no donor",
		English: "There is no name, and an email alone is no match, so the gift has no donor.",
		Arabic:  "لا يوجد اسم، والبريد وحده لا يكفي للمطابقة، فبقي التبرع بلا متبرع.",
	})
	textByName = messages.Define("donations.byName", messages.Wording{
		API:     "The gift was given to the donor {name:quoted} by name alone; check it before approving",
		English: "The gift goes to the donor “{name}” by name alone. Check it before approving.",
		Arabic:  "نُسب التبرع إلى المتبرع «{name}» بالاسم وحده. راجعه قبل اعتماده.",
	})
	textDonorUnchanged = messages.Define("donations.donorUnchanged", messages.Wording{
		API:     "The donor is here already, and a gift changes no donor, so this value was left out",
		English: "The donor is here already, and a gift does not change their record, so this value is left out.",
		Arabic:  "المتبرع موجود، والتبرع لا يغيّر سجله، فتُركت هذه القيمة.",
	})
	textUnpaid = messages.Define("donations.unpaid", messages.Wording{
		API:     "Its status is {status}",
		English: "Its status is “{status}”.",
		Arabic:  "حالته «{status}».",
	})
	textMemo = messages.Define("donations.memo", messages.Wording{
		English: "It is a memo, which moved no money",
		Arabic:  "مذكرة لم ينتقل بها مال.",
	})
	textUnknownPayment = messages.Define("donations.unknownPayment", messages.Wording{
		API:     "{kind:quoted} is a kind of payment that is not known here, and was taken for a gift",
		English: "“{kind}” is a kind of payment that Steward does not know. It is taken for a gift.",
		Arabic:  "«{kind}» نوع دفع غير معروف هنا، وعُدّ تبرعًا.",
	})
	textNoGift = messages.Define("donations.noGift", messages.Wording{
		API:     "It is no gift: {kind}",
		English: "It is not a gift: {kind}.",
		Arabic:  "ليس تبرعًا: {kind}.",
	})
	textNegativeAmount = messages.Define("donations.negativeAmount", messages.Wording{
		English: "It is no gift: its amount is negative",
		Arabic:  "ليس تبرعًا، فمبلغه سالب.",
	})
	textMissingColumn = messages.Define("donations.missingColumn", messages.Wording{
		API: "This looks like an export from {provider}, but it lacks this column; export it again with all " +
			"columns",
		English: "This looks like an export from {provider}, but it lacks this column. Export it again with all " +
			"columns.",
		Arabic: "يبدو أن الملف من {provider}، لكن ينقصه هذا العمود. صدّره من جديد بكل الأعمدة.",
	})
	textNoAmount = messages.Define("donations.noAmount", messages.Wording{
		API:     "The amount is missing; export the file again",
		English: "The amount is missing. Export the file again.",
		Arabic:  "المبلغ غير موجود. صدّر الملف من جديد.",
	})
	textNoCurrencyCode = messages.Define("donations.noCurrencyCode", messages.Wording{
		API:     "{value:quoted} is no code of a currency; export the file again",
		English: "“{value}” is not the code of a currency. Export the file again.",
		Arabic:  "«{value}» ليس رمز عملة. صدّر الملف من جديد.",
	})
	textPayersNote = messages.Define("donations.payersNote", messages.Wording{
		API:     "The payer's note would go into a section that you may not write, and was left out",
		English: "The payer’s note is left out, because you may not write its section.",
		Arabic:  "تُركت ملاحظة الدافع لأنك لا تملك صلاحية الكتابة في قسمها.",
	})
	textDonorRefused = messages.Define("donations.donorRefused", messages.Wording{
		English: "The gift has no donor: {reason}",
		Arabic:  "بقي التبرع بلا متبرع: {reason}",
	})
	textOtherAmount = messages.Define("donations.otherAmount", messages.Wording{
		API:     "The donation with this reference has another amount, and was left as it is",
		English: "The donation with this reference has another amount, and is left as it is.",
		Arabic:  "للتبرع الذي يحمل هذا المرجع مبلغ آخر، وتُرك كما هو.",
	})
	textRejectedGift = messages.Define("donations.rejectedGift", messages.Wording{
		API:     "The donation was rejected, so its refund was left out",
		English: "The donation was rejected, so its refund is left out.",
		Arabic:  "التبرع مرفوض، فتُرك استرداده.",
	})
	textLooseRefundRow = messages.Define("donations.looseRefundRow", messages.Wording{
		API:     "It does not say which payment it refunds",
		English: "It does not say which payment it refunds.",
		Arabic:  "لا يذكر الدفعة التي يستردها.",
	})
	textLooseRefund = messages.Define("donations.looseRefund", messages.Wording{
		API:     "This refund names no payment, and no single gift in the file fits it; enter it on its donation",
		English: "This refund names no payment, and no single gift in the file fits it. Enter it on its donation.",
		Arabic:  "لا يذكر هذا الاسترداد دفعته، ولا يطابقه تبرع واحد بعينه في الملف. سجّله في صفحة تبرعه.",
	})
	textRefundsNoDonation = messages.Define("donations.refundsNoDonation", messages.Wording{
		English: "It refunds a payment that is no donation here",
		Arabic:  "استرداد لدفعة ليست تبرعًا هنا.",
	})
	textEarlierExport = messages.Define("donations.earlierExport", messages.Wording{
		API: "This refund's payment is neither in the file nor in Steward; import the earlier export, then " +
			"this one again",
		English: "The payment is neither in this file nor in Steward. Import the earlier export, then this one again.",
		Arabic:  "الدفعة ليست في هذا الملف ولا في Steward. استورد الملف الأقدم، ثم هذا من جديد.",
	})
	textGuessedGift = messages.Define("donations.guessedGift", messages.Wording{
		API:     "This refund names no payment, and was taken to be about the same payer's gift in row {row}",
		English: "This refund names no payment. It is taken to be about the same payer’s gift in row {row}.",
		Arabic:  "لا يذكر هذا الاسترداد دفعته، فنُسب إلى تبرع الدافع نفسه في الصف {row}.",
	})
	textCameBack = messages.Define("donations.cameBack", messages.Wording{
		API:     "The money came back later, so the gift stands",
		English: "The money came back later, so the gift stands.",
		Arabic:  "عاد المبلغ لاحقًا، فبقي التبرع قائمًا.",
	})
	textUndoes = messages.Define("donations.undoes", messages.Wording{
		API:     "It undoes a chargeback in this file, so the gift stands",
		English: "It undoes a chargeback in this file, so the gift stands.",
		Arabic:  "يلغي ردًّا للمبلغ ورد في هذا الملف، فبقي التبرع قائمًا.",
	})
	textUndoesNothing = messages.Define("donations.undoesNothing", messages.Wording{
		API:     "It undoes a chargeback that is not booked here",
		English: "It undoes a chargeback that Steward does not have.",
		Arabic:  "يلغي ردًّا للمبلغ غير مسجّل هنا.",
	})
	textNoChargeback = messages.Define("donations.noChargeback", messages.Wording{
		API: "No imported refund of this donation has this amount; import the export with the chargeback, " +
			"then this one again",
		English: "No imported refund of this donation has this amount. Import the export with the chargeback, " +
			"then this one again.",
		Arabic: "ليس لهذا التبرع استرداد مستورد بهذا المبلغ. استورد الملف الذي فيه ردّ المبلغ، ثم هذا من جديد.",
	})
	textSameRefund = messages.Define("donations.sameRefund", messages.Wording{
		API:     "The donation has a refund of this amount already, which was taken to be this one",
		English: "The donation has a refund of this amount already, which is taken to be this one.",
		Arabic:  "للتبرع استرداد بهذا المبلغ، فعُدّ هو المقصود.",
	})
	textOtherRefund = messages.Define("donations.otherRefund", messages.Wording{
		API:     "The donation has a refund of another amount already; check that it does not include this one",
		English: "The donation has a refund of another amount already. Check that it does not include this one.",
		Arabic:  "للتبرع استرداد بمبلغ آخر. تأكد من أنه لا يشمل هذا الاسترداد.",
	})
	textLargeDispute = messages.Define("donations.largeDispute", messages.Wording{
		API:     "The dispute is for more than is left of the donation, so only what is left was refunded",
		English: "The dispute is for more than is left of the donation, so only what is left is refunded.",
		Arabic:  "مبلغ النزاع أكبر مما بقي من التبرع، فسُجّل استرداد الباقي فقط.",
	})
	textUnsaidRefund = messages.Define("donations.unsaidRefund", messages.Wording{
		API: "The payment was refunded or reversed, but the file does not say by how much; import the export " +
			"that does",
		English: "The payment was refunded or reversed, but this file does not say by how much. Import the export " +
			"that does.",
		Arabic: "استُردت هذه الدفعة أو عُكست، ولا يذكر هذا الملف المبلغ. استورد الملف الذي يذكره.",
	})
	textEarlierGift = messages.Define("donations.earlierGift", messages.Wording{
		API:     "An earlier import made a donation of this donor, day and amount, which was left as it is",
		English: "An earlier import made a donation of this donor, day and amount. It is left as it is.",
		Arabic:  "أنشأ استيراد سابق تبرعًا لهذا المتبرع باليوم والمبلغ نفسيهما، ويبقى كما هو.",
	})
	textKeptDate = messages.Define("donations.keptDate", messages.Wording{
		API: "The donation with this reference is dated {date:date}, and keeps that date; add a column id to " +
			"correct it",
		English: "The donation with this reference is dated {date:date}, and keeps that date.",
		Arabic:  "التبرع الذي يحمل هذا المرجع مؤرخ في {date:date}، ويبقى بتاريخه.",
	})
	textAnotherDay = messages.Define("donations.anotherDay", messages.Wording{
		API:     "A donation of {date:date} has this reference too, so this row adds another",
		English: "A donation of {date:date} has this reference too, so this row adds another.",
		Arabic:  "لتبرع بتاريخ {date:date} هذا المرجع أيضًا، فيضيف هذا الصف تبرعًا آخر.",
	})
	textAnotherDonor = messages.Define("donations.anotherDonor", messages.Wording{
		API:     "Another donor's gift has this reference and day too, so this row adds another",
		English: "Another donor’s gift has this reference and day too, so this row adds another.",
		Arabic:  "لتبرع من متبرع آخر هذا المرجع واليوم أيضًا، فيضيف هذا الصف تبرعًا آخر.",
	})
	textKeptDonor = messages.Define("donations.keptDonor", messages.Wording{
		API:     "The donation is here already with another donor, who was kept",
		English: "The donation is here already with another donor, who is kept.",
		Arabic:  "التبرع موجود باسم متبرع آخر، ويبقى باسمه.",
	})
	textAlikeGift = messages.Define("donations.alikeGift", messages.Wording{
		API:     "This donor has a donation of this day and amount already, and the row adds another",
		English: "This donor has a donation of this day and amount already, and the row adds another.",
		Arabic:  "لهذا المتبرع تبرع باليوم والمبلغ نفسيهما، ويضيف هذا الصف تبرعًا آخر.",
	})
	textUnclearTest = messages.Define("donations.unclearTest", messages.Wording{
		API:     "{value:quoted} does not say whether this is a test, so the gift was taken as real",
		English: "“{value}” does not say whether this is a test, so the gift is taken as real.",
		Arabic:  "لا تبيّن «{value}» هل الدفعة تجريبية، فعُدّ التبرع حقيقيًا.",
	})
	textWithdrawnGift = messages.Define("donations.withdrawnGift", messages.Wording{
		API:     "A donation here has this reference; reject or refund it, if this row is about it",
		English: "A donation here has this reference. If this row is about it, reject or refund it.",
		Arabic:  "يوجد تبرع بهذا المرجع. إن كان هو المقصود بهذا الصف فارفضه أو سجّل استرداده.",
	})
	textUnclearStatus = messages.Define("donations.unclearStatus", messages.Wording{
		API:     "The status is {status:quoted}, and the gift was taken as paid in full; check it",
		English: "The status is “{status}”, and the gift is taken as paid in full. Check it.",
		Arabic:  "الحالة «{status}»، وعُدّ التبرع مدفوعًا بالكامل. راجعه.",
	})
	textNeverCaptured = messages.Define("donations.neverCaptured", messages.Wording{
		English: "It was never captured",
		Arabic:  "لم تُحصَّل هذه الدفعة.",
	})
	textTestPayment = messages.Define("donations.testPayment", messages.Wording{
		English: "It is a test payment",
		Arabic:  "دفعة تجريبية.",
	})
	textOpenDispute = messages.Define("donations.openDispute", messages.Wording{
		API:     "The payment is disputed; import a later export once the dispute is decided",
		English: "The payment is disputed. Import a later export once the dispute is decided.",
		Arabic:  "على هذه الدفعة نزاع. استورد ملفًا أحدث بعد الفصل فيه.",
	})
	textForeignFee = messages.Define("donations.foreignFee", messages.Wording{
		API:     "The fee is in another currency than the gift, and was left out",
		English: "The fee is in another currency than the gift, and is left out.",
		Arabic:  "الرسوم بعملة غير عملة التبرع، فتُركت.",
	})
)

// Mail.
var (
	textReceiptSubject = messages.Define("donations.receiptSubject", messages.Wording{
		English: "Your receipt {number} from {tenant}",
		Arabic:  "إيصالك رقم {number} من {tenant}",
	})
	textReceiptBody = messages.Define("donations.receiptBody", messages.Wording{
		English: "Thank you for your gift to {tenant}. Your receipt {number} is attached.",
		Arabic:  "شكرًا على تبرعك لصالح {tenant}. تجد في المرفقات إيصالك رقم {number}.",
	})
	textAnnualReceiptSubject = messages.Define("donations.annualReceiptSubject", messages.Wording{
		English: "Your receipt for {year} from {tenant}",
		Arabic:  "إيصالك لعام {year} من {tenant}",
	})
	textAnnualReceiptBody = messages.Define("donations.annualReceiptBody", messages.Wording{
		English: "Thank you for your gifts to {tenant} in {year}. Your annual receipt {number} is attached.",
		Arabic:  "شكرًا على تبرعاتك لصالح {tenant} في عام {year}. تجد في المرفقات إيصالك السنوي رقم {number}.",
	})
)
