package messages

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// ParamNames lists the params that the text takes, sorted.
func (d *Definition) ParamNames() []string { return paramsIn(d.API) }

func paramsIn(form string) (names []string) {
	for _, found := range placeholder().FindAllStringSubmatch(form, -1) {
		names = append(names, found[1])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Check says what is missing or uneven in the translations. A test calls it for every text.
func (d *Definition) Check() error {
	shown := paramsIn(d.English.Other)
	problems := []error{checkFormats(d.API, true)}
	for _, name := range shown {
		if !slices.Contains(d.ParamNames(), name) {
			problems = append(problems, fmt.Errorf("shows %s, which its API wording does not tell", name))
		}
	}
	if d.IsPlural && !slices.Contains(shown, countParam) {
		problems = append(problems, errors.New("has plural forms, and no param count"))
	}
	for _, language := range Languages {
		for name, form := range d.neededForms(language) {
			if err := checkForm(language, name, form, shown); err != nil {
				problems = append(problems, fmt.Errorf("%s, form %s: %w", language, name, err))
			}
		}
	}
	return errors.Join(problems...)
}

func (d *Definition) neededForms(language Language) map[string]string {
	f := d.Forms(language)
	switch {
	case !d.IsPlural:
		return map[string]string{"other": f.Other}
	case language == English:
		return map[string]string{"one": f.One, "other": f.Other}
	}
	return map[string]string{"zero": f.Zero, "one": f.One, "two": f.Two, "few": f.Few, "many": f.Many, "other": f.Other}
}

func checkForm(language Language, name, form string, wanted []string) error {
	params := paramsIn(form)
	// These forms can say the number with a word.
	if name == "zero" || name == "one" || name == "two" {
		params = paramsIn(form + "{" + countParam + "}")
	}
	words := placeholder().ReplaceAllString(form, "")
	hasArabic := strings.ContainsFunc(words, func(r rune) bool { return unicode.Is(unicode.Arabic, r) })
	switch {
	case strings.TrimSpace(form) == "":
		return errors.New("is missing")
	case !slices.Equal(params, wanted):
		return fmt.Errorf("has the params %v, and not %v", params, wanted)
	case language == Arabic && !hasArabic && strings.ContainsFunc(words, unicode.IsLetter):
		return errors.New("is not translated")
	}
	return checkFormats(form, false)
}

func checkFormats(form string, isAPI bool) error {
	for _, found := range placeholder().FindAllStringSubmatch(form, -1) {
		_, isKnown := formats[found[2]]
		if !isKnown && (!isAPI || apiFormats[found[2]] == nil) {
			return fmt.Errorf("has the unknown format %s", found[2])
		}
	}
	return nil
}
