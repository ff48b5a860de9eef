import { Box, Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, groupOf, type PlacedField } from '@/api/records';
import { SortHeading } from '@/components/SortHeading';
import type { ListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { capitalised } from '@/i18n/text';
import { type Entity, useAccess } from '@/session/access';
import { optionsOf } from './entityOptions';
import { ValueLine } from './FieldValue';
import { columnsOf, readableFields } from './fields';
import { MissingDetails } from './MissingDetails';
import { nameOf, titleFieldsOf } from './names';
import { RecordValue } from './overrides';
import { photoOf } from './photos/usePhoto';
import { RecordLine } from './RecordLine';
import classes from './records.module.css';

/** What a list can be sorted by, in the order of its columns. Names sort by their last part. */
export function useSortKeys(entity: Entity) {
  const { t } = useTranslation('records');
  const access = useAccess();
  const name = readableFields(entity, access)
    .filter((field) => field.isName)
    .map(({ path }) => path)
    .reverse();
  const inTitle = titleFieldsOf(entity);
  const titleDate = inTitle.filter(({ type }) => type === 'date').map(({ path }) => path);
  const columns = [
    inTitle.length > 0
      ? { title: capitalised(label(entity.noun)), paths: titleDate }
      : // Only the server's own order can follow a name that is worked out.
        { title: t('list.name'), paths: optionsOf(entity.key).nameOf ? [] : name },
    // A reference would sort by its id, which means nothing to a reader.
    ...columnsOf(entity, access).map((field) => ({
      title: label(field.label),
      paths: ['reference', 'list'].includes(field.type) ? [] : [field.path],
    })),
    { title: t('list.updated'), paths: ['updatedAt'] },
  ];
  const amounts = inTitle
    .filter(({ type }) => type === 'money')
    .map((field) => ({ title: label(field.label), paths: [field.path] }));
  return [...columns, ...amounts].map(({ title, paths }, index) => ({
    title,
    ascending: paths.join(),
    descending: paths.map((path) => `-${path}`).join(),
    hasColumn: index < columns.length,
  }));
}

interface Props {
  entity: Entity;
  records: AnyRecord[];
  list: ListState;
  isNarrow: boolean;
}

export function RecordTable({ entity, records, list, isNarrow }: Props) {
  const columns = columnsOf(entity, useAccess());
  const keys = useSortKeys(entity);
  const format = useFormat();
  const sort = list.sort || (titleFieldsOf(entity).length > 0 ? undefined : keys[0]?.ascending || undefined);

  const row = (record: AnyRecord) => {
    const read = (field: PlacedField) => groupOf(record, field.scope.key)?.[field.key];
    const show = (field: PlacedField) => <RecordValue entity={entity.key} record={record} field={field} />;
    return (
      <Table.Tr key={record.id} className={classes.row}>
        <Table.Td miw={200}>
          <RecordLine entity={entity.key} id={record.id} name={nameOf(entity, record)} photo={photoOf(entity, record)}>
            {isNarrow && <ValueLine fields={columns} read={read} show={show} />}
            {list.get('incomplete') && <MissingDetails isNamed entity={entity} record={record} />}
          </RecordLine>
        </Table.Td>
        {!isNarrow && (
          <>
            {columns.map((field) => (
              <Table.Td key={field.path}>{show(field)}</Table.Td>
            ))}
            <Table.Td c="dimmed">{format.date(record.updatedAt)}</Table.Td>
          </>
        )}
      </Table.Tr>
    );
  };
  return (
    <Box style={{ overflowX: 'auto' }}>
      <Table highlightOnHover verticalSpacing={8} horizontalSpacing="sm" aria-label={label(entity.label)}>
        {!isNarrow && (
          <Table.Thead h={42}>
            <Table.Tr>
              {keys
                .filter(({ hasColumn }) => hasColumn)
                .map(({ hasColumn: _, ...key }) => (
                  <SortHeading key={key.title} {...key} sort={sort} onSort={(sort) => list.set({ sort })} />
                ))}
            </Table.Tr>
          </Table.Thead>
        )}
        <Table.Tbody>{records.map(row)}</Table.Tbody>
      </Table>
    </Box>
  );
}
