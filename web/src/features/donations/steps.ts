import { callPath } from '@/api/client';
import { hasCode } from '@/api/errors';
import { i18n } from '@/i18n';
import { errorText } from '@/i18n/errors';

export type Step = 'approve' | 'reject' | 'post' | 'resubmit';

/** Takes a step on the version of a donation that its user has seen. */
export const takeStep = (step: Step | 'reissue-receipt' | 'dismiss', id: string, etag: string, reason?: string) =>
  callPath('POST', ['donations', id, step], { etag, body: reason ? { reason } : undefined });

export function stepErrorText(error: unknown): string {
  if (hasCode(error, 'SELF_APPROVAL')) return i18n.t('donations:ownEntry');
  if (hasCode(error, 'PRECONDITION_FAILED')) return i18n.t('donations:changed');
  return errorText(error);
}
