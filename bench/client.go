package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
)

type object = map[string]any

// client makes the calls that prepare a measurement and check it.
type client struct{ address, token, tenantID string }

func (c client) header() string {
	return fmt.Sprintf("Host: %s\r\nAuthorization: Bearer %s\r\nX-Org: %s\r\n", c.address, c.token, c.tenantID)
}

// do decodes the answer into a value, or leaves it as it is in a *[]byte.
func (c client) do(ctx context.Context, method, path string, body, into any) (err error) {
	var encoded []byte
	if body != nil {
		if encoded, err = json.Marshal(body); err != nil {
			return err
		}
	}
	request, err := http.NewRequestWithContext(ctx, method, "http://"+c.address+path, bytes.NewReader(encoded))
	if err != nil {
		return err
	}
	if request.Header.Set("Content-Type", "application/json"); c.token != "" {
		request.Header.Set("Authorization", "Bearer "+c.token)
		request.Header.Set("X-Org", c.tenantID)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	switch raw, wantsRaw := into.(*[]byte); {
	case response.StatusCode >= http.StatusBadRequest:
		return fmt.Errorf("%s %s: %d %s", method, path, response.StatusCode, answer)
	case wantsRaw:
		*raw = answer
	case into != nil && err == nil:
		return json.Unmarshal(answer, into)
	}
	return err
}
