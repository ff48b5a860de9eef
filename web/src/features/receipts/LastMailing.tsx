import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import { DeliveryStatus } from '@/features/mail/DeliveryStatus';
import { whileWaiting } from '@/features/mail/queries';
import { useFormat } from '@/i18n/format';
import { receiptQuery } from './queries';

export function LastMailing({ id }: { id: string }) {
  const { t } = useTranslation('receipts');
  const { dateTime } = useFormat();
  const mailings = useQuery({
    queryKey: ['records', 'receipts', 'mail', id],
    queryFn: () => unwrap(api.GET('/api/v1/receipts/{id}/mail', { params: { path: { id }, query: { limit: 1 } } })),
    refetchInterval: ({ state }) => whileWaiting(state.data?.data.map(({ status }) => status)),
  });
  const last = mailings.data?.data[0];
  const isSent = last?.status === 'sent';
  // The original is used up at that moment.
  useEffect(() => {
    if (isSent) void queryClient.invalidateQueries({ queryKey: receiptQuery(id).queryKey });
  }, [id, isSent]);
  if (!last) return null;
  return (
    <Text component="div" role="status" size="sm" style={{ alignSelf: 'center' }}>
      {t('mail.last', { date: dateTime(last.createdAt) })} <DeliveryStatus delivery={last} />
    </Text>
  );
}
