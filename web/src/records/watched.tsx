import type { Field, Values } from '@/api/records';
import type { Watched } from '@/components/useEdit';
import { label } from '@/i18n/labels';
import { FieldValue } from './FieldValue';

/** The fields of a flat row or a link, for `useEdit`. */
export const watchedFields = <Row extends Values>(fields: Field[]): Watched<Row>[] =>
  fields.map((field) => ({
    label: label(field.label),
    read: (row) => row[field.key],
    show: (row) => (
      <FieldValue
        field={field}
        value={row[field.key]}
        currency={row[field.currencyField ?? ''] as string | undefined}
      />
    ),
  }));
