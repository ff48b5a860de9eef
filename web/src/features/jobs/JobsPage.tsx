import { Stack } from '@mantine/core';
import { IconProgressCheck } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { JobCard } from './JobCard';

const pollInterval = 1500;

export default function JobsPage() {
  const { t } = useTranslation('jobs');
  const { page, setPage } = useListState();
  const jobs = useQuery({
    queryKey: ['jobs', page],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/jobs', { params: { query: { page } }, signal })),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: ({ state }) => (state.data?.data.some((job) => !job.finishedAt) ? pollInterval : false),
  });
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Loaded query={jobs}>
        {({ data, meta }) => (
          <Stack maw="48rem">
            {data.length === 0 && <EmptyState icon={IconProgressCheck} title={t('empty')} />}
            {data.map((job) => (
              <JobCard key={job.id} job={job} />
            ))}
            {(meta.totalPages > 1 || meta.page > 1) && <Pager meta={meta} onChange={setPage} />}
          </Stack>
        )}
      </Loaded>
    </>
  );
}
