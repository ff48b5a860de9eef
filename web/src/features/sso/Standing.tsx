import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';

/** Whether someone is linked, and to what. */
export function Standing({ standing: { kind, link } }: { standing: Schemas['SsoStanding'] }) {
  const { t } = useTranslation('sso');
  const { date } = useFormat();
  return (
    <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
      {link?.label && (
        <>
          <bdi>{link.label}</bdi> ·{' '}
        </>
      )}
      {link ? t('link.since', { date: date(link.linkedAt) }) : t('link.none')}
      {!kind && ` · ${t('link.off')}`}
    </Text>
  );
}
