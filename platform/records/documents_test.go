package records_test

import (
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/files"
)

const picture = "\x89PNG\r\n\x1a\n picture"

func TestADocumentIsReachedOnlyThroughItsRecord(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine, other := school.Person("students", "Mine"), school.Person("students", "Other")
	writer, reader := school.Guardian([]string{mine}, M{"canWrite": true}), school.Guardian([]string{mine}, nil)
	list := "students/" + mine + "/documents"
	id := writer.Upload("POST", list, "note.txt", "private").Is(http.StatusCreated).String("id")
	hidden := school.Owner.Upload("POST", "students/"+other+"/documents", "other.txt", "hidden").OK().String("id")

	// What one parent sends is the other's only once the school shares it.
	Equal(t, reader.IDs(list), nil)
	reader.Get(list+"/"+id+"/content").Refused(http.StatusNotFound, "NOT_FOUND")
	school.Owner.Patch(list+"/"+id, M{"isShared": true}).OK()
	Equal(t, reader.IDs(list), []string{id})
	Lacks(t, reader.Get(list).Text+reader.Get("students/"+mine+"/history").Text, writer.UserID, "document_")
	school.Guardian([]string{mine}, M{"canWrite": true}).Delete(list+"/"+id).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, reader.Get(list+"/"+id+"/content").OK().Text, "private")
	for _, path := range []string{list + "/" + hidden, "students/" + other + "/documents/" + hidden} {
		writer.Get(path+"/content").Refused(http.StatusNotFound, "NOT_FOUND")
		writer.Patch(path, M{"name": "x"}).Refused(http.StatusNotFound, "NOT_FOUND")
		writer.Delete(path).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	writer.Upload("POST", "students/"+other+"/documents", "x", "x").Refused(http.StatusNotFound, "NOT_FOUND")
	reader.Upload("POST", list, "x", "x").Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	reader.Delete(list+"/"+id).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	school.Teacher([]string{mine}).Get(list+"/"+id+"/content").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	school.Anonymous().Get(list+"/"+id+"/content").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	SameSet(t, school.StoredFiles(), school.ID+"/"+mine+"/"+id, school.ID+"/"+other+"/"+hidden)

	Equal(t, school.Owner.Get("admin/audit?event=access.downloaded").Strings("data.*.actorId"), []string{reader.UserID})
	writer.Patch(list+"/"+id, M{"name": "../x"}).Invalid("name")
	Equal(t, writer.Patch(list+"/"+id, M{"name": "شهادة.txt"}).String("name"), "شهادة.txt")
	writer.Delete(list + "/" + id).Is(http.StatusNoContent)
	school.Owner.Delete("students/" + other).Is(http.StatusNoContent)
	Equal(t, school.StoredFiles(), nil)
	Lacks(t, school.Owner.Get("admin/audit?limit=200").Text, "other.txt")
}

func TestAnUploadCannotRunOrChooseItsPath(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	for _, entity := range []string{"students", "referents", "teachers", "staff"} {
		list := entity + "/" + school.Person(entity, "A") + "/documents"
		made := school.Owner.Upload("POST", list, `..\..\a";b.svg`, `<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>`).OK()
		Equal(t, made.String("name"), `a";b.svg`)
		header := school.Owner.Get(list + "/" + made.String("id") + "/content").OK().Header
		Equal(t, header.Get("Content-Type"), "application/octet-stream")
		Equal(t, header.Get("Content-Disposition"), `attachment; filename="a\";b.svg"`)
		Equal(t, header.Get("X-Content-Type-Options"), "nosniff")
		Contains(t, header.Get("Content-Security-Policy"), "sandbox")
	}
}

func TestARefusedOrRepeatedUploadLeavesNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, list := school.Owner, "students/"+school.Person("students", "A")+"/documents"
	owner.Upload("POST", list, "big", strings.Repeat("x", files.MaxSize+1)).Refused(http.StatusRequestEntityTooLarge, "PAYLOAD_TOO_LARGE")
	owner.Upload("POST", list, "empty", "").Invalid("file")
	owner.Post(list, M{"file": "x"}).Invalid("file")
	owner.With("Content-Type", "multipart/form-data; boundary=b").Post(list, "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\ncut").Invalid("file")
	Equal(t, school.StoredFiles(), nil)

	// The row fails, and so does the clean-up, as in a crash. The sweep finds the bytes.
	school.Observe(func(statement string) error {
		if strings.Contains(statement, "INTO student_documents") || strings.Contains(statement, "SELECT file_key") {
			return errors.New("injected")
		}
		return nil
	}, func() { owner.Upload("POST", list, "lost", "x").Is(http.StatusInternalServerError) })
	Equal(t, len(school.StoredFiles()), 1)

	once := owner.With("Idempotency-Key", "k")
	largest := strings.Repeat("x", files.MaxSize)
	id := once.Upload("POST", list, "largest", largest).OK().String("id")
	Equal(t, once.Upload("POST", list, "largest", largest).OK().String("id"), id)
	once.Upload("POST", list, "largest", "other").Refused(http.StatusConflict, "CONFLICT")
	school.Advance(2 * time.Hour)
	Must(t, school.Files.Sweep(t.Context()))
	Equal(t, len(school.StoredFiles()), 1)
	Equal(t, owner.Get(list+"/"+id).Int("size"), files.MaxSize)
}

func TestAPhotoIsAPictureUnderIdentity(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := "students/" + school.Person("students", "A")
	owner, staff, photo := school.Owner, school.Join("external_staff"), student+"/photo"
	staff.Get(photo).Refused(http.StatusNotFound, "NOT_FOUND")
	owner.Upload("PUT", photo, "a.png", "<svg/>").Invalid("file")
	staff.Upload("PUT", photo, "a.png", picture).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	owner.Upload("PUT", photo, "a.png", picture+"1").OK()
	id := owner.Upload("PUT", photo, "a.png", picture).OK().String("anagraphic.photo")

	shown := staff.Get(photo).OK()
	Equal(t, []string{shown.Text, shown.Header.Get("Content-Type")}, []string{picture, "image/png"})
	Equal(t, len(school.StoredFiles()), 1)
	school.Teacher(nil).Get(photo).Refused(http.StatusNotFound, "NOT_FOUND")
	owner.Patch(student, M{"anagraphic": M{"photo": id}}).OK()
	owner.Patch("students/"+school.Person("students", "B"), M{"anagraphic": M{"photo": id}}).Invalid("anagraphic.photo")
	owner.Patch(student, M{"anagraphic": M{"photo": nil}}).OK()
	Equal(t, school.StoredFiles(), nil)
	owner.Upload("PUT", photo, "a.png", picture).OK()
	owner.Delete(photo).Is(http.StatusNoContent)
	Equal(t, school.StoredFiles(), nil)
}
