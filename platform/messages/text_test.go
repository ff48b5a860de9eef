package messages_test

import (
	"encoding/json"
	"strings"
	"testing"

	"steward/platform/messages"
)

var (
	greeting = messages.Define("test.greeting", messages.Wording{
		API:     "{name:quoted} is {noun:withArticle}: {more}",
		English: "Hello {name}: {more}",
		Arabic:  "مرحبًا {name}: {more}",
	})
	days = messages.DefinePlural("test.days", messages.PluralWording{
		English: messages.Forms{One: "a day", Other: "{count} days"},
		Arabic: messages.Forms{
			Zero: "لا أيام", One: "يوم", Two: "يومان", Few: "{count} أيام", Many: "{count} يومًا", Other: "{count} يوم",
		},
	})
)

func equal(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCountChoosesThePluralForm(t *testing.T) {
	for count, want := range map[int][2]string{
		0: {"0 days", "لا أيام"}, 1: {"a day", "يوم"}, 2: {"2 days", "يومان"}, 3: {"3 days", "3 أيام"},
		11: {"11 days", "11 يومًا"}, 100: {"100 days", "100 يوم"}, 103: {"103 days", "103 أيام"},
	} {
		equal(t, days.With("count", count).In(messages.English), want[0])
		equal(t, days.With("count", count).In(messages.Arabic), want[1])
	}
}

func TestAParamIsNeverATemplate(t *testing.T) {
	text := greeting.With("name", "{more} {{.more}} %s $1", "noun", "owner", "more", []string{"{name}", "b"})
	equal(t, text.In(messages.English), "Hello {more} {{.more}} %s $1: {name}, b")
	equal(t, text.API(), `"{more} {{.more}} %s $1" is an owner: {name}, b`)
}

func TestAStoredTextIsWordedTheSame(t *testing.T) {
	more := []messages.Text{days.With("count", 2), days.With("count", 1_000_000)}
	text := greeting.With("name", messages.Name{English: "Ada", Arabic: "آدا"}, "noun", "user", "more", more)
	stored, err := json.Marshal(text)
	if err != nil {
		t.Fatal(err)
	}
	var read messages.Text
	if err := json.Unmarshal(stored, &read); err != nil {
		t.Fatal(err)
	}
	for _, each := range []messages.Text{text, read} {
		equal(t, each.In(messages.Arabic), "مرحبًا آدا: يومان, 1000000 يوم")
		equal(t, each.Cleaned(strings.ToUpper).In(messages.English), "Hello ADA: 2 days, 1000000 days")
	}
	equal(t, messages.Text{Key: "test.gone"}.In(messages.Arabic), "test.gone")
}

type account struct{ Name, Secret string }

func (a account) String() string { return a.Name }

func TestAParamHoldsOnlyWhatIsPrinted(t *testing.T) {
	stored, _ := json.Marshal(greeting.With("name", account{"Ada", "hidden"}).Params)
	equal(t, string(stored), `{"name":"Ada"}`)
}

func TestAKeyIsDefinedOnce(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a second text took the key")
		}
	}()
	messages.Define(days.Key, messages.Wording{English: "Days", Arabic: "أيام"})
}

func TestCheckFindsWhatIsMissing(t *testing.T) {
	for want, spoil := range map[string]func(*messages.Definition){
		"ar, form two: is missing":        func(d *messages.Definition) { d.Arabic.Two = "" },
		"en, form one: is missing":        func(d *messages.Definition) { d.English.One = "" },
		"ar, form few: has the params":    func(d *messages.Definition) { d.Arabic.Few = "{n} أيام" },
		"ar, form one: is not translated": func(d *messages.Definition) { d.Arabic.One = "a day" },
		"unknown format lower":            func(d *messages.Definition) { d.English.Other = "{count:lower} days" },
		"API wording does not tell":       func(d *messages.Definition) { d.API = "some days" },
	} {
		definition := *messages.Definitions()[0]
		if err := definition.Check(); err != nil || definition.Key != days.Key {
			t.Fatalf("%s: %v", definition.Key, err)
		}
		spoil(&definition)
		if err := definition.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
