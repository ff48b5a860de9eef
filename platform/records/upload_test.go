package records_test

import (
	"mime"
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// uploadParts sends parts written as name=value. The one named file is the file.
func uploadParts(sender *Client, path string, parts ...string) *Reply {
	var body strings.Builder
	for _, part := range parts {
		name, value, _ := strings.Cut(part, "=")
		body.WriteString("--b\r\nContent-Disposition: form-data; name=\"" + name + "\"")
		if name == "file" {
			body.WriteString(`; filename="a.txt"`)
		}
		body.WriteString("\r\n\r\n" + value + "\r\n")
	}
	return sender.With("Content-Type", "multipart/form-data; boundary=b").Post(path, body.String()+"--b--\r\n")
}

func TestAnUploadSaysWhetherItIsShared(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Rossi")
	list, secretary := "students/"+child+"/documents", school.Join("secretary")
	parent := school.Guardian([]string{child}, M{"canWrite": true})
	for _, unshared := range []*Reply{
		uploadParts(secretary, list, "isShared=false", "file=x"),
		uploadParts(secretary, list, "file=x", "isShared=false"),
		uploadParts(secretary, list+"?isShared=false", "file=x"),
	} {
		Equal(t, unshared.Is(http.StatusCreated).Bool("isShared"), false)
	}
	Equal(t, parent.IDs(list), nil)
	Equal(t, uploadParts(secretary, list, "file=x").Bool("isShared"), true)
	Equal(t, uploadParts(parent, list, "file=x").Bool("isShared"), false)
	Equal(t, uploadParts(parent, list, "file=x", "isShared=true").Bool("isShared"), true)

	once := secretary.With("Idempotency-Key", "k")
	uploadParts(once, list, "file=x", "isShared=true").OK()
	uploadParts(once, list, "file=x", "isShared=false").Refused(http.StatusConflict, "CONFLICT")
	uploadParts(secretary, list, "file=x", "isShared=no").Invalid("isShared")
	uploadParts(secretary, list, "isShared="+strings.Repeat("x", 201), "file=x").Invalid("isShared")
	uploadParts(secretary, list+"?isShared=true", "file=x", "isShared=false").Invalid("isShared")
	uploadParts(secretary, list, "file=x", "shared=false").Invalid("file")
	uploadParts(secretary, list, "isShared=false").Invalid("file")
	Equal(t, len(school.StoredFiles()), 7)
}

func TestARenamedDocumentKeepsItsExtension(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	downloadName := func(path string) string {
		_, parameters, err := mime.ParseMediaType(owner.Get(path + "/content").OK().Header.Get("Content-Disposition"))
		Must(t, err)
		return parameters["filename"]
	}
	project := owner.Create("projects", M{"details": M{"name": "Well"}})
	for _, list := range []string{"students/" + school.Person("students", "A") + "/documents", "projects/" + project + "/documents"} {
		path := list + "/" + owner.Upload("POST", list, "scan.docx", "words").OK().String("id")
		for name, want := range map[string]string{
			"Report": "Report.docx", "Report v1.2": "Report v1.2.docx", "To J.Doe": "To J.Doe.docx", "شهادة": "شهادة.docx",
			"Report.DOCX": "Report.DOCX", "Corrected.odt": "Corrected.odt",
		} {
			Equal(t, owner.Patch(path, M{"name": name}).String("name"), name)
			Equal(t, downloadName(path), want)
		}
		Equal(t, downloadName(list+"/"+owner.Upload("POST", list, "scan", picture).String("id")), "scan.png")
		Equal(t, downloadName(list+"/"+owner.Upload("POST", list, "README", "words").String("id")), "README")
	}
}
