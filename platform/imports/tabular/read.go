package tabular

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"strings"

	"steward/platform/messages"
)

// What a file may hold.
const (
	MaxUnpacked = 200 << 20
	MaxRows     = 100_000
	MaxColumns  = 500
	maxCells    = 5_000_000
	// maxPreamble is how many filled rows may stand above the header.
	maxPreamble = 30
)

func tooLarge(text messages.Text) *Problem {
	return &Problem{Text: text, IsTooLarge: true}
}

var (
	errTooManyRows    = tooLarge(textTooManyRows)
	errTooManyColumns = tooLarge(textTooManyColumns)
	errTooManyCells   = tooLarge(textTooManyCells)
	errTooMuchText    = tooLarge(textTooMuchText)
	errDamagedZip     = problem(0, textDamagedZip)
)

// Reader reads files against one budget, which bounds the memory that they take together.
type Reader struct {
	// Encoding names the code page of text that does not mark its own.
	Encoding     string
	cells, bytes int
}

// spend counts a text each time it is used, since a workbook can repeat a long one for free.
func (r *Reader) spend(text string) error {
	if r.cells++; r.cells > maxCells {
		return errTooManyCells
	}
	if r.bytes += len(text); r.bytes > MaxUnpacked {
		return errTooMuchText
	}
	return nil
}

func (r *Reader) add(row *Row, column int, cell Cell) error {
	if cell.Text == "" {
		return nil
	}
	if column >= MaxColumns {
		return errTooManyColumns
	}
	cell.Column = uint16(column) //nolint:gosec // It is below MaxColumns.
	row.Cells = append(row.Cells, cell)
	return r.spend(cell.Text)
}

func (s *Sheet) add(row Row) error {
	if len(row.Cells) > 0 {
		s.Rows = append(s.Rows, row)
	}
	if len(s.Rows) > MaxRows+maxPreamble {
		return errTooManyRows
	}
	return nil
}

var otherFormats = []struct {
	start  string
	advice messages.Text
}{
	{"\xD0\xCF\x11\xE0", textOldExcel},
	{"%PDF", textIsPDF},
	{"\x1F\x8B", textIsGzip},
	{"<", textIsMarkup},
}

// Read returns the sheets that have content. It goes by the bytes, never by a file's name. Any error is a *Problem.
func (r *Reader) Read(content []byte) ([]*Sheet, error) {
	if bytes.HasPrefix(content, []byte("PK\x03\x04")) {
		return r.readWorkbook(content)
	}
	for _, format := range otherFormats {
		if bytes.HasPrefix(bytes.TrimPrefix(content, []byte(byteOrderMark)), []byte(format.start)) {
			return nil, problem(0, format.advice)
		}
	}
	sheet, err := r.ReadText(content)
	if err != nil || len(sheet.Rows) == 0 {
		return nil, err
	}
	return []*Sheet{sheet}, nil
}

// Archive is the files of a zip, by their paths in lower case.
type Archive map[string]*zip.File

// OpenArchive refuses a zip by the sizes that it declares. A file that outgrows its own fails when it is read.
func OpenArchive(content []byte) (Archive, error) {
	opened, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errDamagedZip
	}
	archive, total := Archive{}, uint64(0)
	for _, file := range opened.File {
		if total += min(file.UncompressedSize64, MaxUnpacked+1); total > MaxUnpacked {
			return nil, errTooMuchText
		}
		archive[partName(file.Name)] = file
	}
	return archive, nil
}

func partName(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/"))[1:])
}

// Content unpacks one file.
func (a Archive) Content(name string) ([]byte, error) {
	opened, err := a[name].Open()
	if err != nil {
		return nil, errDamagedZip
	}
	defer func() { _ = opened.Close() }()
	content, err := io.ReadAll(opened)
	if err != nil {
		return nil, errDamagedZip
	}
	return content, nil
}
