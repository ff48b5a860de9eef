import { Card, Group, Stack } from '@mantine/core';
import { IconFiles, IconSearch } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { ExportButton } from '@/components/ExportButton';
import { Pager } from '@/components/Pager';
import { Rows } from '@/components/Rows';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { label } from '@/i18n/labels';
import { ReadBy } from '../readers/ReadBy';
import { hasSharing, rowsPath, type TablePlace, useRows } from '../tables/table';
import { DocumentRow } from './DocumentRow';
import { Uploader } from './Uploader';

/** Fewer than this are taken in at a glance. */
const worthSearching = 8;

interface Props {
  place: TablePlace;
  canWrite: boolean;
  /** The caller has the action `export` on this record. */
  canExport?: boolean;
  /** Narrows which files a writer may rename and delete. */
  canChange?: (file: Schemas['Document']) => boolean;
}

/** The files of a record, for any table that holds files. */
export function DocumentsPanel({ place, canWrite, canExport, canChange = () => true }: Props) {
  const { t } = useTranslation('records');
  const { query, q, ask } = useRows<Schemas['Document']>(place);
  const hasSearch = q !== '' || query.isPlaceholderData || (query.data?.meta.total ?? 0) >= worthSearching;
  return (
    <Card>
      <Stack gap="sm">
        {canWrite && <Uploader place={place} />}
        <ReadBy
          entity={place.entity}
          scope={place.table.scope}
          recordId={place.recordId}
          family={hasSharing(place.table) ? 'shared' : undefined}
          mt={0}
        />
        {hasSearch && <SearchInput maw={360} value={q} onChange={(q) => ask({ q })} />}
        {canExport && place.table.exports && (
          <Group justify="flex-end">
            <ExportButton path={rowsPath(place)} query={{ q }} />
          </Group>
        )}
        <Loaded query={query}>
          {({ data, meta }) =>
            data.length === 0 ? (
              <EmptyState icon={q ? IconSearch : IconFiles} title={t(q ? 'list.noMatch' : 'documents.none')} />
            ) : (
              <div>
                <Rows aria-label={label(place.table.label)}>
                  {data.map((file) => (
                    <DocumentRow
                      key={file.id}
                      place={place}
                      file={file}
                      canChange={canWrite && place.table.canChange && canChange(file)}
                    />
                  ))}
                </Rows>
                {meta.totalPages > 1 && <Pager meta={meta} onChange={(page) => ask({ page })} />}
              </div>
            )
          }
        </Loaded>
      </Stack>
    </Card>
  );
}
