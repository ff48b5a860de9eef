package httpapi

import (
	"crypto/rand"
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/labstack/echo/v5"

	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/messages"
	"steward/platform/store"
)

const jsonType = "application/json"

// ErrorBody is the form of every refusal.
type ErrorBody struct {
	StatusCode int                `json:"statusCode"`
	Code       string             `json:"code"`
	Message    string             `json:"message"`
	Text       messages.Text      `json:",embed"`
	RequestID  string             `json:"requestId"`
	Errors     []fault.FieldError `json:"errors,omitempty"`
	// Extra holds keys that only some codes have.
	Extra map[string]any `json:",embed"`
}

// NewErrorBody is what a client is told of a refusal.
func NewErrorBody(refusal *fault.Error, requestID string) ErrorBody {
	return ErrorBody{
		StatusCode: refusal.Status, Code: refusal.Code, Message: refusal.Message, Text: refusal.Text,
		RequestID: requestID, Errors: refusal.Fields, Extra: refusal.Extra,
	}
}

var errMethod = fault.New(http.StatusMethodNotAllowed, "METHOD_NOT_ALLOWED", textWrongMethod)

// Handler checks the route table and serves it. A GET that is meant for no route goes to app, if given.
func (r *Router) Handler(env *Env, app http.Handler, edge Edge) (http.Handler, error) {
	if err := r.Check(env.Tenancy.Catalog); err != nil {
		return nil, err
	}
	notFound := refusing(env, edge, fault.NotFound)
	server := echo.NewWithConfig(echo.Config{Logger: env.Log, Router: echo.NewRouter(echo.RouterConfig{
		UnescapePathParamValues: true,
		MethodNotAllowedHandler: refusing(env, edge, errMethod),
		NotFoundHandler: func(c *echo.Context) error {
			if app == nil || !isForApp(c.Request()) {
				return notFound(c)
			}
			allowTimeToSend(c.Response())
			app.ServeHTTP(c.Response(), c.Request())
			return nil
		},
	})})
	edge.install(server, env.PublicURL)
	for _, route := range r.Routes {
		if _, err := server.AddRoute(echo.Route{Method: route.Method, Path: route.Path, Handler: route.handler(env, edge)}); err != nil {
			return nil, err
		}
	}
	return server, nil
}

func isForApp(request *http.Request) bool {
	first, _, _ := strings.Cut(strings.TrimPrefix(request.URL.Path, "/"), "/")
	reserved := first == "api" || first == "auth" || first == "internal" || first == ".well-known"
	return !reserved && (request.Method == http.MethodGet || request.Method == http.MethodHead)
}

func refusing(env *Env, edge Edge, refusal *fault.Error) echo.HandlerFunc {
	endpoint := Endpoint{run: func(*Call) (any, error) { return nil, refusal }}
	return (&Route{Method: http.MethodGet, Class: PublicClass, endpoint: endpoint}).handler(env, edge)
}

func (r *Route) handler(env *Env, edge Edge) echo.HandlerFunc {
	return func(context *echo.Context) error {
		started, requestID := time.Now(), rand.Text()
		call := newCall(env, context, r)
		header := call.Header()
		header.Set("X-Request-Id", requestID)

		status := r.Status
		answer, err := call.serveSafely()
		refusal := mask(err)
		if refusal != nil {
			status, answer = refusal.Status, refuse(header, refusal, requestID)
		}
		if call.download != nil {
			defer func() { _ = call.download.content.Close() }()
		}
		allowTimeToSend(context.Response())
		if call.download != nil && refusal == nil {
			call.download.send(call)
		} else {
			call.send(status, answer)
		}
		took := time.Since(started)
		if call.log(requestID, status, refusal, took); edge.Observe != nil {
			edge.Observe(r.Method, r.Path, status, took)
		}
		return nil
	}
}

func (c *Call) send(status int, answer Document) {
	if len(answer.Body) > 0 {
		c.Header().Set("Content-Type", answer.ContentType)
		c.Header().Set("Content-Length", strconv.Itoa(len(answer.Body)))
	}
	c.echo.Response().WriteHeader(status)
	_, _ = c.echo.Response().Write(answer.Body) // Only a client that has gone makes this fail.
}

func (c *Call) serveSafely() (answer Document, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return c.serve()
}

// run encodes the answer too, so that one which cannot be sent rolls its work back.
func (c *Call) run(endpoint Endpoint) (Document, error) {
	output, err := endpoint.run(c)
	if err != nil || c.route.Status == http.StatusNoContent {
		return Document{}, err
	}
	c.note(output)
	switch output := output.(type) {
	case Document:
		return output, nil
	case files.Download:
		return Document{}, c.open(output)
	case files.Attachment:
		return Document{}, c.spool(output)
	case Rendered:
		return Document{jsonType, output.JSON()}, nil
	}
	body, err := json.Marshal(output, json.Deterministic(true))
	return Document{jsonType, body}, err
}

func (c *Call) note(output any) {
	if result, ok := output.(Identified); ok && c.ResultID == "" {
		c.ResultID = result.ResultID()
	}
	if tagged, ok := output.(Tagged); ok {
		tag, allowed := tagged.Tags()
		if tag != "" {
			c.Header().Set("ETag", tag)
		}
		if allowed != "" {
			c.Header().Set("X-Access", allowed)
		}
	}
}

// mask hides from the client any error that was not written for it.
func mask(err error) *fault.Error {
	switch refusal := fault.As(err); {
	case err == nil || refusal != nil:
		return refusal
	case store.IsOutsidePolicy(err):
		return fault.ForbiddenFields.WithLogDetail(err.Error())
	case store.IsUnavailable(err):
		return fault.Unavailable.WithLogDetail(err.Error())
	}
	return fault.Internal.WithLogDetail(err.Error())
}

func refuse(header http.Header, refusal *fault.Error, requestID string) Document {
	header.Del("ETag")
	header.Del("X-Access")
	if refusal.Status == http.StatusUnauthorized {
		header.Set("WWW-Authenticate", "Bearer")
	}
	if refusal.RetryAfter > 0 {
		header.Set("Retry-After", strconv.Itoa(int(math.Ceil(refusal.RetryAfter.Seconds()))))
	}
	body, _ := json.Marshal( // Nothing in it can fail to encode.
		NewErrorBody(refusal, requestID), json.Deterministic(true), jsontext.AllowInvalidUTF8(true))
	return Document{jsonType, body}
}

// log names the route's pattern and never the URL, whose query can hold what someone searched for.
func (c *Call) log(requestID string, status int, refusal *fault.Error, took time.Duration) {
	level := slog.LevelInfo
	if status >= http.StatusInternalServerError {
		level = slog.LevelError
	} else if c.route.Class == PublicClass && c.route.Method == http.MethodGet {
		level = slog.LevelDebug
	}
	if !c.Env.Log.Enabled(c.Request().Context(), level) {
		return
	}
	attributes := []slog.Attr{
		slog.String("requestId", requestID), slog.String("method", c.route.Method), slog.String("route", c.route.Path),
		slog.Int("status", status), slog.Float64("ms", float64(took.Microseconds())/1000),
	}
	if c.tenantID != "" {
		attributes = append(attributes, slog.String("tenantId", c.tenantID))
	}
	if refusal != nil {
		attributes = append(attributes, slog.String("code", refusal.Code))
		if refusal.Note != "" {
			attributes = append(attributes, slog.String("note", refusal.Note))
		}
	}
	c.Env.Log.LogAttrs(c.Request().Context(), level, "request", attributes...)
}
