package apptest

import (
	"net/http"
	"regexp"
	"slices"
	"strings"

	"steward/platform/messages"
)

// escapedBytes are not UTF-8. A message spells them out, and a param, being JSON, has a question mark.
var escapedBytes = regexp.MustCompile(`(\\x[89a-f][0-9a-f])+`)

// checkTexts wants the key and params of each error and warning to give its message.
func checkTexts(t T, reply *Reply) {
	t.Helper()
	warnings, _ := reply.At("warnings").([]any)
	said, _ := reply.At("errors").([]any)
	if reply.Status >= http.StatusBadRequest && reply.At("code") != nil && reply.At("code") != "VALIDATION_FAILED" {
		said = append(slices.Clip(said), reply.At(""))
	}
	for _, warning := range warnings {
		if walk(warning, "row") != nil {
			said = append(slices.Clip(said), warning)
		}
	}
	for _, each := range said {
		key, _ := walk(each, "key").(string)
		params, _ := walk(each, "params").(M)
		message, _ := walk(each, "message").(string)
		worded := messages.Text{Key: key, Params: params}.API()
		isSame := escapedBytes.ReplaceAllString(worded, "?") == escapedBytes.ReplaceAllString(message, "?")
		if !isSame && !strings.HasSuffix(message, "…") {
			t.Errorf("%s: the key %q and its params give %q, and the message is %q", reply.request, key, worded, message)
		}
	}
}
