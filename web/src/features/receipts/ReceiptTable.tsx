import { Anchor, Badge, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Page, Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { PagedTable } from '@/components/PagedTable';
import { useFormat } from '@/i18n/format';
import { DownloadButton } from './DownloadButton';
import { receiptPath } from './paths';

const colours = { valid: 'green', cancelled: 'red', replaced: 'gray', outdated: 'orange' };

interface Props {
  query: UseQueryResult<Page<Schemas['Receipt']>>;
  withDonor?: boolean;
  onPage: (page: number) => void;
}

export function ReceiptTable({ query, withDonor = false, onPage }: Props) {
  const { t } = useTranslation('receipts');
  const { date } = useFormat();
  return (
    <PagedTable
      query={query}
      columns={[
        {
          title: t('number'),
          cell: ({ id, number, donationId }) => (
            <>
              <Anchor component={Link} to={receiptPath(id)} inherit fw={600}>
                <bdi dir="ltr">{number}</bdi>
              </Anchor>{' '}
              {!donationId && (
                <Text span size="xs" c="dimmed">
                  {t('annual.label')}
                </Text>
              )}
            </>
          ),
        },
        withDonor && {
          title: t('donor'),
          isLong: true,
          cell: ({ content }) => <bdi>{content.donorName ?? t('unnamed')}</bdi>,
        },
        { title: t('issuedOn'), cell: (row) => date(row.issuedOn) },
        {
          title: t('statusTitle'),
          cell: ({ status, isOutdated }) => {
            const standing = isOutdated ? 'outdated' : status;
            return (
              <Badge color={colours[standing]} miw="max-content">
                {t(`status.${standing}`)}
              </Badge>
            );
          },
        },
        {
          title: t('amount'),
          kind: 'number',
          cell: ({ content }) =>
            content.totals.map((total) => (
              <div key={total.currency}>
                <Money {...total} />
              </div>
            )),
        },
        {
          title: t('download'),
          kind: 'action',
          cell: ({ id, number }) => <DownloadButton which={{ id }} number={number} />,
        },
      ]}
      rowKey={(row) => row.id}
      empty={t('empty')}
      onPage={onPage}
    />
  );
}
