import { useQueries } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { totalsOf } from '@/features/giftTotals/totals';
import { summaryQuery } from '@/features/giftTotals/useSummary';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';

/** How many posted gifts some donors have between them, and their totals. */
export function GiftsOf({ donorIds }: { donorIds: string[] }) {
  const { t } = useTranslation(['donations', 'donors']);
  const { money, list } = useFormat();
  const summaries = useQueries({ queries: donorIds.map((donorId) => summaryQuery({ by: 'currency', donorId })) });
  if (summaries.some(({ isError }) => isError)) return t('donors:merge.unknown');
  if (summaries.some(({ isPending }) => isPending)) return <span aria-busy>…</span>;
  const lines = summaries.flatMap(({ data }) => data ?? []);
  if (lines.length === 0) return '—';
  const totals = totalsOf(lines.map(({ net, currency }) => ({ amount: net, currency })));
  return (
    <>
      <div>{t('giftCount', { count: lines.reduce((all, { count }) => all + count, 0) })}</div>
      {list(totals.map(({ amount, currency }) => money(amount, currency)))}
    </>
  );
}

/** The members to whom any of some donors is assigned. */
export function AssigneesOf({ donorIds }: { donorIds: string[] }) {
  const { t } = useTranslation('donors');
  const { list } = useFormat();
  const pages = useQueries({
    queries: donorIds.map((id) => ({
      queryKey: ['records', 'donors', id, 'assignees'],
      queryFn: () =>
        unwrap(api.GET('/api/v1/donors/{id}/assignees', { params: { path: { id }, query: { limit: 200 } } })),
    })),
  });
  if (pages.some(({ isError }) => isError)) return t('merge.unknown');
  if (pages.some(({ isPending }) => isPending)) return <span aria-busy>…</span>;
  const names = new Map(pages.flatMap(({ data }) => data?.data ?? []).map(({ id, name }) => [id, name]));
  return list([...names.values()].map((name) => isolated(name ?? t('merge.unnamed')))) || t('merge.nobody');
}
