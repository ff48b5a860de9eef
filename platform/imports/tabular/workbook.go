package tabular

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"net/url"
	"path"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

// Workbooks are read here, and not with excelize, whose streaming reader does not say what kind
// a cell is: a date cell would come out as text in the writer's locale, to be guessed at again.

// maxToken bounds one tag or text, since the XML decoder holds it whole.
const maxToken = 1 << 20

var errDamagedWorkbook = problem(0, textDamagedWorkbook)

type workbook struct {
	*Reader
	archive Archive
	strings []string
	formats []numberFormat
	is1904  bool
}

func (r *Reader) readWorkbook(content []byte) (sheets []*Sheet, err error) {
	b := &workbook{Reader: r}
	if b.archive, err = OpenArchive(content); err != nil {
		return nil, err
	}
	main := b.findMain()
	if main == "" {
		return nil, problem(0, textNotAWorkbook)
	}
	parts, err := b.findParts(main)
	if err != nil {
		return nil, err
	}
	if err := b.readStrings(parts["sharedStrings"]); err != nil {
		return nil, err
	}
	if err := b.readFormats(parts["styles"]); err != nil {
		return nil, err
	}
	err = b.walk(main, func(e element) error {
		switch {
		case e.starts("workbookPr"):
			b.is1904 = e.is("date1904")
		case e.starts("sheet") && !strings.Contains(strings.ToLower(e.get("state")), "hidden"):
			part := parts[e.get("id")]
			delete(parts, e.get("id")) // Each part is unpacked once, however often it is named.
			sheet, err := b.readSheet(e.get("name"), part)
			if err == nil && len(sheet.Rows) > 0 {
				sheets = append(sheets, sheet)
			}
			return err
		}
		return nil
	})
	return sheets, err
}

// findMain returns the path of the part that lists the sheets, or "" for another kind of document.
func (b *workbook) findMain() string {
	parts, _ := b.findParts("") // Without this list, the usual place is tried.
	main, isWorkbook := cmp.Or(parts["officeDocument"], "xl/workbook.xml"), false
	if b.archive[main] == nil || path.Ext(main) == ".bin" {
		return ""
	}
	err := b.walk(main, func(e element) error {
		isWorkbook = isWorkbook || e.starts("workbook")
		return nil
	})
	if err == nil && !isWorkbook {
		return ""
	}
	return main
}

// findParts returns the paths of the parts that one refers to, or with "" that the file does, by id and by kind.
func (b *workbook) findParts(of string) (map[string]string, error) {
	parts, named := map[string]string{}, map[string]bool{}
	folder, name := path.Split(of)
	return parts, b.walk(folder+"_rels/"+name+".rels", func(e element) error {
		target := e.get("Target")
		if !strings.HasPrefix(target, "/") {
			target = folder + target
		}
		if unescaped, err := url.PathUnescape(target); err == nil && b.archive[partName(target)] == nil {
			target = unescaped
		}
		if target = partName(target); e.starts("Relationship") && b.archive[target] != nil && !named[target] {
			named[target], parts[e.get("Id")], parts[path.Base(e.get("Type"))] = true, target, target
		}
		return nil
	})
}

func (b *workbook) readStrings(part string) error {
	if part == "" {
		return nil
	}
	var text richText
	return b.walk(part, func(e element) error {
		if text.follow(e); e.ends("si") {
			if b.strings = append(b.strings, text.take()); len(b.strings) > maxCells {
				return errTooManyCells
			}
		}
		return nil
	})
}

// richText gathers the runs of a cell's text, without the phonetic guides above them.
type richText struct {
	strings.Builder
	inText, inGuide bool
}

func (t *richText) follow(e element) {
	switch e.name {
	case "t", "v":
		t.inText = e.isStart
	case "rPh":
		t.inGuide = e.isStart
	case "":
		if t.inText && !t.inGuide {
			_, _ = t.Write(e.text) // A buffer takes every write.
		}
	}
}

// A letter beyond the first 65,536 is two escapes in a row.
var escapedRune = regexp.MustCompile(`(_x[0-9A-Fa-f]{4}_)+`)

func (t *richText) take() string {
	text := t.String()
	if t.Reset(); strings.Contains(text, "_x") {
		text = escapedRune.ReplaceAllStringFunc(text, func(escape string) string {
			var units []uint16
			for ; escape != ""; escape = escape[len("_x0000_"):] {
				unit, _ := strconv.ParseUint(escape[2:6], 16, 16)
				units = append(units, uint16(unit))
			}
			return strings.ReplaceAll(string(utf16.Decode(units)), "\x00", "")
		})
	}
	return Clean(text)
}

// element is a start tag, an end tag, or with no name the text between them.
type element struct {
	name       string
	isStart    bool
	attributes []xml.Attr
	text       []byte
}

func (e element) starts(name string) bool { return e.isStart && e.name == name }
func (e element) ends(name string) bool   { return !e.isStart && e.name == name }
func (e element) is(name string) bool     { return e.get(name) == "1" || e.get(name) == "true" }

func (e element) get(name string) string {
	for _, attribute := range e.attributes {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

// newDecoder reads UTF-8 and UTF-16, which the standard allows, and any code page that a part declares.
func newDecoder(part io.Reader) *xml.Decoder {
	buffered := bufio.NewReader(part)
	start, _ := buffered.Peek(4) // A part that is shorter fails when it is decoded.
	marked, _ := markedEncoding(start)
	marked = cmp.Or(marked, unmarkedUTF16[string(start[:min(len(start), 2)])])
	decoder := xml.NewDecoder(buffered)
	if marked != nil {
		decoder = xml.NewDecoder(marked.NewDecoder().Reader(buffered))
	}
	decoder.CharsetReader = func(name string, input io.Reader) (io.Reader, error) {
		if marked != nil || strings.HasPrefix(strings.ToLower(name), "utf-16") {
			return input, nil
		}
		declared, err := encodingNamed(name)
		if err != nil {
			return nil, err
		}
		return declared.NewDecoder().Reader(input), nil
	}
	return decoder
}

func (b *workbook) walk(part string, visit func(element) error) error {
	if b.archive[part] == nil {
		return errDamagedWorkbook
	}
	opened, err := b.archive[part].Open()
	if err != nil {
		return errDamagedZip
	}
	defer func() { _ = opened.Close() }()
	limited := &io.LimitedReader{R: opened}
	limited.N = maxToken
	decoder, depth := newDecoder(limited), 0
	for {
		limited.N = maxToken
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 && limited.N > 0 {
			return nil
		} else if err != nil {
			return errDamagedWorkbook
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			err = visit(element{name: token.Name.Local, isStart: true, attributes: token.Attr})
		case xml.EndElement:
			depth--
			err = visit(element{name: token.Name.Local})
		case xml.CharData:
			err = visit(element{text: token})
		}
		if err != nil {
			return err
		}
	}
}
