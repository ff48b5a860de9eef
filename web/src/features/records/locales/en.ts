const en = {
  'new': 'New {{noun}}',
  admit: 'Admit an applicant',
  createHint: 'Only the fields marked * are needed now. The rest can follow.',
  details: 'Details',
  readOnly: 'Read-only',
  updatedAt: 'Last changed {{time}}',
  missing: 'Missing',
  missingNamed: 'Missing: {{fields}}',
  missingCount_one: '{{count}} detail missing',
  missingCount_other: '{{count}} details missing',
  list: {
    name: 'Name',
    updated: 'Last changed',
    sortBy: 'Sort by',
    filters: 'Filters',
    incomplete: 'Incomplete profiles',
    addFilter: 'Add a filter',
    chooseField: 'Choose a field',
    any: 'Any',
    gte: '{{field}}, from',
    lte: '{{field}}, up to',
    contains: '{{field}} contains',
    showAll: 'Show all',
    noMatch: 'Nothing matches',
    noMatchHint: 'Try fewer words, or remove a filter.',
    empty: 'Nothing here yet',
    emptyCreate: 'Add the first one with the button above.',
    emptyShared: 'Records appear here once they are shared with you. If you expected some, ask an administrator.',
  },
  stale: {
    title: 'Someone else changed this section while you were editing',
    hint: 'What you typed is kept. Check it against their changes, then save again:',
  },
  delete: {
    title: 'Delete {{name}}?',
    hint: 'The record is deleted for everyone. This cannot be undone.',
    done: '{{name}} was deleted',
  },
  links: {
    none: 'None yet.',
    add: 'Add to {{title}}',
    find: 'Search by name',
    edit: 'Change the link to {{name}}',
    remove: 'Remove {{name}}',
    removeHint:
      'Both records stay, but any access that came from this link ends. To keep it on record, give it an end date instead.',
    datesHint: 'Dates are optional. “Until” is the first day on which the link no longer counts.',
    ended: 'Ended',
    upcoming: 'Upcoming',
  },
  photo: {
    title: 'Photo',
    add: 'Add a photo',
    change: 'Change the photo',
    choose: 'Choose a photo',
    replace: 'Replace',
    hint: 'A JPEG, PNG, GIF or WebP picture. A large one is made smaller before it is sent.',
  },
  documents: {
    choose: 'Choose files',
    dropHint: 'or drop them here. Up to 25 MiB each.',
    tooLarge: 'This file is larger than 25 MiB',
    isEmpty: 'This file is empty',
    uploading: 'Uploading {{name}}',
    uploaded: '{{name}} was uploaded',
    download: 'Download {{name}}',
    rename: 'Rename {{name}}',
    none: 'No documents yet',
  },
  rows: {
    actions: 'Actions',
    edit: 'Edit {{name}}',
    delete: 'Delete {{name}}',
    deleteHint: 'It is deleted for everyone. This cannot be undone.',
  },
  history: {
    title: 'History',
    created: 'Created by {{name}}',
    changed: 'Changed by {{name}}',
    someone: 'another member',
    system: 'the system',
    added: 'added',
    altered: 'changed',
    removed: 'removed',
    became: 'changed to',
    unnamed: 'no longer listed',
    none: 'No changes yet',
    noneHint: 'Changes to the sections that you can read appear here.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    records: typeof en;
  }
}
