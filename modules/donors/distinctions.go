package donors

import (
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// distinctions holds the pairs of donors that someone has judged not to be the same.
var distinctions = &records.OwnTable{Name: "donor_distinctions", Privacy: records.PrivacyPersonal}

var everyDistinction = records.Unguarded("donor_distinctions", "a judgement holds for whoever looks next, and is never shown")

type distinction struct {
	FirstID  string `json:"firstId" format:"uuid"`
	SecondID string `json:"secondId" format:"uuid"`
}

func distinctionOf(a, b string) distinction { return distinction{min(a, b), max(a, b)} }

func (d distinction) row() store.Values {
	return store.Values{"first_id": d.FirstID, "second_id": d.SecondID}
}

func permitPair(c *module.Context, id, otherID string) (pair distinction, err error) {
	if id == otherID {
		return pair, fault.Invalid("otherId", textNotAnotherDonor)
	}
	if _, err = c.Require(merging, id); err == nil {
		_, err = c.Require(merging, otherID)
	}
	return distinctionOf(id, otherID), err
}

func (d distinction) audit(c *module.Context, event string) error {
	return c.Audit(audit.Event{Name: event, Entity: Donors.Key, RecordIDs: []string{d.FirstID, d.SecondID}})
}

func distinguish(c *module.Context, id, otherID string) (distinction, error) {
	pair, err := permitPair(c, id, otherID)
	if err != nil {
		return pair, err
	}
	if added, err := c.Tx.InsertNew(distinctions.Name, pair.row()); !added || err != nil {
		return pair, err
	}
	return pair, pair.audit(c, "donors.distinguished")
}

func forgetDistinction(c *module.Context, id, otherID string) error {
	pair, err := permitPair(c, id, otherID)
	if err != nil {
		return err
	}
	where := sqlpart.New("first_id = ? AND second_id = ?", pair.FirstID, pair.SecondID)
	if found, err := c.Tx.Delete(distinctions.Name, where); found == 0 {
		return fault.OrElse(err, fault.NotFound)
	}
	return pair.audit(c, "donors.distinction_forgotten")
}

func moveDistinctions(c *module.Context, kept, other string) error {
	ids, err := store.Column[string](c.Tx, sqlpart.Concat(
		"SELECT first_id FROM ", everyDistinction, sqlpart.New(" d WHERE second_id = ?", other),
		" UNION SELECT second_id FROM ", everyDistinction, sqlpart.New(" d WHERE first_id = ?", other)))
	for _, id := range ids {
		if id != kept && err == nil {
			_, err = c.Tx.InsertNew(distinctions.Name, distinctionOf(kept, id).row())
		}
	}
	return err
}
