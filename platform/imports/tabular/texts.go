package tabular

import "steward/platform/messages"

var (
	textGuessedEncoding = messages.Define("tabular.guessedEncoding", messages.Wording{
		API:     "The file was read as {encoding}, which gives {word:quoted}; if that is wrong, give the encoding",
		English: "Is “{word}” spelt correctly? If not, choose other letters under “How the file is read”.",
		Arabic:  "هل «{word}» مكتوبة كتابة صحيحة؟ إن لم تكن فاختر حروفًا أخرى من «طريقة قراءة الملف».",
	})
	textReading = messages.Define("tabular.reading", messages.Wording{
		English: "{encoding} gives {word:quoted}",
		Arabic:  "الترميز {encoding} يعطي {word:quoted}",
	})
	textUnclearEncoding = messages.Define("tabular.unclearEncoding", messages.Wording{
		English: "The file does not show which encoding it is in; save it as CSV UTF-8, or give the encoding " +
			"({readings})",
		Arabic: "لا يتضح ترميز الملف. احفظه بصيغة CSV UTF-8، أو حدّد الترميز ({readings}).",
	})
	textNoEncodingFits = messages.Define("tabular.noEncodingFits", messages.Wording{
		English: "The file does not show which encoding it is in; save it as CSV UTF-8, or give the encoding " +
			"(such as windows-1252 or shift_jis)",
		Arabic: "لا يتضح ترميز الملف. احفظه بصيغة CSV UTF-8، أو حدّد الترميز.",
	})
	textMixedEncodings = messages.Define("tabular.mixedEncodings", messages.Wording{
		English: "The file mixes UTF-8 with another encoding; open it, check the accented letters, and save it " +
			"again as CSV UTF-8",
		Arabic: "في الملف أكثر من ترميز. افتحه وراجع حروفه، ثم احفظه بصيغة CSV UTF-8.",
	})
	textUnknownEncoding = messages.Define("tabular.unknownEncoding", messages.Wording{
		English: "There is no encoding {encoding:quoted}; try one such as utf-8, windows-1250 or windows-1256",
		Arabic:  "الترميز {encoding:quoted} غير معروف. جرّب utf-8 أو windows-1250 أو windows-1256.",
	})
	textWrongEncoding = messages.Define("tabular.wrongEncoding", messages.Wording{
		English: "Some of the file is not in the encoding that it marks or that was given; save it again as CSV " +
			"UTF-8, or give another encoding",
		Arabic: "بعض الملف ليس بالترميز المحدد له. احفظه بصيغة CSV UTF-8، أو اختر ترميزًا آخر.",
	})
	textGarbled = messages.Define("tabular.garbled", messages.Wording{
		English: "Some letters look garbled (such as \uFFFD or Ã©), as if the file was once opened in the wrong encoding",
		Arabic:  "تبدو بعض الحروف مشوّهة، كأن الملف فُتح من قبل بترميز خاطئ.",
	})
	textMixedDates = messages.Define("tabular.mixedDates", messages.Wording{
		API: "{value:quoted} has the month first, but {other:quoted} in row {row} has the day first; correct " +
			"one, or set dateOrder to dmy (day first) or mdy (month first)",
		English: "“{value}” has the month first, but “{other}” in row {row} has the day first. Write all dates " +
			"the same way.",
		Arabic: "يبدأ «{value}» بالشهر، بينما يبدأ «{other}» في الصف {row} باليوم. اكتب كل التواريخ بطريقة واحدة.",
	})
	textSwappedDates = messages.Define("tabular.swappedDates", messages.Wording{
		API: "{value:quoted} is text, while every date that reads both ways is a date cell, so the " +
			"spreadsheet may have swapped their days and months; check them, then set dateOrder to dmy (day " +
			"first) or mdy (month first)",
		English: "The spreadsheet kept “{value}” as text, and may have swapped day and month in the other dates. " +
			"Check those in your file before you answer.",
		Arabic: "أبقى جدول البيانات «{value}» نصًا، وربما بدّل اليوم والشهر في التواريخ الأخرى. راجعها في ملفك " +
			"قبل أن تجيب.",
	})
	textUnclearDate = messages.Define("tabular.unclearDate", messages.Wording{
		API: "{value:quoted} could have the day or the month first, and no other date shows which; set " +
			"dateOrder to dmy (day first) or mdy (month first)",
		English: "“{value}” could have the day or the month first, and no other date shows which.",
		Arabic:  "قد يبدأ «{value}» باليوم أو بالشهر، ولا يوضح ذلك أي تاريخ آخر.",
	})
	textMixedMarks = messages.Define("tabular.mixedMarks", messages.Wording{
		API: "{value:quoted} has a decimal comma, but {other:quoted} in row {row} has a decimal point; " +
			"correct one, or set decimal to point (1,234.50) or comma (1.234,50)",
		English: "“{value}” has a decimal comma, but “{other}” in row {row} has a decimal point. Write all " +
			"numbers the same way.",
		Arabic: "في «{value}» فاصلة عشرية، وفي «{other}» في الصف {row} نقطة عشرية. اكتب كل الأرقام بطريقة واحدة.",
	})
	textUnclearMark = messages.Define("tabular.unclearMark", messages.Wording{
		API: "{value:quoted} could have decimals or thousands, and no other number shows which; set decimal " +
			"to point (1,234.50) or comma (1.234,50)",
		English: "“{value}” could have decimals or thousands, and no other number shows which.",
		Arabic:  "قد تكون الفاصلة في «{value}» عشرية أو للآلاف، ولا يوضح ذلك أي رقم آخر.",
	})
	textNumberForDate = messages.Define("tabular.numberForDate", messages.Wording{
		English: "is a number and not a date; format the column as dates, or write 2015-03-24",
		Arabic:  "رقم وليست تاريخًا. نسّق العمود كتواريخ، أو اكتبها بالصيغة \u20662015-03-24\u2069",
	})
	textNotADate = messages.Define("tabular.notADate", messages.Wording{
		English: "is not a date; write it like 2015-03-24",
		Arabic:  "ليست تاريخًا. اكتبها بالصيغة \u20662015-03-24\u2069",
	})
	textNotDayFirst = messages.Define("tabular.notDayFirst", messages.Wording{
		API:     "is no real date with dateOrder dmy",
		English: "is not a real date with the day first.",
		Arabic:  "ليست تاريخًا صحيحًا إذا كان اليوم أولًا.",
	})
	textNotMonthFirst = messages.Define("tabular.notMonthFirst", messages.Wording{
		API:     "is no real date with dateOrder mdy",
		English: "is not a real date with the month first.",
		Arabic:  "ليست تاريخًا صحيحًا إذا كان الشهر أولًا.",
	})
	textNoRealDate = messages.Define("tabular.noRealDate", messages.Wording{
		English: "is no real date",
		Arabic:  "ليست تاريخًا صحيحًا",
	})
	textUnclosedQuote = messages.Define("tabular.unclosedQuote", messages.Wording{
		English: "A cell starts with a quotation mark that is never closed",
		Arabic:  "تبدأ إحدى الخلايا بعلامة اقتباس لا تُغلق.",
	})
	textStrayQuote = messages.Define("tabular.strayQuote", messages.Wording{
		English: `A cell has a quotation mark out of place; inside quotes, write it twice ("")`,
		Arabic:  "في إحدى الخلايا علامة اقتباس في غير موضعها. اكتبها مرتين إذا كانت داخل اقتباس.",
	})
	textNotATable = messages.Define("tabular.notATable", messages.Wording{
		English: "This is not a table of text; save it as .xlsx or CSV",
		Arabic:  "هذا ليس جدولًا. احفظه بصيغة XLSX أو CSV.",
	})
	textNotANumber = messages.Define("tabular.notANumber", messages.Wording{
		English: "is not a number",
		Arabic:  "ليست رقمًا",
	})
	textRounded = messages.Define("tabular.rounded", messages.Wording{
		English: "is in scientific notation, which rounds it; format the column as numbers and save the file again",
		Arabic:  "مكتوبة بالصيغة العلمية التي تقرّبها. نسّق العمود أرقامًا واحفظ الملف من جديد.",
	})
	textNotWithPoint = messages.Define("tabular.notWithPoint", messages.Wording{
		English: "is not a number with a decimal point",
		Arabic:  "ليست رقمًا بنقطة عشرية",
	})
	textNotWithComma = messages.Define("tabular.notWithComma", messages.Wording{
		English: "is not a number with a decimal comma",
		Arabic:  "ليست رقمًا بفاصلة عشرية",
	})
	textTooManyRows = messages.Define("tabular.tooManyRows", messages.Wording{
		API:     "The file has more than 100,000 rows; split it into smaller ones",
		English: "The file has more than 100,000 rows. Split it into smaller files.",
		Arabic:  "في الملف أكثر من 100,000 صف. قسّمه إلى ملفات أصغر.",
	})
	textTooManyColumns = messages.Define("tabular.tooManyColumns", messages.Wording{
		API:     "The file has more than 500 columns; split it into smaller ones",
		English: "The file has more than 500 columns. Remove those that you do not need.",
		Arabic:  "في الملف أكثر من 500 عمود. احذف ما لا تحتاج إليه.",
	})
	textTooManyCells = messages.Define("tabular.tooManyCells", messages.Wording{
		English: "The file has more than 5,000,000 filled cells; split it into smaller ones",
		Arabic:  "في الملف أكثر من 5,000,000 خلية معبّأة. قسّمه إلى ملفات أصغر.",
	})
	textTooMuchText = messages.Define("tabular.tooMuchText", messages.Wording{
		English: "The file has more than 200 MiB of content once it is unpacked; split it into smaller ones",
		Arabic:  "يزيد محتوى الملف بعد فك ضغطه على 200 ميبيبايت. قسّمه إلى ملفات أصغر.",
	})
	textDamagedZip = messages.Define("tabular.damagedZip", messages.Wording{
		English: "The file is damaged, or protected by a password; save it again without one",
		Arabic:  "الملف تالف أو محمي بكلمة مرور. احفظه من جديد دونها.",
	})
	textOldExcel = messages.Define("tabular.oldExcel", messages.Wording{
		English: "This is an old Excel file (.xls), or one with a password; save it as .xlsx or CSV, without a " +
			"password",
		Arabic: "هذا ملف Excel قديم أو محمي بكلمة مرور. احفظه بصيغة XLSX أو CSV دون كلمة مرور.",
	})
	textIsPDF = messages.Define("tabular.isPDF", messages.Wording{
		English: "This is a PDF; export the table itself as .xlsx or CSV",
		Arabic:  "هذا ملف PDF. صدّر الجدول نفسه بصيغة XLSX أو CSV.",
	})
	textIsGzip = messages.Define("tabular.isGzip", messages.Wording{
		English: "This file is compressed with gzip; unpack it first",
		Arabic:  "هذا الملف مضغوط بصيغة gzip. فكّ ضغطه أولًا.",
	})
	textIsMarkup = messages.Define("tabular.isMarkup", messages.Wording{
		English: "This is a web page or XML, whatever its name; open it in a spreadsheet and save it as .xlsx or CSV",
		Arabic:  "هذا الملف صفحة ويب أو XML أيًّا كان اسمه. افتحه في برنامج جداول واحفظه بصيغة XLSX أو CSV.",
	})
	textHeaderRow = messages.Define("tabular.headerRow", messages.Wording{
		API:     "Row {row} was taken for the header, and the rows above it were left out",
		English: "The headings were found in row {row}. The rows above it are left out.",
		Arabic:  "وُجدت العناوين في الصف {row}، وتُركت الصفوف التي فوقه.",
	})
	textFileEmpty = messages.Define("tabular.fileEmpty", messages.Wording{
		English: "The file is empty",
		Arabic:  "الملف فارغ.",
	})
	textWhichSheet = messages.Define("tabular.whichSheet", messages.Wording{
		API:     "Say which sheet to import, with the option sheet: {sheets:quoted}",
		English: "Say which sheet to import: {sheets:quoted}",
		Arabic:  "حدّد الورقة التي تريد استيرادها: {sheets:quoted}",
	})
	textOneSheetRead = messages.Define("tabular.oneSheetRead", messages.Wording{
		English: "Of the sheets {sheets:quoted}, only {sheet:quoted} was read",
		Arabic:  "من الأوراق {sheets:quoted} قُرئت {sheet:quoted} فقط.",
	})
	textDamagedWorkbook = messages.Define("tabular.damagedWorkbook", messages.Wording{
		English: "The workbook is damaged; open it in a spreadsheet and save it again",
		Arabic:  "المصنف تالف. افتحه واحفظه من جديد.",
	})
	textNotAWorkbook = messages.Define("tabular.notAWorkbook", messages.Wording{
		English: "This is a zip or another kind of document, and no Excel workbook; save the table as .xlsx or CSV",
		Arabic:  "هذا ملف مضغوط أو مستند من نوع آخر، وليس مصنف Excel. احفظ الجدول بصيغة XLSX أو CSV.",
	})
	textHiddenRows = messages.Define("tabular.hiddenRows", messages.Wording{
		English: "Rows that the sheet hides or filters out are read like the others; it has {count}",
		Arabic:  "تُقرأ الصفوف المخفية أو المصفّاة كغيرها، وعددها في الورقة {count}.",
	})
)
