package admin

import (
	"strings"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fold"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

type actorQuery struct {
	lists.Paging
	Q        string `json:"q" validate:"max=200" doc:"Words to find in names."`
	IsMember *bool  `json:"isMember"`
}

// auditActor holds no email, since the trail shows none.
type auditActor struct {
	ID       string `json:"id" format:"uuid" doc:"A user's id."`
	Name     string `json:"name"`
	IsMember bool   `json:"isMember"`
}

func listActors(c *httpapi.Call, query actorQuery) (list lists.List[auditActor], err error) {
	conditions := []sqlpart.Part{sqlpart.New("EXISTS (SELECT 1 FROM {audit_entries} e WHERE e.actor_id = a.id)")}
	if query.IsMember != nil {
		conditions = append(conditions, sqlpart.New("(m.id IS NOT NULL) = ?", *query.IsMember))
	}
	for word := range strings.FieldsSeq(fold.Key(query.Q)) {
		conditions = append(conditions, sqlpart.Contains(sqlpart.New("a.first_name_key || ' ' || a.last_name_key"), word))
	}
	type row struct {
		ID, FirstName, LastName string
		IsMember                bool
	}
	page, err := lists.Query[row](c.Tx, query.Paging,
		sqlpart.New("a.id, a.first_name, a.last_name, m.id IS NOT NULL AS is_member"),
		sqlpart.Concat("accounts a LEFT JOIN {members} m ON m.user_id = a.id WHERE ", sqlpart.And(conditions...)),
		sqlpart.New("a.last_name_key, a.first_name_key, a.id"))
	list.Meta = page.Meta
	for _, found := range page.Data {
		account := identity.Account{FirstName: found.FirstName, LastName: found.LastName}
		list.Data = append(list.Data, auditActor{found.ID, account.DisplayName(), found.IsMember})
	}
	return list, err
}

// userBehind takes the id of a user or of a membership, also of one that has been removed.
func userBehind(tx *store.Tx, id store.ID) (string, error) {
	var userID, details string
	if found, err := tx.One(sqlpart.New("SELECT user_id FROM {members} m WHERE id = ?", id), &userID); found || err != nil {
		return userID, err
	}
	removal := sqlpart.New("SELECT details FROM {audit_entries} e WHERE record_id = ? AND event = 'member.removed'", id)
	if found, err := tx.One(removal, &details); !found || err != nil {
		return string(id), err
	}
	var removed struct {
		UserID string `json:"userId"`
	}
	err := json.Unmarshal([]byte(details), &removed)
	return removed.UserID, err
}
