import { Card, Group, Select } from '@mantine/core';
import { type Icon, IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Rights } from '@/api/records';
import { EmptyState } from '@/components/EmptyState';
import { ExportButton } from '@/components/ExportButton';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { label } from '@/i18n/labels';
import { rowsPath } from '@/records/tables/table';
import type { ProjectTable } from './useTable';

interface Props<Row> {
  table: ProjectTable<Row>;
  rights: Rights;
  statuses?: { value: string; label: string }[];
  add?: ReactNode;
  empty: { icon: Icon; title: string };
  children: (rows: Row[]) => ReactNode;
}

/** The frame of a project's table: search, status, export, and what to say when it has no rows. */
export function TableCard<Row>({ table, rights, statuses, add, empty, children }: Props<Row>) {
  const { t } = useTranslation(['projects', 'records', 'common']);
  const { place, query, ask } = table;
  return (
    <Card>
      <Group gap="xs" mb="sm">
        <Group gap="xs" flex="1 1 20rem" wrap="nowrap">
          <SearchInput flex={1} maw={320} value={table.q} onChange={(q) => ask({ q })} />
          {statuses && (
            <Select
              aria-label={label('Status')}
              w={165}
              allowDeselect={false}
              data={[{ value: '', label: t('anyStatus') }, ...statuses]}
              value={table.status}
              onChange={(status) => ask({ status: status ?? '' })}
            />
          )}
        </Group>
        {rights.actions.export && <ExportButton path={rowsPath(place)} query={table.narrowing} />}
        {add}
      </Group>
      <Loaded query={query}>
        {({ data }) =>
          data.length > 0 ? (
            <div aria-busy={query.isPlaceholderData}>{children(data)}</div>
          ) : (
            <EmptyState {...(table.isNarrowed ? { icon: IconSearch, title: t('records:list.noMatch') } : empty)} />
          )
        }
      </Loaded>
    </Card>
  );
}
