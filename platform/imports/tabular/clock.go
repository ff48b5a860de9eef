package tabular

import (
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/width"
)

// clock is the time of day that stands beside a date.
type clock struct {
	isGiven              bool
	hour, minute, second int
	// zone is as it was written, or "".
	zone string
}

var (
	clockForm = regexp.MustCompile(`(?i)(?:^|t|_|[,،]? +(?:(?:at|um|-) +)?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?` +
		`(?: ?([ap])\.? ?m\b\.?| ([صم])| uhr\b)? *(.*)$`)
	// These lack a colon: 20260101T033000Z, and 3 pm.
	compactClock = regexp.MustCompile(`(?i)^(\d{8}|\d{4}-\d\d-\d\d)t(\d\d)(\d\d)(\d\d)?`)
	wholeHour    = regexp.MustCompile(`(?i)( \d\d?)( ?[ap]\.?m\b)`)
	// The command date ends with the year: Thu Jan 1 03:30:00 UTC 2026.
	lateYear = regexp.MustCompile(`(?:^| )(\d{4})$`)
	zoneForm = regexp.MustCompile(`^[\pL(\[+-][\pL\d ()\[\]/_:+-]{0,79}$`)
)

// Plain writes letters, digits, spaces and minus signs one way, without the marks that order Arabic text.
func Plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Bidi_Control, r):
			return -1
		case unicode.IsSpace(r):
			return ' '
		case r == '−':
			return '-'
		}
		return r
	}, asciiDigits(width.Fold.String(text)))
}

// cutClock returns the text before a time of day, or all of it if it has none.
func cutClock(text string) (date string, c clock) {
	text = Plain(text)
	if !strings.Contains(text, ":") {
		text = compactClock.ReplaceAllString(text, "${1}T$2:$3:$4")
		text = wholeHour.ReplaceAllString(text, "$1:00$2")
	}
	match := clockForm.FindStringSubmatch(text)
	if match == nil {
		return text, c
	}
	date, zone := strings.TrimSuffix(text, match[0]), strings.TrimPrefix(match[6], ":")
	if year := lateYear.FindString(zone); year != "" {
		date, zone = date+" "+year, strings.TrimSuffix(zone, year)
	}
	if zone != "" && !zoneForm.MatchString(zone) {
		return text, c
	}
	c = clock{isGiven: true, zone: zone}
	c.hour, _ = strconv.Atoi(match[1])
	c.minute, _ = strconv.Atoi(match[2])
	c.second, _ = strconv.Atoi(match[3])
	switch strings.ToLower(match[4] + match[5]) {
	case "a", "ص":
		c.hour %= 12
	case "p", "م":
		c.hour = c.hour%12 + 12
	}
	return date, c
}

func (c clock) isReal() bool     { return c.hour <= 24 && c.minute < 60 && c.second <= 60 }
func (c clock) isMidnight() bool { return c.hour+c.minute+c.second == 0 }

// on is the instant at which a zone's clocks show this time. A leap second stays in its day.
func (c clock) on(day time.Time, zone *time.Location) time.Time {
	return time.Date(day.Year(), day.Month(), day.Day(), c.hour, c.minute, min(c.second, 59), 0, zone)
}

// HasClock reports whether a cell has a time of day, alone or after a date.
func HasClock(cell Cell) bool { _, c := cutClock(cell.Text); return c.isGiven }

// Joined is a date with the time and the zone that a file has in columns of their own, or in a heading.
// What the date's own cell says comes first.
func Joined(date, timeOfDay Cell, zone string) Cell {
	day, own := cutClock(date.Text)
	_, beside := cutClock(timeOfDay.Text)
	c := own
	if beside.isGiven && (!own.isGiven || (own.isMidnight() && own.zone == "")) {
		c = beside
	}
	if c.zone == "" {
		c.zone = Plain(zone)
	}
	if c.isGiven && c.zone != "" && c != own {
		date.Text = day + " " + twoDigits(c.hour) + ":" + twoDigits(c.minute) + ":" + twoDigits(c.second) + " " + c.zone
	}
	return date
}

func twoDigits(number int) string { return strconv.Itoa(100 + number)[1:] }
