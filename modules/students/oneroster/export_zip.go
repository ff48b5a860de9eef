package oneroster

import (
	"archive/zip"
	"cmp"
	"io"
	"regexp"
	"strings"

	"steward/platform/imports/tabular"
)

// headers holds the columns of each file of OneRoster 1.2 that is written, after the three that all have.
var headers = [][2]string{
	{"academicSessions", "title type startDate endDate parentSourcedId schoolYear"},
	{"classes", "title grades courseSourcedId classCode classType location schoolSourcedId termSourcedIds subjects subjectCodes periods"},
	{"courses", "schoolYearSourcedId title courseCode grades orgSourcedId subjects subjectCodes"},
	{"demographics", "birthDate sex americanIndianOrAlaskaNative asian blackOrAfricanAmerican nativeHawaiianOrOtherPacificIslander white " +
		"demographicRaceTwoOrMoreRaces hispanicOrLatinoEthnicity countryOfBirthCode stateOfBirthAbbreviation cityOfBirth publicSchoolResidenceStatus"},
	{"enrollments", "classSourcedId schoolSourcedId userSourcedId role primary beginDate endDate"},
	{"orgs", "name type identifier parentSourcedId"},
	{"roles", "userSourcedId roleType role beginDate endDate orgSourcedId userProfileSourcedId"},
	{"users", "enabledUser username userIds givenName familyName middleName identifier email sms phone agentSourcedIds grades password " +
		"userMasterIdentifier preferredGivenName preferredMiddleName preferredFamilyName primaryOrgSourcedId pronouns"},
}

var absentFiles = strings.Fields("categories classResources courseResources lineItemLearningObjectiveIds lineItems lineItemScoreScales " +
	"resources resultLearningObjectiveIds results resultScoreScales scoreScales userProfiles userResources")

// A phone number cannot run, and other programs would keep an apostrophe before it.
var phoneNumber = regexp.MustCompile(`^\+[\d ()./-]+$`)

// The standard allows no line break within a field.
var oneLine = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ")

func (e *exporter) write(out io.Writer) error {
	archive := zip.NewWriter(out)
	writeFile := func(name string, header []string, lines []line) error {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".csv", Method: zip.Deflate, Modified: e.call.Tx.Now})
		if err != nil {
			return err
		}
		return tabular.WritePlainCSV(file, header, func(add func([]any) error) (err error) {
			cells := make([]any, len(header))
			for i := 0; i < len(lines) && err == nil; i++ {
				for j, column := range header {
					cells[j] = oneLine.Replace(lines[i][column])
					if phoneNumber.MatchString(lines[i][column]) {
						cells[j] = tabular.Verbatim(lines[i][column])
					}
				}
				err = add(cells)
			}
			return err
		})
	}
	property := func(name, value string) line { return line{"propertyName": name, "value": value} }
	manifest := []line{property("manifest.version", "1.0"), property("oneroster.version", "1.2"), property("source.systemName", "Steward")}
	for _, name := range absentFiles {
		manifest = append(manifest, property("file."+name, "absent"))
	}
	for _, file := range headers {
		state := "absent"
		if lines := e.files[file[0]]; len(lines) > 0 {
			if err := writeFile(file[0], strings.Fields("sourcedId status dateLastModified "+file[1]), lines); err != nil {
				return err
			}
			state = "bulk"
		}
		manifest = append(manifest, property("file."+file[0], state))
	}
	return cmp.Or(writeFile("manifest", []string{"propertyName", "value"}, manifest), archive.Close())
}
