package students

import (
	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

// The capacities in which a family signs in.
const (
	ReferentProfile access.Profile = "referent"
	StudentProfile  access.Profile = "student"
)

var (
	ownTeacher  = access.MemberLink{Kind: access.RecordLink, Entity: "teachers"}
	ownReferent = access.MemberLink{Kind: access.RecordLink, Entity: "referents"}
)

var (
	everyPost         = records.Unguarded("class_teachers", "a teacher's reach is made of their posts")
	everyPlace        = records.Unguarded("class_students", "a teacher's reach is made of the places in their classes")
	everyGuardianship = records.Unguarded("guardian_links", "the reaches between children and guardians are made of these")
)

var taughtByCaller = access.Reach{
	Key: "classes", Label: "Students in the classes they teach", From: ownTeacher, Select: pupils,
	Because: "the student is in a class they teach", BecauseNot: "the student is in no class that they teach now",
	Via: "classes", ViaScope: "enrollment", BecauseVia: "the student is in class %s",
}

var guardiansOfTaught = access.Reach{
	Key: "classes", Label: "Guardians of the students they teach", From: ownTeacher,
	Because: "they teach a child of this guardian", BecauseNot: "they teach no child of this guardian",
	Select: func(viewer access.Viewer) sqlpart.Part {
		return sqlpart.Concat("SELECT link.referent_id AS id FROM ", everyGuardianship, " link",
			" WHERE link.student_id IN (", taughtByCaller.IDs(viewer), ") AND ", records.Current("link", viewer))
	},
}

var childrenOfCaller = access.Reach{
	Key: "children", Label: "Their children", From: ownReferent, Select: children,
	Because: "the student is their child", BecauseNot: "they are not now a guardian of the student",
}

var writableChildrenOfCaller = access.Reach{
	Key: "children_writable", Label: "Their children, where the link allows editing", From: ownReferent,
	Because: "the student is their child, and the link allows editing", BecauseNot: "they have no guardian link that allows editing the student",
	Select: func(viewer access.Viewer) sqlpart.Part {
		return sqlpart.Concat(children(viewer), " AND link.can_write")
	},
}

func classesTaught(viewer access.Viewer) sqlpart.Part {
	return sqlpart.Concat("SELECT post.class_id FROM ", everyPost, " post",
		" WHERE post.teacher_id IN (", ownTeacher.Select(viewer), ") AND ", records.Current("post", viewer))
}

func pupils(viewer access.Viewer) sqlpart.Part {
	return sqlpart.Concat("SELECT place.student_id AS id, place.class_id AS via FROM ", everyPlace, " place",
		" WHERE place.class_id IN (", classesTaught(viewer), ") AND ", records.Current("place", viewer))
}

func children(viewer access.Viewer) sqlpart.Part {
	return sqlpart.Concat("SELECT link.student_id AS id FROM ", everyGuardianship, " link",
		" WHERE link.referent_id IN (", ownReferent.Select(viewer), ") AND ", records.Current("link", viewer))
}
