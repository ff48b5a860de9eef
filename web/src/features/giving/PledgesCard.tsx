import { Anchor, Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { BarChart } from '@/components/BarChart';
import { ListCard } from '@/components/ListCard';
import { Money } from '@/components/Money';
import { Loaded } from '@/components/states';
import { isPortal } from '@/features/receipts/access';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { nextDue, useSchedule } from './pledges';

/** A donor's pledges, if they have any. */
export function PledgesCard({ donorId, title }: { donorId: string; title: string }) {
  const [page, setPage] = useState(1);
  const pledges = usePage<Schemas['Pledge']>(['pledges'], { 'filter[details.donorId]': donorId, page, limit: 5 });
  if (!pledges.data?.meta.total && !pledges.error) return null;
  return (
    <ListCard title={title} query={pledges} empty="" onPage={setPage}>
      {(rows) => (
        <Stack>
          {rows.map(({ id }) => (
            <PledgeBar key={id} id={id} />
          ))}
        </Stack>
      )}
    </ListCard>
  );
}

function PledgeBar({ id }: { id: string }) {
  const { t } = useTranslation('giving');
  const { date, money } = useFormat();
  const isOwn = isPortal(useAccess());
  return (
    <Loaded query={useSchedule(id)}>
      {(schedule) => {
        const { amount, paid, remaining, overdue, overdueSince, currency } = schedule;
        const next = nextDue(schedule);
        const name = t('pledge.of', { amount: money(amount, currency) });
        const link = (
          <Anchor component={Link} to={recordPath('pledges', id)} inherit fw={600}>
            {name}
          </Anchor>
        );
        if (paid === null) return link;
        const ahead = next
          ? t('pledge.next', { amount: money(next.amount, currency), date: date(next.dueOn) })
          : t('pledge.kept');
        const behind =
          overdue &&
          overdueSince &&
          t(isOwn ? 'portal.behind' : 'pledge.behind', { amount: money(overdue, currency), date: date(overdueSince) });
        const text = (
          <>
            {t('pledge.soFar')} <Money amount={paid} currency={currency} />
          </>
        );
        const left = next && remaining && t('pledge.toCome', { amount: money(remaining, currency) });
        const note = [left, behind || ahead].filter(Boolean).join(' · ');
        const bar = { key: id, label: isOwn ? name : link, text, value: paid, target: amount, note };
        return <BarChart label={name} bars={[bar]} />;
      }}
    </Loaded>
  );
}
