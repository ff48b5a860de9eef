package tabular

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"steward/platform/base/fault"
)

// DecimalOption names the option that settles numbers such as 1,234.
const DecimalOption = "decimal"

// The decimal marks.
const (
	Point = "point"
	Comma = "comma"
)

// Numbers reads the numbers of one file. It is shown all of them before it reads any.
type Numbers struct {
	// Mark is given by the user, or else found by Settle.
	Mark string
	choice
}

// Quantity is a number with what stood beside it.
type Quantity struct {
	// Decimal has a point, no grouping, and no zeros at the end of its fraction.
	Decimal string
	// Unit is a currency's sign or code, or %. SecondUnit is the code in $5 USD.
	Unit, SecondUnit string
}

// A unit is such as €, US$, kr., F CFA or د.أ.
const unitForm = `F CFA|\pL{1,2}\.\pL\.?|\p{Lu}?[\p{Ll}\p{Lo}]{1,2}\.|[\pL\p{Sc}]{0,5}`

var (
	quantityForm = regexp.MustCompile(`^([-+(]?) ?(` + unitForm + `) ?([-+(]?)([.,]?\d(?:[\d., ']*\d)?)(?:[.,]-)?(\)?)` +
		` ?(%|` + unitForm + `)([-)]?)$`)
	numberSigns = strings.NewReplacer("’", "'", "–", "-", "٫", ".", "٬", " ", "．", ".", "，", ",", "٪", "%")
	// Thousands go in threes, or in India in twos before the last three.
	grouped = regexp.MustCompile(`^(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})$`)

	scientific = regexp.MustCompile(`^-?\d(?:[.,](\d+))?[Ee]([-+]\d+)$`)

	errNoNumber = fault.BadValue(textNotANumber)
	errRounded  = fault.BadValue(textRounded)
)

// spelt is a number as it stands.
type spelt struct {
	Quantity
	digits     string
	isNegative bool
}

func splitQuantity(text string) (s spelt, ok bool) {
	match := quantityForm.FindStringSubmatch(numberSigns.Replace(Plain(text)))
	if match == nil {
		return s, false
	}
	signs := match[1] + match[3] + match[5] + match[7]
	s.digits, s.isNegative, s.Unit = match[4], signs == "-" || signs == "()", cmp.Or(match[2], match[6])
	if match[2] != "" {
		s.SecondUnit = match[6]
	}
	return s, s.isNegative || signs == "" || signs == "+"
}

// hasOwnMark holds for a number that no file's habit changes: a workbook's, or one with the Arabic decimal mark.
func hasOwnMark(cell Cell) bool { return cell.Kind == Number || strings.Contains(cell.Text, "٫") }

// readAs reads digits under one decimal mark, if they can be.
func readAs(digits, mark string) (string, bool) {
	point, other := ".", ","
	if mark == Comma {
		point, other = other, point
	}
	whole, fraction, hasFraction := strings.Cut(digits, point)
	// In 1 234,500 the spaces group, so the comma does not.
	if strings.Contains(whole, other) && strings.ContainsAny(whole, " '") {
		return "", false
	}
	whole = strings.Map(func(r rune) rune {
		if r == ' ' || r == '\'' || r == rune(other[0]) {
			return '_'
		}
		return r
	}, whole)
	if !grouped.MatchString(whole) || (hasFraction && !isDigits(fraction)) {
		return "", false
	}
	whole = cmp.Or(strings.TrimLeft(strings.ReplaceAll(whole, "_", ""), "0"), "0")
	return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), "."), true
}

// Observe notes what a cell says about the decimal mark.
func (n *Numbers) Observe(cell Cell, at Example) {
	s, ok := splitQuantity(cell.Text)
	digits := s.digits
	if !ok || cell.Kind != Text || hasOwnMark(cell) || !strings.ContainsAny(digits, ".,") {
		return
	}
	_, withPoint := readAs(digits, Point)
	switch _, withComma := readAs(digits, Comma); {
	case withPoint && withComma:
		n.note(undecided, at)
	case withPoint:
		n.note(0, at)
	case withComma:
		n.note(1, at)
	}
}

// Settle decides the mark, or says why the file does not. usual, if any, is the mark of the program that wrote it.
func (n *Numbers) Settle(usual string) *Doubt {
	if n.Mark != "" {
		return nil
	}
	switch point, comma, open := n.seen[0], n.seen[1], n.seen[undecided]; {
	case point != nil && comma != nil:
		question := textMixedMarks.With("value", comma.short(), "other", point.short(), "row", point.Row)
		return &Doubt{*comma, DecimalOption, question}
	case point != nil:
		n.Mark = Point
	case comma != nil:
		n.Mark = Comma
	case open != nil && usual == "":
		return &Doubt{*open, DecimalOption, textUnclearMark.With("value", open.short())}
	default:
		n.Mark = usual
	}
	return nil
}

// readScientific takes a number that still shows its hundredths, as 1.25050E+03 does and 1.25E+03 does not.
func readScientific(match []string) (Quantity, error) {
	exponent, err := strconv.Atoi(match[2])
	if err != nil || exponent < -15 || exponent > 12 || len(match[1])-exponent < 2 {
		return Quantity{}, errRounded
	}
	number, err := strconv.ParseFloat(strings.Replace(match[0], ",", ".", 1), 64)
	if number == 0 {
		return Quantity{Decimal: "0"}, err
	}
	return Quantity{Decimal: decimal(number)}, err
}

// Read returns the number in a cell.
func (n *Numbers) Read(cell Cell) (q Quantity, err error) {
	s, ok := splitQuantity(cell.Text)
	digits, mark := s.digits, n.Mark
	if hasOwnMark(cell) {
		mark = Point
	}
	if match := scientific.FindStringSubmatch(cell.Text); match != nil {
		return readScientific(match)
	}
	if !ok || cell.Kind == Date {
		return q, errNoNumber
	}
	_, withPoint := readAs(digits, Point)
	_, withComma := readAs(digits, Comma)
	switch q.Decimal, ok = readAs(digits, mark); {
	case !withPoint && !withComma:
		return q, errNoNumber
	case mark == "" && strings.ContainsAny(digits, ".,"):
		return q, ErrUnsettled
	case !ok && mark == Comma:
		return q, fault.BadValue(textNotWithComma)
	case !ok:
		return q, fault.BadValue(textNotWithPoint)
	}
	if q.Unit, q.SecondUnit = s.Unit, s.SecondUnit; s.isNegative && q.Decimal != "0" {
		q.Decimal = "-" + q.Decimal
	}
	return q, nil
}
