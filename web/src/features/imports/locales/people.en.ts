export const namesakes = {
  title: 'Are these people already in Steward?',
  lead: 'Each of these rows has the name of someone who is already here, and nothing else shows whether it is the same person.',
  record: 'In Steward',
  open: 'Open the record',
  openOne: 'Open record {{number}}',
  answer: 'This row is',
  answerOf: 'Row {{row}} is',
  same: 'The same person: update their record',
  sameAs: 'The same person as record {{number}}',
  different: 'Another person: add a new record',
  allSame: 'All are the same people',
  allDifferent: 'All are other people',
  answered:
    'Rows that are someone already here: {{same}}. Rows that add another person of the same name: {{different}}.',
  change: 'Change the answers',
} as const;
