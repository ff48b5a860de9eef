import { Alert, List } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconCopy } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Values } from '@/api/records';
import { readDecimal } from '@/components/decimal';
import { useFormat } from '@/i18n/format';

const textOf = (value: unknown) => String(value ?? '').trim();

/** Names the other expenses with this supplier, reference and amount. It is a hint, and stops nothing. */
export function Lookalikes({ invoice, exceptId }: { invoice: Values; exceptId?: string }) {
  const { t } = useTranslation('projects');
  const format = useFormat();
  const [settled] = useDebouncedValue(invoice, 300);
  const asked = {
    supplier: textOf(settled.supplier),
    reference: textOf(settled.reference),
    amount: readDecimal(textOf(settled.amount)) ?? '',
    currency: textOf(settled.currency),
  };
  const { data: found } = useQuery({
    // Not among the records, or saving would refresh it and find the expense that was just saved.
    queryKey: ['expense-lookalikes', asked, exceptId],
    queryFn: ({ signal }) =>
      unwrap(api.GET('/api/v1/expenses/lookalikes', { params: { query: { ...asked, exceptId, limit: 5 } }, signal })),
    enabled: Object.values(asked).every(Boolean),
    gcTime: 0,
  });
  if (!found?.data.length) return null;
  return (
    <Alert color="yellow" title={t('expenses.lookalike')} icon={<IconCopy aria-hidden />}>
      {t('expenses.lookalikeHint')}
      <List size="sm" mt={4}>
        {found.data.map(({ id, description, projectName, spentOn, status }) => (
          <List.Item key={id}>
            <bdi>{description}</bdi> · <bdi>{projectName ?? t('hiddenProject')}</bdi> · {format.date(spentOn)} ·{' '}
            {t(`expenses.status.${status}`)}
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}
