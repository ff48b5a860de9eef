package httpapi

import (
	"strings"

	"steward/platform/base/etag"
)

// IfMatch is the tags in the request's If-Match. A weak tag counts, since proxies that compress weaken tags.
func (c *Call) IfMatch() (tags etag.Match) {
	header := strings.Join(c.Request().Header.Values("If-Match"), ",")
	if header == "" {
		return nil
	}
	for given := range strings.SplitSeq(header, ",") {
		tags = append(tags, strings.TrimPrefix(strings.TrimSpace(given), "W/"))
	}
	return tags
}
