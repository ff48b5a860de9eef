// Package secret makes random tokens, and the digests that are stored in their place.
package secret

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
)

// NewToken returns 256 random bits as text that is safe in a URL.
func NewToken() string { return rand.Text() + rand.Text() }

// Digest hashes a list of strings. Each is preceded by its length, so that text cannot move from
// one to the next unnoticed.
func Digest(parts ...string) string {
	var message []byte
	for _, part := range parts {
		message = append(binary.BigEndian.AppendUint64(message, uint64(len(part))), part...)
	}
	sum := sha256.Sum256(message)
	return hex.EncodeToString(sum[:])
}
