package money

import "steward/platform/messages"

var (
	textNotDecimal = messages.Define("money.notDecimal", messages.Wording{
		API:     `must be a decimal in quotes, such as "125.50"`,
		English: "Type an amount, such as 125.50",
		Arabic:  "اكتب مبلغًا، مثل 125.50",
	})
	textTooManyDecimals = messages.DefinePlural("money.tooManyDecimals", messages.PluralWording{
		API: "may have at most {count} decimals in {currency}",
		English: messages.Forms{
			One:   "Use {count} decimal at most, and no mark for thousands",
			Other: "Use {count} decimals at most, and no mark for thousands",
		},
		Arabic: messages.Forms{
			Zero:  "هذه العملة بلا خانات عشرية. اكتب المبلغ دون فاصل للآلاف",
			One:   "يجب ألا يزيد الكسر على خانة واحدة، دون فاصل للآلاف",
			Two:   "يجب ألا يزيد الكسر على خانتين، دون فاصل للآلاف",
			Few:   "يجب ألا يزيد الكسر على {count} خانات، دون فاصل للآلاف",
			Many:  "يجب ألا يزيد الكسر على {count} خانة، دون فاصل للآلاف",
			Other: "يجب ألا يزيد الكسر على {count} خانة، دون فاصل للآلاف",
		},
	})
	textNotAboveZero = messages.Define("money.notAboveZero", messages.Wording{
		English: "must be above zero",
		Arabic:  "يجب أن يكون أكبر من صفر",
	})
)
