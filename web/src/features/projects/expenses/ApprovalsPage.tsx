import { IconChecks } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useListState } from '@/components/useListState';
import { QueuePage } from '../QueuePage';
import { Awaiting, useAwaiting } from './Awaiting';

export default function ApprovalsPage() {
  const { t } = useTranslation('projects');
  const { page, setPage } = useListState();
  return (
    <QueuePage
      title={t('approvals.title')}
      lead={t('approvals.lead')}
      empty={{ icon: IconChecks, title: t('approvals.none') }}
      query={useAwaiting({ page })}
      onPage={setPage}
    >
      {(expenses) => <Awaiting expenses={expenses} />}
    </QueuePage>
  );
}
