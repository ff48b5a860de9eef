package records_test

import (
	"fmt"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/records"
	"steward/platform/records/field"
)

type club struct {
	Details struct {
		Name field.Text `label:"Name" is:"name"`
	} `label:"Details"`
}

func TestAnIncompleteDeclarationStopsTheStart(t *testing.T) {
	t.Parallel()
	register := func(own []*records.OwnTable, options ...records.Option) string {
		clubs := records.Define[club](records.Names{Key: "clubs", Noun: "club"}, options...)
		_, err := records.NewRegistry(records.Declarations{Entities: []*records.Entity{clubs}, OwnTables: own})
		return fmt.Sprint(err)
	}
	Equal(t, register(nil, records.Impersonal, records.SortedBy("-details.name")), "<nil>")
	Contains(t, register(nil), "must be declared Person, Personal or Impersonal")
	Contains(t, register(nil, records.Impersonal, records.SortedBy("-details.nmae")), "unknown field details.nmae")
	Contains(t, register([]*records.OwnTable{{Name: "badges"}}, records.Impersonal), "badges must have a Privacy")
}
