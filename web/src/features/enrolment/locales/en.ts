const en = {
  enroll: {
    action: 'Enrol',
    title: 'Enrol {{name}}',
    hint: 'The record changes at once. A place in a class starts on the date. A date before a departure that is still to come calls that departure off.',
    date: 'First day',
    done: '{{name}} was enrolled',
  },
  move: {
    action: 'Move',
    title: 'Move {{name}}',
    hint: 'The record changes at once. Places in classes end and start on the date.',
    date: 'Moves on',
    done: '{{name}} was moved',
    nothing: 'Choose another year, grade, department or class.',
  },
  withdraw: {
    action: 'Withdraw',
    title: 'Withdraw {{name}}',
    hint: 'The status changes at once, and all places in classes end on the date. The record and its history stay.',
    date: 'Leaves on',
    done: '{{name}} has left the school',
  },
  fromClass: 'Class to leave',
  toClass: 'Class to join',
  noClasses: 'In no class on that date',
  gradesDepartment: 'That of the grade',
  noteHint: 'Everyone who reads this student’s enrolment sees it, which can include the family.',
  outcomes: {
    promote: 'Promote',
    repeat: 'Repeat the grade',
    graduate: 'Graduate',
    withdraw: 'Withdraw',
    skip: 'Leave unchanged',
    flagged: 'Needs a decision',
  },
  rollover: {
    title: 'Year rollover',
    lead: 'Move every enrolled student into the next year. Nothing changes until you confirm.',
    from: 'From year',
    to: 'To year',
    date: 'Takes effect on',
    dateHint: 'Optional. The day after the old year, if empty.',
    noNextYear: 'There is no later year',
    noNextYearHint: 'Set up the next academic year, then come back.',
    nobody: 'No student is enrolled in {{from}}',
    preview: 'Preview',
    previewHint:
      'Places in the old year’s classes, and their teachers’ posts, end on {{date}}. Students who start after that are left out.',
    flagged_one: '{{count}} student has no next grade',
    flagged_other: '{{count}} students have no next grade',
    flaggedHint: 'Decide for their grade, or for each of them, before the year can be rolled over.',
    showFlagged: 'Show these students',
    notWhileViewing: 'The preview is not available while viewing as someone else',
    byGrade: 'By grade',
    byGradeHint: 'A grade moves up to the next one of its department, unless you decide otherwise.',
    byStudent: 'By student',
    byStudentHint: 'A decision for a student goes before the one for their grade.',
    students_one: '{{count}} student',
    students_other: '{{count}} students',
    outcome: 'Outcome',
    decisionFor: 'Decision for {{name}}',
    promoteTo: 'Promote to {{grade}}',
    choose: 'Choose…',
    nextGrade: 'To the next grade',
    withGrade: 'As their grade',
    noGrade: 'No grade',
    outdated: 'A student whom you decided on is no longer enrolled in this year.',
    forget: 'Clear the decisions by student',
    review: 'Review and roll over',
    confirm: 'Roll {{from}} over into {{to}}?',
    confirmHint:
      'All these records change now, and the old places in classes end on {{date}}. A year is rolled over once, and this cannot be undone.',
    makeCurrent: 'Make {{to}} the current year',
    commit: 'Roll over',
    done: '{{from}} has been rolled over into {{to}}',
    doneHint: 'Done on {{time}}, with effect from {{date}}. A year is rolled over only once.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    enrolment: typeof en;
  }
}
