const en = {
  title: 'Receipts',
  lead: 'Every receipt that was issued, newest first. The first print or download is the original, and later ones are copies.',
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
  amount: 'Amount',
  total: 'Total in {{currency}}',
  year: 'Year',
  allYears: 'All years',
  statusTitle: 'Status',
  status: { valid: 'Valid', cancelled: 'Cancelled', replaced: 'Replaced' },
  mark: {
    copy: 'COPY of a receipt that was issued earlier',
    cancelled: 'CANCELLED: this receipt is no longer valid',
    replaced: 'REPLACED by receipt',
  },
  print: 'Print',
  download: 'Download',
  downloadPdf: 'Download PDF',
  downloadNumber: 'Download receipt {{number}}',
  noPdf:
    'This receipt has letters that our PDF cannot show. Print this page instead; to keep a file, choose “Save as PDF” when printing.',
  back: { donation: 'The gift', donor: 'The donor’s giving', portal: 'Your giving' },
  annual: {
    label: 'Annual',
    action: 'Annual receipt for {{year}}',
    title: 'Annual donation receipt for {{year}}',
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
