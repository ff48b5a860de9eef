package donations

import (
	"maps"
	"reflect"
	"slices"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/imports"
	"steward/platform/records"
)

// givers finds the donor of a gift, or adds one. It never changes a donor.
type givers struct {
	*imports.Job
	donors *imports.Register
	// added holds all that this file said of the donors it added.
	added map[string]records.Draft
}

func newGivers(j *imports.Job) (g *givers, err error) {
	g = &givers{Job: j, added: map[string]records.Draft{}}
	// What a row says of a known donor is compared with these. Reading a sensitive value would have to be audited.
	var compared []string
	for scope := range donors.Donors.Scopes {
		for _, field := range donors.Donors.Fields(scope) {
			isGiven := j.Column(donorPart+"."+field.Path()) >= 0 || field.Kind == records.Boolean
			if isGiven && field.Scope() != records.SensitiveScope {
				compared = append(compared, field.Path())
			}
		}
	}
	if g.donors, err = imports.NewRegister(j.Call, donors.Subject, "import", compared...); err == nil &&
		!g.donors.MayCreate() {
		g.donors.Action = "create"
	}
	return g, err
}

func (g *givers) find(row int, giver *imports.Entry) (id string, err error) {
	at, name := g.At(row, giver, ""), g.donors.Name(giver.Draft)
	namesakes := g.donors.Namesakes(giver.Draft)
	switch {
	case giver.ID != "":
		return giver.ID, nil
	case name == "":
		g.Warn(at, textNamelessDonor)
		return "", nil
	case g.donors.HasKey(giver.Draft):
		id, err = g.donors.Match(giver.Draft, nil)
	case len(namesakes) > 1:
		// Without an email the row can still mean the one namesake who has none.
		namesakes = slices.DeleteFunc(slices.Clone(namesakes),
			func(id string) bool { return g.donors.Record(id)[donors.EmailField] != nil })
		if len(namesakes) != 1 {
			return "", fault.Invalid(donors.EmailField, textSeveralDonors.With("name", name))
		}
		fallthrough
	case len(namesakes) == 1:
		id = namesakes[0]
		g.Warn(at, textByName.With("name", name))
	}
	if id != "" || err != nil {
		return id, err
	}
	donors.PresumeKind(giver)
	saved, err := g.donors.Save("", giver)
	g.added[saved.ID] = giver.Draft
	return saved.ID, err
}

// warnOfChanges names the cells that say something else of a donor than their record does.
func (g *givers) warnOfChanges(row int, giver *imports.Entry, id string) {
	stored := g.added[id]
	if stored == nil {
		stored = g.donors.Record(id)
	}
	for _, path := range slices.Sorted(maps.Keys(giver.Draft)) {
		field := g.donors.Field(path)
		text, isText := giver.Draft[path].(string)
		isSame := reflect.DeepEqual(giver.Draft[path], stored[path]) || (isText && field.Same(text, stored.Text(path)))
		if field.IsName || isSame {
			continue
		}
		g.WarnSome(g.At(row, giver, path), textDonorUnchanged)
	}
}
