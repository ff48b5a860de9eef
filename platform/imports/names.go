package imports

import (
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
)

// These are as tabular.Key gives them.
var (
	// particles begin a last name.
	particles = strings.Fields("van von vom zu zur der den de del della dei di da do dos das du des la " +
		"las los le ter ten " +
		"al el bin ibn bint binti abu abd abdul abdel st بن ابن بنت ال ولد")
	// An Arabic name of two words starts with one of openers, or ends with one of closers.
	openers = strings.Fields("عبد ابو ابي ام")
	closers = strings.Fields("الدين الله الاسلام الحق")

	generations = strings.Fields("jr sr jnr snr ii iii iv")
	titles      = strings.Fields("mr mrs ms mx miss dr drs prof professor doctor rev revd reverend fr rabbi sir dame " +
		"hon capt col herr frau mme mlle dott sig sra د ا الدكتور الدكتوره دكتور الاستاذ الاستاذه المهندس " +
		"المهندسه الشيخ السيده")
	degrees = strings.Fields("phd dphil edd psyd pharmd dds dmd dvm mba msc bsc mph msw lcsw llb llm cpa cfa cfre esq " +
		"esquire obe mbe cbe frcs md bsn msn dnp aprn mbbs mbchb mfa bfa mdiv pgce cfp facs facp frcp")
	// These are names too, and degrees only in capitals or with dots.
	shortDegrees = strings.Fields("ma ba bs ms do jd rn np pe qc kc mp sj op osb ofm")
	conjunctions = strings.Fields("& + and und et")
)

func isOneOf(list []string, word string) bool { return slices.Contains(list, tabular.Key(word)) }
func isConjunction(word string) bool          { return slices.Contains(conjunctions, fold.Key(word)) }

// SplitName reads "Rossi, Maria", "Dr Maria van der Berg, PhD" and "خالد عبد الرحمن". One word is a last name.
// Titles and degrees are left out, though a title stands in for a first name that is missing.
func SplitName(name string) (first, last string) {
	isShouted := name == strings.ToUpper(name)
	var pieces [][]string
	for piece := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == ',' || r == '،' }) {
		words := strings.Fields(piece)
		switch {
		case len(words) == 0:
		case len(pieces) > 0 && len(words) == 1 && isOneOf(generations, words[0]):
			pieces[0] = append(pieces[0], words[0])
		case len(slices.Concat(pieces...)) > 1 && len(withoutDegrees(words, 0, isShouted)) == 0:
		default:
			pieces = append(pieces, words)
		}
	}
	switch len(pieces) {
	case 0:
		return "", name
	case 1:
		return splitWords(withoutDegrees(pieces[0], 2, isShouted))
	}
	given := withoutDegrees(slices.Concat(pieces[1:]...), 1, isShouted)
	if count := countTitles(given); count < len(given) {
		given = given[count:]
	}
	return strings.Join(given, " "), strings.Join(withoutDegrees(pieces[0], 1, isShouted), " ")
}

func withoutDegrees(words []string, least int, isShouted bool) []string {
	for len(words) > least {
		word := words[len(words)-1]
		isMarked := strings.Contains(word, ".") || (!isShouted && word == strings.ToUpper(word))
		isRemark := strings.HasPrefix(word, "(") && strings.HasSuffix(word, ")")
		if !isRemark && !isOneOf(degrees, word) && (!isMarked || !isOneOf(shortDegrees, word)) {
			break
		}
		words = words[:len(words)-1]
	}
	return words
}

// countTitles counts the words of an opening such as "Mr. and Mrs."
func countTitles(words []string) (count int) {
	for i, word := range words {
		isJoined := strings.ContainsAny(word, "&/") && isTitle(strings.NewReplacer("&", " ", "/", " ").Replace(word))
		if isOneOf(titles, word) || isJoined {
			count = i + 1
		} else if count == 0 || !isConjunction(word) {
			break
		}
	}
	return count
}

// isTitle reports whether a text is only such as "Dr" or "Mr and Mrs".
func isTitle(text string) bool {
	words := strings.Fields(text)
	return len(words) > 0 && countTitles(words) == len(words)
}

func splitWords(words []string) (first, last string) {
	count := min(countTitles(words), len(words)-1)
	title, parts := words[:count], joinCompounds(words[count:])
	start := len(parts) - 1
	if start > 0 && isOneOf(generations, parts[start]) && start+count > 1 {
		start--
	}
	// In "Jo & Al Fay", Al is a first name.
	for start > 0 && isOneOf(particles, parts[start-1]) && (start > 1 || count > 0) {
		if start > 1 && isConjunction(parts[start-2]) {
			break
		}
		start--
	}
	if start == 0 {
		return strings.Join(title, " "), strings.Join(parts, " ")
	}
	return strings.Join(parts[:start], " "), strings.Join(parts[start:], " ")
}

func joinCompounds(words []string) (parts []string) {
	for i, word := range words {
		if i > 0 && (isOneOf(openers, words[i-1]) || isOneOf(closers, word)) {
			parts[len(parts)-1] += " " + word
		} else {
			parts = append(parts, word)
		}
	}
	return parts
}

// readName fills the fields of a name that have no cells of their own.
func (j *Job) readName(e *Entry, subject Subject, c *column, row tabular.Row) {
	text, names, at := row.At(c.index).Text, subject.Entity.NamePaths(), j.CellAt(row, c.index)
	isRepeated := len(names) > 2 && fold.Name(e.Text(names[2])) == fold.Name(text)
	if isRepeated || (e.Draft[names[0]] != nil && e.Draft[names[1]] != nil) {
		return
	}
	var split records.Draft
	if subject.WholeName != nil {
		split = subject.WholeName(e.Draft, text)
	}
	if split == nil {
		split = subject.SplitName(text)
		j.WarnOnce(at, textNamesSplit)
	}
	var kept []string
	for _, path := range names {
		if value, isGiven := split[path].(string); isGiven {
			kept = append(kept, value)
			if e.Draft[path] == nil {
				e.Draft[path] = value
			}
		}
	}
	if name := strings.Join(kept, " "); len(tabular.Key(name)) < len(tabular.Key(text)) {
		j.WarnSome(at, textShortName.With("name", messages.Shorten(text, 80), "kept", messages.Shorten(name, 80)))
	}
}
