const en = {
  seeAll: 'See all {{total}}',
  followUps: {
    title: 'Follow-ups',
    lead: 'Whom to get back to, oldest first.',
    due: 'Follow-ups due',
    to: 'Due by',
    none: 'No follow-up is due.',
    done: 'Done',
    marked: 'Marked as followed up',
  },
  due: {
    overdue: 'Due since {{date}}',
    today: 'Due today',
    ahead: 'Follow up on {{date}}',
    done: 'Followed up',
  },
  entry: {
    title: 'Note an interaction',
    add: 'Add interaction',
    added: 'The interaction was added',
  },
  past: {
    title: 'So far',
    none: 'No interactions yet.',
  },
  lapsed: {
    title: 'Lapsed donors',
    lead: 'Those who gave before and have stopped, latest first. Contact them only in ways that they allow.',
    period: 'No gift for',
    months3: '3 months',
    months6: '6 months',
    months12: '1 year',
    months24: '2 years',
    months36: '3 years',
    none: 'Nobody has gone that long without giving.',
    donor: 'Donor',
    lastGift: 'Last gift',
    gifts: 'Gifts',
  },
  consent: {
    title: 'Consent',
    hidden: 'Their consent is not shown to you. Ask before you contact them.',
    email: {
      yes: 'May email',
      no: 'Do not email',
      unsaid: 'Email: not said',
    },
    phone: {
      yes: 'May phone',
      no: 'Do not phone',
      unsaid: 'Phone: not said',
    },
    post: {
      yes: 'May send post',
      no: 'Do not send post',
      unsaid: 'Post: not said',
    },
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    crm: typeof en;
  }
}
