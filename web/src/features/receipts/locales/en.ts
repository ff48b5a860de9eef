const en = {
  title: 'Receipts',
  lead: 'Every receipt that was issued, newest first. The first print, download or mail is the original, and later ones are copies.',
  empty: 'There are no receipts here yet.',
  receipt: 'Receipt',
  single: 'Donation receipt',
  number: 'Number',
  issuedOn: 'Issued on',
  receivedOn: 'Received on',
  registration: 'Registration number',
  replaces: 'Replaces receipt',
  donor: 'Donor',
  unnamed: 'An unnamed donor',
  from: 'Received from',
  given: 'Given',
  restrictedTo: 'Restricted to',
  amount: 'Amount',
  total: 'Total in {{currency}}',
  year: 'Year',
  allYears: 'All years',
  statusTitle: 'Status',
  status: { valid: 'Valid', cancelled: 'Cancelled', replaced: 'Replaced', outdated: 'Out of date' },
  mark: {
    copy: 'COPY of a receipt that was issued earlier',
    cancelled: 'CANCELLED: this receipt is no longer valid',
    replaced: 'REPLACED by receipt',
    outdated: 'OUT OF DATE: there are more gifts in this year',
  },
  print: 'Print',
  download: 'Download',
  downloadPdf: 'Download PDF',
  downloadNumber: 'Download receipt {{number}}',
  noPdf:
    'This receipt has letters that our PDF cannot show, so it cannot be downloaded or mailed. Print this page instead; to keep a file, choose “Save as PDF” when printing.',
  mail: {
    kind: 'Receipt',
    open: 'Open the receipt',
    action: 'Send by email',
    title: 'Send receipt {{number}}',
    originalTo:
      'The PDF goes to {{email}}. It is the original, so once it has been sent any later one is marked as a copy.',
    copyTo: 'The PDF goes to {{email}}, marked as a copy.',
    send: 'Send',
    queued: 'The receipt is on its way',
    last: 'Mail of {{date}}:',
    off: 'Mail is off on this server, so Steward cannot send the receipt. Download the PDF and pass it on yourself.',
    noAddress: 'This donor has no email address. Add one to the donor’s contacts, or print the receipt.',
    noDonor: 'This gift names no donor, so there is no address to send it to.',
    tooOften: 'A receipt can be mailed three times in a day. Try again later.',
  },
  back: { donation: 'The gift', donor: 'The donor’s giving', portal: 'Your giving' },
  annual: {
    label: 'Annual',
    action: 'Annual receipt for {{year}}',
    title: 'Annual donation receipt for {{year}}',
    replaced: 'Receipt {{number}} was out of date, so this one replaces it',
    note: 'This sums up the receipts listed above. It is not a further gift.',
  },
  settings: {
    title: 'Receipts are missing details',
    hint: 'New receipts will lack {{missing}}. A receipt keeps the details that it was issued with.',
    address: 'your address',
    registrationNumber: 'your registration number',
    receiptStatement: 'the statement on goods or services',
    open: 'Open the settings',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    receipts: typeof en;
  }
}
