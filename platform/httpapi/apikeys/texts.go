package apikeys

import "steward/platform/messages"

var (
	textNoPermissions = messages.Define("apikeys.noPermissions", messages.Wording{
		English: "must name a permission, or be left out for all of yours",
		Arabic:  "اختر صلاحية واحدة على الأقل، أو اترك الحقل لتمنح كل صلاحياتك",
	})
)
