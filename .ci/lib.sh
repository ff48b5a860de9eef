# Shared by the scripts in this folder.

linter_version=2.15.0

# A test that runs things at the same time has Concurrent in its name.
mapfile -t racing_packages < <(git grep --untracked -l '^func Test.*Concurrent' -- '*_test.go' | xargs -r -n1 dirname | sort -u | sed 's|^|./|')

step() { printf '\n== %s (%d s)\n' "$1" "$SECONDS"; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
	as_root apt-get update -qq
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"
}

install_linter() {
	PATH="$PWD/.tools:$(go env GOPATH)/bin:$PATH"
	if ! golangci-lint version 2>/dev/null | grep -qF " $linter_version "; then
		GOBIN=$PWD/.tools go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$linter_version"
		hash -r
	fi
}

as_postgres() { (cd / && as_root runuser -u postgres -- "$@"); }

# Sets postgres_url: STEWARD_TEST_DATABASE_URL if given, else a fresh database on the local
# server, with a superuser that lasts as long as this script.
start_postgres() {
	postgres_url=${STEWARD_TEST_DATABASE_URL:-}
	[ -z "$postgres_url" ] || return 0
	command -v pg_ctlcluster >/dev/null || apt_install postgresql
	if ! pg_isready -q -h 127.0.0.1; then
		as_root pg_ctlcluster --skip-systemctl-redirect "$(ls /etc/postgresql | sort -n | tail -n 1)" main start
		for _ in $(seq 30); do pg_isready -q -h 127.0.0.1 && break; sleep 1; done
	fi
	local name="steward_ci_$$" password
	password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
	as_postgres psql -q -v ON_ERROR_STOP=1 -c "CREATE ROLE $name SUPERUSER LOGIN PASSWORD '$password'" -c "CREATE DATABASE $name OWNER $name" \
		-c "ALTER DATABASE $name SET synchronous_commit = off"
	trap "as_postgres psql -q -c 'DROP DATABASE $name WITH (FORCE)' -c 'DROP ROLE $name'" EXIT
	postgres_url="postgres://$name:$password@127.0.0.1/$name?sslmode=disable"
}
