package main

import (
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestABadIssuerStopsTheStart(t *testing.T) {
	t.Parallel()
	line := "serve --addr 127.0.0.1:0 --oidc-issuers https://id.example.org,http://id.example.org"
	Contains(t, run(t, NewStore(t), line), "failed: ", `--oidc-issuers: "http://id.example.org" must use https`)
}
