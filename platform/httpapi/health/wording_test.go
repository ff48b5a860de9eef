package health_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestAnErrorHasAKeyThatTheTextsTranslate(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	long := M{"configuration": M{"name": strings.Repeat("x", 5000)}}
	refusal := school.Owner.With("Accept-Language", "ar").Post("departments", long).Invalid("configuration.name")
	Equal(t, refusal.String("key"), "general.validationFailed")
	Equal(t, refusal.At("errors.0"), any(M{
		"field": "configuration.name", "message": "must be at most 200 characters",
		"key": "input.tooLong", "params": M{"count": 200.0},
	}))

	anyone := school.Anonymous()
	Equal(t, anyone.Get("texts?lang=ar").String("texts.input.tooLong.few"), "يجب ألا يزيد على {count} أحرف")
	Equal(t, anyone.Get("texts").At("texts.input.required"), any(M{"other": "This is required"}))
	anyone.Get("texts?lang=fr").Invalid("lang")
}

func TestParamsAreCutLikeTheMessage(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	refusal := owner.Get("students?sort="+strings.Repeat("x", 450)).Refused(http.StatusBadRequest, "VALIDATION_FAILED")
	Equal(t, refusal.String("errors.0.params.field"), strings.Repeat("x", 300)+"…")
}
