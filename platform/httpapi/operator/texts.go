package operator

import "steward/platform/messages"

var (
	textDeactivatingSelf = messages.Define("operator.deactivatingSelf", messages.Wording{
		English: "You cannot deactivate yourself",
		Arabic:  "لا يمكنك تعطيل حسابك.",
	})
)
