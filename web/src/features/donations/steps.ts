import { callPath } from '@/api/client';
import { hasCode } from '@/api/errors';
import { useRetryKey } from '@/components/useRetryKey';
import { i18n } from '@/i18n';
import { errorText } from '@/i18n/errors';

export type Step = 'approve' | 'reject' | 'post';

/** Takes a step on the version of a donation that its user has seen, once however often it is sent. */
export function useStep() {
  const retryKey = useRetryKey();
  return (step: Step | 'reissue-receipt', id: string, etag: string) =>
    callPath('POST', ['donations', id, step], { headers: { 'If-Match': etag, ...retryKey([step, id, etag]) } });
}

export function stepErrorText(error: unknown): string {
  if (hasCode(error, 'SELF_APPROVAL')) return i18n.t('donations:ownEntry');
  if (hasCode(error, 'PRECONDITION_FAILED')) return i18n.t('donations:changed');
  return errorText(error);
}
