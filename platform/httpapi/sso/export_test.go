package sso

import "net/http"

// UseTransport has all calls to providers go through next, within their usual bounds.
func UseTransport(next http.RoundTripper) { client.Transport = boundedTransport{next} }
