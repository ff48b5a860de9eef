package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"steward/modules/students"
)

type pocketBaseLogin struct{ address, email, password string }

// pocketBaseRules are the fastest that were found for a teacher, for each way of storing who is in a class.
var pocketBaseRules = []struct{ name, rule string }{
	{"PocketBase", `bench_places_via_student.class.teacher ?= @request.auth.id`},
	{"PocketBase, with one class stored on the student", `class.teacher = @request.auth.id`},
}

const (
	collections        = "/api/collections"
	pocketBaseStudents = collections + "/bench_students/records"
)

// pocketBase copies a school into a running PocketBase. Its first error stops it.
type pocketBase struct {
	client
	ctx context.Context
	err error
}

func (p *pocketBase) call(c client, method, path string, body, into any) {
	if p.err == nil {
		p.err = c.do(p.ctx, method, path, body, into)
	}
}

// shortID is the 15 characters that PocketBase wants of an id: the random end of a UUID.
func shortID(id string) string { return strings.ReplaceAll(id, "-", "")[17:] }

func setUpPocketBase(ctx context.Context, site *site, login pocketBaseLogin, s *school) (contenders []contender, _ error) {
	p := &pocketBase{client: client{address: login.address}, ctx: ctx}
	p.client = p.signIn("_superusers", login.email, login.password)
	p.define(site)
	teachers, admin := make([]client, len(s.teachers)), p.addUser(s.admin.tenantID, true)
	for i, t := range s.teachers {
		teachers[i] = p.addUser(t.recordID, false)
	}
	total := p.copySchool(s)
	for _, variant := range pocketBaseRules {
		// Each work gets the rule and the index that suit it, so that none pays for another's.
		allow := func(work string) error {
			rule, indexes := variant.rule, []string{"CREATE INDEX bench_by_class ON bench_students (class)"}
			if work == adminsPage {
				rule, indexes = "@request.auth.isAdmin = true", []string{"CREATE INDEX bench_by_name ON bench_students (anagraphic_lastName, anagraphic_firstName)"}
			}
			p.call(p.client, "PATCH", collections+"/bench_students", object{"listRule": rule, "viewRule": rule, "updateRule": rule, "indexes": indexes}, nil)
			return p.err
		}
		c := contender{name: variant.name, server: &process{address: p.address}, works: map[string][]script{}, prepare: allow}
		if err := allow(adminsPage); err != nil {
			return nil, err
		}
		c.works[adminsPage] = slices.Repeat([]script{p.pageScript(admin, "", total)}, connections)
		if err := allow(teachersPage); err != nil {
			return nil, err
		}
		for i, t := range s.teachers {
			p.addScripts(c.works, t, teachers[i], fmt.Sprint(len(contenders), " ", i))
		}
		contenders = append(contenders, c)
	}
	return contenders, p.err
}

func (p *pocketBase) signIn(collection, email, password string) client {
	var session struct{ Token string }
	p.call(client{address: p.address}, "POST", collections+"/"+collection+"/auth-with-password", object{"identity": email, "password": password}, &session)
	return client{address: p.address, token: session.Token}
}

func (p *pocketBase) addUser(id string, isAdmin bool) client {
	email := shortID(id) + "@bench.example"
	p.call(p.client, "POST", collections+"/bench_users/records", object{"id": shortID(id), "email": email, "password": password, "passwordConfirm": password, "isAdmin": isAdmin}, nil)
	return p.signIn("bench_users", email, password)
}

// flatFields names the fields of some scopes, or of all, as PocketBase has them.
func flatFields(scopes ...string) (names []string) {
	for i, scope := range students.Students.Scopes {
		for _, field := range students.Students.Fields(i) {
			if len(scopes) == 0 || slices.Contains(scopes, scope.Key) {
				names = append(names, scope.Key+"_"+field.Key)
			}
		}
	}
	return names
}

func (p *pocketBase) define(site *site) {
	add := func(name, kind string, fields []object, indexed ...string) string {
		var indexes []string
		for i, columns := range indexed {
			indexes = append(indexes, fmt.Sprintf("CREATE INDEX %s_%d ON %[1]s (%[3]s)", name, i, columns))
		}
		var made struct{ ID string }
		if p.call(p.client, "POST", collections, object{"name": name, "type": kind, "fields": fields, "indexes": indexes}, &made); p.err == nil {
			site.undo = append(site.undo, func() error { return p.do(context.WithoutCancel(p.ctx), "DELETE", collections+"/"+name, nil, nil) })
		}
		return made.ID
	}
	relation := func(name, target string) object {
		return object{"name": name, "type": "relation", "collectionId": target, "maxSelect": 1}
	}
	users := add("bench_users", "auth", []object{{"name": "isAdmin", "type": "bool"}})
	classes := add("bench_classes", "base", []object{relation("teacher", users)}, "teacher")
	fields := []object{relation("class", classes), {"name": "createdAt", "type": "autodate", "onCreate": true}, {"name": "updatedAt", "type": "autodate", "onCreate": true, "onUpdate": true}}
	for _, name := range flatFields() {
		fields = append(fields, object{"name": name, "type": "text"})
	}
	pupils := add("bench_students", "base", fields)
	add("bench_places", "base", []object{relation("class", classes), relation("student", pupils)}, "student, class", "class, student")
}

