import { useTranslation } from 'react-i18next';
import type { Field } from '@/api/records';
import { FieldValue } from '../FieldValue';
import { usePage } from '../queries';
import { rowsFilter, rowsPath, type TablePlace, type TableRow } from '../tables/table';

interface Props {
  place: TablePlace;
  /** The field that holds the id, and the one that names it in a list. */
  field: Field;
  naming: Field;
  id: string;
}

/** Names what is no record, such as a mark's assessment, from any row that refers to it now. */
export function RowReference({ place, field, naming, id }: Props) {
  const { t } = useTranslation('records');
  const rows = usePage<TableRow>(rowsPath(place), { ...rowsFilter(place), [`filter[${field.key}]`]: id, limit: 1 });
  if (rows.isPending) return <span aria-busy>…</span>;
  const name = rows.data?.data[0]?.[naming.key];
  return name == null ? t('history.unnamed') : <FieldValue field={naming} value={name} />;
}
