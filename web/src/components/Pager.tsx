import { Group, Pagination, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';

export function Pager({ meta, onChange }: { meta: Schemas['PageMeta']; onChange: (page: number) => void }) {
  const { t } = useTranslation();
  const { number } = useFormat();
  const isWide = useMediaQuery('(min-width: 48em)', true, { getInitialValueInEffect: false });
  if (meta.total === 0) return null;
  const last = Math.min(meta.page * meta.limit, meta.total);
  const first = Math.min((meta.page - 1) * meta.limit + 1, last);
  return (
    <Group justify="space-between" mt="md">
      <Text size="sm" c="dimmed" aria-live="polite">
        {t('paging.range', { first: number(first), last: number(last), total: number(meta.total) })}
      </Text>
      {(meta.totalPages > 1 || meta.page > 1) && (
        <Pagination
          total={meta.totalPages}
          value={meta.page}
          onChange={onChange}
          withPages={isWide}
          getItemProps={(page) => ({ 'aria-label': t('paging.page', { page }) })}
          getControlProps={(control) => ({ 'aria-label': t(control === 'next' ? 'paging.next' : 'paging.previous') })}
        />
      )}
    </Group>
  );
}
