package projects

import (
	"net/url"
	"strings"

	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// period is the days that a report covers. Either end may be open.
type period struct {
	From store.Date `json:"from" doc:"The first day; by default there is none."`
	To   store.Date `json:"to" doc:"The last day; by default there is none."`
}

func (p period) covers(day field.Date) sqlpart.Part {
	within := sqlpart.True
	if p.From != "" {
		within = sqlpart.And(within, day.AtLeast(p.From))
	}
	if p.To != "" {
		within = sqlpart.And(within, day.AtMost(p.To))
	}
	return within
}

// String is empty for all time.
func (p period) String() string {
	var words []string
	if p.From != "" {
		words = append(words, "from", string(p.From))
	}
	if p.To != "" {
		words = append(words, "to", string(p.To))
	}
	return strings.Join(words, " ")
}

func (p period) query() string {
	query := url.Values{}
	for name, day := range map[string]store.Date{"from": p.From, "to": p.To} {
		if day != "" {
			query.Set(name, string(day))
		}
	}
	return strings.TrimSuffix("?"+query.Encode(), "?")
}

// spendingDuring gives a period's own totals. What is left of the budget counts earlier spending too.
func spendingDuring(c *module.Context, projectID string, during period) ([]spending, error) {
	lines, err := spendingOf(c, projectID, during)
	if err != nil || during.From == "" || len(lines) == 0 || lines[0].Left == nil {
		return lines, err
	}
	untilEnd, err := spendingOf(c, projectID, period{To: during.To})
	if err != nil {
		return nil, err
	}
	lines[0].Left = untilEnd[0].Left
	return lines, nil
}
