package health

import (
	"steward/platform/httpapi"
	"steward/platform/messages"
)

type wordingQuery struct {
	Lang string `json:"lang" validate:"omitempty,oneof=en ar" doc:"English by default."`
}

type wordings struct {
	Texts map[string]messages.Forms `json:"texts" doc:"By key. {name} and {name:format} stand for a param."`
}

func listWordings(_ *httpapi.Call, query wordingQuery) (wordings, error) {
	language, texts := messages.LanguageOf(query.Lang), map[string]messages.Forms{}
	for _, definition := range messages.Definitions() {
		texts[definition.Key] = definition.Forms(language)
	}
	return wordings{texts}, nil
}
