import type { AnyRecord } from '@/api/records';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import type { RecordLimits } from '@/shell/feature';

const fixedOncePosted = ['details.amount', 'details.currency', 'details.receivedOn', 'details.fundId', 'donor.donorId'];

export function limitsOf(record: AnyRecord): RecordLimits | undefined {
  const status = (record as Schemas['Donation']).details?.status;
  if (!status || status === 'draft') return undefined;
  const editWarning = i18n.t(`donations:editing.${status}`);
  return status === 'posted' ? { editWarning, fixed: fixedOncePosted, isUndeletable: true } : { editWarning };
}
