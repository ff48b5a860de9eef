import { Alert, Button, Card, Checkbox, Group, Text } from '@mantine/core';
import { type UseQueryResult, useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Page } from '@/api/types';
import { Money } from '@/components/Money';
import { notifySuccess } from '@/components/notify';
import { PagedTable } from '@/components/PagedTable';
import { useListState } from '@/components/useListState';
import { totalsOf } from '@/features/giftTotals/totals';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { PostDialog } from '../PostDialog';
import { RejectDialog } from '../RejectDialog';
import { type Step, stepErrorText, takeStep } from '../steps';
import { QueueChoice } from './QueueChoice';
import type { Waiting } from './waiting';

interface Props<Row> {
  step: 'approve' | 'post';
  query: UseQueryResult<Page<Row>>;
  read: (row: Row) => Waiting;
}

/** Takes a step on the chosen donations, one by one, so that a refusal stops only its own. */
export function Queue<Row>({ step, query, read }: Props<Row>) {
  const { t } = useTranslation('donations');
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const { setPage } = useListState();
  // By stamp, so that a donation which changes after it was ticked loses its tick.
  const [ticked, setTicked] = useState<string[]>([]);
  const [asking, setAsking] = useState<Step | null>(null);
  const open = (query.data?.data ?? []).map(read).filter(({ isOwn }) => !isOwn);
  const chosen = open.filter(({ stamp }) => ticked.includes(stamp));
  const total = format.list(totalsOf(chosen).map(({ amount, currency }) => format.money(amount, currency)));

  const take = useMutation({
    mutationFn: async ({ taken, reason }: { taken: Step; reason?: string }) => {
      const refused: { gift: Waiting; error: unknown }[] = [];
      for (const gift of chosen) {
        try {
          await takeStep(taken, gift.id, gift.etag, reason);
        } catch (error) {
          refused.push({ gift, error });
        }
      }
      await refreshRecords();
      const count = chosen.length - refused.length;
      if (count > 0) notifySuccess(t(`${taken}.done`, { count }));
      return refused;
    },
  });
  const button = (taken: Step) => (
    <Button
      variant={taken === step ? undefined : 'default'}
      disabled={isReadOnly || chosen.length === 0 || take.isPending}
      loading={take.isPending && take.variables.taken === taken}
      onClick={() => (taken === 'approve' ? take.mutate({ taken }) : setAsking(taken))}
    >
      {t(`${taken}.action`)}
    </Button>
  );

  return (
    <Card>
      {!!query.data?.data.length && (
        <Group justify="space-between" mb="sm">
          <Group px={{ md: 'xs' }} style={{ rowGap: 4 }}>
            <Checkbox
              label={t('queue.all')}
              disabled={open.length === 0}
              checked={chosen.length > 0 && chosen.length === open.length}
              indeterminate={chosen.length > 0 && chosen.length < open.length}
              onChange={() => setTicked(chosen.length < open.length ? open.map(({ stamp }) => stamp) : [])}
            />
            <Text size="sm" fw={600} aria-live="polite">
              {chosen.length > 0 && t('queue.chosen', { number: format.number(chosen.length), total })}
            </Text>
          </Group>
          <Group gap="xs">
            {step === 'approve' && button('reject')}
            {button(step)}
          </Group>
        </Group>
      )}
      {!!take.data?.length && (
        <Alert color="red" title={t('queue.refused')} mb="sm">
          {take.data.map(({ gift, error }) => (
            <div key={gift.id}>
              {gift.donor} · <Money amount={gift.amount} currency={gift.currency} />: {stepErrorText(error)}
            </div>
          ))}
        </Alert>
      )}
      <PagedTable
        query={query}
        columns={[
          { title: t('donor'), cell: (row) => <QueueChoice gift={read(row)} ticked={ticked} onChange={setTicked} /> },
          { title: t('fund'), isLong: true, cell: (row) => read(row).fund },
          { title: t('receivedOn'), cell: (row) => format.date(read(row).receivedOn) },
          { title: t('method'), cell: (row) => option(read(row).method ?? '') },
          {
            title: t('amount'),
            kind: 'number',
            cell: (row) => <Money amount={read(row).amount} currency={read(row).currency} />,
          },
        ]}
        rowKey={(row) => read(row).id}
        empty={t(`${step}.empty`)}
        onPage={setPage}
      />
      {asking === 'reject' && (
        <RejectDialog
          count={chosen.length}
          total={total}
          onConfirm={(reason) => take.mutate({ taken: 'reject', reason })}
          onClose={() => setAsking(null)}
        />
      )}
      {asking === 'post' && (
        <PostDialog
          count={chosen.length}
          total={total}
          onConfirm={() => take.mutate({ taken: 'post' })}
          onClose={() => setAsking(null)}
        />
      )}
    </Card>
  );
}
