package imports

// synonyms holds what people call a field, by its key, whatever its entity.
var synonyms = map[string]string{
	"firstName":    "given name, given names, forename, forenames, first, fname, legal first name, vorname, prénom, nombre, nome, الاسم الأول",
	"lastName":     "surname, family name, last, lname, legal last name, nachname, familienname, nom de famille, apellido, apellidos, cognome, اسم العائلة",
	"middleName":   "middle, middle names, middle initial",
	"nickName":     "preferred name, known as, goes by",
	"dateOfBirth":  "dob, birth date, birthday, born, born on, geburtsdatum, date de naissance, fecha de nacimiento, data di nascita, تاريخ الميلاد",
	"placeOfBirth": "birthplace, geburtsort",
	"gender":       "sex, geschlecht, sexe, sesso, الجنس",
	"nationality":  "citizenship, الجنسية",
	"taxCode":      "tax id, tax number, fiscal code, codice fiscale",
	"email":        "email address, mail, e-mail-adresse, courriel, البريد الإلكتروني",
	"phone":        phones, "homePhone": phones,
	"address": streets, "homeAddress": streets,
	"city": cities, "homeCity": cities,
	"state": states, "homeState": states,
	"postcode": postcodes, "homePostcode": postcodes,
	"medicalProblems":     "medical, medical notes, medical conditions, allergies",
	"dietaryRestrictions": "diet, dietary, dietary requirements",
	"academicYearId":      "school year",
	"departmentId":        "dept",
}

const (
	phones    = "phone, phone number, telephone, telephone number, tel, mobile, mobile phone, mobile number, cell, cell phone, telefon, téléphone, telefono, الهاتف"
	streets   = "street, street address, address 1, address line 1, strasse, adresse, indirizzo, العنوان"
	cities    = "town, ort, ville, città, ciudad, المدينة"
	states    = "state, province, region, county"
	postcodes = "zip, zip code, postal code, plz, code postal, cap"
	fullNames = "name, full name, الاسم, الاسم الكامل"
)

// The words of each map are folded.
var (
	truths = words(map[any]string{
		true:  "yes y true t 1 x ✓ ✔ on ja wahr oui vrai si vero verdadero sim نعم",
		false: "no n false f 0 off nein falsch non faux falso nao لا",
	})
	genders = words(map[any]string{"female": "f female girl woman w weiblich انثي", "male": "m male boy man mannlich ذكر"})
	choices = words(map[any]string{
		"organization": "organisation org company business", "person": "individual",
		"enrolled": "active current", "withdrawn": "left inactive", "graduated": "alumni",
	})
	// placeholders stand for nothing, outside free text.
	placeholders = words(map[any]string{true: "- -- – — ? n/a n.a. null none unknown"})
)
