package files

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

var extensionSyntax = regexp.MustCompile(`^\.[A-Za-z0-9]{0,9}[A-Za-z][A-Za-z0-9]{0,9}$`)

// usualExtensions holds, for each type that TypeOf tells, the extensions that fit it.
var usualExtensions = map[string][]string{
	"application/pdf": {".pdf"},
	"image/jpeg":      {".jpg", ".jpeg"},
	"image/png":       {".png"},
	"image/gif":       {".gif"},
	"image/webp":      {".webp"},
}

// commonExtensions tell a corrected extension from the end of a name such as "Letter to J.Doe".
var commonExtensions = strings.Fields(`.pdf .jpg .jpeg .png .gif .webp .heic .tif .tiff .svg .txt .csv .tsv .md .rtf .html
	.xml .json .eml .msg .doc .docx .xls .xlsx .ppt .pptx .odt .ods .odp .zip .mp3 .m4a .wav .mp4 .mov`)

// Extension returns the end of a name that tells its kind, with its dot, or "".
func Extension(name string) string { return extensionSyntax.FindString(path.Ext(name)) }

// DownloadName gives a file's name the extension that it was uploaded with, if it has lost it.
// Where that is not known, the type of its content stands in.
func DownloadName(name, uploadedExtension, contentType string) string {
	ending, usual := strings.ToLower(path.Ext(name)), usualExtensions[contentType]
	switch {
	case slices.Contains(commonExtensions, ending) || (ending != "" && strings.EqualFold(ending, uploadedExtension)):
		return name
	case uploadedExtension != "":
		return name + uploadedExtension
	case len(usual) > 0:
		return name + usual[0]
	}
	return name
}
