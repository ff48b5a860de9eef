import { Badge, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Delivery } from './queries';

const colours = { queued: 'blue', sent: 'green', failed: 'red', cancelled: 'gray' };

export function DeliveryStatus({ delivery: { status, failure } }: { delivery: Delivery }) {
  const { t } = useTranslation('mail');
  return (
    <>
      <Badge color={colours[status]} miw="max-content">
        {t(`status.${status}`)}
      </Badge>
      {failure && (
        <Text size="xs" c="dimmed" mt={2}>
          {t(`failure.${failure}`)} {status === 'queued' && t('triedAgain')}
        </Text>
      )}
    </>
  );
}
