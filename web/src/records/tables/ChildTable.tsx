import { Button, Card, Group } from '@mantine/core';
import { IconPlus, IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { ExportButton } from '@/components/ExportButton';
import { Pager } from '@/components/Pager';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { RowDialog } from './RowDialog';
import { RowList } from './RowList';
import { rowsPath, type TablePlace, useRows } from './table';

interface Props {
  place: TablePlace;
  /** The caller writes the table's scope on this record. */
  canWrite: boolean;
  /** The caller has the action `export` on this record. */
  canExport?: boolean;
  /** The catalogue does not say where `q` looks. By default, a table with a typed column is taken to have search. */
  isSearchable?: boolean;
  /** More buttons, beside the one that adds a row. */
  actions?: ReactNode;
}

/** The rows that belong to a record, drawn from the catalogue alone. */
export function ChildTable({ place, canWrite, canExport, isSearchable, actions }: Props) {
  const { t } = useTranslation('records');
  const { isReadOnly } = useAccess();
  const { query, q, sort, ask } = useRows(place);
  const [isAdding, setAdding] = useState(false);
  const { table } = place;
  const canAdd = canWrite && table.canCreate;
  const exports = canExport && table.exports;
  const hasSearch =
    isSearchable ?? table.fields.some((field) => field.type === 'text' && field.isColumn && !field.isReadOnly);
  const addTitle = t('new', { noun: label(table.noun) });

  return (
    <Card>
      {(hasSearch || canAdd || exports || actions) && (
        <Group gap="xs" mb="sm">
          {hasSearch && <SearchInput flex="1 1 12rem" maw={360} me="auto" value={q} onChange={(q) => ask({ q })} />}
          {actions}
          {exports && <ExportButton path={rowsPath(place)} query={{ q, sort }} />}
          {canAdd && (
            <Button
              leftSection={<IconPlus size={16} aria-hidden />}
              disabled={isReadOnly}
              onClick={() => setAdding(true)}
            >
              {addTitle}
            </Button>
          )}
        </Group>
      )}
      <Loaded query={query}>
        {({ data, meta }) =>
          data.length === 0 ? (
            <EmptyState icon={q ? IconSearch : undefined} title={t(q ? 'list.noMatch' : 'list.empty')} />
          ) : (
            <div aria-busy={query.isPlaceholderData}>
              <RowList
                place={place}
                rows={data}
                canChange={canWrite && table.canChange}
                sort={sort}
                onSort={(sort) => ask({ sort })}
              />
              <Pager meta={meta} onChange={(page) => ask({ page })} />
            </div>
          )
        }
      </Loaded>
      {isAdding && <RowDialog place={place} title={addTitle} onClose={() => setAdding(false)} />}
    </Card>
  );
}
