package files

import (
	"io"

	"steward/platform/base/fault"
)

// MaxParsedSize is the most that a file may hold which is read and not kept.
const MaxParsedSize = 10 << 20

// ErrTooLargeToParse refuses a larger one.
var ErrTooLargeToParse = fault.TooLarge(textTooLargeToImport)

// Upload is a file that has arrived for a record. The bytes are stored already, and are discarded
// unless the work that takes it keeps it and succeeds.
type Upload struct {
	RecordID, ID      string
	Name, ContentType string
	Size              int64
}

// Download is a stored file to hand out. It is streamed after the transaction has ended.
type Download struct {
	Name string
	// RecordID and ID say which stored file it is.
	RecordID, ID string
}

// Attachment is a file that the server makes. Write runs inside the transaction.
type Attachment struct {
	Name, ContentType string
	Write             func(io.Writer) error
}
