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
  'This invite has been accepted': 'قُبلت هذه الدعوة من قبل.',
  'This invite is for another account': 'هذه الدعوة لحساب آخر.',
  'You cannot deactivate yourself': 'لا يمكنك تعطيل حسابك.',
};
