package tabular

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// abbreviations gives the hours east of UTC, the usual meaning first. Go knows only the local zone's own.
var abbreviations = byEachWord(map[string][]float64{
	"HST": {-10}, "AKST HDT": {-9}, "PST AKDT": {-8}, "PDT MST": {-7}, "MDT": {-6}, "CST": {-6, 8},
	"CDT EST COT PET": {-5}, "EDT CLT VET": {-4}, "AST": {-4, 3}, "NST": {-3.5}, "ADT BRT ART CLST UYT": {-3},
	"NDT": {-2.5}, "BRST": {-2}, "Z UT UTC GMT WET": {0}, "BST WEST CET MEZ WAT": {1},
	"CEST MESZ EET SAST CAT": {2}, "EEST MSK TRT EAT IDT": {3}, "IRST": {3.5}, "GST": {4}, "PKT": {5},
	"IST": {5.5, 1, 2}, "NPT": {5.75}, "BDT": {6}, "ICT WIB": {7}, "HKT SGT MYT PHT AWST WITA": {8},
	"JST KST WIT": {9}, "ACST": {9.5}, "AEST": {10}, "ACDT": {10.5}, "AEDT": {11}, "NZST": {12}, "NZDT": {13},
})

// regions names the zones that people write without saying whether it is summer.
var regions = byEachWord(map[string]string{
	"PT PACIFIC": "America/Los_Angeles", "MT MOUNTAIN": "America/Denver",
	"CT CENTRAL": "America/Chicago", "ET EASTERN": "America/New_York",
})

func byEachWord[T any](byWords map[string]T) map[string]T {
	byWord := map[string]T{}
	for words, value := range byWords {
		for word := range strings.FieldsSeq(words) {
			byWord[word] = value
		}
	}
	return byWord
}

var (
	zoneOffset = regexp.MustCompile(`(?i)^(?:utc|gmt)? ?([+-])(\d\d?)(?::?([0-5]\d))?\b`)
	zoneName   = regexp.MustCompile(`^[A-Za-z]+(/[A-Za-z][\w+-]*){1,2}$`)
	zoneRemark = regexp.MustCompile(` ?[(\[].*`)
	// Other zones' names do not spell their abbreviations: Pakistan Standard Time is not PST.
	longZone = regexp.MustCompile(`^((PACIFIC|MOUNTAIN|CENTRAL|EASTERN) (STANDARD|DAYLIGHT)|` +
		`(WESTERN|CENTRAL|EASTERN) EUROPEAN( SUMMER)?|GREENWICH MEAN|BRITISH SUMMER) TIME$`)
	zoneInitial = regexp.MustCompile(`(\w)\w* ?`)
	zoneWord    = regexp.MustCompile(`[A-Za-z]+`)
)

// zonesNamed returns what a zone's name can mean, the likeliest first.
func zonesNamed(name string) (zones []*time.Location) {
	name = strings.Trim(name, " ()[]")
	if match := zoneOffset.FindStringSubmatch(name); match != nil {
		hours, _ := strconv.Atoi(match[1] + match[2])
		minutes, _ := strconv.Atoi(match[1] + match[3])
		if hours < -12 || hours > 14 {
			return nil
		}
		return []*time.Location{time.FixedZone(name, hours*3600+minutes*60)}
	}
	word := zoneRemark.ReplaceAllString(strings.ToUpper(name), "")
	if longZone.MatchString(word) {
		word = zoneInitial.ReplaceAllString(word, "$1")
	}
	for _, hours := range abbreviations[word] {
		zones = append(zones, time.FixedZone(word, int(hours*3600)))
	}
	if region := regions[strings.TrimSuffix(word, " TIME")]; region != "" {
		name = region
	}
	if !zoneName.MatchString(name) {
		return zones
	}
	capitalised := zoneWord.ReplaceAllStringFunc(name, func(word string) string {
		return strings.ToUpper(word[:1]) + strings.ToLower(word[1:])
	})
	for _, spelling := range []string{name, capitalised} {
		if zone, err := time.LoadLocation(spelling); err == nil {
			return []*time.Location{zone}
		}
	}
	return nil
}

var zoneInHeading = regexp.MustCompile(
	`(?i)[(\[](?:in )?([^()\[\]]+)[)\]]|(?:^|[ _-])((?:utc|gmt)(?:[+-][\d:]+)?)\b|[ _]((?-i:[A-Z]{3,4}))$|(utc)$`)

// CutZone takes the zone out of a heading such as "Date (UTC)" or "created_utc".
func CutZone(heading string) (rest, zone string) {
	heading = Plain(heading)
	for _, match := range zoneInHeading.FindAllStringSubmatch(heading, 4) {
		if zone = strings.Join(match[1:], ""); zonesNamed(zone) != nil {
			return strings.Replace(heading, match[0], "", 1), zone
		}
	}
	return heading, ""
}

// dayOf is the day in d.Zone at a time elsewhere. It is unsure if the other zone is unknown, or may be one of several.
func (d *Dates) dayOf(day time.Time, c clock) (_ time.Time, isSure bool) {
	zones, isKnown := d.zones[c.zone]
	if !isKnown {
		if d.zones == nil {
			d.zones = map[string][]*time.Location{}
		}
		zones = zonesNamed(c.zone)
		d.zones[c.zone] = zones
	}
	if len(zones) == 0 {
		return day, false
	}
	likeliest, isSure := c.on(day, zones[0]).In(d.Zone), true
	for _, zone := range zones {
		instant := c.on(day, zone).In(d.Zone)
		if instant.Equal(c.on(day, d.Zone)) {
			return instant, true
		}
		isSure = isSure && instant.Day() == likeliest.Day()
	}
	return likeliest, isSure
}
