package httpapi

import (
	"io"
	"mime/multipart"
	"reflect"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/files"
)

const maxOptionBytes = 200

// HandleUpload adapts a handler that takes an Upload with a few short options. Each is a part of
// the body, before or after the file, or a parameter of the query.
func HandleUpload[Options, Out any](handler func(*Call, files.Upload, Options) (Out, error)) Endpoint {
	endpoint := answering[Out]().WithQuery(schema.For[Options](schema.Input))
	endpoint.takesFile, endpoint.uploadOptions = true, namesOf(reflect.TypeFor[Options]())
	endpoint.run = func(c *Call) (any, error) {
		var options Options
		if err := strict.DecodeQuery(c.uploadOptions.Encode(), &options); err != nil {
			return nil, err
		}
		return handler(c, c.upload, options)
	}
	return endpoint
}

// nextFilePart takes in the options that come first. It returns io.EOF after the last part.
func (c *Call) nextFilePart(parts *multipart.Reader) (*multipart.Part, error) {
	for {
		part, err := parts.NextPart()
		if err != nil || !slices.Contains(c.route.endpoint.uploadOptions, part.FormName()) {
			return part, err
		}
		value, err := io.ReadAll(io.LimitReader(part, maxOptionBytes+1))
		switch name := part.FormName(); {
		case err != nil:
			return nil, errFileCutOff
		case len(value) > maxOptionBytes:
			return nil, fault.Invalid(name, fault.TextTooManyBytes.With("count", maxOptionBytes))
		case c.uploadOptions.Has(name):
			return nil, fault.Invalid(name, fault.TextGivenTwice)
		default:
			c.uploadOptions.Set(name, string(value))
		}
	}
}

// uploadSchema describes the parts of an upload's body.
func (e Endpoint) uploadSchema(file *schema.Schema) *schema.Schema {
	body := schema.Object().Add("file", file, true)
	if len(e.uploadOptions) > 0 {
		for _, option := range queryParameters(e.query) {
			body.Add(option.Name, option.Schema, false)
		}
	}
	return body
}
