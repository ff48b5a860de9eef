const en = {
  title: 'Invoices to {{organisation}}',
  lead: 'This link is for {{supplier}}, and works until {{time}}. Keep it to yourself.',
  closed: 'This link does not work',
  closedHint:
    'It has expired, was withdrawn, or was not copied in full. Invoices already sent are kept. Ask whoever sent it for a new link.',
  busy: 'This link has been used too often',
  busyHint: 'Nothing is lost. Wait a minute, then try again.',
  busyWriting: 'That was not sent. Try again in an hour.',
  status: { pending: 'Awaiting approval', approved: 'Approved', rejected: 'Rejected' },
  form: {
    title: 'Submit an invoice',
    lead: 'Check it first: you cannot change it once it is sent.',
    description: 'What it is for',
    amount: 'Amount',
    currency: 'Currency',
    invoicedOn: 'Invoice date',
    reference: 'Your invoice number',
    file: 'Invoice file',
    chooseFile: 'Choose a file',
    fileHint: 'Such as a PDF or a photo, up to 25 MiB.',
    lookalike: 'You have already sent an invoice with this number and amount. Check the list below first.',
    submit: 'Submit invoice',
    sent: 'Your invoice was received. Open this link again to see the decision.',
    sentWithoutFile:
      'Your invoice was received, but its file was not. Do not submit it again: attach the file in the list below.',
  },
  list: {
    title: 'Your invoices',
    lead: 'Those sent with this link. Approved does not mean paid.',
    none: 'Nothing has been sent with this link yet.',
    stale: 'This list could not be refreshed. Reload the page in a minute.',
    hasFile: 'File received',
    noFile: 'No file',
    reason: 'Why it was rejected:',
    attach: 'Attach the file',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    supplier: typeof en;
  }
}
