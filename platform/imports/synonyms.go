package imports

import "strings"

// synonyms holds what people and their programs call a field, by its key, whatever its entity. Of two columns that
// mean one field, the one that is named earlier here is read.
var synonyms = map[string]string{
	"firstName":    "given name, given names, forename, forenames, first, fname, legal first name, vorname, prénom, nombre, nome, الاسم الأول",
	"lastName":     "surname, family name, last, lname, legal last name, nachname, familienname, nom de famille, apellido, apellidos, cognome, اسم العائلة",
	"middleName":   "middle, middle names, middle initial",
	"nickName":     "preferred name, known as, goes by",
	"dateOfBirth":  "dob, birth date, birthday, born, born on, geburtsdatum, date de naissance, fecha de nacimiento, data di nascita, تاريخ الميلاد",
	"placeOfBirth": "birthplace, geburtsort, مكان الميلاد",
	"gender":       "sex, geschlecht, sexe, sesso, الجنس",
	"nationality":  "citizenship, الجنسية",
	"taxCode":      "tax id, tax number, fiscal code, codice fiscale",
	"email": "email address, primary email, personal email, home email, main email, work email, mail, " +
		"e-mail-adresse, courriel, البريد الإلكتروني, بريد",
	"phone": phones, "homePhone": phones,
	"address": streets, "homeAddress": streets,
	"city": cities, "homeCity": cities,
	"state": states, "homeState": states,
	"postcode": postcodes, "homePostcode": postcodes,
	"medicalProblems": "medical, medical notes, medical conditions, allergies, المشكلات الصحية",
	"country":         inPlaces("country") + ", country name, land, pays, الدولة", "homeCountry": inPlaces("country"),
}

const (
	phones = "phone, phone number, telephone, telephone number, tel, primary phone, mobile, mobile " +
		"phone, mobile number, " +
		"cell, cell phone, home phone, main phone, work phone, telefon, téléphone, telefono, " +
		"الهاتف, هاتف, رقم الهاتف, رقم هاتف, الجوال, جوال, رقم الجوال, رقم جوال"
	fullNames = "name, full name, display name, sort name, الاسم, الاسم الكامل, الاسم الرباعي, اسم"
)

var (
	streets = inPlaces("street, street address, address, address 1, address line 1") + ", strasse, adresse, " +
		"indirizzo, العنوان, " +
		inPlaces("address 2, address line 2, street 2, address 3, address line 3, supplemental address 1, "+
			"supplemental address 2")
	cities    = inPlaces("city, town, town/city, city/town") + ", ort, ville, città, ciudad, المدينة"
	states    = inPlaces("state, state/province, province/state, province") + ", region, county"
	postcodes = inPlaces("postcode, zip, zip code, postal code, zip/postal code, zip/postcode") + ", plz, code postal, cap"
)

// inPlaces adds the words that CRMs put before the parts of an address.
func inPlaces(list string) string {
	all := list
	for _, place := range []string{"home", "mailing", "primary", "main", "billing"} {
		all += ", " + place + " " + strings.ReplaceAll(list, ", ", ", "+place+" ")
	}
	return all
}

// The words of each map are folded.
var (
	truths = words(map[any]string{
		true:  "yes y true t 1 x ✓ ✔ on ja wahr oui vrai si vero verdadero sim نعم",
		false: "no n false f 0 off nein falsch non faux falso nao لا",
	})
	genders = words(map[any]string{"female": "f female girl woman w weiblich انثي", "male": "m male boy man mannlich ذكر"})
)
