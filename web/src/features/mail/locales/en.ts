const en = {
  title: 'Mail',
  lead: 'What became of the invites, receipts and alerts of the last 30 days.',
  on: {
    title: 'Mail is on',
    hint: '“Sent” means that the mail server took the message. One that cannot go at once is tried again for up to three days.',
  },
  off: {
    title: 'Mail is off',
    hint: 'Pass invite links and receipts on yourself, and look for alerts in Steward. Whoever runs Steward for you can turn mail on.',
  },
  all: 'All',
  empty: 'No messages here.',
  columns: { kind: 'Message', createdAt: 'Written', about: 'For', status: 'Status', attempts: 'Tries' },
  kind: { invite: 'Invite', alert: 'Alert: {{name}}' },
  status: { queued: 'Waiting', sent: 'Sent', failed: 'Failed', cancelled: 'Cancelled' },
  failure: {
    unreachable: 'Steward could not reach the mail server, or sign in to it.',
    deferred: 'The mail server did not take it for now.',
    refused: 'The mail server refused the address or the message.',
    expired: 'Its time ran out before it could be tried.',
  },
  triedAgain: 'It will be tried again.',
  language: {
    label: 'Language of the mail',
    hint: 'Someone who has an account gets it in their own language.',
    both: 'English and Arabic',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    mail: typeof en;
  }
}
