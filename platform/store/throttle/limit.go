package throttle

import (
	"net/netip"

	"steward/platform/base/fault"
	"steward/platform/messages"
	"steward/platform/store"
)

// Limit is a counter that refuses once it is full.
type Limit struct {
	Counter
	Most int
	text messages.Text
}

// Limit allows most events in a window. The text is that of the 429.
func (c Counter) Limit(most int, text messages.Text) Limit { return Limit{c, most, text} }

// Check refuses if no further event is allowed.
func (l Limit) Check(tx *store.Tx) error { return l.refuseFrom(tx, l.Most) }

func (l Limit) refuseFrom(tx *store.Tx, refused int) error {
	hits, left, err := l.Count(tx)
	if err == nil && hits >= refused {
		return fault.TooFast(l.text, left)
	}
	return err
}

// Spend counts one event against each limit, and refuses if that is one too many. It counts
// first, which makes concurrent transactions take turns.
func Spend(tx *store.Tx, limits ...Limit) error {
	for _, limit := range limits {
		if _, err := limit.Add(tx, 1); err != nil {
			return err
		}
		if err := limit.refuseFrom(tx, limit.Most+1); err != nil {
			return err
		}
	}
	return nil
}

// Network is what an address is counted as. With IPv6 one subscriber has a whole /64.
func Network(address string) string {
	const subscriberBits = 64
	parsed, err := netip.ParseAddr(address)
	if err != nil {
		return address
	}
	if parsed = parsed.Unmap(); parsed.Is4() {
		return parsed.String()
	}
	return netip.PrefixFrom(parsed, subscriberBits).Masked().String()
}
