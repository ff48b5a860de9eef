package tabular_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"steward/platform/imports/tabular"
)

func equal[V any](t *testing.T, got, want V) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func isName(heading string) bool {
	return tabular.Key(heading) == "name" || tabular.Key(heading) == "city"
}

func tableOf(content, encodingName string) (*tabular.Table, error) {
	sheets, err := (&tabular.Reader{Encoding: encodingName}).Read([]byte(content))
	if err != nil {
		return nil, err
	}
	return tabular.Choose(sheets, "", isName)
}

// body writes each row as its number, and its cells with bars between.
func body(t *testing.T, content string) (rows []string) {
	t.Helper()
	table, err := tableOf(content, "")
	must(t, err)
	for _, row := range table.Body {
		var cells []string
		for _, heading := range table.Header.Cells {
			cells = append(cells, row.At(int(heading.Column)).Text)
		}
		rows = append(rows, fmt.Sprint(row.Number, ":", strings.Join(cells, "|")))
	}
	return rows
}

func refusal(t *testing.T, content, says string) tabular.Problem {
	t.Helper()
	_, err := tableOf(content, "")
	problem, ok := errors.AsType[*tabular.Problem](err)
	if !ok || !strings.Contains(problem.Error(), says) {
		t.Fatalf("%.60q gave %v, not a problem with %q", content, err, says)
	}
	return *problem
}

func encoded(t *testing.T, as encoding.Encoding, text string) string {
	t.Helper()
	content, err := as.NewEncoder().String(text)
	must(t, err)
	return content
}

func TestAnOrdinaryFileReadsLikeACleanOne(t *testing.T) {
	t.Parallel()
	const clean = "Name,City,Zip\n\"Müller, Jörg\",Köln,00123\nZoë,,9\n"
	for name, content := range map[string]string{
		"clean":             clean,
		"mark":              "\uFEFF" + clean,
		"crlf":              strings.ReplaceAll(clean, "\n", "\r\n"),
		"cr":                strings.ReplaceAll(clean, "\n", "\r"),
		"doubled cr":        strings.ReplaceAll(clean, "\n", "\r\r\n"),
		"no last line end":  strings.TrimSpace(clean),
		"end of file sign":  clean + "\x1A",
		"semicolons":        "Name;City;Zip\nMüller, Jörg;Köln;00123\nZoë;;9",
		"tabs":              "Name\tCity\tZip\nMüller, Jörg\tKöln\t00123\nZoë\t\t9",
		"sep line":          "sep=|\nName|City|Zip\nMüller, Jörg|Köln|00123\nZoë||9",
		"padding":           " Name , City ,Zip\n \"Müller, Jörg\" ,\u00A0Köln\u200F , 00123\nZoë , ,9 ",
		"empty cells after": "Name,City,Zip,,\n\"Müller, Jörg\",Köln,00123,,\nZoë,,9,,\n,,,,\n",
		"text guards":       strings.Replace(strings.Replace(clean, "00123", `="00123"`, 1), ",9", ",'9", 1),
		"decomposed":        strings.ReplaceAll(clean, "ö", "o\u0308"),
		"utf-16":            encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"utf-16 unmarked":   encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"windows-1252":      encoded(t, charmap.Windows1252, clean),
	} {
		t.Run(name, func(t *testing.T) { equal(t, body(t, content), []string{"2:Müller, Jörg|Köln|00123", "3:Zoë||9"}) })
	}
}

func TestRowsHaveTheNumbersThatASpreadsheetShows(t *testing.T) {
	t.Parallel()
	equal(t, body(t, "Pupils, autumn\n\nName;City\n\"Two\nlines\";\"a \"\"b\"\"\"\n\n;\nName;City\n\"Bob\" Lee;5'10\"\n"),
		[]string{"4:Two\nlines|a \"b\"", "8:\"Bob\" Lee|5'10\""})
}

func TestACodePageIsKnownByItsWordsOrAskedFor(t *testing.T) {
	t.Parallel()
	for page, names := range map[*charmap.Charmap]string{
		charmap.Windows1250: "Łukasz Żurek Wałęsa", charmap.Windows1251: "Иванова Мария Сергеевна", charmap.Windows1256: "محمد عبدالله الحسن",
		charmap.Windows1254: "Çağla Işık Şahin", charmap.Windows1253: "Νίκος Παπαδόπουλος Μαρία", charmap.Windows1252: "François O’Neill Muñoz",
	} {
		t.Run(page.String(), func(t *testing.T) { equal(t, body(t, encoded(t, page, "Name\n"+names)), []string{"2:" + names}) })
	}
	doubtful := encoded(t, charmap.Windows1254, "Name\nYıldız")
	equal(t, refusal(t, doubtful, `windows-1254 gives "Yıldız"`).Option, tabular.EncodingOption)
	table, err := tableOf(doubtful, "Windows-1254")
	must(t, err)
	equal(t, table.Body[0].At(0).Text, "Yıldız")
	refusal(t, "Name\nJörg\nZo\xEB", "mixes UTF-8")
	for _, name := range []string{"utf-8", "klingon"} {
		if _, err := tableOf(doubtful, name); err == nil {
			t.Errorf("the file was read as %s", name)
		}
	}
}

func TestWhatIsNoTableIsNamed(t *testing.T) {
	t.Parallel()
	for content, says := range map[string]string{
		"": "empty", ",,\n\n": "empty", "%PDF-1.7": "PDF", "\xD0\xCF\x11\xE0\xA1": ".xls", "<html><table>": "web page",
		"PK\x03\x04 cut off": "damaged", "\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR": "not a table",
	} {
		refusal(t, content, says)
	}
	equal(t, refusal(t, "Name,City\nAda,Rome\n\"Ben,Oslo\nCy,Bern\n", "never closed").Row, 3)
	equal(t, refusal(t, "Name,City\n\"Ben,Oslo\nCy,\"Bern\"\n", "out of place").Row, 2)
}

func TestTheLimitsAreExact(t *testing.T) {
	t.Parallel()
	tall, wide := "Name\n"+strings.Repeat("a\n", tabular.MaxRows), "Name"+strings.Repeat(",a", tabular.MaxColumns-1)
	table, err := tableOf(tall, "")
	must(t, err)
	equal(t, len(table.Body), tabular.MaxRows)
	equal(t, refusal(t, tall+"a", "100,000 rows").IsTooLarge, true)
	// Spreadsheets pad rows with empty cells, which count for nothing.
	table, err = tableOf(wide+strings.Repeat(",", 16000), "")
	must(t, err)
	equal(t, len(table.Header.Cells), tabular.MaxColumns)
	equal(t, refusal(t, wide+",a", "500 columns").IsTooLarge, true)
}
