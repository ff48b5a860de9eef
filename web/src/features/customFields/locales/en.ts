const en = {
  title: 'Custom fields',
  lead: 'Add your own fields to records. Each is seen and edited by those who see and edit its section.',
  entity: 'Fields of',
  'new': 'New field',
  edit: 'Edit {{name}}',
  up: 'Move {{name}} up',
  down: 'Move {{name}} down',
  none: 'No custom fields yet',
  noneHint: 'A field that you add appears in forms, on records and among the filters.',
  label: 'Label',
  type: 'Type',
  options: 'Options',
  optionsHint: 'One on each line. To rename one, type over it.',
  successor: 'Records that have “{{name}}” get',
  noSuccessor: 'Nothing: drop it, if no record has it',
  scope: 'Section',
  scopeHint: 'Only those who may read this section see the field.',
  movedHint: 'Its values move with it: everyone who may read this section will see them.',
  key: 'Key',
  keyHint: 'Its name in the API. It cannot be changed later.',
  required: 'Required',
  requiredHint: 'New records must have it. Existing ones without it count as incomplete.',
  erase: 'Delete and erase values',
  eraseHint: 'Its values are erased from every record, and from their history. This cannot be undone.',
  types: {
    TEXT: 'Text',
    NUMBER: 'Number',
    DATE: 'Date',
    BOOLEAN: 'Yes or no',
    SELECT: 'Choice',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    customFields: typeof en;
  }
}
