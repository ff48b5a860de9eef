import { useTranslation } from 'react-i18next';
import { valueAt } from '@/api/records';
import { isPortal, readsReceipts } from '@/features/receipts/access';
import { FieldValue } from '@/records/FieldValue';
import type { RecordValueProps } from '@/registry/feature';
import { useAccess } from '@/session/access';

/** The fund of a gift or pledge. Those who do not read funds get the name of a restricted one with the record. */
export default function FundValue({ record, field, withLinks }: RecordValueProps) {
  const { t } = useTranslation('donations');
  const access = useAccess();
  const [id, name] = [valueAt(record, field.path), valueAt(record, 'details.fundName')];
  if (id && !access.canRead('funds')) {
    if (typeof name === 'string') return <bdi>{name}</bdi>;
    if (isPortal(access) && readsReceipts(access)) return t('unrestricted');
  }
  return <FieldValue field={field} value={id} withLinks={withLinks} />;
}
