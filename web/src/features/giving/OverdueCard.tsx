import { Anchor, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { Money } from '@/components/Money';
import { Row, Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';

export default function OverdueCard() {
  const { t } = useTranslation(['giving', 'common']);
  const { date } = useFormat();
  const pledges = usePage<Schemas['PledgeStanding']>(['pledges', 'overdue'], { limit: 4 });
  if (!pledges.data?.meta.total) return null;
  return (
    <ListCard title={t('overdue.title')} query={pledges} empty="" more={{ to: '/pledges/overdue', label: t('seeAll') }}>
      {(rows) => (
        <Rows>
          {rows.map(({ pledgeId, donorName, overdue, overdueSince, currency }) => (
            <Row
              key={pledgeId}
              actions={
                <Text size="sm" fw={600}>
                  <Money amount={overdue ?? '0'} currency={currency} isAlarming />
                </Text>
              }
            >
              <Anchor component={Link} to={recordPath('pledges', pledgeId)} inherit fw={600}>
                <bdi>{donorName ?? t('common:hiddenName')}</bdi>
              </Anchor>
              <Text size="xs" c="dimmed">
                {overdueSince && t('overdue.sinceDate', { date: date(overdueSince) })}
              </Text>
            </Row>
          ))}
        </Rows>
      )}
    </ListCard>
  );
}
