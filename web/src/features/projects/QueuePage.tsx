import { Card } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { Page } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';

interface Props<Row> {
  title: string;
  lead: string;
  empty: { icon: Icon; title: string };
  query: UseQueryResult<Page<Row>>;
  onPage: (page: number) => void;
  children: (rows: Row[]) => ReactNode;
}

/** A page of work to get through, from which rows leave as they are done. */
export function QueuePage<Row>({ title, lead, empty, query, onPage, children }: Props<Row>) {
  const isPastEnd = !query.isPlaceholderData && query.data?.data.length === 0 && query.data.meta.page > 1;
  useEffect(() => {
    if (isPastEnd) onPage(1);
  }, [isPastEnd, onPage]);
  return (
    <>
      <PageHeader title={title} description={lead} />
      <Card>
        <Loaded query={query}>
          {({ data, meta }) =>
            data.length === 0 ? (
              <EmptyState {...empty} />
            ) : (
              <>
                {children(data)}
                <Pager meta={meta} onChange={onPage} />
              </>
            )
          }
        </Loaded>
      </Card>
    </>
  );
}
