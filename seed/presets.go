package seed

import (
	"steward/modules/donors"
	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/access"
)

const schoolSetUp = "departments grades rooms curricula academic_years classes"

var presets = []preset{
	{
		key: "admin", label: "Administrator", profile: access.StaffProfile,
		description: "Every scope and action on every record.",
		grants: []grant{
			{entities: every, reach: "all", write: every, actions: every},
		},
	},
	{
		key: "secretary", label: "Secretary", profile: access.StaffProfile,
		description: "Runs the school office: people, enrolment and set-up.",
		grants: []grant{
			{entities: "students", reach: "all", read: "sensitive scoring", write: "anagraphic contacts enrollment documents attendance financial others", actions: "admit link export"},
			{entities: "referents teachers staff", reach: "all", write: every, actions: "create delete export"},
			{entities: schoolSetUp, reach: "all", write: every, actions: every},
		},
	},
	{
		key: "principal", label: "Principal", profile: access.StaffProfile,
		description: "Reads everything about the school and changes nothing.",
		grants: []grant{
			{entities: "students referents teachers staff", reach: "all", read: every, actions: "export"},
			{entities: schoolSetUp, reach: "all", read: every},
		},
	},
	{
		key: "teacher", label: "Teacher", profile: school.TeacherProfile,
		description: "Attendance and marks of their own pupils, and how to reach the families.",
		grants: []grant{
			{entities: "students", reach: "classes", read: "anagraphic contacts enrollment", write: "attendance scoring"},
			{entities: "referents", reach: "classes", read: "anagraphic contacts"},
			{entities: "teachers", reach: "own", read: every},
			{entities: schoolSetUp, reach: "all", read: every},
		},
	},
	{
		key: "external_teacher", label: "External teacher", profile: school.TeacherProfile,
		description: "Marks of their own pupils, without contact details.",
		grants: []grant{
			{entities: "students", reach: "classes", read: "anagraphic attendance", write: "scoring"},
			{entities: "teachers", reach: "own", read: every},
			{entities: schoolSetUp, reach: "all", read: every},
		},
	},
	{
		key: "staff", label: "Staff", profile: access.StaffProfile,
		description: "Who each student is, and their attendance.",
		grants: []grant{
			{entities: "students", reach: "all", read: "anagraphic attendance"},
			{entities: "staff", reach: "own", read: every},
		},
	},
	{
		key: "external_staff", label: "External staff", profile: access.StaffProfile,
		description: "Who each student is, and nothing more.",
		grants: []grant{
			{entities: "students", reach: "all", read: "anagraphic"},
		},
	},
	{
		key: "student", label: "Student", profile: students.StudentProfile,
		description: "Their own record.",
		grants: []grant{
			{entities: "students", reach: "own", read: "anagraphic enrollment documents attendance scoring financial"},
			{entities: schoolSetUp, reach: "all", read: every},
		},
	},
	{
		key: "referent", label: "Parent or guardian", profile: students.ReferentProfile,
		description: "Their own children, and their own details.",
		grants: []grant{
			{entities: "students", reach: "children", read: every},
			{entities: "students", reach: "children_writable", write: "anagraphic contacts sensitive documents others"},
			{entities: "referents", reach: "own", write: "anagraphic contacts documents sensitive"},
			{entities: schoolSetUp, reach: "all", read: every},
		},
	},
	{
		key: "accountant", label: "Accountant", profile: access.StaffProfile,
		description: "Every student's fees.",
		grants: []grant{
			{entities: "students", reach: "all", read: "anagraphic documents", write: "financial", actions: "export"},
		},
	},
	{
		key: "admissions", label: "Admissions officer", profile: access.StaffProfile,
		description: "Takes in applicants and their families.",
		grants: []grant{
			{entities: "students", reach: "all", read: "financial", write: "anagraphic contacts enrollment documents", actions: "admit link"},
			{entities: "referents", reach: "all", write: "anagraphic contacts", actions: "create"},
		},
	},
	{
		key: "member", label: "Project member", profile: access.StaffProfile,
		description: "Reads the projects that are open to them.",
		grants: []grant{
			{entities: "projects", reach: "visible", read: every, actions: "export"},
		},
	},
	{
		key: "project_manager", label: "Project manager", profile: access.StaffProfile, inherits: "member",
		description: "Runs their own projects.",
		grants: []grant{
			{entities: "projects", reach: "assigned", write: every, actions: "create delete hide assign export"},
		},
	},
	{
		key: "partner", label: "Partner", profile: access.StaffProfile,
		description: "Works on the projects assigned to them, without the budget.",
		grants: []grant{
			{entities: "projects", reach: "assigned", read: "details", write: "expenses documents tasks notes"},
		},
	},
	{
		key: "fundraiser", label: "Fundraiser", profile: access.StaffProfile,
		description: "Looks after their own donors.",
		grants: []grant{
			{entities: "donors", reach: "assigned", write: every, actions: "create export"},
			{entities: "donations", reach: "assigned", write: every, actions: "create"},
			{entities: "pledges interactions", reach: "assigned", write: every, actions: "create delete"},
			{entities: "campaigns funds", reach: "all", read: every},
		},
	},
	{
		key: "finance_officer", label: "Finance officer", profile: access.StaffProfile,
		description: "Approves and posts donations and expenses.",
		grants: []grant{
			{entities: "donors", reach: "all", read: "consent", write: "profile contacts", actions: "create merge import export"},
			{entities: "donations pledges funds campaigns", reach: "all", write: every, actions: every},
			{entities: "projects", reach: "all", read: "details budget expenses documents", actions: "approve export"},
		},
	},
	{
		key: "executive", label: "Executive", profile: access.StaffProfile,
		description: "Reads projects and donations, and changes nothing.",
		grants: []grant{
			{entities: "projects", reach: "all", read: every, actions: "export"},
			{entities: "donors", reach: "all", read: "profile"},
			{entities: "donations", reach: "all", read: "details donor", actions: "export"},
			{entities: "pledges funds campaigns", reach: "all", read: every},
		},
	},
	{
		key: "donor", label: "Donor", profile: donors.DonorProfile,
		description: "Their own gifts and contact details.",
		grants: []grant{
			{entities: "donors", reach: "own", read: "profile", write: "contacts consent"},
			{entities: "donations", reach: "own", read: "details donor payment"},
			{entities: "pledges", reach: "own", read: "details"},
		},
	},
	{
		key: "auditor", label: "Auditor", profile: access.StaffProfile,
		description: "Reads the audit trail, the member directory and the books, without donors' names.",
		grants: []grant{
			{entities: "audit users funds", reach: "all", read: every},
			{entities: "donations", reach: "all", read: "details payment", actions: "export"},
			{entities: "projects", reach: "all", read: "details budget expenses", actions: "export"},
		},
	},
}
