package apptest

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"strings"
	"time"
)

// M is a JSON object.
type M = map[string]any

// Client calls a server as one user in one tenant.
type Client struct {
	T      T
	Server *Server
	// Token and Org are left out of a request when empty.
	Token, Org   string
	RefreshToken string
	Header       http.Header

	Email, UserID, MemberID string
	// RecordID is the member's own record, and ClassID the class of a teacher made by Teacher.
	RecordID, ClassID string

	expires time.Time
}

// Anonymous returns a client that is not signed in.
func (s *Server) Anonymous() *Client { return &Client{T: s.t, Server: s} }

// Login signs in with Password, under a profile if one is given.
func (s *Server) Login(email, org string, profile ...string) *Client {
	s.t.Helper()
	body := M{"email": email, "password": Password}
	if len(profile) > 0 {
		body["profile"] = profile[0]
	}
	c := &Client{T: s.t, Server: s, Org: org, Email: email}
	c.keep(s.Anonymous().Post("auth/login", body).OK())
	return c
}

func (c *Client) keep(session *Reply) {
	c.Token, c.RefreshToken, c.UserID = session.String("accessToken"), session.String("refreshToken"), session.String("user.id")
	c.expires = time.Unix(int64(session.Int("accessTokenExpiresAt")), 0)
}

func (c *Client) changed(change func(*Client)) *Client {
	c.keepFresh()
	copied := *c
	copied.expires = time.Time{}
	change(&copied)
	return &copied
}

// At returns a copy that names another tenant, or none. A copy never refreshes its token.
func (c *Client) At(org string) *Client { return c.changed(func(c *Client) { c.Org = org }) }

// As returns a copy with another token.
func (c *Client) As(token string) *Client { return c.changed(func(c *Client) { c.Token = token }) }

// On returns a copy that calls another node.
func (c *Client) On(node *Server) *Client { return c.changed(func(c *Client) { c.Server = node }) }

// For returns a copy that reports to another test, such as a subtest.
func (c *Client) For(t T) *Client { return c.changed(func(c *Client) { c.T = t }) }

// With returns a copy that sends one more header.
func (c *Client) With(name, value string) *Client {
	return c.changed(func(c *Client) {
		header := http.Header{}
		maps.Copy(header, c.Header.Clone())
		header.Add(name, value)
		c.Header = header
	})
}

// Path is where the client's member is administered.
func (c *Client) Path() string { return "admin/members/" + c.MemberID }

func (c *Client) keepFresh() {
	if !c.expires.IsZero() && !c.Server.Now().Before(c.expires) {
		c.keep(c.Server.Anonymous().Post("auth/refresh", M{"refreshToken": c.RefreshToken}).OK())
	}
}

// Call sends a request. A path without a leading slash is under /api/v1/; a string body goes as it is.
func (c *Client) Call(method, path string, body any) *Reply {
	c.T.Helper()
	c.keepFresh()
	if !strings.HasPrefix(path, "/") {
		path = "/api/v1/" + path
	}
	text, isText := body.(string)
	if !isText && body != nil {
		encoded, err := json.Marshal(body)
		Must(c.T, err)
		text = string(encoded)
	}
	request, err := http.NewRequestWithContext(c.Server.t.Context(), method, c.Server.URL+path, strings.NewReader(text))
	Must(c.T, err)
	maps.Copy(request.Header, c.Header.Clone())
	if request.Header.Get("Content-Type") == "" {
		request.Header.Set("Content-Type", "application/json")
	}
	if c.Token != "" {
		request.Header.Set("Authorization", "Bearer "+c.Token)
	}
	if c.Org != "" {
		request.Header.Add("x-org", c.Org)
	}
	response, err := c.Server.http.Client().Do(request)
	Must(c.T, err)
	defer func() { Must(c.T, response.Body.Close()) }()
	answer, err := io.ReadAll(response.Body)
	Must(c.T, err)
	reply := &Reply{t: c.T, request: method + " " + path, Status: response.StatusCode, Header: response.Header, Text: string(answer)}
	if strings.Contains(response.Header.Get("Content-Type"), "json") {
		Must(c.T, json.NewDecoder(bytes.NewReader(answer)).Decode(&reply.value))
	}
	checkAgainstOpenAPI(c.T, request, reply)
	return reply
}

// Upload sends one file as a browser would.
func (c *Client) Upload(method, path, name, content string) *Reply {
	c.T.Helper()
	var body strings.Builder
	form := multipart.NewWriter(&body)
	file, err := form.CreateFormFile("file", name)
	Must(c.T, err)
	_, err = io.WriteString(file, content)
	Must(c.T, errors.Join(err, form.Close()))
	return c.With("Content-Type", form.FormDataContentType()).Call(method, path, body.String())
}

// Get reads.
func (c *Client) Get(path string) *Reply { c.T.Helper(); return c.Call(http.MethodGet, path, nil) }

// Post creates or acts.
func (c *Client) Post(path string, body any) *Reply {
	c.T.Helper()
	return c.Call(http.MethodPost, path, body)
}

// Put sets.
func (c *Client) Put(path string, body any) *Reply {
	c.T.Helper()
	return c.Call(http.MethodPut, path, body)
}

// Patch merges.
func (c *Client) Patch(path string, body any) *Reply {
	c.T.Helper()
	return c.Call(http.MethodPatch, path, body)
}

// Delete removes.
func (c *Client) Delete(path string) *Reply {
	c.T.Helper()
	return c.Call(http.MethodDelete, path, nil)
}

// Create posts, wants a 201, and returns the id.
func (c *Client) Create(path string, body any) string {
	c.T.Helper()
	return c.Post(path, body).Is(http.StatusCreated).String("id")
}

// IDs returns the ids in a list.
func (c *Client) IDs(path string) []string {
	c.T.Helper()
	return c.Get(path).OK().Strings("data.*.id")
}
