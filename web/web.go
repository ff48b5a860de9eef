// Package web serves the built web app, which is embedded in the program.
package web

import (
	"bytes"
	"compress/gzip"
	"crypto/rand"
	"embed"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
)

//go:embed all:dist
var built embed.FS

const (
	// noncePlaceholder is what vite.config.ts leaves in index.html.
	noncePlaceholder = "__CSP_NONCE__"
	// The name of each file in hashedFolder changes with its content.
	hashedFolder = "/assets/"
	basePolicy   = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; font-src 'self'; " +
		"base-uri 'none'; form-action 'self'; frame-ancestors 'none'; style-src 'self'"
)

// contentTypes does not ask the machine, whose own table may call a script plain text.
var contentTypes = map[string]string{
	".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml",
}

// file does its work on first use, so that a server holds only what browsers have asked for.
type file struct {
	plain, gzipped func() []byte
}

type app struct {
	page  []byte
	files map[string]file
}

// Handler serves the app's files, and its page for every path that could be one of its routes.
var Handler = sync.OnceValue(func() http.Handler {
	served := &app{files: map[string]file{}}
	err := fs.WalkDir(built, "dist", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		plain := sync.OnceValue(func() []byte {
			content, _ := built.ReadFile(name) // Embedded files are always readable.
			return content
		})
		if name == "dist/index.html" {
			served.page = plain()
		} else {
			served.files[strings.TrimPrefix(name, "dist")] = file{plain, sync.OnceValue(func() []byte { return compress(plain()) })}
		}
		return nil
	})
	if err != nil {
		panic(err) // Embedded files are always readable.
	}
	return served
})

func (a *app) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", basePolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("X-Frame-Options", "DENY")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Cross-Origin-Opener-Policy", "same-origin")
	header.Set("Permissions-Policy", "camera=(), microphone=(), geolocation=()")
	header.Set("Cache-Control", "no-store")

	name := r.URL.Path
	if found, exists := a.files[name]; exists {
		found.serve(w, r)
	} else if isFileName(name) {
		http.NotFound(w, r)
	} else {
		a.servePage(w, r)
	}
}

// isFileName keeps the page from standing in for a missing script or icon.
func isFileName(name string) bool {
	return strings.HasPrefix(name, hashedFolder) || (path.Dir(name) == "/" && path.Ext(name) != "")
}

// servePage allows only the style tags that carry this answer's nonce.
func (a *app) servePage(w http.ResponseWriter, r *http.Request) {
	nonce := rand.Text()
	w.Header().Set("Content-Security-Policy", basePolicy+" 'nonce-"+nonce+"'")
	write(w, r, "text/html; charset=utf-8", bytes.ReplaceAll(a.page, []byte(noncePlaceholder), []byte(nonce)))
}

func (f file) serve(w http.ResponseWriter, r *http.Request) {
	header, body := w.Header(), f.plain()
	contentType, known := contentTypes[path.Ext(r.URL.Path)]
	if !known {
		contentType = http.DetectContentType(body)
	}
	header.Set("Vary", "Accept-Encoding")
	header.Set("Cache-Control", "public, max-age=3600")
	if strings.HasPrefix(r.URL.Path, hashedFolder) {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	if acceptsGzip(r) && len(f.gzipped()) < len(body) {
		header.Set("Content-Encoding", "gzip")
		body = f.gzipped()
	}
	write(w, r, contentType, body)
}

func write(w http.ResponseWriter, r *http.Request, contentType string, body []byte) {
	w.Header().Set("Content-Type", contentType)
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(http.StatusOK)
	if r.Method != http.MethodHead {
		_, _ = w.Write(body) // Only a client that has gone makes this fail.
	}
}

func acceptsGzip(r *http.Request) bool {
	for offer := range strings.SplitSeq(strings.ReplaceAll(r.Header.Get("Accept-Encoding"), " ", ""), ",") {
		if coding, quality, hasQuality := strings.Cut(offer, ";q="); strings.EqualFold(coding, "gzip") {
			weight, _ := strconv.ParseFloat(quality, 64)
			return !hasQuality || weight > 0
		}
	}
	return false
}

// compress ignores errors, since the level is valid and a buffer takes every write.
func compress(content []byte) []byte {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, _ = writer.Write(content)
	_ = writer.Close()
	return packed.Bytes()
}
