package main

import "steward/platform/messages"

var (
	textFlagNotUUID = messages.Define("command.flagNotUUID", messages.Wording{
		English: "must be a UUID",
		Arabic:  "يجب أن يكون معرّف UUID",
	})
	textNoSuchMember = messages.Define("command.noSuchMember", messages.Wording{
		English: "names {member}, who is no member of {tenant}",
		Arabic:  "ليس {member} عضوًا في {tenant}",
	})
)
