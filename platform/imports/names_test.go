package imports_test

import (
	"testing"

	"steward/platform/imports"
)

func TestANameInOneCellIsSplitWhereItsLastNameStarts(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"Maria Rossi": "Maria|Rossi", "Rossi, Maria": "Maria|Rossi", "Rossi": "|Rossi",
		"Eva van der Berg": "Eva|van der Berg",
		"Una Hale, PhD":    "Una|Hale", "Una Hale, Ph.D., MBA": "Una|Hale", "Hale, Una, Esq.": "Una|Hale",
		"Hale, Dr. Una MD": "Una|Hale",
		"Una Hale M.D.":    "Una|Hale", "UNA HALE MD": "UNA|HALE", "Una Hale RN": "Una|Hale", "Una Hale (deceased)": "Una|Hale",
		"Una Hale RN BSN": "Una|Hale", "Una Hale, MBBS, FRCP": "Una|Hale",
		"Tom Hale Jr.": "Tom|Hale Jr.", "Tom Hale, Jr.": "Tom|Hale Jr.", "Hale, Tom, III": "Tom|Hale III",
		"Mr. and Mrs. Tom Hale": "Tom|Hale", "Mr&Mrs Tom Hale": "Tom|Hale", "Prof. Dr. Una Hale": "Una|Hale",
		"Mrs Hale": "Mrs|Hale", "Dr van Dam": "Dr|van Dam", "Sue & Al Hale": "Sue & Al|Hale", "Al Hale": "Al|Hale",
		"Fr. Tom Hale SJ": "Tom|Hale", "Yo Yo Ma": "Yo Yo|Ma", "LI WEI MA": "LI WEI|MA", "Rahman, Md": "Md|Rahman", "Thi Lan Do": "Thi Lan|Do",
		"Omar Abdul Aziz": "Omar|Abdul Aziz", "عمر عبد العزيز": "عمر|عبد العزيز", "عبد الله حداد": "عبد الله|حداد",
		"ناصر بن عبد الله": "ناصر|بن عبد الله", "ليلى نور الدين": "ليلى|نور الدين", "د. هدى أبو زيد": "هدى|أبو زيد",
		"فهد آل سعيد": "فهد|آل سعيد", "حداد، ليلى": "ليلى|حداد", "عبد الله": "|عبد الله", ",": "|,",
	} {
		if first, last := imports.SplitName(name); first+"|"+last != want {
			t.Errorf("%q gives %q and %q", name, first, last)
		}
	}
}
