import { Anchor, Card } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { type Column, PagedTable } from '@/components/PagedTable';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';

type Standing = Schemas['PledgeStanding'];

export default function OverduePage() {
  const { t } = useTranslation(['giving', 'common']);
  const { date } = useFormat();
  const { page, setPage } = useListState();
  const pledges = usePage<Standing>(['pledges', 'overdue'], { page });
  const money = (title: string, key: 'amount' | 'paid' | 'remaining' | 'overdue'): Column<Standing> => ({
    title,
    kind: 'number',
    cell: (row) => <Money amount={row[key] ?? '0'} currency={row.currency} isAlarming={key === 'overdue'} />,
  });
  return (
    <>
      <PageHeader title={t('overdue.title')} description={t('overdue.lead')} />
      <Card>
        <PagedTable
          query={pledges}
          columns={[
            {
              title: t('donor'),
              cell: (row) => (
                <Anchor component={Link} to={recordPath('pledges', row.pledgeId)} inherit fw={600}>
                  <bdi>{row.donorName ?? t('common:hiddenName')}</bdi>
                </Anchor>
              ),
            },
            { title: t('overdue.since'), isLong: true, cell: (row) => row.overdueSince && date(row.overdueSince) },
            money(t('pledge.pledged'), 'amount'),
            money(t('pledge.paid'), 'paid'),
            money(t('pledge.remaining'), 'remaining'),
            money(t('pledge.overdue'), 'overdue'),
          ]}
          rowKey={(row) => row.pledgeId}
          empty={t('overdue.empty')}
          onPage={setPage}
        />
      </Card>
    </>
  );
}
