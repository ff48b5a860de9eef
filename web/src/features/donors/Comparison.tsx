import { Radio, Table, Text, VisuallyHidden } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { type AnyRecord, type PlacedField, valueAt } from '@/api/records';
import { ErrorAlert } from '@/components/ErrorAlert';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { FieldValue } from '@/records/FieldValue';
import { isEmpty, isSame, placedFields } from '@/records/fields';
import { nameOf } from '@/records/names';
import { type Entity, useAccess } from '@/session/access';
import { AssigneesOf, GiftsOf } from './sides';

const wrapping = { whiteSpace: 'normal' } as const;

interface Props {
  entity: Entity;
  records: AnyRecord[];
  keptId: string;
  duplicateId: string;
  movesAssignments: boolean;
  onKeep: (id: string) => void;
}

/** Two records side by side, with the choice of the one to keep, and what the server would make of them. */
export function Comparison({ entity, records, keptId, duplicateId, movesAssignments, onKeep }: Props) {
  const { t } = useTranslation('donors');
  const { date } = useFormat();
  const access = useAccess();
  const group = useId();
  const path = ['donors', keptId, 'merge-preview', duplicateId];
  const preview = useQuery({
    queryKey: ['records', ...path],
    queryFn: async ({ signal }) => (await callPath<AnyRecord>('GET', path, { signal })).data,
  });
  const ids = records.map(({ id }) => id);
  const rows = placedFields(entity)
    .map((field) => ({ field, values: records.map((record) => valueAt(record, field.path)) }))
    .filter(({ values }) => !values.every(isEmpty));

  function result(field: PlacedField) {
    if (preview.isPending) return <span aria-busy>…</span>;
    if (!preview.data?.[field.scope.key]) return t('merge.unknown');
    return <Value field={field} value={valueAt(preview.data, field.path)} />;
  }
  return (
    <>
      <Table
        layout="fixed"
        horizontalSpacing={6}
        verticalSpacing={4}
        fz={{ base: 'xs', sm: 'sm' }}
        style={{ overflowWrap: 'anywhere' }}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Td w={{ base: '26%', sm: '19%' }} />
            {records.map((record) => (
              <Table.Th key={record.id} scope="col" pb="xs" style={{ ...wrapping, verticalAlign: 'top' }}>
                <Radio
                  name={group}
                  size="xs"
                  label={t('merge.keep')}
                  aria-label={`${t('merge.keep')}: ${nameOf(entity, record)}`}
                  description={t('merge.added', { date: date(record.createdAt) })}
                  checked={record.id === keptId}
                  onChange={() => onKeep(record.id)}
                />
              </Table.Th>
            ))}
            <Table.Th scope="col" style={{ ...wrapping, verticalAlign: 'top' }}>
              {t('merge.result')}
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ field, values }) => (
            <Line
              key={field.path}
              title={label(field.label)}
              differs={!isSame(values[0], values[1])}
              sides={ids.map((id, index) => <Value key={id} field={field} value={values[index]} />)}
              result={result(field)}
            />
          ))}
          {access.canRead('donations', 'details') && access.canRead('donations', 'donor') && (
            <Line
              title={t('merge.gifts')}
              sides={ids.map((id) => <GiftsOf key={id} donorIds={[id]} />)}
              result={<GiftsOf donorIds={ids} />}
            />
          )}
          <Line
            title={t('merge.assignees')}
            sides={ids.map((id) => <AssigneesOf key={id} donorIds={[id]} />)}
            result={<AssigneesOf donorIds={movesAssignments ? ids : [keptId]} />}
          />
        </Table.Tbody>
      </Table>
      <ErrorAlert error={preview.error} />
    </>
  );
}

function Value({ field, value }: { field: PlacedField; value: unknown }) {
  // FieldValue keeps a number on one line, which a phone has no room for here.
  if (field.type === 'phone' && !isEmpty(value)) return <span dir="ltr">{String(value)}</span>;
  return <FieldValue field={field} value={value} />;
}

interface LineProps {
  title: string;
  differs?: boolean;
  sides: ReactNode[];
  result: ReactNode;
}

function Line({ title, differs, sides: [first, second], result }: LineProps) {
  const { t } = useTranslation('donors');
  return (
    <Table.Tr bg={differs ? 'yellow.0' : undefined}>
      <Table.Th scope="row" pos="relative" style={wrapping}>
        <Text span size="xs" fw={differs ? 700 : 400}>
          {title}
        </Text>
        {differs && <VisuallyHidden>{t('merge.differs')}</VisuallyHidden>}
      </Table.Th>
      <Table.Td>{first}</Table.Td>
      <Table.Td>{second}</Table.Td>
      <Table.Td fw={600}>{result}</Table.Td>
    </Table.Tr>
  );
}
