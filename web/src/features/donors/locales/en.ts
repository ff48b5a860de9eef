const en = {
  duplicates: {
    title: 'Duplicates',
    lead: 'Pairs of records that may be one donor, likeliest first.',
    none: 'No likely duplicates',
    noneHint:
      'People who only share an email, phone or address are not listed. Any two donors can be merged from the page of either.',
    pair: '{{first}} and {{second}}',
    compare: 'Compare and merge',
    distinguish: 'Not a duplicate',
    distinguished: '{{first}} and {{second}} will not be suggested again.',
    undo: 'Undo',
  },
  matches: {
    name: 'Same name',
    similarName: 'Similar name',
    email: 'Same email',
    phone: 'Same phone',
    address: 'Same address',
  },
  known: {
    title: 'This donor may be on file already',
    hint: 'If it is the same donor, use that record. If not, go on and save.',
  },
  merge: {
    action: 'Merge',
    title: 'Merge two donors',
    other: 'The other record of this donor',
    same: 'Choose a record other than this one',
    keep: 'Keep this one',
    added: 'Added {{date}}',
    differs: '(differs)',
    result: 'After merging',
    gifts: 'Posted gifts',
    assignees: 'Fundraiser',
    nobody: 'Nobody',
    unnamed: 'A member without a name',
    unknown: 'Not shown',
    whatHappens: 'What happens',
    moves: 'All donations, pledges and interactions of the other record move to {{name}}.',
    moveAssignments: 'Also assign {{name}} to those who had the other record',
    moveAssignmentsHint: 'They will then see this donor’s details and every gift. Otherwise they lose the donor.',
    values:
      'Where the two differ, the kept record wins, and its empty fields are filled from the other. An address is kept whole, and private notes are joined.',
    consent:
      'If either said no to email, phone or post, that no stands. A yes holds only for the address or number it was given for.',
    receipts: 'Receipts keep the name and address that they were issued with.',
    final: 'The other record is deleted. This cannot be undone.',
    done: 'Merged into {{name}}',
  },
  portal: {
    title: 'One of these donors has portal access or an invite',
    hint: 'Nothing has been merged yet. That person would see the gifts of both records, so merging unlinks the accounts of both and withdraws their invites. An administrator can then link the right account again.',
    confirm: 'End portal access for both',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    donors: typeof en;
  }
}
