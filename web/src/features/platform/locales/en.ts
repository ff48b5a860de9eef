const en = {
  since: 'since {{date}}',
  tenants: {
    title: 'Organisations',
    lead: 'Every school and NGO on this installation. What you do inside one goes into its audit trail.',
    search: 'Search by name or code',
    none: 'No organisations yet',
    noneHint: 'Create the first one and send its owner the invite link.',
    active: 'Active',
    suspended: 'Suspended',
    ended: 'Subscription ended',
    endsOn: 'Ends on {{date}}',
    endedOn: 'Ended on {{date}}',
    noEnd: 'No end date',
    enter: 'Enter',
    enterHint: 'Work inside this organisation with the authority of an owner',
    resumeFirst: 'Lift the suspension first',
    manage: 'Manage {{name}}',
  },
  create: {
    title: 'New organisation',
    codeHint: 'Lower-case letters, digits and hyphens. It cannot be changed later.',
    codeTaken: 'Another organisation has this code',
    ownerEmail: 'Owner’s email',
    ownerEmailHint: 'You get an invite link to pass on to them.',
    submit: 'Create organisation',
    done: 'Organisation created',
    sendLink: '{{name}} is ready. Send this link to {{email}}, who becomes its owner on accepting.',
    link: 'Invite link',
    linkHint: 'Shown only now, and valid until {{date}}.',
    finish: 'Done',
  },
  plan: {
    action: 'Change subscription',
    title: 'Subscription of {{name}}',
    endsOnHint: 'Modules switch off as this day begins in the organisation’s time zone. Leave it empty for no end.',
    loses: 'The organisation loses {{modules}}. That data is hidden, not deleted.',
  },
  suspend: {
    action: 'Suspend',
    title: 'Suspend {{name}}?',
    effect: 'All its members are locked out at once. Its data is kept, and you can lift the suspension at any time.',
  },
  resume: {
    action: 'Lift suspension',
    title: 'Open {{name}} again?',
    effect: 'Its members get back the access that they had.',
  },
  users: {
    title: 'Accounts',
    lead: 'Everyone with an account on this installation, whichever organisations they belong to.',
    search: 'Search by name or email',
    active: 'Active',
    inactive: 'Deactivated',
    unverified: 'Email not verified',
    self: 'This is you',
  },
  deactivate: {
    action: 'Deactivate',
    title: 'Deactivate {{name}}?',
    effect: '{{email}} is locked out of every organisation at once. Their memberships and roles are kept.',
  },
  reactivate: {
    action: 'Reactivate',
    title: 'Reactivate {{name}}?',
    effect: '{{email}} can sign in again, with the access that they had.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    platform: typeof en;
  }
}
