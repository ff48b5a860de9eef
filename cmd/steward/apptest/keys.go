package apptest

import "net/http"

// Key makes an API key, narrowed if permissions are given, and returns its id and a client that sends it.
func (c *Client) Key(permissions ...string) (script *Client, id string) {
	c.T.Helper()
	made := c.Post("api-keys", M{"name": "Nightly sync", "permissions": permissions}).Is(http.StatusCreated)
	return c.As(made.String("token")), made.String("id")
}
