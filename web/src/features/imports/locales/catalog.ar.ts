/** The server's labels for imports, by their English. */
export default {
  'Time of day': 'الوقت',
  'Time zone': 'المنطقة الزمنية',
  'Wants no contact at all': 'لا يريد أي تواصل',
  'Steward id': 'المعرّف في Steward',
  'Full name': 'الاسم الكامل',
  Roster: 'قوائم المدرسة',
};
