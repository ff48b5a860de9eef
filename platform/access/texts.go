package access

import "steward/platform/messages"

var (
	textUnknownModule = messages.Define("access.unknownModule", messages.Wording{
		English: "has the unknown module {module:quoted}",
		Arabic:  "الوحدة {module:quoted} غير معروفة",
	})
	textPermissionNotHeld = messages.Define("access.permissionNotHeld", messages.Wording{
		English: "has {permission:quoted}, which is no permission that you hold",
		Arabic:  "ليست {permission:quoted} من صلاحياتك",
	})
	textPermissionNeeds = messages.Define("access.permissionNeeds", messages.Wording{
		English: "has {permission}, which also needs {lacking}",
		Arabic:  "تتطلب الصلاحية {permission} أيضًا: {lacking}",
	})
	textHasUnknownPermission = messages.Define("access.hasUnknownPermission", messages.Wording{
		English: "has the unknown permission {permission:quoted}",
		Arabic:  "الصلاحية {permission:quoted} غير معروفة",
	})
	textRoleCycle = messages.Define("access.roleCycle", messages.Wording{
		English: "would make a cycle through the role {role:quoted}",
		Arabic:  "سيجعل ذلك الدور يرث نفسه عبر الدور {role:quoted}",
	})
	textHasUnknownRole = messages.Define("access.hasUnknownRole", messages.Wording{
		English: "has the unknown role {role:quoted}",
		Arabic:  "الدور {role:quoted} غير معروف",
	})
	textOtherProfile = messages.Define("access.otherProfile", messages.Wording{
		English: "has the role {role:quoted}, whose profile is {has:option} and not {wanted:option}",
		Arabic:  "الدور {role:quoted} لمن يعمل بصفة {has:option}، لا بصفة {wanted:option}",
	})
	textUnknownEntity = messages.Define("access.unknownEntity", messages.Wording{
		English: "names the unknown entity {entity:quoted}",
		Arabic:  "نوع السجلات {entity:quoted} غير معروف",
	})
	textHasUnknownScope = messages.Define("access.hasUnknownScope", messages.Wording{
		English: "has the unknown scope {scope:quoted}",
		Arabic:  "القسم {scope:quoted} غير معروف",
	})
	textBadLevel = messages.Define("access.badLevel", messages.Wording{
		English: "must be READ or WRITE, not {level:quoted}",
		Arabic:  "يجب أن تكون القيمة READ أو WRITE، لا {level:quoted}",
	})
	textUnknownAction = messages.Define("access.unknownAction", messages.Wording{
		English: "has the unknown action {action:quoted}",
		Arabic:  "الإجراء {action:quoted} غير معروف",
	})
	textUnknownReach = messages.Define("access.unknownReach", messages.Wording{
		English: "names the unknown reach {reach:quoted}; {entity} has: {reaches}",
		Arabic:  "النطاق {reach:quoted} غير معروف. نطاقات {entity} هي: {reaches}",
	})
)
