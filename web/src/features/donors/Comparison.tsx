import { Radio, Table, Text, VisuallyHidden } from '@mantine/core';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, nameOf, valueAt } from '@/api/records';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import type { Entity } from '@/session/access';
import { FieldValue } from '../records/FieldValue';
import { isEmpty, isSame, placedFields } from '../records/fields';

const wrapping = { whiteSpace: 'normal' } as const;

interface Props {
  entity: Entity;
  records: AnyRecord[];
  keptId: string;
  onKeep: (id: string) => void;
}

/** Two records side by side, with the choice of the one to keep. */
export function Comparison({ entity, records, keptId, onKeep }: Props) {
  const { t } = useTranslation('donors');
  const { date } = useFormat();
  const group = useId();
  const rows = placedFields(entity)
    .map((field) => ({ field, values: records.map((record) => valueAt(record, field.path)) }))
    .filter(({ values }) => !values.every(isEmpty))
    .map((row) => ({ ...row, differs: !isSame(row.values[0], row.values[1]) }));
  return (
    <Table layout="fixed" horizontalSpacing={6} verticalSpacing={4} fz="sm" style={{ overflowWrap: 'anywhere' }}>
      <Table.Thead>
        <Table.Tr>
          <Table.Td w="26%" />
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
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ field, values, differs }) => (
          <Table.Tr key={field.path} bg={differs ? 'yellow.0' : undefined}>
            <Table.Th scope="row" pos="relative" style={wrapping}>
              <Text span size="xs" fw={differs ? 700 : 400}>
                {label(field.label)}
              </Text>
              {differs && <VisuallyHidden>{t('merge.differs')}</VisuallyHidden>}
            </Table.Th>
            {records.map((record, index) => (
              <Table.Td key={record.id}>
                {field.type === 'phone' && !isEmpty(values[index]) ? (
                  // FieldValue keeps a number on one line, which a phone has no room for here.
                  <span dir="ltr">{String(values[index])}</span>
                ) : (
                  <FieldValue field={field} value={values[index]} />
                )}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
