const en = {
  title: 'Attendance',
  lead: 'Registers, absences and each student’s rate.',
  byDay: 'By day',
  today: 'Today',
  date: 'Date',
  student: 'Student',
  class: 'Class',
  statusLabel: 'Status',
  reason: 'Reason',
  reasonOptional: 'Reason (optional)',
  rate: 'Attendance rate',
  by: 'By',
  entries: 'Day by day',
  onlyExceptions: 'Hide present',
  noEntries: 'No attendance is recorded.',
  recordedBy: 'Recorded by {{name}}',
  excusedBy: 'Excused by {{name}}',
  excuse: 'Excuse',
  excuseTitle: 'Excuse the student',
  correctTitle: 'Correct the entry',
  deleteTitle: 'Delete this entry?',
  deleteHint: 'The register of {{date}} will have nothing for this student.',
  seeAll: 'See all {{total}}',
  status: {
    present: 'Present',
    absent: 'Absent',
    late: 'Late',
    excused: 'Excused',
  },
  register: {
    title: 'Register',
    titleOf: 'Register of {{name}}',
    hint: 'Mark only who is absent, late or excused. Saving marks everyone else present.',
    aheadHint: 'This day has not come, so you can only excuse students in advance.',
    readOnly: 'You can read this register, but not change it.',
    empty: 'No students to show',
    emptyHint: 'Nobody is in this class on this day, or its students are not shared with you.',
    notTaken: 'Not taken',
    saved: 'Register saved',
    unsaved: 'Not saved yet',
    refused: 'Nothing was saved. Check the line of {{names}}.',
    contested: 'Nothing was saved: someone else has just recorded {{names}}. Keep theirs, or save again to use yours.',
    theirs: 'Saved meanwhile: {{status}}',
    keepTheirs: 'Keep theirs',
    notYours: 'This student has left the class, or you may not record them in it.',
    onlyExcused:
      'A day that has not come can only be excused. To take leave back, delete it on the student’s Attendance tab.',
  },
  registers: {
    title: 'Registers',
    toTake: 'Registers to take',
    missingTitle: 'Missing registers',
    all: 'All registers',
    allTaken: 'No register is waiting today.',
    none: 'No registers to show for this day.',
    take: 'Take register',
    open: 'Open',
    missing: 'Not taken',
    partial: 'Partly taken',
    taken: 'Taken',
    expected: 'Students {{total}}',
  },
  absences: {
    title: 'Absent, late or excused',
    today: 'Today’s absences',
    none: 'No absence is recorded.',
  },
  rates: {
    title: 'Rates',
    from: 'From',
    to: 'To',
    hint: 'The share of entries that are present or late, lowest first.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    attendance: typeof en;
  }
}
