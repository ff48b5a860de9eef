package mail

import (
	"errors"
	"fmt"
	"net/textproto"
	"regexp"
	"strings"
)

// failure is why a try failed. Its note is fit for the log: a server's own words are left out,
// since they tend to quote the address, and may quote the password.
type failure struct{ reason, note string }

// The steps of handing a message over.
const (
	namingSender    = "naming the sender (MAIL FROM)"
	namingRecipient = "naming the recipient (RCPT TO)"
	sendingMessage  = "sending the message (DATA)"
)

const (
	// Replies from 530 to 539 are permanent by their number, but are about signing in.
	firstSignInCode, lastSignInCode = 530, 539
	// codeTooLarge is for a full mailbox, or a message beyond the server's size.
	codeTooLarge = 552
)

// Enhanced status codes (RFC 3463), with those that Gmail and Microsoft 365 have added.
var (
	// A server may send one without having offered ENHANCEDSTATUSCODES.
	enhancedStatus = regexp.MustCompile(`^[245]\.\d{1,3}\.\d{1,3}\b`)
	// No such mailbox or domain, a closed mailbox, a message too large, or content that cannot be carried.
	statusOfRecipient = regexp.MustCompile(`^5\.(1\.([12346]|10)|2\.[13]|3\.4|6\.\d+)$`)
	// A passing fault, the sender's address, its limits, its right to send as that address, a full server, or a policy.
	statusOfSender = regexp.MustCompile(`^(4\.|5\.(1\.([78]|90)$|2\.25\d$|3\.[12]$|4\.5$|7\.))`)
)

// Where the status does not say whose fault it is, the words do.
var (
	quotedAddress = regexp.MustCompile(`\S+@\S+|https?://\S+`)
	wordsOfSender = regexp.MustCompile(`(?i)sender|from address|relay|authenticat|submission|send ?as|helo|client host|` +
		`your ip|not verified|(block|black) ?list|spamhaus|sending|too many|\brate\b|daily|hourly|per (hour|day)`)
	wordsOfQuota   = regexp.MustCompile(`(?i)quota|limit`)
	wordsOfContent = regexp.MustCompile(`(?i)spam|virus|malware|content`)
)

func explain(step string, err error) *failure {
	reply, ok := errors.AsType[*textproto.Error](err)
	if !ok {
		return &failure{unreachable, step + ": the connection failed"}
	}
	status := enhancedStatus.FindString(reply.Msg)
	note := strings.TrimSpace(fmt.Sprintf("%s: the server answered %d %s", step, reply.Code, status))
	if isFinal(step, reply.Code, status, quotedAddress.ReplaceAllString(reply.Msg, "")) {
		return &failure{refused, note}
	}
	return &failure{deferred, note}
}

// isFinal holds only for a refusal of the recipient or of this message. One of the sender, its
// quota or its right to relay is for the operator to mend, and the mail waits for that. The step
// does not tell them apart: servers put off judging the sender until RCPT, or until after DATA.
func isFinal(step string, code int, status, words string) bool {
	switch {
	case code < 500 || step == namingSender || (code >= firstSignInCode && code <= lastSignInCode):
		return false
	case statusOfRecipient.MatchString(status):
		return !strings.Contains(strings.ToLower(words), "sender address")
	case wordsOfSender.MatchString(words):
		return false
	case step == sendingMessage && wordsOfContent.MatchString(words):
		return true
	case statusOfSender.MatchString(status):
		return false
	}
	isMailboxFull := code == codeTooLarge || status == "5.2.2"
	return isMailboxFull || !wordsOfQuota.MatchString(words)
}

func explainConnecting(err error) *failure {
	reply, ok := errors.AsType[*textproto.Error](err)
	if !ok {
		return &failure{unreachable, err.Error()}
	}
	step := "connecting"
	if strings.Contains(err.Error(), "SMTP AUTH failed") {
		step = "signing in with the user and password of --smtp-url"
	}
	return &failure{unreachable, fmt.Sprintf("%s: the server answered %d", step, reply.Code)}
}
