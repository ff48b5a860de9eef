package tabular

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"steward/platform/messages"
)

// A code page is judged by whether the words that it gives could be words. Detection libraries
// go by running text, and always answer; a list of names is short, and a wrong answer is silent.
type codePage struct {
	name    string
	charmap *charmap.Charmap
	// alphabets holds the letters beyond ASCII of each language. A word keeps to one.
	alphabets []string
	// common holds the most frequent letters of a script other than Latin.
	common string
}

var western = strings.Fields("äöüßéè àâæçéèêëîïôœùûüÿ áéíñóúü áàâãçéêíóôõú àèéìíòóù àçèéíïòóúü åäöøæéü áéíóúýþæöð äõöüšžé áàéèëïóö")

// Windows-1252 comes first.
var codePages = []codePage{
	{"windows-1252", charmap.Windows1252, western, ""},
	{"windows-1250", charmap.Windows1250, strings.Fields("ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž äöüß"), ""},
	{"windows-1254", charmap.Windows1254, []string{"çğıiöşüâîû"}, ""},
	{"windows-1257", charmap.Windows1257, strings.Fields("ąčęėįšųūž āčēģīķļņšūž äõöüšž"), ""},
	{"macintosh", charmap.Macintosh, western, ""},
	{"cp850", charmap.CodePage850, western, ""},
	{"windows-1251", charmap.Windows1251, []string{"абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџ"}, "оаеинтсрвлкм"},
	{"windows-1253", charmap.Windows1253, []string{"αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋΐ"}, "αοιετνηυρσςπκμλάίόέ"},
	{"windows-1255", charmap.Windows1255, []string{"אבגדהוזחטיךכלםמןנסעףפץצקרשת"}, "יוהלראתמבשנן"},
	{"windows-1256", charmap.Windows1256, []string{"ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىيپچژگک"}, "اليمونرتبعدةسح"},
}

const (
	sampledWords = 2000
	// Signs that may touch a letter, and those that may only stand alone or beside a digit.
	joiningSigns = "’´–—…\u00A0“”„«»°ºª®™·،؛؟"
	loneSigns    = "€£¥¢§©±×÷½¼¾²³µ•‘¿¡"
	// doubtful letters are Icelandic in Windows-1252, and more often Turkish or Czech in another page.
	doubtful = "ðýþÐÝÞ"
)

type reading struct {
	page  codePage
	words []string
	// frequency is the share of the letters that are common in the script.
	frequency float64
}

func guessCodePage(content []byte) (encoding.Encoding, []messages.Text, error) {
	words := foreignWords(content)
	if inUTF8 := slices.DeleteFunc(slices.Clone(words), func(word []byte) bool { return !utf8.Valid(word) }); len(inUTF8)*3 >= len(words) {
		return nil, nil, askEncoding(textMixedEncodings)
	}
	var fitting []reading
	for i, page := range codePages {
		read, fits := page.read(words)
		if fits && !slices.ContainsFunc(fitting, func(other reading) bool { return slices.Equal(other.words, read.words) }) {
			fitting = append(fitting, read)
		}
		if i == 0 && fits && !strings.ContainsAny(strings.Join(read.words, ""), doubtful) {
			break
		}
	}
	slices.SortStableFunc(fitting, func(a, b reading) int { return cmp.Compare(b.frequency, a.frequency) })
	if len(fitting) == 1 || (len(fitting) > 1 && len(words) >= 3 && fitting[0].frequency > fitting[1].frequency+0.1) {
		best := fitting[0]
		note := textGuessedEncoding.With("encoding", best.page.name, "word", messages.Shorten(best.words[0], mostQuoted))
		return best.page.charmap, []messages.Text{note}, nil
	}
	var choices []messages.Text
	for _, read := range fitting {
		word := messages.Shorten(read.unlike(fitting), mostQuoted)
		choices = append(choices, textReading.With("encoding", read.page.name, "word", word))
	}
	if len(choices) == 0 {
		return nil, nil, askEncoding(textNoEncodingFits)
	}
	return nil, nil, askEncoding(textUnclearEncoding.With("readings", choices))
}

// unlike returns a word on which the readings differ.
func (r reading) unlike(others []reading) string {
	for i, word := range r.words {
		if others[0].words[i] != others[1].words[i] {
			return word
		}
	}
	return r.words[0]
}

// foreignWords returns the different words that have a byte beyond ASCII.
func foreignWords(content []byte) (words [][]byte) {
	seen, start, isForeign := map[string]bool{}, 0, false
	for i := 0; i <= len(content) && len(words) < sampledWords; i++ {
		if i < len(content) && (content[i] >= utf8.RuneSelf || unicode.IsLetter(rune(content[i]))) {
			isForeign = isForeign || content[i] >= utf8.RuneSelf
			continue
		}
		if word := content[start:min(i, start+100)]; isForeign && !seen[string(word)] {
			seen[string(word)], words = true, append(words, bytes.Clone(word))
		}
		start, isForeign = i+1, false
	}
	return words
}

// read allows one odd word in fifty.
func (p codePage) read(words [][]byte) (r reading, fits bool) {
	r.page = p
	var odd, letters, common int
	for _, word := range words {
		runes := make([]rune, len(word))
		for i, b := range word {
			runes[i] = p.charmap.DecodeByte(b)
			if letters++; strings.ContainsRune(p.common, unicode.ToLower(runes[i])) {
				common++
			}
		}
		text := string(runes)
		parts := strings.FieldsFunc(strings.TrimLeft(text, "‘¿¡"), func(r rune) bool { return strings.ContainsRune(joiningSigns, r) })
		if r.words = append(r.words, text); slices.ContainsFunc(parts, p.isOdd) {
			odd++
		}
	}
	r.frequency = float64(common) / float64(letters)
	return r, odd <= len(words)/50 && (p.common == "" || r.frequency > 0.45)
}

func (p codePage) isOdd(word string) bool {
	if strings.Trim(word, loneSigns) == "" || word == "m²" {
		return false
	}
	var foreign []rune
	previous, run := rune(0), 0
	for i, r := range word {
		// Within a word, only ASCII names such as McKay change from small letters to capitals.
		if unicode.IsLower(previous) && unicode.IsUpper(r) && max(previous, r) >= utf8.RuneSelf {
			return true
		}
		if previous, run = r, run+1; r >= utf8.RuneSelf {
			foreign = append(foreign, unicode.ToLower(r))
		} else if run = 0; p.common != "" {
			return true
		}
		// No Latin word has a long run of accents, and a final sigma is final.
		if (p.common == "" && run > 3) || (r == 'ς' && i+len("ς") < len(word)) {
			return true
		}
	}
	return !slices.ContainsFunc(p.alphabets, func(alphabet string) bool { return strings.Trim(string(foreign), alphabet) == "" })
}
