package imports_test

import (
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestANumberNeverPutsOnePersonInAnothersPlace(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for entity, number := range map[string]string{
		"students": "Student number", "teachers": "Employee number", "staff": "Employee number",
	} {
		header := number + ",First name,Last name,DOB\n"
		path := entity + "/" + owner.Import(entity, header+"7,Ida May,Wren,1995-03-24").OK().String("items.0.id")
		for _, other := range []string{
			"Tom,Vale,1997-01-15", "Tom,Vale,", "Tom,Wren,1997-01-15", "Ida May,Vale,1997-01-15",
		} {
			refused := owner.Import(entity, header+"7,"+other, "same=all")
			Equal(t, refused.Problems(), []string{"2 " + number})
			Contains(t, refused.String("errors.0.message"), "Ida May Wren, who seems to be someone else")
		}
		Equal(t, owner.Get(path).String("anagraphic.lastName"), "Wren")
		for correction, warning := range map[string]string{
			"Ida May,Vale,1995-03-24": "another name", "Wren,Ida May,": "another name",
			"Ida May,Wren,1995-03-25": "another birth date",
		} {
			Contains(t, owner.Import(entity, header+"7,"+correction, "dryRun=true").OK().Warnings(), warning)
		}
		for _, spelling := range []string{"IDA-MAY,Wrén,", "Ida,May Wren,"} {
			Equal(t, owner.Import(entity, header+"7,"+spelling, "dryRun=true").OK().Warnings(), "")
		}
	}
}

func TestAnIDNeverPutsOnePersonInAnothersPlace(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	const header = "id,First name,Last name\n"
	for _, entity := range []string{"students", "referents", "teachers", "staff", "donors"} {
		id := owner.Import(entity, header+",Ida,Wren").OK().String("items.0.id")
		Equal(t, owner.Import(entity, header+id+",Tom,Vale").Problems(), []string{"2 id"})
		Equal(t, owner.Import(entity, header+id+",إيدا,رين", "same=2:"+id).Outcomes(), "updated")

		const foreign = "0190a000-0000-7000-8000-000000000000"
		Equal(t, owner.Import(entity, header+foreign+",Bo,Li").Outcomes(), "created")
		Equal(t, owner.Import(entity, header+foreign+",Tom,Vale").Problems(), []string{"2 id"})
	}

	guardian := school.Person("referents", "Rossi")
	family := "First name,Last name,Guardian id,Guardian name\nAda,Lee," + guardian + ",Eve Lee"
	Equal(t, len(owner.Import("students", family).Problems()), 1)
	Equal(t, owner.Get("referents/"+guardian).String("anagraphic.lastName"), "Rossi")

	const firms = "id,Organisation,First name,Last name,Email\n"
	mill := owner.Import("donors", firms+",Mill Ltd,Ann,Cole,a@mill.example").OK().String("items.0.id")
	Equal(t, owner.Import("donors", firms+mill+",Dale Trust,,,b@dale.example").Problems(), []string{"2 id"})
	Equal(t, owner.Import("donors", firms+mill+",Mill Ltd,Bob,Dunn,b@mill.example").Outcomes(), "updated")
}

func TestARowThatMayBeSomeoneHereIsAskedAbout(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for _, entity := range []string{"students", "referents", "teachers"} {
		const header = "First name,Last name,DOB\n"
		before := owner.Import(entity, header+"Ida,Wren,\nTom,Vale,").OK().Strings("items.*.id")
		const dated = header + "Ida,Wren,1995-03-24\nTom,Vale,1997-01-15\nBo,Li,1996-05-20"
		for _, options := range []string{"dryRun=true", "", "same=2-3&different=2,3"} {
			asked := owner.Import(entity, dated, options)
			Equal(t, asked.Problems(), []string{"2 First name (same)", "3 First name (same)"})
			Equal(t, asked.Strings("namesakes.*.ids.0"), before)
		}
		Equal(t, owner.Import(entity, dated, "same=2").Problems(), []string{"3 First name (same)"})
		Equal(t, owner.Import(entity, dated, "same=2-4", "dryRun=true").Outcomes(), "updated updated created")
		Equal(t, owner.Import(entity, dated, "different=all", "dryRun=true").Outcomes(), "created created created")

		saved := owner.Import(entity, dated, "same=all", "different=3")
		Equal(t, saved.Outcomes(), "updated created created")
		Equal(t, saved.Strings("namesakes.*.answer"), []string{"same", "different"})
		Equal(t, owner.Get(entity+"/"+before[0]).String("anagraphic.dateOfBirth"), "1995-03-24")
		Equal(t, owner.Get(entity+"/"+before[1]).At("anagraphic.dateOfBirth"), nil)
		Equal(t, owner.Import(entity, dated).Outcomes(), "unchanged unchanged unchanged")
	}
	for _, list := range []string{"x", "0", "5-2", "2,", "2:nobody", strings.Repeat("2,", 15_000) + "2"} {
		owner.Import("students", "First name,Last name\nA,B", "same="+list).Invalid("same")
	}
}

func TestOneOfSeveralNamesakesIsChosenByItsID(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, stranger := school.Owner, school.Person("students", "Rossi")
	twins := owner.Import("students", "First name,Last name\nCy,Lee\nCy,Lee").OK().Strings("items.*.id")
	const file = "First name,Last name,Student number\nCy,Lee,9"
	for _, answer := range []string{"2", "2:" + stranger} {
		Equal(t, owner.Import("students", file, "same="+answer).Problems(), []string{"2 First name (same)"})
	}
	Equal(t, owner.Import("students", file, "same=2:"+twins[1]).OK().Strings("items.*.id"), twins[1:])
}

func TestAnEditedRowWithOnlyANameCanBeItsNamesake(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	const header = "First name,Last name,City\n"
	ada := owner.Import("students", header+"Ada,Lee,Leeds").OK().String("items.0.id")
	preview := owner.Import("students", header+"Ada,Lee,York", "dryRun=true")
	Equal(t, preview.Outcomes(), "created")
	Equal(t, preview.Strings("namesakes.0.ids.*"), []string{ada})
	Contains(t, preview.Warnings(), "adds another")
	Equal(t, owner.Import("students", header+"Ada,Lee,York", "same=2").Outcomes(), "updated")
	Equal(t, owner.Import("students", header+"Ada,Lee,York").Outcomes(), "unchanged")
	Equal(t, owner.IDs("students"), []string{ada})
}

func TestSiblingsShareAGuardianHoweverThePhoneIsSpelt(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	const header = "Student ID,First name,Last name,Parent name,Parent phone,Parent email\n"
	const file = header + "1,Ada,Hara,Pat O'Hara,+44 7700 900123,\n2,Ben,Hara,Pat OHara,07700 900123,\n" +
		"3,Cy,Hara,\"O’Hara, Pat\",0044 (0)7700-900-123,\n4,Di,Hara,Pat O'Hara,٠٧٧٠٠٩٠٠١٢٣,pat@example.org\n"
	Equal(t, owner.Import("students", file).Outcomes(), "created created created created")
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged unchanged unchanged")
	later := owner.Import("students", header+"5,Ed,Hara,Pat O'Hara,07700900123,o@example.org")
	Contains(t, later.OK().Warnings(), `replaces the guardian's "pat@example.org"`)
	guardians := owner.Get("referents")
	Equal(t, guardians.Strings("data.*.contacts.phone"), []string{"+44 7700 900123"})
	Equal(t, len(owner.IDs("referents/"+guardians.String("data.0.id")+"/students")), 5)

	owner.Import("students", header+"6,Fay,Hara,Pat O'Hara,+33 7700 900123,").OK()
	Equal(t, len(owner.IDs("referents")), 2)
}

func TestAGuardianWithoutANameIsLeftOut(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	saved := owner.Import("students", "First name,Last name,Parent phone\nAda,Lee,07700 900123")
	Equal(t, saved.Outcomes(), "created")
	Equal(t, values(saved, "warnings.0.row", "warnings.0.column"), []any{2.0, "Parent phone"})
	Equal(t, owner.IDs("referents"), nil)
}

func TestAGuardianWithOneNameIsKept(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	file := "First name,Last name,DOB,Parent,Parent phone\nAda,Lee,2016-03-24,李明,07700 900123\nBo,Lee,2018-01-30,李明,07700900123"
	saved := owner.Import("students", file)
	Equal(t, saved.Outcomes(), "created created")
	Equal(t, strings.Count(strings.Join(saved.Strings("warnings.*.message"), "\n"), "only one name"), 2)
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged")
	guardians := owner.Get("referents")
	Equal(t, guardians.Strings("data.*.anagraphic.firstName"), []string{"-"})
	Equal(t, guardians.Strings("data.*.anagraphic.lastName"), []string{"李明"})
}
