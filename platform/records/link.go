package records

import (
	"reflect"

	"steward/platform/access"
	"steward/platform/base/etag"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// Period is when a link counts, in the tenant's time zone. An empty end is open.
type Period struct {
	ValidFrom  *store.Date `json:"validFrom" label:"From"`
	ValidUntil *store.Date `json:"validUntil" label:"Until" doc:"The first day on which the link no longer counts."`
}

// Dates returns the period of the row that embeds it.
func (p Period) Dates() Period { return p }

// Current holds for the rows of a link table, by its alias, that count on the viewer's day.
func Current(alias string, viewer access.Viewer) sqlpart.Part {
	return sqlpart.New("("+alias+".valid_from IS NULL OR "+alias+".valid_from <= ?) AND ("+
		alias+".valid_until IS NULL OR "+alias+".valid_until > ?)", viewer.Today, viewer.Today)
}

// LinkRow is a row of a link table. It embeds Period, and has the two ids as read-only fields.
type LinkRow interface {
	store.Model
	Dates() Period
}

// End is one side of a link.
type End struct {
	Entity *Entity
	// Key is the id's name in the row, such as studentId.
	Key string
	// Title heads the list of links on a record of this entity.
	Title string
}

func (e End) column() string { return snakeCase(e.Key) }

// Relation declares a dated link between two records, such as a student and a guardian.
type Relation struct {
	// Name stands for the link in audit entries.
	Name string
	// The link is part of Scope on the Owner's record, and that scope's readers see it if they
	// also see the Other record. Changing it needs Action, or without one, write on Scope.
	Owner, Other  End
	Scope, Action string
	// UnderOther puts the routes that change the link under the Other record's path.
	UnderOther bool
}

// link is a Relation without its row type.
type link struct {
	Relation
	table string
	terms []*Field
	after []LinkRule
}

// LinkWrite is a write to the link between two records. Period is nil if the link is removed.
type LinkWrite struct {
	OwnerID, OtherID string
	Period           *Period
	// Step is as in Change. An import and a module's own code name one.
	Step string
}

// LinkRule runs after every write to a link, in its transaction.
type LinkRule func(*module.Context, LinkWrite) error

func (l *link) runRules(c *module.Context, write LinkWrite) error {
	for _, rule := range l.after {
		if err := rule(c, write); err != nil {
			return err
		}
	}
	return nil
}

func (l *link) follow(rule LinkRule) { l.after = append(l.after, rule) }

// Linker is a link, whatever its row type.
type Linker interface {
	register()
	follow(LinkRule)
}

// Link is a link whose rows are T.
type Link[T LinkRow] struct{ *link }

// DefineLink declares a link whose rows are T. It gives reach, so it is changed only by someone
// who gains nothing by it.
func DefineLink[T LinkRow](relation Relation) Link[T] {
	l := &link{Relation: relation, table: (*new(T)).TableName()}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[T]()) {
		if !field.Anonymous && field.Tag.Get("readonly") == "" {
			l.terms = append(l.terms, newField(field))
		}
	}
	return Link[T]{l}
}

func (l *link) register() {
	owner, other := l.Owner.Entity, l.Other.Entity
	owner.links, other.links = append(owner.links, l), append(other.links, l)
	other.referrers = append(other.referrers, scopeOf{owner, owner.ScopeBit(l.Scope)})
}

// seenFrom returns the end at which an entity stands, then the other one.
func (l *link) seenFrom(entity *Entity) (near, far End) {
	if l.Other.Entity == entity {
		return l.Other, l.Owner
	}
	return l.Owner, l.Other
}

// Ends returns the record under whose path the link is changed, then the other one.
func (l *link) Ends() (first, second End) {
	if l.UnderOther {
		return l.Other, l.Owner
	}
	return l.Owner, l.Other
}

// Readers is what listing the links needs.
func (l *link) Readers() access.Need { return l.Owner.Entity.ToRead(l.Scope) }

// Writers is what changing a link needs on its owner.
func (l *link) Writers() access.Need {
	if l.Action != "" {
		return l.Owner.Entity.To(l.Action)
	}
	return l.Owner.Entity.ToWrite(l.Scope)
}

// Linked is a link as it is listed from one of its records.
type Linked[T any] struct {
	ID   string  `json:"id" format:"uuid" doc:"The record at the other end."`
	Name *string `json:"name" doc:"Its name, if that is readable."`
	ETag string  `json:"etag" gorm:"-" doc:"For If-Match, when changing or removing the link."`
	Hinted
	Row T `json:",embed" gorm:"embedded"`
}

// List answers with the links of a record at one end. It shows a link only if the caller reads the
// scope on its owner, and may know the other record.
func (l Link[T]) List(c *module.Context, from End, id string, paging lists.Paging) (list lists.List[Linked[T]], err error) {
	to := l.Owner
	if from == l.Owner {
		to = l.Other
	}
	far := to.Entity.naming(c.Caller)
	shown := far.visible()
	if from == l.Owner {
		_, err = c.Require(l.Readers(), id)
	} else {
		shown = far.granted.Readable(c.Viewer, "r.id", to.Entity.ScopeBit(l.Scope))
		err = from.Entity.RequireNameable(c, id)
	}
	if err != nil {
		return list, err
	}
	order, err := far.order("")
	if err != nil {
		return list, err
	}
	rows := sqlpart.Concat("{", l.table, "} l JOIN ", to.Entity.Source, " r ON r.id = l.", to.column(),
		" WHERE ", sqlpart.And(sqlpart.New("l."+from.column()+" = ?", id), shown))
	columns := sqlpart.Concat("l.*, r.id, ", far.name(), " AS name, ", to.Entity.hint(far), " AS hint")
	// Links that count today come first, then those that will, then those that have ended.
	standing := sqlpart.New("CASE WHEN l.valid_until <= ? THEN 2 WHEN l.valid_from > ? THEN 1 ELSE 0 END",
		c.Today(), c.Today())
	order = sqlpart.Concat(standing, ", ", order, ", coalesce(l.valid_from, '')")
	list, err = lists.Query[Linked[T]](c.Tx, paging, columns, rows, order)
	for i := range list.Data {
		list.Data[i].ETag = etag.Of(list.Data[i].Row)
	}
	return list, err
}
