package records

import "steward/platform/store"

// EntityForm is all that a client needs to draw an entity's screens. It is the same for everyone.
type EntityForm struct {
	Key          string      `json:"key" doc:"Also the path of its routes."`
	Module       string      `json:"module"`
	Label        string      `json:"label"`
	Noun         string      `json:"noun"`
	CreateAction *string     `json:"createAction" doc:"What POST needs; null for a read-only entity, which has no history either."`
	HasNames     bool        `json:"hasNames" doc:"It has the route names."`
	Scopes       []ScopeForm `json:"scopes"`
	Links        []LinkForm  `json:"links"`
	Tables       []TableForm `json:"tables"`
}

// ScopeForm describes a scope.
type ScopeForm struct {
	Key         string      `json:"key"`
	Label       string      `json:"label"`
	Description string      `json:"description"`
	Fields      []FieldForm `json:"fields"`
}

// FieldForm describes a field.
type FieldForm struct {
	Field
	Items      []Field `json:"items" doc:"The fields of each object in a list."`
	IsNeeded   bool    `json:"isNeeded,omitzero" doc:"A record without it lists it in missingFields."`
	IsInternal bool    `json:"isInternal,omitzero" doc:"It is null under a personal profile."`
}

// LinkForm describes the links listed at <entity>/:id/<to>.
type LinkForm struct {
	To    string `json:"to"`
	Title string `json:"title"`
	Owner string `json:"owner" doc:"The entity whose scope and action govern the link."`
	Scope string `json:"scope"`
	// Action is null where write on the scope is enough.
	Action    *string     `json:"action" doc:"What changing the link needs; null for write on the scope."`
	WrittenAt string      `json:"writtenAt" doc:"The entity whose id comes first in the path of PUT and DELETE."`
	Terms     []FieldForm `json:"terms"`
}

// TableForm describes the flat rows that belong to a record.
type TableForm struct {
	Key        string      `json:"key" doc:"The rows are at <entity>/:id/<key>."`
	IsTopLevel bool        `json:"isTopLevel" doc:"The rows are at <key> instead, and parentKey says whose they are."`
	ParentKey  string      `json:"parentKey"`
	Label      string      `json:"label"`
	Noun       string      `json:"noun"`
	Scope      string      `json:"scope" doc:"Reading or changing rows needs that level of this scope on their record."`
	HoldsFiles bool        `json:"holdsFiles" doc:"A row is created by an upload."`
	CanCreate  bool        `json:"canCreate" doc:"POST takes the fields that are not read-only."`
	CanChange  bool        `json:"canChange" doc:"A row can be patched and deleted."`
	Exports    bool        `json:"exports" doc:"It has the route export, for those with that action."`
	Fields     []FieldForm `json:"fields"`
}

// Forms describes every entity.
func (r *Registry) Forms() []EntityForm {
	forms := make([]EntityForm, len(r.Entities))
	for i, e := range r.Entities {
		form := EntityForm{Key: e.Key, Module: e.Module, Label: e.Label, Noun: e.Noun, CreateAction: store.Optional(e.CreateAction), HasNames: e.IsNameable()}
		for j, scope := range e.Scopes {
			form.Scopes = append(form.Scopes, ScopeForm{scope.Key, scope.Label, scope.Description, fieldForms(e.groups[j])})
		}
		for _, l := range e.links {
			near, far := l.seenFrom(e)
			first, _ := l.Ends()
			form.Links = append(form.Links, LinkForm{
				To: far.Entity.Key, Title: near.Title, Owner: l.Owner.Entity.Key, Scope: l.Scope, Action: store.Optional(l.Action),
				WrittenAt: first.Entity.Key, Terms: fieldForms(l.terms),
			})
		}
		for _, t := range e.tables {
			if !t.IsSummary {
				form.Tables = append(form.Tables, TableForm{
					Key: t.Key, IsTopLevel: t.IsTopLevel, ParentKey: t.parent.Key, Label: t.Label, Noun: t.Noun, Scope: t.Scope,
					HoldsFiles: t.holdsFiles, CanCreate: t.CanCreate, CanChange: t.CanChange, Exports: t.Exports, Fields: fieldForms(t.groups[0]),
				})
			}
		}
		forms[i] = form
	}
	return forms
}

func fieldForms(fields []*Field) []FieldForm {
	forms := make([]FieldForm, len(fields))
	for i, field := range fields {
		forms[i] = FieldForm{Field: *field, IsNeeded: field.isNeed, IsInternal: field.isInternal}
		for _, item := range field.items {
			forms[i].Items = append(forms[i].Items, *item)
		}
	}
	return forms
}
