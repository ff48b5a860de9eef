package seed

import (
	"cmp"
	"math/rand/v2"
	"strings"

	"steward/platform/base/fold"
)

// origin keeps given names, family names and a nationality that go together.
type origin struct {
	nationality, birthplace string
	women, men, families    []string
}

func newOrigin(nationality, birthplace, women, men, families string) *origin {
	split := func(names string) []string { return strings.Split(names, ", ") }
	return &origin{nationality, birthplace, split(women), split(men), split(families)}
}

var origins = []*origin{
	newOrigin("Italian", "Turin", "Giulia, Chiara, Sofia, Marta, Elena, Beatrice", "Luca, Matteo, Niccolò, Davide, Pietro, Andrea", "Bianchi, Ferrari, De Luca, Romano, D'Angelo, Conti, Gallo, Marino"),
	newOrigin("Irish", "Galway", "Aoife, Niamh, Siobhán, Emma, Orla, Grace", "Seán, Cian, Oisín, Jack, Liam, Conor", "O'Brien, Murphy, McCarthy, Kelly, Walsh, Byrne, Doyle, O'Sullivan"),
	newOrigin("Jordanian", "Amman", "Layla, Noor, Mariam, Salma, Hala, Rana", "Omar, Yousef, Khaled, Tariq, Sami, Zaid", "Haddad, Al-Masri, Khoury, Nasser, Saleh, Al-Khatib, Darwish, Mansour"),
	newOrigin("Nigerian", "Enugu", "Amara, Chioma, Ngozi, Folake, Adaeze, Temi", "Chidi, Emeka, Tunde, Obinna, Femi, Kelechi", "Okafor, Adeyemi, Eze, Balogun, Nwosu, Okonkwo, Afolabi, Obi"),
	newOrigin("Spanish", "Valencia", "Lucía, Inés, Carmen, Paula, María José, Alba", "Álvaro, Diego, Iñigo, Mateo, Javier, Hugo", "García López, Muñoz, Fernández, Ibáñez, Serrano, Navarro, Ortega, Peña"),
	newOrigin("German", "Freiburg", "Lena, Zoë, Hannah, Greta, Marlene, Ida", "Jonas, Felix, Jörg, Emil, Lukas, Anton", "Müller, Schäfer, Weiß, von Arnim, Becker, Krüger, Hoffmann, Vogel"),
	newOrigin("Indian", "Pune", "Priya, Ananya, Meera, Kavya, Isha, Diya", "Arjun, Rohan, Vikram, Aditya, Kabir, Nikhil", "Patel, Iyer, Sharma, Banerjee, Reddy, Kulkarni, Nair, Singh"),
	newOrigin("Vietnamese", "Huế", "Linh, Mai, Hương, Thảo, Lan, Ngọc", "Minh, Đức, Tuấn, Khoa, Bảo, Quang", "Nguyễn, Trần, Lê, Phạm, Hoàng, Võ, Đặng, Bùi"),
	newOrigin("Polish", "Łódź", "Zofia, Małgorzata, Julia, Ania, Maja, Ola", "Łukasz, Jakub, Michał, Piotr, Kacper, Tomek", "Nowak, Wójcik, Mazur, Król, Kaczmarek, Zając, Wieczorek, Dudek"),
	newOrigin("French", "Lyon", "Chloé, Élodie, Camille, Léa, Manon, Anaïs", "Théo, Étienne, Jean-Luc, Raphaël, Louis, Noé", "Lefèvre, Dubois, Moreau, Girard, Le Gall, Rousseau, Fontaine, Mercier"),
	newOrigin("Japanese", "Kobe", "Yui, Hana, Sakura, Aoi, Mei, Rin", "Haruto, Ren, Sota, Kenji, Yuto, Daiki", "Tanaka, Sato, Watanabe, Kobayashi, Ito, Nakamura, Mori, Hayashi"),
	newOrigin("Egyptian", "Alexandria", "فاطمة, مريم, سلمى, نور, هدى, ياسمين", "أحمد, يوسف, كريم, محمود, عمر, إبراهيم", "حسن, عبد الله, السيد, فاروق, الشريف, منصور, رمضان, سليمان"),
}

type family struct {
	*origin
	name string
}

type person struct {
	first, last string
	isWoman     bool
	origin      *origin
}

// namer makes the same people on every run.
type namer struct{ *rand.Rand }

func newNamer(seed uint64) namer {
	return namer{rand.New(rand.NewPCG(seed, seed))} //nolint:gosec // Demo data should repeat.
}

func pick[T any](n namer, items []T) T { return items[n.IntN(len(items))] }

func (n namer) chance(percent int) bool { return n.IntN(100) < percent }

func (n namer) family() family {
	from := pick(n, origins)
	return family{from, pick(n, from.families)}
}

func (n namer) person(f family, isWoman bool) person {
	given := f.men
	if isWoman {
		given = f.women
	}
	return person{pick(n, given), f.name, isWoman, f.origin}
}

// mailName keeps what an address can hold of a name.
func mailName(who person) string {
	ascii := strings.Map(func(r rune) rune {
		if (r < 'a' || r > 'z') && r != '.' {
			return -1
		}
		return r
	}, fold.Key(who.first+"."+who.last))
	return cmp.Or(strings.Trim(ascii, "."), "contact")
}