// all reads every page of one of Steward's lists.
func (p *pocketBase) all(admin client, path string) (records []json.RawMessage) {
	for number := 1; ; number++ {
		var next page
		if p.call(admin, "GET", fmt.Sprintf("/api/v1/%s?limit=200&page=%d", path, number), nil, &next); len(next.Data) == 0 {
			return records
		}
		records = append(records, next.Data...)
	}
}

func (p *pocketBase) copySchool(s *school) (total int) {
	classOf := map[string]string{}
	for _, class := range p.all(s.admin, "classes") {
		teacherID := ""
		for _, link := range p.all(s.admin, "classes/"+idOf(class)+"/teachers") {
			if slices.ContainsFunc(s.teachers, func(t *teacher) bool { return t.recordID == idOf(link) }) {
				teacherID = shortID(idOf(link))
			}
		}
		p.call(p.client, "POST", collections+"/bench_classes/records", object{"id": shortID(idOf(class)), "teacher": teacherID}, nil)
		for _, link := range p.all(s.admin, "classes/"+idOf(class)+"/students") {
			classOf[idOf(link)] = shortID(idOf(class))
		}
	}
	everyone := p.all(s.admin, "students")
	group, ctx := errgroup.WithContext(p.ctx)
	group.SetLimit(2)
	for _, student := range everyone {
		group.Go(func() error {
			id := idOf(student)
			if err := p.do(ctx, "POST", pocketBaseStudents, flatten(student, object{"id": shortID(id), "class": classOf[id]}), nil); err != nil || classOf[id] == "" {
				return err
			}
			return p.do(ctx, "POST", collections+"/bench_places/records", object{"class": classOf[id], "student": shortID(id)}, nil)
		})
	}
	p.err = errors.Join(p.err, group.Wait())
	return len(everyone)
}

func flatten(student json.RawMessage, flat object) object {
	var groups object
	_ = json.Unmarshal(student, &groups) // It has been decoded once.
	for scope, group := range groups {
		fields, _ := group.(object)
		for key, value := range fields {
			if value != nil && key != "customFields" && key != "missingFields" {
				flat[scope+"_"+key] = fmt.Sprint(value)
			}
		}
	}
	return flat
}

// addScripts has a teacher ask for the fields that Steward shows them, since PocketBase has no rules for fields by role.
func (p *pocketBase) addScripts(works map[string][]script, t *teacher, c client, run string) {
	fields := "fields=" + url.QueryEscape("id,createdAt,updatedAt,"+strings.Join(flatFields(teachersScopes...), ","))
	var reads []exchange
	var paths []string
	for _, pupil := range t.pupils {
		id := shortID(idOf(pupil))
		paths = append(paths, pocketBaseStudents+"/"+id+"?"+fields)
		reads = append(reads, c.get(paths[len(paths)-1], []byte(`"id":"`+id+`"`)))
	}
	works[readOne] = append(works[readOne], inTurn(reads...))
	works[teachersPage] = append(works[teachersPage], p.pageScript(c, fields, len(t.pupils)))
	written := 0
	works[durablePatch] = append(works[durablePatch], func(n int) exchange {
		written++
		note := fmt.Sprintf(`"attendance_notes":"%s.%d"`, run, written)
		return c.patch(paths[n%len(paths)], "{"+note+"}", note)
	})
}

func (p *pocketBase) pageScript(c client, fields string, total int) script {
	path := pocketBaseStudents + "?perPage=50&sort=anagraphic_lastName,anagraphic_firstName&" + fields
	var first struct {
		Items      []object
		TotalItems int
	}
	if p.call(c, "GET", path, nil, &first); p.err == nil && (len(first.Items) != pageLength || first.TotalItems != total) {
		p.err = fmt.Errorf("want %d of %d students, got %d of %d", pageLength, total, len(first.Items), first.TotalItems)
	}
	return inTurn(c.get(path, fmt.Appendf(nil, `"totalItems":%d`, total)))
}
