package httpapi_test

import (
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
)

const rateLimit = 20

// limitedNode has a clock that moves only by advance.
func limitedNode(school *Tenant) (node *Server, advance func(time.Duration)) {
	var passed atomic.Int64
	start := school.Now()
	node = school.SecondNode(func(config *app.Config) {
		config.RateLimit, config.Store.Clock = rateLimit, func() time.Time { return start.Add(time.Duration(passed.Load())) }
	})
	return node, func(by time.Duration) { passed.Add(int64(by)) }
}

func served(client *Client, path string) (count int) {
	for count <= rateLimit && client.Get(path).Status == http.StatusOK {
		count++
	}
	return count
}

func TestAMemberHasOneAllowance(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member, other := school.Join("secretary"), school.Join("secretary")
	elsewhere := school.AddTenant("school").Admit(member, "secretary")
	first, id := member.Key()
	second, _ := member.Key()
	ended := school.Login(member.Email, school.ID)
	ended.Post("auth/logout", nil).OK()
	viewing := school.Owner.As(school.Owner.Post("admin/view-as", M{"memberId": other.MemberID}).OK().String("accessToken"))
	node, advance := limitedNode(school)
	member, first, second = member.On(node), first.On(node), second.On(node)

	for range rateLimit {
		ended.On(node).Get("rooms").Is(http.StatusUnauthorized)
	}
	Equal(t, served(first, "rooms"), 18)
	second.Get("rooms").Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS")
	member.Delete("api-keys/" + id).OK()
	Equal(t, served(member, "rooms"), 1)
	Equal(t, node.Statements(func() {
		Equal(t, member.Post("rooms", M{}).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS").Header.Get("Retry-After"), "3")
		Equal(t, second.Post("rooms", M{}).Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS").Header.Get("Retry-After"), "9")
	}), nil)

	Equal(t, served(viewing.On(node), "rooms"), rateLimit)
	Equal(t, served(other.On(node), "rooms"), rateLimit)
	Equal(t, served(elsewhere.On(node), "rooms"), rateLimit)
	Equal(t, served(member, "auth/account"), rateLimit)
	advance(4 * time.Second)
	Equal(t, served(member, "rooms"), 1)
	advance(5 * time.Minute)
	Equal(t, served(member, "rooms"), rateLimit)
}

func TestConcurrentRequestsShareTheAllowance(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	node, _ := limitedNode(school)
	owner := school.Owner.On(node)
	var passed atomic.Int64
	var requests sync.WaitGroup
	for range 2 * rateLimit {
		requests.Go(func() {
			if owner.Get("rooms").Status == http.StatusOK {
				passed.Add(1)
			}
		})
	}
	requests.Wait()
	Equal(t, passed.Load(), rateLimit)
}

func TestABoundSessionSpendsOnlyItsTenantsAllowance(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	elsewhere, bound := school.AddTenant("school").Admit(school.Owner, "secretary"), school.BoundSession(school.Owner)
	node, _ := limitedNode(school)
	bound = bound.On(node)
	Equal(t, served(elsewhere.On(node), "rooms"), rateLimit)
	bound.At(elsewhere.Org).Get("rooms").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Equal(t, served(bound, "auth/account"), rateLimit-1)
	Equal(t, served(bound, "rooms"), 0)
	Equal(t, served(school.Owner.On(node), "auth/account"), rateLimit)
}
