package tabular

import (
	"math"
	"regexp"
	"strings"
)

// encoding/csv will not do here: it drops empty lines, and with them the row numbers that users
// see; it takes no lone carriage return for a line end; and when lenient it reads an unclosed
// quote to the end of the file without a word.

const (
	delimiters = "\t;,|"
	// sampledRows is how many rows decide the delimiter.
	sampledRows = 100
)

var separatorLine = regexp.MustCompile(`^"?(?i:sep)=([\t;,|])"?[\t;,| ]*(\r\n|\r|\n)`)

// ReadText reads CSV or TSV.
func (r *Reader) ReadText(content []byte) (*Sheet, error) {
	text, notes, err := decode(content, r.Encoding)
	if err != nil {
		return nil, err
	}
	sheet := &Sheet{Notes: notes}
	// A spreadsheet hides this line, so it has no number.
	if match := separatorLine.FindStringSubmatch(text); match != nil {
		sheet.Delimiter, text = match[1][0], text[len(match[0]):]
	} else {
		sheet.Delimiter = findDelimiter(text)
	}
	s := scanner{rest: text, delimiter: sheet.Delimiter}
	for s.rest != "" {
		row := Row{Number: s.rows + 1}
		row.Width, err = s.row(func(column int, cell string) error { return r.add(&row, column, Cell{Text: unguard(cell)}) })
		if err != nil {
			return nil, err
		}
		if err := sheet.add(row); err != nil {
			return nil, err
		}
	}
	return sheet, nil
}

// findDelimiter prefers the one that fits best, and then the one that gives more columns.
func findDelimiter(text string) byte {
	best, bestFit, bestWidth := byte(','), math.Inf(-1), 0
	for _, delimiter := range []byte(delimiters) {
		fit, width := fitOf(delimiter, text)
		if (width > 0 || delimiter == ',') && (fit > bestFit || (fit == bestFit && width > bestWidth)) {
			best, bestFit, bestWidth = delimiter, fit, width
		}
	}
	return best
}

// fitOf grows with the share of rows that a delimiter splits, and splits alike, and falls with the quotes that it breaks.
func fitOf(delimiter byte, text string) (fit float64, usualWidth int) {
	s, widths, split, seen := scanner{rest: text, delimiter: delimiter}, map[int]int{}, 0, 0
	for s.rest != "" && seen < sampledRows {
		isFilled := false
		width, err := s.row(func(_ int, cell string) error { isFilled = isFilled || cell != ""; return nil })
		if isFilled || err != nil {
			seen++
		}
		if err != nil {
			break
		}
		if isFilled && width > 1 {
			if widths[width]++; widths[width] > widths[usualWidth] {
				usualWidth = width
			}
			split++
		}
	}
	return float64(2*split+widths[usualWidth]-s.strayQuotes) / float64(max(seen, 1)), usualWidth
}

type scanner struct {
	rest              string
	delimiter         byte
	rows, strayQuotes int
}

// row visits the cells of the next row, and returns how many it has.
func (s *scanner) row(visit func(column int, cell string) error) (width int, err error) {
	for s.rows++; ; {
		cell, err := s.cell()
		if err == nil {
			err = visit(width, cell)
		}
		if width++; err != nil || s.rest == "" {
			return width, err
		}
		end := s.rest[0]
		if s.rest = s.rest[1:]; end != s.delimiter {
			if end == '\r' {
				// Text mode on Windows turns a CRLF into two returns and a line feed.
				if after, found := strings.CutPrefix(strings.TrimPrefix(s.rest, "\r"), "\n"); found {
					s.rest = after
				}
			}
			return width, nil
		}
	}
}

func (s *scanner) endsCell(b byte) bool { return b == s.delimiter || b == '\n' || b == '\r' }

func (s *scanner) unpadded(text string) string {
	return strings.TrimLeftFunc(text, func(r rune) bool { return r == ' ' || r == '\u00A0' || (r == '\t' && s.delimiter != '\t') })
}

func (s *scanner) cell() (string, error) {
	if inner, isQuoted := strings.CutPrefix(s.unpadded(s.rest), `"`); isQuoted {
		end := closingQuote(inner)
		if end < 0 {
			return "", problem(s.rows, textUnclosedQuote)
		}
		if after := s.unpadded(inner[end+1:]); after == "" || s.endsCell(after[0]) {
			s.rest = after
			return strings.ReplaceAll(inner[:end], `""`, `"`), nil
		}
		// Such as "Bob" Smith. If the quotes hold a cell's end, where the cell stops is anyone's guess.
		if strings.ContainsAny(inner[:end], "\r\n"+string(rune(s.delimiter))) {
			return "", problem(s.rows, textStrayQuote)
		}
	}
	end := 0
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	cell := s.rest[:end]
	if s.rest = s.rest[end:]; strings.Contains(cell, `"`) {
		s.strayQuotes++
	}
	return cell, nil
}

func closingQuote(text string) int {
	for at := 0; ; at += 2 {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return -1
		}
		if at += next; !strings.HasPrefix(text[at+1:], `"`) {
			return at
		}
	}
}
