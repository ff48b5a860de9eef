package imports

import (
	"regexp"
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
)

// Channel is a way in which a person may agree to be contacted.
type Channel string

// The channels.
const (
	ByEmail Channel = "email"
	ByPhone Channel = "phone"
	ByPost  Channel = "post"
	// anyChannel is that of the column noContactKey, which refuses them all.
	anyChannel Channel = "any"
)

const noContactKey = "noContact"

// The words of these lists are folded.
var (
	channelWords = words(map[any]string{
		ByEmail:    "email emails emailed emailing newsletter newsletters الكتروني الالكتروني",
		ByPhone:    "phone phoned phoning call calls called telephone telefon anrufe anrufen اتصال الاتصال الهاتف هاتف",
		ByPost:     "mail mailing mailings mailed post postal letter letters briefe",
		anyChannel: "contact contacted solicit solicitation solicitations kontakt kontaktieren contacter تواصل التواصل",
	})
	fillerWords = strings.Fields("do does has is be by of from to me us the please want wants send sent receive may " +
		"bulk user direct marketing donor contact1 primary all any npsp c flag date status ne بريد البريد بالبريد")

	wordStart = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	legend    = regexp.MustCompile(`\b(y|yes) ?(/|or) ?(n|no)\b|\b(n|no) ?/ ?(y|yes)\b|[(\[][^)\]]*=[^)\]]*[)\]]`)
	// "Not opted out" and "Opt in / opt out" refuse nothing, and "Phone no" and "No. of calls" are numbers.
	noRefusal = regexp.MustCompile(` (not|no|never) (opt|unsub)| opt(ed)? ?in | no of `)
	refusal   = regexp.MustCompile(` (do ?not|don ?t|not|never|opt(ed|s)? ?out|unsubscrib\w*|unsub|` +
		`suppress\w*|block(ed)?|` +
		`stop(ped)?|exclude\w*|refus\w*|declin\w*|object(s|ed|ion)?|withdr[ae]wn?|dnc|dne|dnm|kein\w*|nicht|abgemeldet|` +
		`widerspruch|pas|non|لا|عدم|رفض|ممنوع|الغاء) `)
	leadingNo = regexp.MustCompile(` no (\pL)`)
	joinedNot = regexp.MustCompile(` (donot|dont|no)(e?mails?|calls?|phone|post|contact) `)
)

// cutRefusal returns the other words of a heading such as "Do not email" or "HasOptedOutOfEmail", in which yes
// means no.
func cutRefusal(heading string) (rest []string, isRefusal bool) {
	text := legend.ReplaceAllString(fold.Key(wordStart.ReplaceAllString(heading, "$1 $2")), "")
	text = strings.ReplaceAll(" "+strings.ReplaceAll(fold.Slug(text), "-", " ")+" ", " e mail", " email")
	text = joinedNot.ReplaceAllString(text, " not $2 ")
	if noRefusal.MatchString(text) {
		return nil, false
	}
	bare := leadingNo.ReplaceAllString(refusal.ReplaceAllString(text, "  "), " $1")
	return strings.Fields(bare), bare != text
}

// refusedChannel is the channel that a heading refuses and says no more about, or "".
func refusedChannel(heading string) (channel Channel) {
	rest, isRefusal := cutRefusal(heading)
	if !isRefusal {
		return ""
	}
	for _, word := range rest {
		switch named, isNamed := channelWords[word].(Channel); {
		case !isNamed && !slices.Contains(fillerWords, word):
			return ""
		case isNamed && (channel == "" || channel == anyChannel):
			channel = named
		case isNamed && named != channel && named != anyChannel:
			return ""
		}
	}
	switch key := tabular.Key(heading); {
	case channel != "":
		return channel
	case strings.Contains(key, "unsub"):
		return ByEmail
	case strings.Contains(key, "opt") || key == "dnc":
		return anyChannel
	}
	return ""
}

// refusalKey is the vocabulary's key of the headings that refuse a channel. No heading's own has a space.
func refusalKey(channel Channel) string { return "not " + string(channel) }

// stances mean the same under any heading.
var stances = words(map[any]string{
	true:  "optin optedin subscribed consented granted",
	false: "optout optedout unsubscribed refused declined withdrawn",
})

// consentIn reads a cell as given, refused or nil. Not having opted out is not having agreed.
func consentIn(c *column, cell tabular.Cell) (any, error) {
	if stance := stances[tabular.Key(cell.Text)]; stance != nil {
		return stance, nil
	}
	truth := truths[fold.Key(cell.Text)]
	switch {
	case c.isRefusal && (truth == true || refusedChannel(cell.Text) != "" || tabular.IsDate(cell)):
		return false, nil
	case truth == nil:
		return nil, fault.BadValue(textNotYesOrNo)
	case c.isRefusal:
		return nil, nil
	}
	return truth, nil
}

// readConsent lets a refusal in any column outweigh a consent in another.
func (j *Job) readConsent(e *Entry, subject Subject, c *column, row tabular.Row) error {
	isGiven, err := consentIn(c, row.At(c.index))
	if isGiven == nil || (c.target.channel == anyChannel && isGiven == true) {
		return err
	}
	for channel, path := range subject.Consents {
		if channel != c.target.channel && c.target.channel != anyChannel {
			continue
		}
		if earlier, isSaid := e.Draft[path]; isSaid && earlier != isGiven {
			j.WarnSome(j.CellAt(row, c.index), textBothWays)
		}
		value := isGiven == true && e.Draft[path] != false
		e.Draft[path], e.cells[path] = value, map[bool]string{true: "true", false: "false"}[value]
	}
	return nil
}
