package oneroster

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"steward/modules/students"
	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

// A link's alias keeps, as its detail, who has declared it.
const (
	byStudent      = "s"
	byGuardian     = "g"
	byRelationship = "r"
)

type declaredLink struct {
	at                       imports.At
	origin, by, relationship string
}

// declaredLinks returns the links in the files, by the ids of student and guardian with a bar between.
func (im *importer) declaredLinks() map[string]declaredLink {
	links := map[string]declaredLink{}
	add := func(at imports.At, student, guardian, by, relationship string) bool {
		studentID, guardianID := im.shelves[aStudent].standing(student), im.shelves[aGuardian].standing(guardian)
		if studentID == "" || guardianID == "" || student == guardian {
			return false
		}
		known := links[studentID+"|"+guardianID]
		links[studentID+"|"+guardianID] = declaredLink{at, im.shelves[aStudent].aliases.Get(student).Origin, known.by + by, cmp.Or(known.relationship, relationship)}
		return true
	}
	for _, p := range im.people {
		for _, agent := range p.agents {
			if !p.isDeleted && !add(p.at, p.id, agent, byStudent, "") && !add(p.at, agent, p.id, byGuardian, "") {
				im.Warn(p.at, textAgentNoFamily.With("id", messages.Shorten(p.id, 60), "agent", messages.Shorten(agent, 60)))
			}
		}
	}
	for _, k := range im.kinships {
		if !add(k.at, k.student, k.guardian, byRelationship, k.relationship) {
			im.Warn(k.at,
				textNoFamily.With("student", messages.Shorten(k.student, 60), "guardian", messages.Shorten(k.guardian, 60)))
		}
	}
	return links
}

// unheard returns those of a link's earlier declarers that the files say nothing of.
func (im *importer) unheard(alias imports.Alias, isInFiles map[string]bool) (by string) {
	studentID, guardianID, _ := strings.Cut(alias.Name, "|")
	if im.endedNow[studentID] || im.endedNow[guardianID] {
		return ""
	}
	for declarer, isHeard := range map[string]bool{
		byStudent: im.hasAgents && isInFiles[studentID], byGuardian: im.hasAgents && isInFiles[guardianID],
		byRelationship: im.hasRelationships && im.isDropped(aStudent, alias),
	} {
		if !isHeard && strings.Contains(alias.Detail, declarer) {
			by += declarer
		}
	}
	return by
}

func declarers(by string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(strings.Split(by, "")))), "")
}

// importKinships applies what has changed in the roster, so a link that the school has ended or removed stays so.
func (im *importer) importKinships() error {
	aliases, err := aliasesOf(im.call, aKinship)
	if err != nil {
		return err
	}
	stored, err := students.Guardianships.ListReadable(im.call)
	if err != nil {
		return err
	}
	held, isInFiles, declared := map[string]*students.GuardianLink{}, map[string]bool{}, im.declaredLinks()
	for i, link := range stored {
		held[link.StudentID+"|"+link.ReferentID] = &stored[i]
	}
	for _, p := range im.people {
		for _, k := range kindsOfPeople {
			isInFiles[im.shelves[k].ids[p.id]] = !p.isPartial && !im.isOwn()
		}
	}
	var changes []records.LinkChange[students.GuardianLink]
	var kept []imports.Alias
	for _, name := range slices.Sorted(maps.Keys(declared)) {
		link, before := declared[name], aliases.Get(name)
		change := im.setLink(name, link, before, held[name])
		if change != nil {
			changes = append(changes, *change)
		}
		_, guardianID, _ := strings.Cut(name, "|")
		kept = append(kept, imports.Alias{Name: name, RecordID: guardianID, Origin: link.origin, Detail: declarers(link.by + im.unheard(before, isInFiles))})
	}
	for _, alias := range aliases.All() {
		if _, stays := declared[alias.Name]; stays || alias.IsEnded {
			continue
		}
		alias.Detail = declarers(im.unheard(alias, isInFiles))
		alias.IsEnded = alias.Detail == ""
		if alias.IsEnded {
			link := held[alias.Name]
			// If the school has closed it, the roster has nothing to end, and so nothing to reopen later.
			alias.IsEnded = link != nil && isOpen(link.Period, im.call.Today())
			if alias.IsEnded {
				changes = append(changes, ending(link, &link.Period, im.call.Today()))
				im.result.GuardianLinks.Updated++
				im.noteEnd(aKinship, link.ReferentID, im.nameOf(aGuardian, link.ReferentID), im.nameOf(aStudent, link.StudentID))
			}
		}
		kept = append(kept, alias)
	}
	for i := 0; i < len(kept) && err == nil && !im.isOwn(); i++ {
		err = aliases.Set(kept[i])
	}
	return cmp.Or(err, students.Guardianships.Apply(im.call, changes))
}

func (im *importer) setLink(name string, declared declaredLink, alias imports.Alias, held *students.GuardianLink) *records.LinkChange[students.GuardianLink] {
	studentID, guardianID, _ := strings.Cut(name, "|")
	after := students.GuardianLink{StudentID: studentID, ReferentID: guardianID, Relationship: store.Optional(declared.relationship)}
	tenure, former := im.tenures[guardianID], im.formerTenures[guardianID]
	switch counts := &im.result.GuardianLinks; {
	case held == nil && (alias.RecordID == "" || alias.IsEnded):
		after.Period = tenure.period()
		counts.Created++
	case held != nil && alias.IsEnded && !isOpen(held.Period, im.call.Today()):
		after = *held
		after.Period = tenure.period()
		counts.Updated++
	case held != nil && followDates(spanOf(held.Period), former, tenure) != spanOf(held.Period):
		after = *held
		after.Period = followDates(spanOf(held.Period), former, tenure).period()
		counts.Updated++
	default:
		counts.Unchanged++
		if held == nil || !isOpen(held.Period, im.call.Today()) {
			im.Warn(declared.at,
				textSchoolEnded.With("guardian", im.nameOf(aGuardian, guardianID), "student", im.nameOf(aStudent, studentID)))
		}
		return nil
	}
	return &records.LinkChange[students.GuardianLink]{Before: held, After: &after}
}

func isOpen(period records.Period, today store.Date) bool {
	return period.ValidUntil == nil || *period.ValidUntil > today
}

// ending ends a link today, or removes it if it has not begun. period is the link's own.
func ending[T records.LinkRow](link *T, period *records.Period, today store.Date) records.LinkChange[T] {
	before := *link
	if store.Text(period.ValidFrom) >= today {
		return records.LinkChange[T]{Before: &before}
	}
	period.ValidUntil = &today
	return records.LinkChange[T]{Before: &before, After: link}
}
