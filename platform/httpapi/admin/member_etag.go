package admin

import (
	"maps"
	"slices"

	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// memberETag changes with every change of what a member holds, an edit of one of their roles too.
func memberETag(c *httpapi.Call, memberID string) (string, error) {
	var version int64
	found, err := c.Tx.One(sqlpart.New("SELECT access_version FROM {members} m WHERE id = ?", memberID), &version)
	if !found {
		return "", fault.OrElse(err, fault.NotFound)
	}
	return etag.Version(version), err
}

// checkMemberFresh honours If-Match for the member in the path.
func checkMemberFresh(c *httpapi.Call) error {
	tag, err := memberETag(c, c.ID("id"))
	if err != nil {
		return err
	}
	return c.IfMatch().Check(tag)
}

// checkFresh is If-Match for several members, and names those who have changed.
func (b bulkChange) checkFresh(c *httpapi.Call) error {
	var stale []string
	for _, key := range slices.Sorted(maps.Keys(b.IfMatch)) {
		id, _ := store.ParseID(key)
		if !slices.Contains(b.MemberIDs, store.ID(id)) {
			return fault.Invalid("ifMatch", textNotInMemberIDs.With("id", key))
		}
		// One who has been removed has changed too.
		tag, err := memberETag(c, id)
		if err != nil && fault.As(err) == nil {
			return err
		}
		if tag != b.IfMatch[key] {
			stale = append(stale, id)
		}
	}
	if len(stale) == 0 {
		return nil
	}
	refusal := *fault.Stale
	refusal.Extra = map[string]any{"memberIds": stale}
	return &refusal
}
