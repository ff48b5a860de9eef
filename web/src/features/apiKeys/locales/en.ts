const en = {
  title: 'API keys',
  lead: 'A key lets a script work with this organisation’s records in your name.',
  manage: 'Manage keys',
  withEnded: 'Show expired and revoked keys',
  own: { title: 'Your keys', hint: 'A key can never do more than you can, and opens no administration.' },
  managed: { title: 'Members’ keys', hint: 'The keys of everyone whom you manage.' },
  none: 'No keys.',
  noneActive: 'No active keys.',
  status: { active: 'Active', expired: 'Expired', revoked: 'Revoked' },
  workingAs: 'Working as {{profile}}',
  notHeld: '{{name}} (not held under this profile)',
  allPermissions: 'All permissions of that profile',
  madeOn: 'Made {{date}}',
  ends: { active: 'Expires {{date}}', expired: 'Expired {{date}}' },
  revokedOn: 'Revoked {{date}}',
  endedWithAccount: 'Ended by a password reset or a move to another server',
  lastUsed: 'Last used {{date}}',
  neverUsed: 'Never used',
  lacksMfa: 'This key is refused: it was made without two-step sign-in, which is now required. Make a new one.',
  activity: 'Activity',
  revoke: {
    action: 'Revoke',
    title: 'Revoke {{name}}?',
    hint: 'Any script that uses this key stops working at once. This cannot be undone.',
    done: 'Key revoked',
  },
  new: {
    action: 'New key',
    title: 'New API key',
    name: 'Name',
    nameHint: 'What will use it. Managers and the audit trail show this.',
    life: 'Expires after',
    lives: { week: '7 days', month: '30 days', quarter: '90 days', year: 'One year' },
    access: 'What it may do',
    accessHint: 'It works as {{profile}}, and reaches only the records that you do.',
    all: 'Everything I may do with records, now or later',
    some: 'Only what I choose',
    permissions: 'Permissions',
    permissionsHint: 'Writing includes reading. An action brings the permissions that it needs.',
    submit: 'Make key',
  },
  issued: {
    title: 'Your key is ready',
    once: 'Copy it now: it is shown only once. Whoever has it can act in your name until {{date}}, so keep it like a password.',
    key: 'API key',
    example: 'Try it',
    exampleHint: 'Put the key in the environment variable STEWARD_KEY first. The answer lists what it may do.',
    reference: 'API reference',
    done: 'Done',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    apiKeys: typeof en;
  }
}
