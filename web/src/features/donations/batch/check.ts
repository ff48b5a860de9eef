import { isAboveZero, readDecimal } from '@/components/decimal';
import { i18n } from '@/i18n';
import { type Draft, type Errors, tally } from './draft';

/** What is wrong before the server is asked, under the names that it would use. */
export function check(draft: Draft): Errors {
  const t = i18n.getFixedT(null, 'donations');
  const { lines, countGap, totalGap } = tally(draft);
  const errors: Errors = {};
  if (countGap !== 0) errors.expectedCount = t(countGap === null ? 'problems.count' : 'problems.countDiffers');
  if (totalGap === null) errors.expectedTotal = t('problems.amount');
  else if (/[1-9]/.test(totalGap)) errors.expectedTotal = t('problems.totalDiffers');
  if (!draft.currency) errors.currency = i18n.t('problems.required');
  lines.forEach(({ amount, unmatched, own }, place) => {
    const at = `donations[${place}]`;
    if (!isAboveZero(readDecimal(amount) ?? '')) errors[`${at}.details.amount`] = t('problems.amount');
    if (!(own?.receivedOn ?? draft.terms.receivedOn)) errors[`${at}.details.receivedOn`] = i18n.t('problems.required');
    if (unmatched) errors[`${at}.donor.donorId`] = t('batch.unmatched', { name: unmatched });
  });
  return errors;
}
