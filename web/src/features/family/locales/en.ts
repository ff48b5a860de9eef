const en = {
  yourChildren: 'Your children',
  yourSchoolwork: 'Your school year',
  nobody: 'No student is linked to your account',
  nobodyHint: 'The school office can add the link.',
  incomplete: 'Details missing',
  attendance: 'Attendance',
  allAttendance: 'Day by day',
  marks: 'Latest marks',
  noMarks: 'No marks are published yet.',
  allMarks: 'All marks',
  reportCard: 'Report card',
  fees: 'Fees',
  invoices: 'Invoices',
  statement: 'Statement',
  due: 'Due {{date}}',
  wasDue: 'Was due {{date}}',
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    family: typeof en;
  }
}
