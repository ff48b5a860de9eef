package tabular

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// numberFormat is what a cell's style says that its number means.
type numberFormat struct {
	isDate, isTime, isPercent bool
	// mask is a format such as 00000 or 000-0000, which shows the zeros that a number has lost.
	mask string
	// unit is the text beside a number, and zone the one after a time.
	unit, zone string
}

// maxStyles is Excel's own limit.
const maxStyles = 1 << 16

func (b *workbook) readFormats(part string) error {
	if part == "" {
		return nil
	}
	custom, inCellStyles := map[int]numberFormat{}, false
	return b.walk(part, func(e element) error {
		id, _ := strconv.Atoi(e.get("numFmtId"))
		switch {
		case len(custom)+len(b.formats) > 2*maxStyles:
			return errDamagedWorkbook
		case e.starts("numFmt") && len(b.formats) == 0:
			custom[id] = parseFormat(e.get("formatCode"))
		case e.name == "cellXfs":
			inCellStyles = e.isStart
		case e.starts("xf") && inCellStyles:
			format, isCustom := custom[id]
			if !isCustom {
				format = builtInFormat(id)
			}
			b.formats = append(b.formats, format)
		}
		return nil
	})
}

// builtInFormat knows the numbered formats of ECMA-376, the East Asian and Thai ones included.
func builtInFormat(id int) numberFormat {
	within := func(from, to int) bool { return from <= id && id <= to }
	return numberFormat{
		isDate:    within(14, 17) || id == 22 || within(27, 31) || id == 36 || within(50, 58) || within(71, 74) || id == 81,
		isTime:    within(18, 21) || within(32, 35) || within(45, 47) || id == 22,
		isPercent: within(9, 10),
	}
}

var (
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)
	formatEnding   = regexp.MustCompile(`("[^"]*"|\\.|[ Z])+$`)
	digitMask      = regexp.MustCompile(`^[+(]?0[0 ()-]*0$`)
)

func parseFormat(code string) numberFormat {
	code, _, _ = strings.Cut(code[:min(len(code), 255)], ";")
	if mask := strings.NewReplacer(`\`, "", `"`, "").Replace(code); digitMask.MatchString(mask) {
		return numberFormat{mask: mask}
	}
	bare := strings.ToLower(formatLiterals.ReplaceAllString(code, ""))
	isTime := strings.ContainsAny(bare, "hs")
	format := numberFormat{isTime: isTime, isPercent: strings.Contains(bare, "%"), unit: unitIn(code)}
	format.isDate = strings.ContainsAny(bare, "dy") || (!isTime && strings.Contains(bare, "m"))
	// Some programs leave a currency's code unquoted, as in 0.00 USD.
	if strings.Contains(bare, "#") && unitAlone.MatchString(format.unit) {
		format.isDate, format.isTime = false, false
	}
	if zone := strings.NewReplacer(`\`, "", `"`, "", " ",
		"").Replace(formatEnding.FindString(code)); zonesNamed(zone) != nil {
		format.zone = " " + zone
	}
	return format
}

// lastSerial is 31 December 9999.
const lastSerial = 2_958_465

func (f numberFormat) show(stored string, is1904 bool) (Kind, string, error) {
	number, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return Text, "", errDamagedWorkbook
	}
	switch {
	case f.isDate && number >= 1 && number <= lastSerial:
		moment := serialMoment(number, is1904)
		if !f.isTime && moment.Equal(moment.Truncate(24*time.Hour)) {
			return Date, moment.Format(time.DateOnly), nil
		}
		return Date, moment.Format(time.DateTime) + f.zone, nil
	case f.isTime && number >= 0 && number < 1:
		return Text, time.Time{}.Add(time.Duration(number * float64(24*time.Hour))).Round(time.Second).Format(time.TimeOnly), nil
	case f.isPercent:
		return Number, decimal(number*100) + "%", nil
	}
	text := decimal(number)
	missing := strings.Count(f.mask, "0") - len(text)
	if f.mask == "" || missing < 0 || !isDigits(text) {
		return Number, text, nil
	}
	digits, shown := strings.Repeat("0", missing)+text, []byte(f.mask)
	for i := range shown {
		if shown[i] == '0' {
			shown[i], digits = digits[0], digits[1:]
		}
	}
	return Number, string(shown), nil
}

// decimal keeps the 15 digits that a spreadsheet shows, so 0.1+0.2 is 0.3.
func decimal(number float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func serialMoment(serial float64, is1904 bool) time.Time {
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if is1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if serial < 60 {
		serial++ // Excel counts a 29 February 1900.
	}
	days, fraction := math.Modf(serial)
	return epoch.AddDate(0, 0, int(days)).Add(time.Duration(fraction * float64(24*time.Hour))).Round(time.Second)
}
