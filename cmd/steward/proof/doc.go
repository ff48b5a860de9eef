// Package proof holds the tests that cover the whole route table: that what a member may not read
// cannot affect what they get, that a refusal changes nothing, and that no input breaks the server.
package proof
