import { Card } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Page } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Pager } from '@/components/Pager';
import { Rows } from '@/components/Rows';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';

interface Props<Row> {
  queryKey: string[];
  find: (query: { q: string; page: number }, signal: AbortSignal) => Promise<Page<Row>>;
  placeholder: string;
  /** Shown when there are no rows and no search. */
  empty?: ReactNode;
  children: (row: Row) => ReactNode;
}

/** A list whose search and page are kept in the URL. */
export function SearchableList<Row>({ queryKey, find, placeholder, empty, children }: Props<Row>) {
  const { t } = useTranslation();
  const { q, page, set, setPage } = useListState();
  const found = useQuery({
    queryKey: [...queryKey, q, page],
    queryFn: ({ signal }) => find({ q, page }, signal),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <SearchInput value={q} onChange={(text) => set({ q: text })} placeholder={placeholder} maw={380} mb="md" />
      <Loaded query={found}>
        {({ data, meta }) => (
          <>
            <Card py={4}>
              {data.length > 0 && <Rows>{data.map(children)}</Rows>}
              {data.length === 0 &&
                ((meta.total === 0 && !q && empty) || <EmptyState icon={IconSearch} title={t('noMatches')} />)}
            </Card>
            <Pager meta={meta} onChange={setPage} />
          </>
        )}
      </Loaded>
    </>
  );
}
