package tabular

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"steward/platform/messages"
)

// EncodingOption names the option that settles a code page.
const EncodingOption = "encoding"

func askEncoding(text messages.Text) *Problem {
	return &Problem{Text: text, Option: EncodingOption}
}

var byteOrderMarks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xFF\xFE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xFE\xFF", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{byteOrderMark, unicode.UTF8},
}

// unmarkedUTF16 tells the byte order from the first character of XML.
var unmarkedUTF16 = map[string]encoding.Encoding{
	"<\x00": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"\x00<": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
}

// otherNames are those that the web's index of encodings lacks.
var otherNames = map[string]encoding.Encoding{
	"cp437": charmap.CodePage437, "cp850": charmap.CodePage850, "cp852": charmap.CodePage852, "macroman": charmap.Macintosh, "latin-1": charmap.Windows1252,
}

func encodingNamed(name string) (encoding.Encoding, error) {
	name = strings.ToLower(name)
	for _, spelling := range []string{name, "cp" + name} {
		if found := otherNames[spelling]; found != nil {
			return found, nil
		}
		if found, err := htmlindex.Get(spelling); err == nil {
			return found, nil
		}
	}
	return nil, askEncoding(textUnknownEncoding.With("encoding", messages.Shorten(name, 40)))
}

// decode goes by a byte-order mark, else by the name given, else by what the bytes show.
func decode(content []byte, name string) (text string, notes []messages.Text, err error) {
	chosen, content := markedEncoding(content)
	switch {
	case chosen != nil:
	case name != "":
		chosen, err = encodingNamed(name)
	default:
		chosen, notes, err = guessEncoding(content)
	}
	if err != nil {
		return "", nil, err
	}
	if chosen != unicode.UTF8 || !utf8.Valid(content) {
		if content, err = chosen.NewDecoder().Bytes(content); err != nil || bytes.ContainsRune(content, utf8.RuneError) {
			return "", nil, askEncoding(textWrongEncoding)
		}
	}
	text = strings.TrimRight(string(content), "\x1A\x00")
	if strings.Contains(text, "\x00") {
		return "", nil, problem(0, textNotATable)
	}
	if strings.ContainsRune(text, utf8.RuneError) || strings.Contains(text, "Ã©") || strings.Contains(text, "Ã¼") || strings.Contains(text, "Ã¡") {
		notes = append(notes, textGarbled)
	}
	return text, notes, nil
}

func markedEncoding(content []byte) (encoding.Encoding, []byte) {
	for _, marked := range byteOrderMarks {
		if rest, found := bytes.CutPrefix(content, []byte(marked.mark)); found {
			return marked.encoding, rest
		}
	}
	return nil, content
}

func guessEncoding(content []byte) (encoding.Encoding, []messages.Text, error) {
	// In UTF-16 every delimiter, digit and Latin letter has a zero byte, always on the same side.
	var zeros [2]int
	start := content[:min(len(content), 2000)]
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(start)/20 + 1; {
	case zeros[1] > many && zeros[0]*4 < zeros[1]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil, nil
	case zeros[0] > many && zeros[1]*4 < zeros[0]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil, nil
	case utf8.Valid(content):
		return unicode.UTF8, nil, nil
	case zeros[0]+zeros[1] > 0:
		return nil, nil, problem(0, textNotATable)
	}
	return guessCodePage(content)
}
