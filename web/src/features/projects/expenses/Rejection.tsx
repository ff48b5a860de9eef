import { Alert, Text } from '@mantine/core';
import { IconCircleX } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { isolated } from '@/i18n/text';
import type { Expense } from './parts';

/** Who rejected an expense, and why. */
export function Rejection({ expense: { status, decidedByName, rejectionReason } }: { expense: Expense }) {
  const { t } = useTranslation('projects');
  if (status !== 'rejected') return null;
  const title = decidedByName ? t('rejected.by', { name: isolated(decidedByName) }) : t('expenses.status.rejected');
  return (
    <Alert color="red" role="note" title={title} icon={<IconCircleX aria-hidden />}>
      <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        <bdi>{rejectionReason ?? t('rejected.noReason')}</bdi>
      </Text>
    </Alert>
  );
}
