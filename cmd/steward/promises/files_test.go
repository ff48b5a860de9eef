package promises

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// importedFiles are imported by a release, and again after the upgrade. Later releases read more of them.
var importedFiles = []struct{ entity, text string }{
	{"donors", "Name,Email\n\"Una Quill, PhD\",una@example.org\nTom Quill MD,tom@example.org\nMr Quill,q@example.org\n" +
		"Quill Family,all@example.org\nMr. and Mrs. Ian Quill,ian@example.org\n"},
	{"donations", "Date,Amount,Currency,Name,Memo,Cheque number\n2025-04-01,5.00,EUR,Ada Quill,Thanks,\n" +
		"2025-04-01,5.00,EUR,Ada Quill,Again,\n2025-04-02,6.00,EUR,,Box,\n2025-04-03,7.00,EUR,Bo Quill MD,,1234\n" +
		"2025-04-04T23:30:00Z,8.00,EUR,Cy Quill,,\n"},
}

func (c caller) importFiles() {
	for _, file := range importedFiles {
		body := "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"f.csv\"\r\n\r\n" +
			file.text + "\r\n--edge--\r\n"
		c.created(c.call(http.MethodPost, file.entity+"/import", "multipart/form-data; boundary=edge", []byte(body)))
	}
}

// exportHeaders asks each tenant for every export of a list, and of a project's tables.
func exportHeaders(school, charity caller) map[string]string {
	var routes []struct{ Path string }
	Must(school.t, json.Unmarshal([]byte(school.run("routes", "--json")), &routes))
	project := outerIDs(charity.call(http.MethodGet, "projects", "", nil).Body)[0]
	headers := map[string]string{}
	for _, route := range routes {
		path := strings.Replace(strings.TrimPrefix(route.Path, "/api/v1/"), ":id", project, 1)
		if !strings.HasSuffix(path, "/export") {
			continue
		}
		for _, tenant := range []caller{school, charity} {
			if got := tenant.call(http.MethodGet, path, "", nil); got.Status == http.StatusOK {
				headers[tenant.org+" "+path] = firstLine(fmt.Sprint(got.Body))
			}
		}
	}
	return headers
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return strings.TrimSpace(line)
}

// checkFiles wants every released column in its place, and nothing added by a file that was imported before.
func checkFiles(t *testing.T, kept recording, admin *Client) {
	t.Helper()
	Equal(t, len(kept.Headers) > 10, true)
	for key, released := range kept.Headers {
		tenantID, path, _ := strings.Cut(key, " ")
		if now := firstLine(admin.At(tenantID).Get(path).OK().Text); !strings.HasPrefix(now+",", released+",") {
			t.Errorf("%s had the columns\n%s\nand has\n%s", path, released, now)
		}
	}
	charity := admin.At(kept.CharityID)
	donors := charity.IDs("donors?q=quill")
	for _, file := range importedFiles {
		again := charity.Import(file.entity, file.text).OK()
		Equal(t, strings.Contains(again.Outcomes(), "created"), false)
	}
	SameSet(t, charity.IDs("donors?q=quill"), donors...)
	Equal(t, len(charity.IDs("donors?q=quill+family")), 1)
	later := "Date,Amount,Currency,Name,Memo\n" + strings.Repeat("2025-04-01,5.00,EUR,Ada Quill,Thanks\n", 3)
	Equal(t, charity.Import("donations", later).Outcomes(), "unchanged unchanged created")
}
