/** The module's labels in the catalogue, by their English. */
export default {
  // Entities, scopes, fields, options and actions
  Donors: 'المتبرعون',
  donor: 'متبرع',
  'Who the donor is.': 'هوية المتبرع.',
  Kind: 'النوع',
  Person: 'فرد',
  Organisation: 'مؤسسة',
  'Email, phone and postal address.': 'البريد الإلكتروني والهاتف والعنوان البريدي.',
  Consent: 'الموافقة على التواصل',
  'How the donor has agreed to be contacted. Empty means that they have not said.':
    'وسائل التواصل التي وافق عليها المتبرع. الفراغ يعني أنه لم يحدد.',
  'May be emailed': 'يقبل البريد الإلكتروني',
  'May be phoned': 'يقبل الاتصال الهاتفي',
  'May be sent post': 'يقبل الرسائل البريدية',
  'Tax number and private notes. Every read is audited.': 'الرقم الضريبي والملاحظات الخاصة. يُسجَّل كل اطلاع عليها.',
  'Tax number': 'الرقم الضريبي',
  'Merge duplicates': 'دمج المكررات',
  'Those of the donors assigned to them': 'ما يخص المتبرعين المسندين إليهم',
  'Their own, as a donor': 'ما يخصهم بصفتهم متبرعين',
  // Preset roles
  Fundraiser: 'جامع تبرعات',
  'Looks after their own donors.': 'يتابع المتبرعين المسندين إليه.',
  Donor: 'متبرع',
  'Their own gifts and contact details.': 'تبرعاته وبيانات الاتصال به.',
};
