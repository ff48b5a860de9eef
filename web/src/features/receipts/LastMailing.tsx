import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { useFormat } from '@/i18n/format';
import { DeliveryStatus } from '../mail/DeliveryStatus';
import { whileWaiting } from '../mail/queries';

export function LastMailing({ id }: { id: string }) {
  const { t } = useTranslation('receipts');
  const { dateTime } = useFormat();
  const mailings = useQuery({
    queryKey: ['records', 'receipts', 'mail', id],
    queryFn: () => unwrap(api.GET('/api/v1/receipts/{id}/mail', { params: { path: { id }, query: { limit: 1 } } })),
    refetchInterval: ({ state }) => whileWaiting(state.data?.data.map(({ status }) => status)),
  });
  const last = mailings.data?.data[0];
  if (!last) return null;
  return (
    <Text component="div" role="status" size="sm" style={{ alignSelf: 'center' }}>
      {t('mail.last', { date: dateTime(last.createdAt) })} <DeliveryStatus delivery={last} />
    </Text>
  );
}
