package httpapi

import (
	"reflect"

	"steward/platform/base/fault"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/files"
)

// Endpoint is a handler with the shapes that it reads and writes.
type Endpoint struct {
	// Input describes the query of a GET and the body of anything else. Either may be nil.
	Input, Output schema.Source

	run      func(*Call) (any, error)
	filtered bool
	// scoped says that the top-level keys of the body are scopes.
	scoped bool
	// takesFile and givesFile say that a body is a file, and not JSON.
	takesFile, givesFile bool
	// parse is set where a file is read and not kept.
	parse func(c *Call, content []byte) (any, error)
	// query describes the parameters that Input does not.
	query schema.Source
	// uploadOptions names the parts that an upload may have beside its file.
	uploadOptions []string
}

// None is the input of a handler that takes none, or the output of one that answers 204.
type None struct{}

// Filtered is an answer that holds only what is readable on each record, which is step 9.
// Routes on an entity must answer with one, or be marked Aggregate.
type Filtered interface{ FilteredByScope() }

// Rendered is an answer that is already JSON.
type Rendered interface{ JSON() []byte }

// Identified is an answer that says what a POST has produced, for its Replay to find.
type Identified interface{ ResultID() string }

// Tagged is an answer with the headers ETag and X-Access. Either may be empty.
type Tagged interface{ Tags() (etag, allowed string) }

// Document is an answer that is not JSON.
type Document struct {
	ContentType string
	Body        []byte
}

// Handle adapts a typed handler. Its input is decoded strictly and validated.
func Handle[In, Out any](handler func(*Call, In) (Out, error)) Endpoint {
	endpoint := answering[Out]()
	switch any(*new(In)).(type) {
	case None, strict.Fields:
	case files.Upload:
		endpoint.takesFile = true
	case strict.Groups:
		endpoint.scoped = true
	default:
		endpoint.Input = schema.For[In](schema.Input)
	}
	endpoint.run = func(c *Call) (any, error) {
		var input In
		if err := c.decode(&input); err != nil {
			return nil, err
		}
		return handler(c, input)
	}
	return endpoint
}

// HandlePatch adapts a handler that merges: what is absent stays, and null clears.
func HandlePatch[T, Out any](handler func(*Call, strict.Patch[T]) (Out, error)) Endpoint {
	endpoint := answering[Out]()
	endpoint.Input = schema.For[T](schema.Patch)
	endpoint.run = func(c *Call) (any, error) {
		return handler(c, func(into *T) error {
			var problems fault.Problems
			for _, field := range reflect.VisibleFields(reflect.TypeFor[T]()) {
				clearable := field.Type.Kind() == reflect.Pointer || field.Type.Kind() == reflect.Slice
				if name := strict.NameOf(field); name != "" && !clearable && c.object[name].Kind() == 'n' {
					problems.Add(name, fault.TextIsNull)
				}
			}
			if err := problems.Err(); err != nil {
				return err
			}
			return c.decode(into)
		})
	}
	return endpoint
}

func answering[Out any]() Endpoint {
	var endpoint Endpoint
	_, endpoint.filtered = any(*new(Out)).(Filtered)
	switch any(*new(Out)).(type) {
	case None, Document:
	case files.Download, files.Attachment:
		endpoint.givesFile = true
	default:
		endpoint.Output = func(r *schema.Registry) *schema.Schema {
			answer := reflect.TypeFor[Out]()
			if answer.Kind() == reflect.Pointer {
				answer = answer.Elem()
			}
			return r.Of(answer, schema.Output)
		}
	}
	return endpoint
}

// Described returns the endpoint with shapes that its Go types do not tell. nil keeps a shape.
func (e Endpoint) Described(input, output schema.Source) Endpoint {
	if input != nil {
		e.Input = input
	}
	if output != nil {
		e.Output = output
	}
	return e
}

func (c *Call) decode(into any) error {
	switch into := into.(type) {
	case *strict.Groups:
		*into = strict.Groups(c.object)
		return nil
	case *strict.Fields:
		*into = strict.Fields(c.object)
		return nil
	case *files.Upload:
		*into = c.upload
		return nil
	}
	if !c.route.hasBody() {
		if _, none := into.(*None); none {
			return nil
		}
		return strict.DecodeQuery(c.Request().URL.RawQuery, into)
	}
	var problems fault.Problems
	for _, field := range reflect.VisibleFields(reflect.TypeOf(into).Elem()) {
		if name := strict.NameOf(field); field.Tag.Get("readonly") != "" && c.object[name] != nil {
			problems.Add(name, fault.TextReadOnlyField)
		}
	}
	if len(c.object) == 0 || strict.Decode("", c.body, into, &problems) {
		strict.Validate("", into, &problems)
	}
	return problems.Err()
}
