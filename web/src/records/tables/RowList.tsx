import { Box, Group, Table, Text, VisuallyHidden } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import type { Field } from '@/api/records';
import { Row, Rows } from '@/components/Rows';
import { SortHeading } from '@/components/SortHeading';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { FieldValue } from '../FieldValue';
import { isEmpty } from '../fields';
import { RowActions } from './RowActions';
import { currencyOf, ownFields, type TablePlace, type TableRow } from './table';

interface Props {
  place: TablePlace;
  rows: TableRow[];
  canChange: boolean;
  sort: string;
  onSort: (sort: string) => void;
}

/** A page of rows: a table, or on a phone a list. */
export function RowList({ place, rows, canChange, sort, onSort }: Props) {
  const { t } = useTranslation('records');
  const format = useFormat();
  const isNarrow = useMediaQuery('(max-width: 47.99em)', false, { getInitialValueInEffect: false });
  const { table } = place;
  const columns = ownFields(table).filter((field) => field.isColumn);
  const [first, ...rest] = columns;
  const value = (row: TableRow, field: Field) => (
    <FieldValue field={field} value={row[field.key]} currency={currencyOf(row)} />
  );
  function nameOf(row: TableRow) {
    const naming = columns.find(({ key, type }) => ['text', 'date'].includes(type) && !isEmpty(row[key]));
    if (!naming) return label(table.noun);
    return naming.type === 'date' ? format.date(String(row[naming.key])) : String(row[naming.key]);
  }
  const actions = (row: TableRow) => canChange && <RowActions place={place} row={row} name={nameOf(row)} />;

  if (isNarrow) {
    return (
      <Rows aria-label={label(table.label)}>
        {rows.map((row) => (
          <Row key={row.id} actions={actions(row)}>
            <Box fw={600}>{first && value(row, first)}</Box>
            {rest
              .filter(({ key }) => !isEmpty(row[key]))
              .map((field) => (
                <Text key={field.key} component="div" size="xs" c="dimmed" mt={2}>
                  {label(field.label)}: {value(row, field)}
                </Text>
              ))}
          </Row>
        ))}
      </Rows>
    );
  }
  return (
    <Box style={{ overflowX: 'auto' }}>
      <Table verticalSpacing={8} horizontalSpacing="xs" aria-label={label(table.label)}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((field) => (
              <SortHeading
                key={field.key}
                title={label(field.label)}
                ascending={['reference', 'list'].includes(field.type) ? '' : field.key}
                descending={`-${field.key}`}
                sort={sort}
                onSort={onSort}
              />
            ))}
            {canChange && (
              <Table.Th w={90} pos="relative">
                <VisuallyHidden>{t('rows.actions')}</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.id}>
              {columns.map((field) => (
                <Table.Td key={field.key}>{value(row, field)}</Table.Td>
              ))}
              {canChange && (
                <Table.Td py={2}>
                  <Group gap={4} wrap="nowrap" justify="flex-end">
                    {actions(row)}
                  </Group>
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Box>
  );
}
