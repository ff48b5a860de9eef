package donations

import (
	"slices"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/records"
)

// knownGift is what tells a gift from others. donor is its donor's folded name, if the caller reads it.
type knownGift struct {
	id, donorID, donor string
	day, currency      string
	fundID             string
	minor              int64
	// isInFile holds once a row has been about it.
	isInFile bool
}

// occasion is a reference on a day. A standing order has one reference for years.
type occasion struct{ reference, day string }

// giving is an occasion of one donor's, by their folded name.
type giving struct {
	occasion
	donor string
}

// likeness is all that a gift without a reference has.
type likeness struct {
	donorID, day, currency string
	minor                  int64
}

// giftRows follows the rows of an ordinary table of gifts.
type giftRows struct {
	*givers
	byID        map[string]*knownGift
	byReference map[string][]*knownGift
	byOccasion  map[occasion][]*knownGift
	byGiving    map[giving][]*knownGift
	byLikeness  map[likeness]*knownGift
	// rowsAbout counts the file's rows by their reference and date, as written.
	rowsAbout map[occasion]int
	// rowsWith counts them by their reference alone.
	rowsWith map[string]int
	// readOtherwise holds the gifts of Job.ReadOtherwise, by their likeness without the donor.
	readOtherwise map[likeness][]*knownGift
	kindColumns   []int
}

func followGifts(j *imports.Job) (_ imports.Follower, err error) {
	g := &giftRows{
		byID: map[string]*knownGift{}, byReference: map[string][]*knownGift{}, byOccasion: map[occasion][]*knownGift{},
		byGiving: map[giving][]*knownGift{}, byLikeness: map[likeness]*knownGift{}, rowsAbout: map[occasion]int{},
		rowsWith: map[string]int{}, readOtherwise: map[likeness][]*knownGift{},
	}
	if g.givers, err = newGivers(j); err != nil {
		return nil, err
	}
	stored, err := Donations.ListReadable(j.Call, donorField, receivedField, referenceField, amountField, currencyField, fundField)
	isReadOtherwise := j.ReadOtherwise()
	for _, values := range stored {
		gift := g.describe(values)
		g.remember(gift, values.Text(referenceField))
		g.byLikeness[gift.likeness()] = gift
		if isReadOtherwise[gift.id] {
			alike := likeness{"", gift.day, gift.currency, gift.minor}
			g.readOtherwise[alike] = append(g.readOtherwise[alike], gift)
		}
	}
	for _, row := range j.Table.Body {
		written := g.writtenOccasion(row)
		g.rowsAbout[written]++
		g.rowsWith[written.reference]++
	}
	for _, heading := range []string{"type", "kind", "transaction type", "gift type"} {
		g.kindColumns = append(g.kindColumns, j.Table.Find(heading))
	}
	return g, err
}

func (k *knownGift) likeness() likeness { return likeness{k.donorID, k.day, k.currency, k.minor} }

func (g *giftRows) writtenOccasion(row tabular.Row) occasion {
	return occasion{row.At(g.Column(referenceField)).Text, row.At(g.Column(receivedField)).Text}
}

// describe takes what is stored, or a row's values.
func (g *giftRows) describe(values records.Draft) *knownGift {
	gift := &knownGift{
		id: values.ID(), donorID: values.Text(donorField), day: values.Text(receivedField),
		currency: values.Text(currencyField), minor: minorOf(values), fundID: values.Text(fundField),
	}
	gift.donor = fold.Name(g.donors.Name(g.donors.Record(gift.donorID)))
	return gift
}

func (g *giftRows) describeLine(line *imports.Line) *knownGift {
	gift := g.describe(line.Own.Defaults.With(line.Own.Draft))
	if gift.donor == "" {
		gift.donor = fold.Name(g.donors.Name(line.Parts[0].Draft))
	}
	return gift
}

func (g *giftRows) remember(gift *knownGift, reference string) {
	if g.byID[gift.id] = gift; reference != "" {
		on := occasion{reference, gift.day}
		g.byReference[reference] = append(g.byReference[reference], gift)
		g.byOccasion[on] = append(g.byOccasion[on], gift)
		for _, by := range []giving{{on, gift.donor}, {occasion{reference, ""}, gift.donor}} {
			g.byGiving[by] = append(g.byGiving[by], gift)
		}
	}
}

