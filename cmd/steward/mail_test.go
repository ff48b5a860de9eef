package main

import (
	"os"
	"path/filepath"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestMailFromTheCommandLine(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	server := Start(t, box.Connect)
	settings := " --mail-from steward@hill.example --smtp-url " + box.URL
	Contains(t, run(t, server.Store, "mail test --to it@hill.example"), "failed: ", "--smtp-url")
	Contains(t, run(t, server.Store, "mail test --to it@hill.example"+settings), "took a message")
	Equal(t, box.One(server).To, "it@hill.example")
	untrusted := run(t, server.Store, "mail test --to it@hill.example --mail-from steward@hill.example --smtp-url "+NewSecureMailbox(t, "smtps").URL)
	Contains(t, untrusted, "failed: ", "certificate")
	Lacks(t, untrusted, SMTPPassword)

	Contains(t, run(t, server.Store, seedHill+settings), "failed: ", "--public-url")
	settings += " --public-url https://hill.example"
	printed := run(t, server.Store, seedHill+settings)
	Equal(t, len(box.Arrived()), 0)
	Contains(t, printed, "will mail", box.One(server).Link())

	file := filepath.Join(t.TempDir(), "tenants.yaml")
	Must(t, os.WriteFile(file, []byte("tenants: [{code: hill, name: Hill, package: school, invites: [{email: ada@hill.example}]}]"), 0o600))
	Contains(t, run(t, server.Store, "seed file --dry-run "+file+settings), "nothing was saved")
	Equal(t, len(box.Take(server)), 0)
	printed = run(t, server.Store, "seed file "+file+settings)
	Contains(t, printed, box.One(server).Link())
}
