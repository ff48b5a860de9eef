const en = {
  title: 'Background jobs',
  lead: 'The long jobs that you started in the last 30 days. They go on when you leave this page.',
  empty: 'You have started no jobs.',
  started: 'Started {{at}}',
  progress: '{{done}} of {{total}}',
  status: { queued: 'Waiting', running: 'Running', succeeded: 'Finished', failed: 'Failed', cancelled: 'Stopped' },
  failure: {
    server: 'Something went wrong on the server each time it was tried. Tell whoever runs Steward for you.',
    refused: 'It was refused ({{code}}). Your access or the records may have changed since you started it.',
  },
  stop: {
    action: 'Stop',
    title: 'Stop this job?',
    hint: 'What it has done so far stays done.',
    confirm: 'Stop the job',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    jobs: typeof en;
  }
}
