import { Box, Button, Card, Text } from '@mantine/core';
import { IconHourglass, IconLinkOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { statusOf } from '@/api/errors';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { ErrorState, LoadingState } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { tenantName } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { Frame } from './Frame';
import { InvoiceForm } from './InvoiceForm';
import { Submissions } from './Submissions';
import { type VendorApi, vendorApi } from './vendor';

export default function SupplierPage() {
  // The token travels in the fragment, which no server log or Referer header sees.
  const token = new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
  return <Frame>{/^[\w.-]+$/.test(token) ? <Portal key={token} vendor={vendorApi(token)} /> : <Closed />}</Frame>;
}

/** The server gives one answer for every cause, so this names them all. */
function Closed() {
  const { t } = useTranslation('supplier');
  return <EmptyState isPage icon={IconLinkOff} title={t('closed')} description={t('closedHint')} />;
}

function Portal({ vendor }: { vendor: VendorApi }) {
  const { t } = useTranslation(['supplier', 'common']);
  const format = useFormat();
  const query = useQuery({
    queryKey: vendor.key,
    queryFn: () => Promise.all([vendor.link(), vendor.submissions()]),
  });
  const status = statusOf(query.error);
  if (status === 401) return <Closed />;
  // Once there is a form, a failed refresh must not take away what was typed.
  if (!query.data) {
    if (!query.error) return <LoadingState />;
    if (status !== 429) return <ErrorState isPage error={query.error} onRetry={query.refetch} />;
    return (
      <EmptyState isPage icon={IconHourglass} title={t('busy')} description={t('busyHint')}>
        <Button variant="default" onClick={() => query.refetch()}>
          {t('common:actions.retry')}
        </Button>
      </EmptyState>
    );
  }
  const [link, submissions] = query.data;
  const organisation = tenantName({ nameEn: link.organizationEn, nameAr: link.organizationAr });
  return (
    <>
      <Box mb="-lg">
        <PageHeader
          title={t('title', { organisation: isolated(organisation) })}
          description={t('lead', { supplier: isolated(link.supplier), time: format.dateTime(link.expiresAt) })}
        />
      </Box>
      {link.message && (
        <Card bg="brand.0" py="sm">
          <Text size="sm" dir="auto" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {link.message}
          </Text>
        </Card>
      )}
      <InvoiceForm
        vendor={vendor}
        usualCurrency={link.currency}
        submissions={submissions.data}
        onSettled={query.refetch}
      />
      <Submissions vendor={vendor} submissions={submissions.data} isStale={query.isError} onSettled={query.refetch} />
    </>
  );
}
