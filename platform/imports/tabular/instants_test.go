package tabular_test

import (
	"testing"
	"time"

	"steward/platform/imports/tabular"
)

func datesIn(t *testing.T, zone string) *tabular.Dates {
	t.Helper()
	location, err := time.LoadLocation(zone)
	must(t, err)
	return &tabular.Dates{Zone: location, Order: tabular.MonthFirst}
}

func dayOf(t *testing.T, dates *tabular.Dates, cell tabular.Cell) string {
	t.Helper()
	day, err := dates.Read(cell, tabular.Example{}, time.Now())
	if err != nil {
		t.Errorf("%q %s", cell.Text, err)
	}
	return day
}

func TestATimeWithAZoneBecomesTheReadersDay(t *testing.T) {
	t.Parallel()
	dates := datesIn(t, "America/Los_Angeles")
	for _, text := range []string{
		"2026-01-01T03:30:00Z", "2026-01-01t03:30:00.123z", "2026-01-01T03:30:00.000+0000", "2026-01-01 03:30:00+00",
		"2026-01-01T13:29:59+05:30", "20260101T033000Z", "20260101T0330Z", "2026-01-01 03:30 UTC", "1/1/2026 12:30 AM EST",
		"2026-01-01 03:30:00 +0000 UTC", "2026-01-01T04:30:00+01:00[Europe/Berlin]", "Thu, 01 Jan 2026 03:30:00 GMT",
		"Thu Jan 1 03:30:00 UTC 2026", "Thu Jan 01 2026 04:30:00 GMT+0100 (Central European Standard Time)",
		"2026-01-01 04:30 Europe/Berlin", "2026-01-01 01:00 AMERICA/NEW_YORK", "Jan 1, 2026, 4:30\u202FPM JST",
		"January 1, 2026 at 2am ET", "1. Januar 2026 um 04:30 Uhr MEZ", "2026-01-01 03:30 (UTC)", "٢٠٢٦-٠١-٠١ ٦:٣٠ ص GMT+3",
		"2026-01-01T02:59:00−05:00", "2026-01-01T00:00:00Z", "2026-01-01 01:00 Eastern Standard Time",
		"2026-01-01 03:30 ＵＴＣ",
	} {
		if day := dayOf(t, dates, tabular.Cell{Text: text}); day != "2025-12-31" || dates.Shift != tabular.Moved {
			t.Errorf("%q is %s, with the shift %d", text, day, dates.Shift)
		}
	}
	for _, text := range []string{"2026-01-01T08:00:00Z", "2026-01-01 03:30", "1/1/2026 12:30 PM UTC",
		"2026-01-01 00:10 PST"} {
		equal(t, dayOf(t, dates, tabular.Cell{Text: text}), "2026-01-01")
		equal(t, dates.Shift, 0)
	}
}

func TestAZoneThatIsUnclearIsSaidToBe(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		zone, text, day string
		shift           tabular.Shift
	}{
		{"Europe/Berlin", "2026-01-01 23:00 XYZ", "2026-01-01", tabular.Unsure},
		{"Europe/Berlin", "2026-01-01 23:00 CST", "2026-01-02", tabular.Unsure},
		{"Europe/Berlin", "2026-01-01 12:00 CST", "2026-01-01", 0},
		{"Asia/Shanghai", "2026-01-01 23:00 CST", "2026-01-01", 0},
		{"Europe/Dublin", "2026-07-01 01:00 IST", "2026-07-01", 0},
	} {
		dates := datesIn(t, c.zone)
		equal(t, dayOf(t, dates, tabular.Cell{Text: c.text}), c.day)
		equal(t, dates.Shift, c.shift)
	}
}

func TestABirthAtMidnightKeepsItsDay(t *testing.T) {
	t.Parallel()
	for _, c := range [][2]string{{"America/Chicago", "2015-03-24T00:00:00.000Z"},
		{"Europe/Rome", "2015-03-23T23:00:00Z"}} {
		day, err := datesIn(t, c[0]).ReadBirth(tabular.Cell{Text: c[1]}, tabular.Example{}, time.Now())
		must(t, err)
		equal(t, day, "2015-03-24")
	}
}

func TestATimeAndAZoneMayStandBesideTheDate(t *testing.T) {
	t.Parallel()
	dates := datesIn(t, "Europe/Berlin")
	for _, c := range [][4]string{
		{"12/31/2025", "18:30:00", "PST", "2026-01-01"}, {"12/31/2025", "6:30 PM", "America/Chicago", "2026-01-01"},
		{"2025-12-31 23:30", "", "UTC", "2026-01-01"}, {"2025-12-31", "", "PST", "2025-12-31"},
		{"2025-12-31 00:00:00", "18:30", "PST", "2026-01-01"}, {"2025-12-31 18:30 CET", "", "PST", "2025-12-31"},
	} {
		equal(t, dayOf(t, dates, tabular.Joined(tabular.Cell{Text: c[0]}, tabular.Cell{Text: c[1]}, c[2])), c[3])
	}
	for heading, want := range map[string]string{
		"Date (UTC)": "UTC", "created_utc": "utc", "Date PST": "PST", "Paid [Asia/Amman]": "Asia/Amman",
		"Date (dd/mm/yyyy)": "", "GIFT DATE": "", "DateUTC": "UTC", "Date （UTC）": "UTC",
	} {
		_, zone := tabular.CutZone(heading)
		equal(t, zone, want)
	}
}
