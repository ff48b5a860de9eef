package httpapi

import (
	"fmt"
	"io"
	"runtime"

	"steward/platform/base/schema"
	"steward/platform/base/secret"
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/store"
)

// parsing caps the requests that hold a parsed file, which is many times its size.
var parsing = make(chan struct{}, min(4, max(2, runtime.GOMAXPROCS(0))))

// RunOnFile adapts a function that takes a file and a query. parse runs once the caller has
// passed the gates, and outside any transaction, so that a slow file holds no lock.
func RunOnFile[Query, Parsed, Out any](parse func(content []byte, query Query) (Parsed, error), work func(*module.Context, Parsed, Query) (Out, error)) Endpoint {
	type submission struct {
		parsed Parsed
		query  Query
	}
	endpoint := answering[Out]()
	endpoint.takesFile, endpoint.query = true, schema.For[Query](schema.Input)
	endpoint.parse = func(c *Call, content []byte) (_ any, err error) {
		var s submission
		if err = strict.DecodeQuery(c.Request().URL.RawQuery, &s.query); err == nil {
			s.parsed, err = parse(content, s.query)
		}
		return s, err
	}
	endpoint.run = func(c *Call) (any, error) {
		s, _ := c.parsed.(submission)
		return work(c.Context, s.parsed, s.query)
	}
	return endpoint
}

func (c *Call) receiveToParse(tenantID string) (release func(), err error) {
	release = func() {}
	var content []byte
	if err = c.Env.DB.Read(c.Request().Context(), tenantID, func(tx *store.Tx) error { return c.admit(tx, nil) }); err == nil {
		c.extendDeadlines()
		_, err = c.readFile(files.MaxParsedSize, files.ErrTooLargeToParse, func(_ string, file io.Reader) (err error) {
			content, err = io.ReadAll(file)
			return err
		})
	}
	if c.drainUnless(err) != nil {
		return release, err
	}
	select {
	case parsing <- struct{}{}:
	case <-c.Request().Context().Done():
		return release, c.Request().Context().Err()
	}
	release = func() { <-parsing }
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic while parsing a file: %v", cause)
		}
	}()
	c.body = fmt.Appendf(nil, "%q", secret.Digest(c.Request().URL.RawQuery, string(content)))
	c.parsed, err = c.route.endpoint.parse(c, content)
	return release, err
}
