/** The folders of src, lowest first. Each may import only from those before it. */
export const layers = ['storage', 'api', 'i18n', 'components', 'session', 'registry', 'records', 'features', 'shell'];

/** A feature imports from another only if it is listed here as building on it. */
export const buildsOn: Record<string, string[]> = {
  access: ['mail', 'sso'],
  account: ['sso'],
  apiKeys: ['oversight'],
  attendance: ['students'],
  donations: ['giftTotals', 'receipts'],
  donors: ['giftTotals'],
  family: ['attendance', 'enrolment', 'fees', 'marks'],
  fees: ['students'],
  giving: ['donations', 'giftTotals', 'receipts'],
  mail: ['oversight'],
  marks: ['students'],
  platform: ['oversight'],
  receipts: ['giftTotals', 'mail', 'oversight'],
  recordPages: ['imports'],
  security: ['account'],
};
