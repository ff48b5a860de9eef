package apptest

import (
	"compress/zlib"
	"encoding/csv"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
)

// StoredFiles lists the uploads that are on disk, as tenant/record/file.
func (s *Server) StoredFiles() (found []string) {
	s.t.Helper()
	root := filepath.Join(s.Store.Dir, "uploads")
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found = append(found, filepath.ToSlash(strings.TrimPrefix(path, root))[1:])
		}
		return err
	})
	if !errors.Is(err, fs.ErrNotExist) {
		Must(s.t, err)
	}
	return found
}

// Column wants a CSV file, and returns the cells under one heading, or nil if it has none such.
func (r *Reply) Column(heading string) (cells []string) {
	r.t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(r.OK().Text, "\uFEFF"))).ReadAll()
	Must(r.t, err)
	for i, title := range rows[0] {
		for j := 1; title == heading && j < len(rows); j++ {
			cells = append(cells, rows[j][i])
		}
	}
	return cells
}

// PDFText wants a PDF, and returns its pages' drawing commands, in which ASCII text can be found.
func (r *Reply) PDFText() string {
	r.t.Helper()
	if !strings.HasPrefix(r.OK().Text, "%PDF") {
		r.t.Fatalf("%s: not a PDF: %.200s", r.request, r.Text)
	}
	return TextOfPDF(r.Text)
}

// TextOfPDF is PDFText for a file that is no answer.
func TextOfPDF(file string) (text string) {
	for _, stream := range strings.Split(file, "\nstream\n")[1:] {
		if inflated, err := zlib.NewReader(strings.NewReader(stream)); err == nil {
			if content, _ := io.ReadAll(inflated); strings.Contains(string(content), ")Tj") {
				text += strings.ReplaceAll(string(content), "\x00", "")
			}
		}
	}
	return text
}

// FailAt runs work while each statement that has some text in it fails.
func (s *Server) FailAt(text string, work func()) {
	s.Observe(func(statement string) error {
		if strings.Contains(statement, text) {
			return errors.New("injected")
		}
		return nil
	}, work)
}
