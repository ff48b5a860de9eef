/** The server's fixed sentences that say more than their code, by their English. */
export default {
  'must be an email address': 'أدخل عنوان بريد إلكتروني صحيحًا',
  'must be one line, without control characters': 'يجب أن يكون سطرًا واحدًا بلا رموز تحكم',
  'must be lower-case letters and digits, joined by hyphens': 'استخدم أحرفًا لاتينية صغيرة وأرقامًا تفصل بينها شرطات',
  'must be a time zone name, such as Europe/Rome': 'أدخل اسم منطقة زمنية، مثل Asia/Riyadh',
  'must be an ISO 4217 currency code, such as EUR': 'أدخل رمز عملة من ثلاثة أحرف، مثل EUR',
  'must have a letter or a digit': 'يجب أن يحتوي على حرف أو رقم',
  'is not valid': 'القيمة غير صالحة',
  'is read-only': 'هذا الحقل للقراءة فقط',
  'is given twice': 'القيمة مكررة',
  'must be a JPEG, PNG, GIF or WebP picture': 'يجب أن تكون صورة بصيغة JPEG أو PNG أو GIF أو WebP',
  "must be a file's name, without slashes, control characters or spaces at its ends":
    'أدخل اسم ملف بلا شرطات مائلة أو رموز تحكم أو مسافات في طرفيه',
  'is required, since you work only with the gifts of your own donors':
    'اختر المتبرع، فأنت تعمل على تبرعات المتبرعين المسندين إليك فقط',
  'can be changed on a posted donation only by someone who may post': 'لا يغيّره في تبرع مرحَّل إلا من يحق له الترحيل',
  'Only someone who may post can change the fee, campaign or pledge of a posted donation':
    'لا يغيّر رسوم تبرع مرحَّل أو حملته أو تعهده إلا من يحق له الترحيل.',
  'must not be below what has been paid': 'يجب ألا يقل عما دُفع',
  'A pledge cannot be lowered below what has been paid of it': 'لا يمكن خفض التعهد إلى أقل مما دُفع منه.',
  'The donation is not rejected': 'هذا التبرع غير مرفوض.',
  'did not arrive whole': 'لم يصل الملف كاملًا',
  'must start with a letter, and be at most 60 letters, digits, underscores and hyphens':
    'يبدأ بحرف لاتيني، ولا يزيد على 60 من الأحرف والأرقام والشرطات',
  'must not repeat a value': 'لا تكرر أي خيار',
  'must keep the values that records have': 'لا يمكن حذف خيار تستخدمه سجلات',
  'cannot change while records have values': 'لا يمكن تغييره ما دامت للسجلات قيم فيه',
  'must be within the year': 'يجب أن يقع ضمن العام',
  'is the name of another term': 'هذا اسم فترة أخرى',
  'must be a class that the student is in on the date': 'اختر فصلًا يكون الطالب فيه في ذلك التاريخ',
  'The student is already enrolled; move them instead': 'الطالب مقيّد من قبل، ويمكنك نقله.',
  'Only an enrolled student can be moved': 'لا يُنقل إلا الطالب المقيّد.',
  'The student is not enrolled': 'الطالب غير مقيّد.',
  'This year has already been rolled over': 'رُحّل هذا العام من قبل.',
  'Students or grades have changed since the preview; look at it again':
    'تغيّر الطلاب أو الصفوف بعد المعاينة. راجعها مرة أخرى.',
  'An expense that has been approved, or that a supplier submitted, stays on the books; reject it instead, after an edit if it is approved':
    'المصروف الذي سبق اعتماده أو قدّمه مورّد يبقى في الدفاتر. ارفضه بدل حذفه، بعد تعديله إن كان معتمدًا.',
  "The file of an expense that has been approved, or that a supplier submitted, is kept for good; add another to the project's documents":
    'ملف المصروف الذي سبق اعتماده أو قدّمه مورّد محفوظ نهائيًا. أضف الملف الآخر إلى وثائق المشروع.',
  "Someone else added this; changing it needs write on the project's details":
    'أضاف هذا شخص آخر، وتغييره يتطلب صلاحية تعديل تفاصيل المشروع.',
  'The expense is not rejected': 'هذا المصروف غير مرفوض.',
  "A supplier's amount cannot be changed; reject the invoice and ask for another":
    'لا يمكن تغيير مبلغ المورّد. ارفض الفاتورة واطلب غيرها.',
  'must not be more than a year ahead': 'يجب ألا يتجاوز التاريخ سنة من اليوم',
  'must not be above the amount': 'يجب ألا يزيد على المبلغ',
  'This invite has been accepted': 'قُبلت هذه الدعوة من قبل.',
  'This invite is for another account': 'هذه الدعوة لحساب آخر.',
  'You cannot deactivate yourself': 'لا يمكنك تعطيل حسابك.',
  // Imports
  'must be yes or no': 'يجب أن تكون نعم أو لا',
  'must be a whole number': 'يجب أن تكون عددًا صحيحًا',
  'must be a number without a unit': 'يجب أن تكون رقمًا بلا وحدة',
  'is not a number': 'ليست رقمًا',
  'is no real date': 'ليست تاريخًا صحيحًا',
  'is not a date; write it like 2015-03-24': 'ليست تاريخًا. اكتبها بالصيغة \u20662015-03-24\u2069',
  'is a number and not a date; format the column as dates, or write 2015-03-24':
    'رقم وليست تاريخًا. نسّق العمود كتواريخ، أو اكتبها بالصيغة \u20662015-03-24\u2069',
  'is an error of the spreadsheet; correct the cell and save the file again':
    'خطأ في جدول البيانات. صحّح الخلية واحفظ الملف من جديد',
  'is a long number of which the spreadsheet has lost digits; format the column as text and enter it again':
    'رقم طويل أضاع جدول البيانات بعض خاناته. نسّق العمود كنص وأدخله من جديد',
  'The file is empty': 'الملف فارغ.',
  'The file has no rows under its header': 'لا توجد صفوف تحت عناوين الأعمدة.',
  'The file lacks this column': 'هذا العمود غير موجود في الملف.',
  'This is not a table of text; save it as .xlsx or CSV': 'هذا ليس جدولًا. احفظه بصيغة XLSX أو CSV.',
  'This is a zip or another kind of document, and no Excel workbook; save the table as .xlsx or CSV':
    'هذا ملف مضغوط أو مستند من نوع آخر، وليس مصنف Excel. احفظ الجدول بصيغة XLSX أو CSV.',
  'The file is damaged, or protected by a password; save it again without one':
    'الملف تالف أو محمي بكلمة مرور. احفظه من جديد دونها.',
  'The workbook is damaged; open it in a spreadsheet and save it again': 'المصنف تالف. افتحه واحفظه من جديد.',
  'A cell starts with a quotation mark that is never closed': 'تبدأ إحدى الخلايا بعلامة اقتباس لا تُغلق.',
  'It has nothing in the matched columns': 'لا شيء فيه ضمن الأعمدة المطابَقة.',
  'It is a memo, which moved no money': 'مذكرة لم ينتقل بها مال.',
  'It is a test payment': 'دفعة تجريبية.',
  'It was never captured': 'لم تُحصَّل هذه الدفعة.',
  'It refunds a payment that is no donation here': 'استرداد لدفعة ليست تبرعًا هنا.',
  'Names in one cell were split into first and last name; check those with three words or more':
    'قُسّمت الأسماء المكتوبة في خلية واحدة إلى اسم أول واسم عائلة. راجع ما كان منها ثلاث كلمات أو أكثر.',
  'Some guardians have no email or phone, so siblings get a record each; a name alone is no match':
    'بعض أولياء الأمور بلا بريد أو هاتف، فيُنشأ لهم سجل مع كل ابن. الاسم وحده لا يكفي للمطابقة.',
  'Some rows have nothing that identifies them, and were taken for repeats of equal rows in an earlier import':
    'بعض الصفوف ليس فيها ما يميّزها، فعُدّت تكرارًا لصفوف مماثلة في استيراد سابق.',
  "This guardian's link to the student has been removed, and stays so": 'أُزيل ربط ولي الأمر هذا بالطالب، وسيبقى مُزالًا.',
  "This email or phone goes to the student's guardian of the same name; check that they are one person":
    'سيُحفظ هذا البريد أو الهاتف لولي أمر الطالب الذي يحمل الاسم نفسه. تأكد من أنهما شخص واحد.',
  'The student has a guardian of this name with another email or phone, so this row adds a second; if they are one person, correct that record first':
    'للطالب ولي أمر بهذا الاسم ببريد أو هاتف مختلف، فيضيف هذا الصف وليًا ثانيًا. إن كانا شخصًا واحدًا فصحّح سجله أولًا.',
  'is in scientific notation, which rounds it; format the column as numbers and save the file again':
    'مكتوبة بالصيغة العلمية التي تقرّبها. نسّق العمود أرقامًا واحفظ الملف من جديد.',
  'A roster is a zip of CSV files; put them all in one zip, or import a single table as students':
    'قوائم المدرسة ملفات CSV في ملف مضغوط (zip). اجمعها في ملف واحد، أو استورد الجدول المفرد من صفحة الطلاب.',
  'The zip has no roster: OneRoster has users.csv and classes.csv, and School Data Sync has Student.csv and Section.csv':
    'لا توجد قوائم في الملف المضغوط: يضم OneRoster الملفين users.csv وclasses.csv، ويضم School Data Sync الملفين Student.csv وSection.csv.',
};
