package jobs

import "time"

// When is the times of a schedule. It works on wall times: what a clock on the wall shows, held
// as if it were UTC. So a time that daylight saving skips is passed like any other, and one that
// it repeats is not new the second time.
type When struct {
	// latest returns the last time that is not after now. It is nil for times that do not exist.
	latest func(now time.Time) time.Time
}

// Hourly is every hour, at a minute.
func Hourly(minute int) When {
	if !isTimeOfDay(0, minute) {
		return When{}
	}
	past := time.Duration(minute) * time.Minute
	return When{func(now time.Time) time.Time { return now.Add(-past).Truncate(time.Hour).Add(past) }}
}

// Daily is every day, at a time.
func Daily(hour, minute int) When { return onDays(hour, minute, func(time.Time) bool { return true }) }

// Weekly is one day of each week, at a time.
func Weekly(day time.Weekday, hour, minute int) When {
	if day < time.Sunday || day > time.Saturday {
		return When{}
	}
	return onDays(hour, minute, func(t time.Time) bool { return t.Weekday() == day })
}

// Monthly is one day of each month, at a time. A shorter month has it on its last day.
func Monthly(day, hour, minute int) When {
	if day < 1 || day > 31 {
		return When{}
	}
	return onDays(hour, minute, func(t time.Time) bool {
		return t.Day() == day || (t.Day() < day && t.AddDate(0, 0, 1).Day() == 1)
	})
}

func onDays(hour, minute int, isDay func(time.Time) bool) When {
	if !isTimeOfDay(hour, minute) {
		return When{}
	}
	return When{func(now time.Time) time.Time {
		t := time.Date(now.Year(), now.Month(), now.Day(), hour, minute, 0, 0, time.UTC)
		for t.After(now) || !isDay(t) {
			t = t.AddDate(0, 0, -1)
		}
		return t
	}}
}

func isTimeOfDay(hour, minute int) bool { return hour >= 0 && hour < 24 && minute >= 0 && minute < 60 }

// sameClockIn returns the moment at which a zone's clocks show what t shows.
func sameClockIn(zone *time.Location, t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), 0, 0, zone)
}
