package donors

import "steward/platform/messages"

var (
	textNotAnotherDonor = messages.Define("donors.notAnotherDonor", messages.Wording{
		API:     "must be the id of another donor",
		English: "Choose another donor",
		Arabic:  "اختر متبرعًا آخر",
	})
	textOrganizationNameRequired = messages.Define("donors.organizationNameRequired", messages.Wording{
		API:     "is required, unless there is a lastName",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	textLastNameRequired = messages.Define("donors.lastNameRequired", messages.Wording{
		API:     "is required, unless there is an organizationName",
		English: "This is required",
		Arabic:  "هذا الحقل مطلوب",
	})
	textHasPortalAccess = messages.Define("donors.hasPortalAccess", messages.Wording{
		English: "One of these donors has portal access, which the merge would extend to the other's gifts",
		Arabic:  "لأحد هذين المتبرعين وصول إلى البوابة، وسيمتد بالدمج إلى تبرعات الآخر.",
	})
	textMustEndPortalAccess = messages.Define("donors.mustEndPortalAccess", messages.Wording{
		English: "must be true to merge them; an administrator can then link the right account again",
		Arabic:  "يلزم إنهاء الوصول لدمجهما، ويمكن للمسؤول بعد ذلك ربط الحساب الصحيح من جديد",
	})
)