// Find goes by the reference, and among the gifts that share one by the day and then the donor.
func (g *giftRows) Find(line *imports.Line) (id string, err error) {
	reference := line.Own.Text(referenceField)
	sharing := g.byReference[reference]
	if len(sharing) == 0 {
		stored := g.fromEarlierRelease(line)
		if stored == nil || g.IsDifferent(line) {
			return "", nil
		}
		g.WarnSome(imports.At{Row: line.Row}, textEarlierGift)
		stored.isInFile, line.IsLeftAlone = true, true
		return stored.id, nil
	}
	given, at := g.describeLine(line), g.At(line.Row, line.Own, referenceField)
	candidates := g.byOccasion[occasion{reference, given.day}]
	if given.day == "" {
		candidates = sharing
	}
	if len(candidates) > 0 {
		return g.chooseByDonor(line, given, candidates)
	}
	if stored := g.onOtherDay(line, given); stored != nil && !g.IsDifferent(line) {
		g.Warn(at, textKeptDate.With("date", stored.day))
		delete(line.Own.Draft, receivedField)
		return stored.id, nil
	}
	g.WarnSome(at, textAnotherDay.With("date", sharing[len(sharing)-1].day))
	return "", nil
}

func (g *giftRows) chooseByDonor(line *imports.Line, given *knownGift, candidates []*knownGift) (string, error) {
	on, named := occasion{line.Own.Text(referenceField), given.day}, candidates
	if given.donor != "" {
		named = g.byGiving[giving{on, given.donor}]
	}
	// The row may name the donor of a gift that has none yet.
	if nameless := g.byGiving[giving{on, ""}]; len(named) == 0 && len(nameless) == 1 && !nameless[0].isInFile {
		named = nameless
	}
	at, other := g.At(line.Row, line.Own, referenceField), candidates[0]
	isShared := g.rowsAbout[g.writtenOccasion(line.Cells)] > 1 ||
		slices.ContainsFunc(candidates, func(gift *knownGift) bool { return gift.isInFile })
	switch {
	case len(named) == 1:
		return named[0].id, nil
	case len(named) == 0 && isShared:
		g.WarnSome(at, textAnotherDonor)
		return "", nil
	case len(candidates) > 1:
		return "", fault.Invalid(referenceField, textSeveralDonations.With("count", len(candidates)))
	case given.minor != 0 && given.minor != other.minor:
		return "", fault.Invalid(referenceField, textReferenceOfAnother)
	}
	// Its donor has been corrected or merged since.
	return other.id, nil
}

func (g *giftRows) Before(line *imports.Line) error {
	giver := line.Parts[0]
	line.Name = g.donors.Name(giver.Draft)
	if giver.IsEmpty() || line.Own.Draft == nil {
		return nil
	}
	id := line.Own.Text(donorField)
	if stored := g.byID[line.ID()]; id == "" && stored != nil && stored.donorID != "" {
		if id = stored.donorID; stored.donor != "" && line.Name != "" &&
			!slices.Contains(g.donors.Namesakes(giver.Draft), id) {
			g.WarnSome(g.At(line.Row, giver, donors.LastNameField), textKeptDonor)
			return nil
		}
	}
	if id == "" {
		var err error
		if id, err = g.find(line.Row, giver); id == "" {
			return g.Blame(line.Row, giver, err)
		}
		line.Own.Draft[donorField] = id
	}
	g.warnOfChanges(line.Row, giver, id)
	return nil
}

func (g *giftRows) After(line *imports.Line) error {
	if gift := g.byID[line.ID()]; gift != nil {
		gift.isInFile = true
		return nil
	}
	gift, reference := g.describeLine(line), line.Own.Text(referenceField)
	gift.id, gift.isInFile = line.ID(), true
	g.remember(gift, reference)
	if alike := g.byLikeness[gift.likeness()]; alike != nil && !alike.isInFile && gift.donorID != "" {
		g.WarnSome(imports.At{Row: line.Row}, textAlikeGift)
	}
	return nil
}

func (*giftRows) Finish() error { return nil }
