const en = {
  greeting: 'Welcome, {{name}}',
  lead: {
    admin: 'How things stand at {{organisation}}.',
    executive: 'An overview of {{organisation}}.',
    staff: 'Your work at {{organisation}}.',
    teacher: 'Your classes and students at {{organisation}}.',
    family: 'Your family at {{organisation}}.',
    student: 'Your place at {{organisation}}.',
    partner: 'What {{organisation}} has shared with you.',
    donor: 'Thank you for supporting {{organisation}}.',
  },
  recent: '{{records}}: recently changed',
  enrolled: 'Enrolled students',
  applicants: 'Applicants waiting',
  yourStudents: 'Your students',
  yourDetails: 'Your details',
  seeAll: 'See all {{total}}',
  incomplete: 'Details missing',
  none: 'Nothing to show at the moment.',
  empty: 'Nothing is shared with you yet',
  emptyHint: 'Your work appears here once an administrator gives you access to it.',
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    home: typeof en;
  }
}
