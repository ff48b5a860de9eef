import type { AnyRecord } from '@/api/records';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import type { RecordLimits } from '@/registry/feature';

const fixedOncePosted = ['details.amount', 'details.currency', 'details.receivedOn', 'details.fundId', 'donor.donorId'];
const needPost = ['payment.fee', 'details.campaignId', 'details.pledgeId'];

export function limitsOf(record: AnyRecord, mayPost: boolean): RecordLimits | undefined {
  const status = (record as Schemas['Donation']).details?.status;
  if (!status || status === 'draft') return undefined;
  const editWarning = i18n.t(`donations:editing.${status}`);
  if (status !== 'posted') return { editWarning };
  return {
    editWarning: `${editWarning} ${mayPost ? i18n.t('donations:editing.fee') : i18n.t('donations:editing.needsPost')}`,
    fixed: mayPost ? fixedOncePosted : [...fixedOncePosted, ...needPost],
    isUndeletable: true,
  };
}
