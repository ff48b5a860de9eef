import { Anchor, Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath } from '@/api/records';
import { Money } from '@/components/Money';
import { PagedTable } from '@/components/PagedTable';
import { RecordName } from '@/components/RecordName';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import type { RecordExtraProps } from '@/shell/feature';
import { StatusBadge } from '../donations/StatusBadge';
import { useGifts } from '../donations/useGifts';
import { readsReceipts } from '../receipts/access';
import { ReceiptsCard } from '../receipts/ReceiptsCard';
import { PledgesCard } from './PledgesCard';
import { RecordGiftButton } from './RecordGiftButton';
import { YearsCard } from './YearsCard';

export default function GivingTab({ recordId: donorId }: RecordExtraProps) {
  const { t } = useTranslation(['giving', 'donations']);
  const { date } = useFormat();
  const access = useAccess();
  const [page, setPage] = useState(1);
  const gifts = useGifts({ 'filter[donor.donorId]': donorId, page, limit: 10 });
  return (
    <Stack>
      <YearsCard donorId={donorId} title={t('byYear')} description={t('basisSeen')} />
      {access.canRead('pledges', 'details') && <PledgesCard donorId={donorId} title={t('pledge.title')} />}
      <SectionCard title={t('gifts')} actions={<RecordGiftButton donorId={donorId} />}>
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
              cell: ({ details }) => details.fundId && <RecordName entity="funds" id={details.fundId} />,
            },
            { title: t('donations:method'), cell: ({ details }) => details.method && option(details.method) },
            { title: t('donations:statusTitle'), cell: (gift) => <StatusBadge gift={gift} /> },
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
      </SectionCard>
      {readsReceipts(access) && <ReceiptsCard of={{ donorId }} />}
    </Stack>
  );
}
