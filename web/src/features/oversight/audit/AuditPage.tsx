import { Button, Card, Stack } from '@mantine/core';
import { IconHistory, IconRefresh } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '@/api/errors';
import { EmptyState } from '@/components/EmptyState';
import { ErrorAlert } from '@/components/ErrorAlert';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { AuditFilters } from './AuditFilters';
import { Entries } from './Entries';
import { type Filters, filterNames, useTrail } from './useTrail';
import { VerifyButton } from './VerifyButton';

export default function AuditPage() {
  const { t } = useTranslation('oversight');
  const address = useListState();
  const filters: Filters = Object.fromEntries(filterNames.map((name) => [name, address.get(name) || undefined]));
  const trail = useTrail('audit', { ...filters, page: address.page });

  return (
    <>
      <PageHeader
        title={t('audit.title')}
        description={t('audit.lead')}
        actions={
          <>
            <Button
              variant="default"
              leftSection={<IconRefresh size={16} aria-hidden />}
              loading={trail.isRefetching}
              onClick={() => trail.refetch()}
            >
              {t('audit.refresh')}
            </Button>
            <VerifyButton />
          </>
        }
      />
      <Stack>
        <AuditFilters filters={filters} match={trail.data?.data[0]} error={trail.error} onChange={address.set} />
        {statusOf(trail.error) === 400 ? (
          <ErrorAlert error={trail.error} fields={['from', 'to']} />
        ) : (
          <Loaded query={trail}>
            {({ data, meta }) => (
              <div>
                {data.length > 0 ? (
                  <Entries entries={data} />
                ) : (
                  <Card>
                    <EmptyState icon={IconHistory} title={t('audit.none')} description={t('audit.noneHint')} />
                  </Card>
                )}
                <Pager meta={meta} onChange={address.setPage} />
              </div>
            )}
          </Loaded>
        )}
      </Stack>
    </>
  );
}
