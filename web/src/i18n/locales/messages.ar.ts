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
  "A supplier's amount cannot be changed; reject the invoice and ask for another":
    'لا يمكن تغيير مبلغ المورّد. ارفض الفاتورة واطلب غيرها.',
  'must not be more than a year ahead': 'يجب ألا يتجاوز التاريخ سنة من اليوم',
  'must not be above the amount': 'يجب ألا يزيد على المبلغ',
  'This invite has been accepted': 'قُبلت هذه الدعوة من قبل.',
  'This invite is for another account': 'هذه الدعوة لحساب آخر.',
  'You cannot deactivate yourself': 'لا يمكنك تعطيل حسابك.',
};
