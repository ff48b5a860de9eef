/** The module's labels in the catalogue, by their English. */
export default {
  CRM: 'إدارة العلاقات',
  Interactions: 'سجل التواصل',
  interaction: 'تواصل',
  'What was said, and when to follow it up.': 'ما قيل، وموعد متابعته.',
  Call: 'مكالمة',
  Meeting: 'اجتماع',
  Letter: 'رسالة',
  Event: 'فعالية',
  Summary: 'الملخص',
  'Follow up on': 'موعد المتابعة',
  'Followed up': 'تمت المتابعة',
};
