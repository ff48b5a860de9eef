package projects

import "steward/platform/messages"

var (
	textSomeoneElses = messages.Define("projects.someoneElses", messages.Wording{
		English: "Someone else added this; changing it needs write on the project's details",
		Arabic:  "أضاف هذا شخص آخر، وتغييره يتطلب صلاحية تعديل تفاصيل المشروع.",
	})
	textExpenseNotRejected = messages.Define("projects.expenseNotRejected", messages.Wording{
		English: "The expense is not rejected",
		Arabic:  "هذا المصروف غير مرفوض.",
	})
	textExpenseKept = messages.Define("projects.expenseKept", messages.Wording{
		English: "An expense that has been approved, or that a supplier submitted, stays on the books; reject it " +
			"instead, after an edit if it is approved",
		Arabic: "المصروف الذي سبق اعتماده أو قدّمه مورّد يبقى في الدفاتر. ارفضه بدل حذفه، بعد تعديله إن كان معتمدًا.",
	})
	textFileKept = messages.Define("projects.fileKept", messages.Wording{
		English: "The file of an expense that has been approved, or that a supplier submitted, is kept for good; " +
			"add another to the project's documents",
		Arabic: "ملف المصروف الذي سبق اعتماده أو قدّمه مورّد محفوظ نهائيًا. أضف الملف الآخر إلى وثائق المشروع.",
	})
	textSuppliersAmount = messages.Define("projects.suppliersAmount", messages.Wording{
		English: "A supplier's amount cannot be changed; reject the invoice and ask for another",
		Arabic:  "لا يمكن تغيير مبلغ المورّد. ارفض الفاتورة واطلب غيرها.",
	})
	textTooManyInvoices = messages.DefinePlural("projects.tooManyInvoices", messages.PluralWording{
		English: messages.Forms{
			One:   "A link takes at most {count} invoice; ask for a new one",
			Other: "A link takes at most {count} invoices; ask for a new one",
		},
		Arabic: messages.Forms{
			Zero:  "لا يقبل الرابط أكثر من {count} فاتورة. اطلب رابطًا جديدًا.",
			One:   "لا يقبل الرابط أكثر من فاتورة واحدة. اطلب رابطًا جديدًا.",
			Two:   "لا يقبل الرابط أكثر من فاتورتين. اطلب رابطًا جديدًا.",
			Few:   "لا يقبل الرابط أكثر من {count} فواتير. اطلب رابطًا جديدًا.",
			Many:  "لا يقبل الرابط أكثر من {count} فاتورة. اطلب رابطًا جديدًا.",
			Other: "لا يقبل الرابط أكثر من {count} فاتورة. اطلب رابطًا جديدًا.",
		},
	})
	textInvoiceClosed = messages.Define("projects.invoiceClosed", messages.Wording{
		English: "The invoice has been decided, or already has its file",
		Arabic:  "بُتّ في هذه الفاتورة، أو أُرفق ملفها من قبل.",
	})
	textNotOnProject = messages.Define("projects.notOnProject", messages.Wording{
		API:     "must be the id of a member of the project, or your own",
		English: "Choose a member of the project, or yourself",
		Arabic:  "اختر أحد أعضاء المشروع، أو نفسك",
	})
)
