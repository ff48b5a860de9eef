package web

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
)

func ask(t *testing.T, method, path, acceptEncoding string) *httptest.ResponseRecorder {
	t.Helper()
	request, answer := httptest.NewRequestWithContext(t.Context(), method, path, nil), httptest.NewRecorder()
	request.Header.Set("Accept-Encoding", acceptEncoding)
	Handler().ServeHTTP(answer, request)
	return answer
}

func filesOfPage(t *testing.T) (paths []string) {
	t.Helper()
	page := ask(t, http.MethodGet, "/", "").Body.String()
	for _, match := range regexp.MustCompile(`(?:src|href)="([^"]+)"`).FindAllStringSubmatch(page, -1) {
		paths = append(paths, match[1])
	}
	if len(paths) < 3 {
		t.Fatalf("the page names %v, want an icon, a script and styles", paths)
	}
	return paths
}

func TestRoutesGetThePageAndMissingFilesDoNot(t *testing.T) {
	for path, isPage := range map[string]bool{
		"/": true, "/invite": true, "/records/students/1": true, "/roles/v1.2": true,
		"/assets/": false, "/assets/gone.js": false, "/assets/../web.go": false, "/favicon.ico": false,
	} {
		want := http.StatusNotFound
		if isPage {
			want = http.StatusOK
		}
		answer := ask(t, http.MethodGet, path, "")
		if answer.Code != want || strings.Contains(answer.Body.String(), `id="root"`) != isPage {
			t.Errorf("%s: got %d %q, want %d", path, answer.Code, answer.Body, want)
		}
		if got := answer.Header().Get("Cache-Control"); got != "no-store" {
			t.Errorf("%s may be cached: %q", path, got)
		}
	}
}

func TestEachPageHasAStrictPolicyWithItsOwnNonce(t *testing.T) {
	nonces := map[string]bool{}
	for range 2 {
		answer := ask(t, http.MethodGet, "/", "")
		policy := answer.Header().Get("Content-Security-Policy")
		match := regexp.MustCompile(`^default-src 'none'; script-src 'self';.*frame-ancestors 'none'; style-src 'self' 'nonce-(\w{22,})'$`).FindStringSubmatch(policy)
		if match == nil || strings.Contains(policy, "unsafe") {
			t.Fatalf("the policy is %q", policy)
		}
		if page := answer.Body.String(); !strings.Contains(page, `property="csp-nonce" nonce="`+match[1]+`"`) || strings.Contains(page, noncePlaceholder) {
			t.Errorf("the page lacks the nonce %s:\n%s", match[1], page)
		}
		nonces[match[1]] = true
	}
	if len(nonces) != 2 {
		t.Error("two answers share a nonce")
	}
}

func TestThePageNamesOnlyFilesThatAreServed(t *testing.T) {
	for _, path := range filesOfPage(t) {
		answer := ask(t, http.MethodGet, path, "")
		header := answer.Header()
		if answer.Code != http.StatusOK || strings.HasPrefix(header.Get("Content-Type"), "text/html") || header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: got %d %v", path, answer.Code, header)
		}
		if strings.Contains(header.Get("Cache-Control"), "immutable") != strings.HasPrefix(path, hashedFolder) {
			t.Errorf("%s is cached as %q", path, header.Get("Cache-Control"))
		}
		if head := ask(t, http.MethodHead, path, ""); head.Body.Len() > 0 || head.Header().Get("Content-Length") != header.Get("Content-Length") {
			t.Errorf("HEAD %s: got %d bytes and %v", path, head.Body.Len(), head.Header())
		}
	}
}

func TestGzipGoesToThoseWhoAcceptIt(t *testing.T) {
	script := filesOfPage(t)[1]
	plain := ask(t, http.MethodGet, script, "").Body.String()
	for offer, isZipped := range map[string]bool{"gzip": true, "br, gzip;q=0.5": true, "br": false, "gzip; q=0": false} {
		answer := ask(t, http.MethodGet, script, offer)
		if (answer.Header().Get("Content-Encoding") == "gzip") != isZipped || answer.Header().Get("Vary") != "Accept-Encoding" {
			t.Fatalf("%q: got %v", offer, answer.Header())
		}
		var body io.Reader = answer.Body
		if isZipped {
			var err error
			if body, err = gzip.NewReader(body); err != nil {
				t.Fatal(err)
			}
		}
		if got, err := io.ReadAll(body); err != nil || string(got) != plain {
			t.Errorf("%q: the content differs (%v)", offer, err)
		}
	}
}
