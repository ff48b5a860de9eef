import { Anchor } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Money } from '@/components/Money';
import { PagedTable } from '@/components/PagedTable';
import { StatusWithRefund } from '@/features/donations/StatusValue';
import { useGifts } from '@/features/donations/useGifts';
import { isPortal } from '@/features/receipts/access';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { recordPath } from '@/records/paths';
import { useAccess } from '@/session/access';

/** The gifts that meet some filters, drafts too. */
export function GiftTable({ filters }: { filters: Record<string, string> }) {
  const { t } = useTranslation(['giving', 'donations', 'common']);
  const { date } = useFormat();
  const isOwn = isPortal(useAccess());
  const [page, setPage] = useState(1);
  const gifts = useGifts({ ...filters, ...(isOwn && { 'filter[details.status][ne]': 'rejected' }), page, limit: 10 });
  const unnamed = t(isOwn ? 'donations:unrestricted' : 'common:hiddenName');
  return (
    <PagedTable
      query={gifts}
      columns={[
        {
          title: t('donations:receivedOn'),
          cell: ({ id, details }) => (
            <Anchor component={Link} to={recordPath('donations', id)} inherit fw={600}>
              {date(details.receivedOn)}
            </Anchor>
          ),
        },
        {
          title: t('donations:fund'),
          isLong: true,
          cell: ({ details }) => details.fundId && <bdi>{details.fundName ?? unnamed}</bdi>,
        },
        { title: t('donations:method'), cell: ({ details }) => details.method && option(details.method) },
        { title: t('donations:statusTitle'), cell: (gift) => <StatusWithRefund gift={gift} /> },
        {
          title: t('donations:amount'),
          kind: 'number',
          cell: ({ details }) => <Money amount={details.amount} currency={details.currency} />,
        },
      ]}
      rowKey={(gift) => gift.id}
      empty={t('nothingYet')}
      onPage={setPage}
    />
  );
}
