package main

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The works.
const (
	readOne      = "Read one"
	teachersPage = "Teacher's page"
	adminsPage   = "Admin's page"
	durablePatch = "Durable PATCH"
)

const (
	studentsPath = "/api/v1/students"
	pagePath     = studentsPath + "?limit=50&sort=anagraphic.lastName,anagraphic.firstName"
)

var teachersScopes = []string{"anagraphic", "contacts", "enrollment", "attendance", "scoring"}

type page struct {
	Data []json.RawMessage
	Meta struct{ Total int }
}

func idOf(record json.RawMessage) string {
	var named struct{ ID string }
	_ = json.Unmarshal(record, &named) // It has been decoded once.
	return named.ID
}

// teacher is signed in, with the answers that they must get.
type teacher struct {
	client
	memberID, recordID string
	pupils             []json.RawMessage
	page               []byte
}

// school is the demo school on a running Steward.
type school struct {
	admin      client
	adminsPage []byte
	teachers   []*teacher
}

func signIn(ctx context.Context, address, email string) (client, error) {
	var session struct {
		AccessToken string
		Memberships []struct{ TenantID, Code string }
	}
	c := client{address: address}
	err := c.do(ctx, "POST", "/api/v1/auth/login", object{"email": email, "password": password}, &session)
	for _, membership := range session.Memberships {
		if membership.Code == "demo-school" {
			c.token, c.tenantID = session.AccessToken, membership.TenantID
		}
	}
	return c, err
}

// openSchool invites some of the school's teachers.
func openSchool(ctx context.Context, address string, students, teachers int) (s *school, err error) {
	s = &school{}
	if s.admin, err = signIn(ctx, address, "admin@demo.example"); err != nil {
		return nil, err
	}
	// The other servers have no custom fields, so the demo's go.
	var custom page
	err = s.admin.do(ctx, "GET", "/api/v1/custom-fields", nil, &custom)
	for i := 0; i < len(custom.Data) && err == nil; i++ {
		err = s.admin.do(ctx, "DELETE", "/api/v1/custom-fields/"+idOf(custom.Data[i]), nil, nil)
	}
	if err != nil {
		return nil, err
	}
	if s.adminsPage, err = checkedPage(ctx, s.admin, students, 9); err != nil {
		return nil, err
	}
	var records page
	if err := s.admin.do(ctx, "GET", fmt.Sprint("/api/v1/teachers?sort=employment.employeeNumber&limit=", 4*teachers), nil, &records); err != nil {
		return nil, err
	}
	// Every fourth of the demo's teachers shares no class with the others, which allows PocketBase its fastest rules.
	for i := 0; i < len(records.Data); i += 4 {
		invited, err := s.invite(ctx, fmt.Sprintf("teacher%d@bench.example", i), idOf(records.Data[i]))
		if err != nil {
			return nil, err
		}
		s.teachers = append(s.teachers, invited)
	}
	return s, nil
}

func (s *school) invite(ctx context.Context, email, recordID string) (t *teacher, err error) {
	var answer struct{ Token, MemberID string }
	offer := object{"email": email, "roles": []string{"teacher"}, "records": []object{{"entity": "teachers", "id": recordID}}}
	if err := s.admin.do(ctx, "POST", "/api/v1/admin/invites", offer, &answer); err != nil {
		return nil, err
	}
	acceptance := object{"token": answer.Token, "firstName": "Bench", "lastName": "Teacher", "password": password}
	if err := (client{address: s.admin.address}).do(ctx, "POST", "/api/v1/invites/accept", acceptance, &answer); err != nil {
		return nil, err
	}
	t = &teacher{memberID: answer.MemberID, recordID: recordID}
	if t.client, err = signIn(ctx, s.admin.address, email); err != nil {
		return nil, err
	}
	var pupils page
	if err := t.do(ctx, "GET", studentsPath+"?limit=200", nil, &pupils); err != nil {
		return nil, err
	}
	if t.pupils = pupils.Data; len(t.pupils) < 80 || len(t.pupils) > 110 {
		return nil, fmt.Errorf("a teacher has %d pupils, and not about 100", len(t.pupils))
	}
	t.page, err = checkedPage(ctx, t.client, len(t.pupils), len(teachersScopes))
	return t, err
}

// checkedPage returns the answer with which all later ones are compared, byte for byte.
func checkedPage(ctx context.Context, c client, total, scopes int) (answer []byte, err error) {
	var decoded struct {
		Data []object
		Meta struct{ Total int }
	}
	if err := c.do(ctx, "GET", pagePath, nil, &answer); err != nil {
		return nil, err
	}
	if err := json.Unmarshal(answer, &decoded); err != nil || len(decoded.Data) != pageLength || decoded.Meta.Total != total {
		return nil, fmt.Errorf("want %d of %d students, got %.300s", pageLength, total, answer)
	}
	for _, record := range decoded.Data {
		if keys := slices.Sorted(maps.Keys(record)); len(keys) != scopes+len(strings.Fields("id createdAt updatedAt")) {
			return nil, fmt.Errorf("want %d scopes, got %v", scopes, keys)
		}
	}
	return answer, nil
}

// scripts returns each work. as says how a teacher, or for nil the admin, calls the server.
func (s *school) scripts(run string, as func(*teacher) client) map[string][]script {
	works := map[string][]script{}
	for number, t := range s.teachers {
		c := as(t)
		var reads []exchange
		var paths []string
		for _, pupil := range t.pupils {
			paths = append(paths, studentsPath+"/"+idOf(pupil))
			reads = append(reads, c.get(paths[len(paths)-1], pupil))
		}
		works[readOne] = append(works[readOne], inTurn(reads...))
		works[teachersPage] = append(works[teachersPage], inTurn(c.get(pagePath, t.page)))
		works[adminsPage] = append(works[adminsPage], inTurn(as(nil).get(pagePath, s.adminsPage)))
		written := 0
		works[durablePatch] = append(works[durablePatch], func(n int) exchange {
			// Every value is new, since a write that changes nothing is not stored.
			written++
			note := fmt.Sprintf(`"notes":"%s %d.%d"`, run, number, written)
			return c.patch(paths[n%len(paths)], `{"attendance":{`+note+"}}", note)
		})
	}
	return works
}

func (s *school) asThemselves(t *teacher) client {
	if t == nil {
		return s.admin
	}
	return t.client
}

// checkTrail wants an audit entry for each write that was answered, and an unbroken chain.
func (s *school) checkTrail(ctx context.Context, writes int) error {
	var entries page
	var verdict struct{ Intact bool }
	if err := s.admin.do(ctx, "GET", "/api/v1/admin/audit?limit=1&event=students.updated", nil, &entries); err != nil {
		return err
	}
	if err := s.admin.do(ctx, "GET", "/api/v1/admin/audit/verify", nil, &verdict); err != nil {
		return err
	}
	if entries.Meta.Total != writes || !verdict.Intact {
		return fmt.Errorf("%d writes left %d audit entries; the chain is intact: %t", writes, entries.Meta.Total, verdict.Intact)
	}
	return nil
}
