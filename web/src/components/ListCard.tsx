import { Anchor, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Page } from '@/api/types';
import { Pager } from './Pager';
import { SectionCard } from './SectionCard';
import { Loaded } from './states';

interface Props<Row> {
  title: string;
  description?: ReactNode;
  query: UseQueryResult<Page<Row>>;
  empty: string;
  /** Where the rest is, for a card that shows only the first rows. */
  more?: { to: string; label: string };
  onPage?: (page: number) => void;
  children: (rows: Row[]) => ReactNode;
}

/** A titled card with one page of a list. */
export function ListCard<Row>({ title, description, query, empty, more, onPage, children }: Props<Row>) {
  const link = more && (
    <Anchor component={Link} to={more.to} size="sm">
      {more.label}
    </Anchor>
  );
  return (
    <SectionCard title={title} description={description} actions={link}>
      <Loaded query={query}>
        {({ data, meta }) => (
          <>
            {data.length > 0 ? (
              children(data)
            ) : (
              <Text size="sm" c="dimmed">
                {empty}
              </Text>
            )}
            {onPage && (meta.totalPages > 1 || meta.page > 1) && <Pager meta={meta} onChange={onPage} />}
          </>
        )}
      </Loaded>
    </SectionCard>
  );
}
