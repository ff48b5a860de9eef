package tenancy

import (
	"errors"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// The changes of ties here come with everyday work on a record, under that work's own action.

// Assign assigns a record to a member, unless it is already.
func Assign(tx *store.Tx, giver *Caller, memberID, entity, recordID string) error {
	if memberID == "" {
		return errors.New("tenancy: only a member can be assigned")
	}
	gift := Gift{MemberID: memberID, GivenBy: &giver.UserID, GivenAt: tx.Stamp()}
	return addTie(tx, giver.Actor, MemberTie{Kind: access.Assignment, Entity: entity, RecordID: recordID, Gift: gift})
}

func addTie(tx *store.Tx, actor audit.Actor, tie MemberTie) error {
	values, err := tx.ValuesOf(tie)
	if err != nil {
		return err
	}
	if added, err := tx.InsertNew(tie.TableName(), values); !added || err != nil {
		return err
	}
	return noteTies(tx, actor, "member.assigned", &Member{ID: tie.MemberID}, &Member{Ties: []MemberTie{tie}})
}

func tiesTo(entity, recordID string, kind access.TieKind) sqlpart.Part {
	return sqlpart.New("record_id = ? AND entity = ? AND kind = ?", recordID, entity, string(kind))
}

// Unassign takes an assignment away, and reports whether there was one.
func Unassign(tx *store.Tx, actor audit.Actor, memberID, entity, recordID string) (bool, error) {
	return untie(tx, actor, "member.unassigned", sqlpart.And(tiesTo(entity, recordID, access.Assignment), sqlpart.New("member_id = ?", memberID)))
}

// UntieRecord removes every assignment of, and link to, a record that is being deleted.
// An open invite that would link it is withdrawn; one that would assign it still works, without it.
func UntieRecord(tx *store.Tx, actor audit.Actor, entity, recordID string) error {
	deleted := RecordRef{entity, store.ID(recordID)}
	invites, err := invitesNaming(tx, recordID)
	for i := 0; i < len(invites) && err == nil; i++ {
		offer := &invites[i].Offer
		if slices.Contains(offer.Records, deleted) {
			err = withdraw(tx, actor, &invites[i])
			continue
		}
		offer.Assignments = slices.DeleteFunc(offer.Assignments, func(record RecordRef) bool { return record == deleted })
		err = tx.Replace(invites[i], sqlpart.New("id = ?", invites[i].ID), "id")
	}
	if err != nil {
		return err
	}
	_, err = untie(tx, actor, "member.record_deleted", sqlpart.New("record_id = ? AND entity = ?", recordID, entity))
	return err
}

func invitesNaming(tx *store.Tx, recordID string) ([]Invite, error) {
	return store.Find[Invite](tx, sqlpart.And(Open, sqlpart.Contains(sqlpart.New("offer"), recordID)), "id")
}

func untie(tx *store.Tx, actor audit.Actor, event string, where sqlpart.Part) (found bool, _ error) {
	ties, err := store.Find[MemberTie](tx, where, "member_id, kind")
	if len(ties) == 0 {
		return false, err
	}
	for _, tie := range ties {
		if err := noteTies(tx, actor, event, &Member{ID: tie.MemberID, Ties: []MemberTie{tie}}, &Member{}); err != nil {
			return true, err
		}
	}
	_, err = tx.Delete(MemberTie{}.TableName(), where)
	return true, err
}

// MoveAssignments gives a record to those who had another that is merged into it.
func MoveAssignments(tx *store.Tx, actor audit.Actor, entity, fromID, toID string) error {
	ties, err := store.Find[MemberTie](tx, tiesTo(entity, fromID, access.Assignment), "member_id")
	for i := 0; i < len(ties) && err == nil; i++ {
		ties[i].RecordID = toID
		err = addTie(tx, actor, ties[i])
	}
	return err
}

// Owners is who may open a record as their own.
type Owners struct {
	MemberIDs []string
	// Invites are open, and would link whoever accepts them.
	Invites []Invite
}

// OwnersOf finds a record's Owners.
func OwnersOf(tx *store.Tx, entity, recordID string) (owners Owners, err error) {
	owners.MemberIDs, err = store.Column[string](tx, sqlpart.Concat(
		"SELECT member_id FROM {member_ties} tie WHERE ", tiesTo(entity, recordID, access.RecordLink), " ORDER BY member_id"))
	if err != nil {
		return owners, err
	}
	owners.Invites, err = invitesNaming(tx, recordID)
	owners.Invites = slices.DeleteFunc(owners.Invites, func(invite Invite) bool {
		return !slices.Contains(invite.Offer.Records, RecordRef{entity, store.ID(recordID)})
	})
	return owners, err
}

// Disown unlinks a record from its members, and withdraws the invites that would link it.
func Disown(tx *store.Tx, actor audit.Actor, entity, recordID string) error {
	owners, err := OwnersOf(tx, entity, recordID)
	if err != nil {
		return err
	}
	for _, invite := range owners.Invites {
		if err := withdraw(tx, actor, &invite); err != nil {
			return err
		}
	}
	_, err = untie(tx, actor, "member.unlinked", tiesTo(entity, recordID, access.RecordLink))
	return err
}

func noteTies(tx *store.Tx, actor audit.Actor, event string, before, after *Member) error {
	if err := raiseAccessVersion(tx, sqlpart.New("id = ?", before.ID)); err != nil {
		return err
	}
	return audit.Append(tx, audit.Event{Actor: actor, Name: event, Entity: MemberEntity, RecordID: before.ID, Changes: memberChanges(before, after)})
}

// AssigneesOf is the query for the ids of the members who are assigned to a record.
func AssigneesOf(entity, recordID string) sqlpart.Part {
	return sqlpart.New("SELECT member_id FROM {member_ties} tie WHERE record_id = ? AND entity = ? AND kind = ?",
		recordID, entity, string(access.Assignment))
}
