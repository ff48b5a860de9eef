import { Badge, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Bar } from '@/components/Bar';
import { isAboveZero } from '@/components/decimal';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { Pager } from '@/components/Pager';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { recordQuery } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import type { RecordExtraProps } from '@/registry/feature';
import classes from './instalments.module.css';
import { Note } from './Note';
import { nextDue, useSchedule } from './pledges';
import { RecordGiftButton } from './RecordGiftButton';

const colours = { paid: 'green', overdue: 'red', upcoming: 'gray' };
const limit = 12;

export default function PledgeSchedule({ recordId }: RecordExtraProps) {
  const { t } = useTranslation('giving');
  const query = useSchedule(recordId);
  const open = useQuery({ ...recordQuery('pledges', recordId), refetchOnMount: false }).data;
  const fundId = (open?.record as Schemas['Pledge'] | undefined)?.details?.fundId;
  const record = query.data && (
    <RecordGiftButton
      donorId={query.data.donorId}
      details={{ pledgeId: recordId, fundId, currency: query.data.currency, amount: nextDue(query.data)?.amount }}
    />
  );
  const donor = query.data?.donorName && (
    <TabLink entity="donors" id={query.data.donorId} tab="giving" name={query.data.donorName} />
  );
  return (
    <SectionCard title={t('pledge.instalments')} description={donor} actions={record}>
      <Loaded query={query}>{(schedule) => <Schedule {...schedule} />}</Loaded>
    </SectionCard>
  );
}

function Schedule({ amount, paid, remaining, overdue, currency, instalments }: Schemas['PledgeSchedule']) {
  const { t } = useTranslation('giving');
  const format = useFormat();
  const firstOpen = instalments.findIndex(({ status }) => status !== 'paid');
  const [page, setPage] = useState(Math.floor(Math.max(firstOpen, 0) / limit) + 1);
  const meta = { page, limit, total: instalments.length, totalPages: Math.ceil(instalments.length / limit) };
  const figure = (label: string, value: string | null, isAlarming = false) =>
    value === null ? [] : [{ label, value: <Money amount={value} currency={currency} isAlarming={isAlarming} /> }];
  return (
    <Stack gap="sm">
      <Figures
        items={[
          ...figure(t('pledge.pledged'), amount),
          ...figure(t('pledge.paid'), paid),
          ...figure(t('pledge.remaining'), remaining),
          ...figure(t('pledge.overdue'), overdue, true),
        ]}
      />
      {paid !== null && <Bar value={paid} target={amount} />}
      <Note>{t(paid === null ? 'pledge.unknown' : 'pledge.basis')}</Note>
      <ol className={classes.instalments}>
        {instalments.slice((page - 1) * limit, page * limit).map((due) => (
          <li key={due.dueOn}>
            {format.date(due.dueOn)}
            <div>
              {due.status && <Badge color={colours[due.status]}>{t(`pledge.${due.status}`)}</Badge>}
              {due.status !== 'paid' && due.paid && isAboveZero(due.paid) && (
                <Text size="xs" c="dimmed">
                  {t('pledge.partPaid', { paid: format.money(due.paid, currency) })}
                </Text>
              )}
            </div>
            <Money amount={due.amount} currency={currency} />
          </li>
        ))}
      </ol>
      {(meta.totalPages > 1 || page > 1) && <Pager meta={meta} onChange={setPage} />}
    </Stack>
  );
}
